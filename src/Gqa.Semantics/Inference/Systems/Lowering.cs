using Gqa.Resources;

namespace Gqa.Inference.Engine;

/// <summary>
/// Turns a circuit into sparse equations. A value becomes a variable only where it must: when its noise is about to be shared,
/// or when it grows long. So <c>x + 5 * normal() =:= 40</c> is one equation in x, with variance 25.
/// </summary>
internal sealed class Lowering<T>
    where T : struct, IScalar<T>
{
    private readonly Circuit circuit;
    private readonly int longestSum;
    private readonly int[] uses;
    private readonly Equations<T> equations = new();
    private readonly Stack<LinearValue<T>> spare = new();

    // The value of each gate that is still needed; where that is null, the variable that it is.
    private readonly LinearValue<T>?[] values;
    private readonly int[] variables;
    private Doubts doubts;

    private Lowering(Circuit circuit, int[] outputs, int longestSum)
    {
        this.circuit = circuit;
        this.longestSum = longestSum;
        uses = circuit.CountUses(outputs);
        values = new LinearValue<T>?[circuit.Count];
        variables = new int[circuit.Count];
    }

    /// <summary>
    /// The equations, with one output row for each of the given gates. Sums with more terms than given are cut into partial sums.
    /// </summary>
    public static Equations<T> Of(Circuit circuit, int[] outputs, int longestSum, ref Doubts doubts)
    {
        var lowering = new Lowering<T>(circuit, outputs, longestSum);
        for (int index = 0; index < circuit.Count; index++)
            lowering.Visit(index);
        foreach (int output in outputs)
        {
            if (lowering.values[output] is { HasNoise: true } value)
                lowering.Name(output, value);
        }

        foreach (int output in outputs)
            lowering.Emit(output);
        doubts |= lowering.doubts;
        return lowering.equations;
    }

    private void Visit(int index)
    {
        Gate gate = circuit[index];
        if (uses[index] == 0 && gate.Kind != GateKind.Condition)
            return;
        LinearValue<T> value = Evaluate(gate);
        Work.Charge(4 + value.Terms.Count);
        if (gate.Kind == GateKind.Condition)
        {
            equations.AddCondition(value);
            Release(value);
            return;
        }

        // A shared noiseless value is substituted, which is the stable way through x' = Ax, unless it grows from use to use.
        bool shared = uses[index] > 1;
        bool grows = value.Inherited > 1 && value.Terms.Count > value.Inherited;
        values[index] = value;
        if (value.Terms.Count > longestSum || (shared && (value.HasNoise || grows)))
            Name(index, value);
        else if (shared)
            value.Inherited = value.Terms.Count;
    }

    private LinearValue<T> Evaluate(Gate gate)
    {
        LinearValue<T> value = gate.Arity == 0 ? Fresh() : Take(gate.First);
        switch (gate.Kind)
        {
            case GateKind.Constant:
                value.Constant = NumberOf(gate);
                break;
            case GateKind.Uniform or GateKind.Input:
                value.IsFlat = true;
                break;
            case GateKind.Noisy:
                value.Variance += NumberOf(gate);
                break;
            case GateKind.Scale when circuit.NumberOf(gate).IsZero:
                value.Clear();
                break;
            case GateKind.Scale:
                if (value.Scale(NumberOf(gate)))
                    doubts |= Doubts.Underflow;
                break;
            default:
                LinearValue<T> second = Take(gate.Second);
                value.Add(second, negated: gate.Kind != GateKind.Add);
                Release(second);
                break;
        }

        return value;
    }

    private T NumberOf(Gate gate) => T.From(circuit.NumberOf(gate), ref doubts);

    private void Emit(int output)
    {
        LinearValue<T> value = Take(output);
        equations.AddOutput(value);
        Release(value);
    }

    private void Name(int index, LinearValue<T> value)
    {
        variables[index] = equations.Define(value);
        values[index] = null;
        Release(value);
    }

    /// <summary>The value of a gate, for the caller to change: a copy, unless this is its last use.</summary>
    private LinearValue<T> Take(int index)
    {
        LinearValue<T>? value = values[index];
        if (--uses[index] == 0 && value is not null)
        {
            values[index] = null;
            return value;
        }

        LinearValue<T> copy = Fresh();
        if (value is null)
            copy.Add(variables[index], T.One);
        else
            copy.Add(value, negated: false);
        return copy;
    }

    private LinearValue<T> Fresh() => spare.TryPop(out LinearValue<T>? value) ? value : new LinearValue<T>();

    private void Release(LinearValue<T> value)
    {
        value.Clear();
        spare.Push(value);
    }
}
