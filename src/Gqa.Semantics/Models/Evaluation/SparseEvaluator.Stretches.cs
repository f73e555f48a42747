using Gqa.Algebra;
using Gqa.Syntax;

namespace Gqa.Models;

// Once its numbers are long, a sweep takes the atoms a stretch at a time.
internal sealed partial class SparseEvaluator
{
    private readonly Stretch stretch = new();

    private void Meet(WiringNode node)
    {
        if (!sweep.MetLongNumber)
        {
            sweep.Visit(node);
            return;
        }

        stretch.Add(node);
        if (!stretch.IsFull)
            return;
        if (stretch.NarrowBoundary() is var (inputs, outputs) && NormalFormOfStretch(inputs, outputs) is { } normalForm)
            Splice(normalForm, inputs, outputs);
        else
            VisitStretch();
        stretch.Clear();
    }

    private void VisitStretch()
    {
        foreach (WiringNode node in stretch.Nodes)
            sweep.Visit(node);
    }

    /// <summary>Null when the stretch is better taken atom by atom.</summary>
    private Diagram? NormalFormOfStretch(int[] inputs, int[] outputs)
    {
        if (stretch.Nodes.Any(node => AtomMap.Of(node.Atom, node.Mirrored).Has(number => number.Symbolic is not null || number.IsLong)))
            return null;
        var alone = new CutSweep(noiseIsChoice);
        try
        {
            List<LiveValue> boundary = alone.Open(inputs);
            foreach (WiringNode node in stretch.Nodes)
                alone.Visit(node);
            NoisyEquations? canonical = alone.Close(boundary, outputs)?.Minimise(0);
            return NormalForm.OfRelation(inputs.Length, outputs.Length, canonical, equations => new ExtendedGaussian(equations));
        }
        catch (LimitExceededException) when (Resources.Work.Remaining >= 0)
        {
            // A normal form divides by numbers that the sweep may only have to multiply by.
            return null;
        }
        finally
        {
            sweep.MetNoise |= alone.MetNoise;
        }
    }

    /// <summary>Sweeps a diagram that stands between these wires. Its own wires take negative numbers, which no other wire has.</summary>
    private void Splice(Diagram diagram, int[] inputs, int[] outputs)
    {
        for (int i = 0; i < inputs.Length; i++)
            sweep.Renumber(inputs[i], ~i);
        int[] ends = Wiring.Trace(diagram, unfoldBoxes: true, VisitOwn);
        for (int i = 0; i < outputs.Length; i++)
            sweep.Renumber(~ends[i], outputs[i]);

        void VisitOwn(WiringNode node) => sweep.Visit(node with { Inputs = Own(node.Inputs), Outputs = Own(node.Outputs) });

        static int[] Own(int[] numbers) => Array.ConvertAll(numbers, wire => ~wire);
    }
}
