namespace Gqa.Inference.Engine;

/// <summary>
/// A wiring graph in which copying and discarding are implicit: a gate's value may be used any number of times.
/// Program text, the C# embedding and diagrams all become circuits, and both engines read them.
/// </summary>
internal sealed class Circuit
{
    private readonly ChunkedList<Gate> gates = new();
    private readonly ChunkedList<Number> numbers = new();
    private readonly List<int> inputs = [];

    public int Count => gates.Count;

    public IReadOnlyList<int> Inputs => inputs;

    public int Conditions { get; private set; }

    /// <summary>A constant cost.</summary>
    public Number Score { get; set; }

    public Gate this[int index] => gates[index];

    /// <summary>A gate with fewer than two operands keeps the index of its number in place of the second.</summary>
    public Number NumberOf(Gate gate) => numbers[gate.Second];

    public int Constant(Number value) => gates.Add(new Gate(GateKind.Constant, 0, numbers.Add(value)));

    public int Uniform() => gates.Add(new Gate(GateKind.Uniform));

    public int Input()
    {
        inputs.Add(gates.Add(new Gate(GateKind.Input)));
        return inputs[^1];
    }

    /// <exception cref="UndefinedValueException">The variance is negative.</exception>
    public int Noisy(int mean, Number variance) => variance.Sign >= 0
        ? gates.Add(new Gate(GateKind.Noisy, mean, numbers.Add(variance)))
        : throw new UndefinedValueException(
            UndefinedCause.NegativeVariance, $"A variance must be at least 0, but {variance.Describe()} is negative.");

    public int Scale(int value, Number factor) => gates.Add(new Gate(GateKind.Scale, value, numbers.Add(factor)));

    public int Add(int left, int right) => gates.Add(new Gate(GateKind.Add, left, right));

    public int Subtract(int left, int right) => gates.Add(new Gate(GateKind.Subtract, left, right));

    /// <summary>Σ coefficient · value.</summary>
    public int Combine(IEnumerable<(Number Coefficient, int Value)> terms)
    {
        int? sum = null;
        foreach ((Number coefficient, int value) in terms.Where(term => !term.Coefficient.IsZero))
        {
            int term = coefficient.IsPlainOne ? value : Scale(value, coefficient);
            sum = sum is { } earlier ? Add(earlier, term) : term;
        }

        return sum ?? Constant(0);
    }

    /// <summary>Returns the number of conditions before this one.</summary>
    public int Condition(int left, int right)
    {
        gates.Add(new Gate(GateKind.Condition, left, right));
        return Conditions++;
    }

    /// <summary>A circuit with the same gates, to which more can be added.</summary>
    public Circuit Copy()
    {
        var copy = new Circuit { Conditions = Conditions, Score = Score };
        copy.inputs.AddRange(inputs);
        for (int i = 0; i < gates.Count; i++)
            copy.gates.Add(gates[i]);
        for (int i = 0; i < numbers.Count; i++)
            copy.numbers.Add(numbers[i]);
        return copy;
    }

    /// <summary>How often each gate's value is used on the way to a condition or an output. The others have no effect.</summary>
    public int[] CountUses(ReadOnlySpan<int> outputs)
    {
        int[] uses = new int[Count];
        foreach (int output in outputs)
            uses[output]++;
        for (int index = Count - 1; index >= 0; index--)
        {
            Gate gate = gates[index];
            bool hasEffect = uses[index] > 0 || gate.Kind == GateKind.Condition;
            if (!hasEffect)
                continue;
            for (int i = 0; i < gate.Arity; i++)
                uses[gate.OperandAt(i)]++;
        }

        return uses;
    }
}
