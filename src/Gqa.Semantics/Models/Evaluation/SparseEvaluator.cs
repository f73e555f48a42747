using Gqa.Algebra;
using Gqa.Syntax;

namespace Gqa.Models;

/// <summary>
/// Evaluates a diagram by sweeping a cut across its wiring graph, and keeps the joint law of the wires on the cut alone.
/// An atom costs as much as the wires that it is coupled to, however wide or long the diagram is.
/// </summary>
internal sealed class SparseEvaluator
{
    private readonly LiveValues values = new();
    private readonly Dictionary<int, LiveValue> wires = [];
    private readonly bool noiseIsChoice;
    private Number score;

    private SparseEvaluator(bool noiseIsChoice) => this.noiseIsChoice = noiseIsChoice;

    /// <summary>The meaning as equations on the inputs and outputs, or null when it is infeasible.</summary>
    /// <param name="diagram">It has no uninterpreted box.</param>
    /// <param name="noiseIsChoice">Whether to read <c>normal</c> as <c>codiscard</c>.</param>
    public static NoisyEquations? Evaluate(Diagram diagram, bool noiseIsChoice = false)
    {
        Limits.MatrixEntries.Check((long)diagram.Inputs * diagram.Outputs);
        var evaluator = new SparseEvaluator(noiseIsChoice);
        var boundary = new List<LiveValue>();
        for (int wire = 0; wire < diagram.Inputs; wire++)
        {
            boundary.Add(evaluator.wires[wire] = LiveValues.Free());
            boundary[wire].References++;
        }

        int[] outputs = Wiring.Trace(diagram, unfoldBoxes: true, evaluator.Visit);
        boundary.AddRange(outputs.Select(wire => evaluator.wires[wire]));
        return evaluator.values.IsFeasible ? LiveValues.Equations(boundary, evaluator.score + evaluator.values.Score) : null;
    }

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
