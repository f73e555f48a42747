using Gqa.Algebra;
using Gqa.Syntax;

namespace Gqa.Models;

/// <summary>
/// Evaluates a diagram by sweeping a cut across its wiring graph, and keeps the joint law of the wires on the cut alone.
/// An atom costs as much as the wires that it is coupled to, however wide or long the diagram is.
/// </summary>
internal sealed partial class SparseEvaluator
{
    private readonly LiveValues values = new();
    private readonly Dictionary<int, LiveValue> wires = [];
    private readonly bool noiseIsChoice;
    private Number score;

    private SparseEvaluator(bool noiseIsChoice) => this.noiseIsChoice = noiseIsChoice;

    /// <summary>Whether an atom so far had noise. If none had, it does not matter how noise is read.</summary>
    public bool MetNoise { get; private set; }

    /// <summary>Whether an atom so far depended on a parameter of the prover.</summary>
    public bool MetParameter { get; private set; }

    /// <summary>The meaning as equations on the inputs and outputs, or null when it is infeasible.</summary>
    /// <param name="diagram">It has no uninterpreted box.</param>
    /// <param name="noiseIsChoice">Whether to read <c>normal</c> as <c>codiscard</c>.</param>
    public static NoisyEquations? Evaluate(Diagram diagram, bool noiseIsChoice = false) =>
        SharedSweeps.Answer(new SweepQuestion(diagram, noiseIsChoice), new SparseEvaluator(noiseIsChoice), diagram);

    /// <summary>The cost at a point, or null where it is infinite, by a sweep of the diagram with the point plugged in.</summary>
    public static Number? CostAt(Diagram diagram, Number[] input, Number[] output, bool noiseIsChoice)
    {
        Diagram closed = Diagrams.Const(input) >> diagram >> Diagrams.Const(output).Mirror();
        var question = new SweepQuestion(diagram, noiseIsChoice, [.. input, .. output]);
        return SharedSweeps.Answer(question, new SparseEvaluator(noiseIsChoice), closed)?.Score;
    }

    /// <summary>The sweep itself, which an evaluator makes once.</summary>
    public NoisyEquations? Run(Diagram diagram)
    {
        Limits.MatrixEntries.Check((long)diagram.Inputs * diagram.Outputs);
        List<LiveValue> inputs = Open(Enumerable.Range(0, diagram.Inputs));
        int[] outputs = Wiring.Trace(diagram, unfoldBoxes: true, Meet);
        VisitStretch();
        return Close(inputs, outputs);
    }

    private List<LiveValue> Open(IEnumerable<int> inputs)
    {
        var boundary = new List<LiveValue>();
        foreach (int wire in inputs)
        {
            LiveValue input = LiveValues.Free();
            input.References++;
            wires[wire] = input;
            boundary.Add(input);
        }

        return boundary;
    }

    private NoisyEquations? Close(List<LiveValue> inputs, int[] outputs) =>
        values.IsFeasible ? LiveValues.Equations([.. inputs, .. outputs.Select(wire => wires[wire])], score + values.Score) : null;

    private void Visit(WiringNode node)
    {
        var inputs = new LiveValue[node.Inputs.Length];
        for (int i = 0; i < inputs.Length; i++)
            wires.Remove(node.Inputs[i], out inputs[i]!);
        if (node.Atom is Primitive { Generator: Generator.Copy })
        {
            inputs[0].References++;
            wires[node.Outputs[0]] = wires[node.Outputs[1]] = inputs[0];
            return;
        }

        AtomMap map = AtomMap.Of(node.Atom, node.Mirrored);
        MetNoise |= !map.Variance.IsPlainZero;
        MetParameter |= map.Has(number => number.Symbolic is not null);
        score += map.Score;
        var outputs = new LiveValue[node.Outputs.Length];
        for (int i = 0; i < outputs.Length; i++)
            wires[node.Outputs[i]] = outputs[i] = map.Mirrored || IsChoice(map) ? LiveValues.Free() : Row(map, i, inputs);
        for (int i = 0; i < inputs.Length; i++)
        {
            if (map.Mirrored && !IsChoice(map))
            {
                LiveValue difference = Row(map, i, outputs);
                LiveValues.AddMultiple(difference, -1, inputs[i]);
                values.RequireZero(difference);
            }

            LiveValues.Release(inputs[i]);
        }

        metLongNumber = metLongNumber || Array.Exists(outputs, output => output.HasLongNumber) || score.IsLong || values.Score.IsLong;
    }

    private bool IsChoice(AtomMap map) => noiseIsChoice && !map.Variance.IsZero;

    private static LiveValue Row(AtomMap map, int row, LiveValue[] arguments)
    {
        LiveValue value = LiveValues.Gaussian(map.Offset[row, 0], map.Variance);
        for (int j = 0; j < arguments.Length; j++)
            LiveValues.AddMultiple(value, map.Matrix[row, j], arguments[j]);
        return value;
    }
}
