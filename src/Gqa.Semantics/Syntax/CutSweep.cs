using Gqa.Algebra;

namespace Gqa.Syntax;

/// <summary>
/// Moves a cut across a wiring graph, and keeps the joint law of the wires on the cut alone.
/// An atom costs as much as the wires that it is coupled to, however wide or long the diagram is.
/// </summary>
/// <param name="noiseIsChoice">Whether to read <c>normal</c> as <c>codiscard</c>.</param>
internal sealed class CutSweep(bool noiseIsChoice)
{
    private readonly LiveValues values = new();
    private readonly Dictionary<int, LiveValue> wires = [];
    private Number score;

    /// <summary>Whether an atom so far had noise. If none had, it does not matter how noise is read.</summary>
    public bool MetNoise { get; set; }

    /// <summary>Whether an atom so far depended on a parameter of the prover.</summary>
    public bool MetParameter { get; private set; }

    public bool MetLongNumber { get; private set; }

    /// <summary>The equations on the inputs and outputs of a diagram without uninterpreted boxes, or null when it is infeasible.</summary>
    public static NoisyEquations? EquationsOf(Diagram diagram)
    {
        Limits.MatrixEntries.Check((long)diagram.Inputs * diagram.Outputs);
        var sweep = new CutSweep(noiseIsChoice: false);
        List<LiveValue> inputs = sweep.Open(Enumerable.Range(0, diagram.Inputs));
        return sweep.Close(inputs, Wiring.Trace(diagram, unfoldBoxes: true, sweep.Visit));
    }

    /// <summary>The A of a linear diagram y = Ax.</summary>
    public static ExactMatrix MatrixOf(Diagram linear)
    {
        using var work = Resources.Work.Ensure();

        // A linear diagram constrains no input, so its equations are y − Ax = 0.
        return -EquationsOf(linear)!.Coefficients.ColumnRange(0, linear.Inputs);
    }

    public List<LiveValue> Open(IEnumerable<int> inputs)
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

    public NoisyEquations? Close(List<LiveValue> inputs, int[] outputs) =>
        values.IsFeasible ? LiveValues.Equations([.. inputs, .. outputs.Select(wire => wires[wire])], score + values.Score) : null;

    public void Visit(WiringNode node)
    {
        var inputs = new LiveValue[node.Inputs.Length];
        for (int i = 0; i < inputs.Length; i++)
            inputs[i] = Take(node.Inputs[i]);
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

        MetLongNumber = MetLongNumber || Array.Exists(outputs, output => output.HasLongNumber) || score.IsLong || values.Score.IsLong;
    }

    public void Renumber(int wire, int number) => wires[number] = Take(wire);

    private static LiveValue Row(AtomMap map, int row, LiveValue[] arguments)
    {
        LiveValue value = LiveValues.Gaussian(map.Offset[row, 0], map.Variance);
        for (int j = 0; j < arguments.Length; j++)
            LiveValues.AddMultiple(value, map.Matrix[row, j], arguments[j]);
        return value;
    }

    private LiveValue Take(int wire)
    {
        LiveValue value = wires[wire];
        wires.Remove(wire);
        return value;
    }

    private bool IsChoice(AtomMap map) => noiseIsChoice && !map.Variance.IsZero;
}
