using Gqa.Language;

namespace Gqa.Inference.Programs;

/// <summary>What a term stands for, which shows its type too.</summary>
internal abstract record Value
{
    /// <summary>Its reals and units, counted with repeats.</summary>
    public virtual long Size => 1;

    /// <summary>The type, for a message.</summary>
    public string Description => this switch
    {
        UnitValue => "the unit (), which has no value",
        PairValue => "a tuple",
        _ => "a real",
    };
}

/// <summary>A real that is known when the program is read.</summary>
internal sealed record ConstantValue(Number Number) : Value;

internal sealed record RandomValue(int Gate) : Value;

internal sealed record UnitValue : Value;

/// <summary>A longer tuple is a pair whose second part is the rest.</summary>
internal sealed record PairValue(Operand First, Operand Second) : Value
{
    public override long Size { get; } = First.Value.Size + Second.Value.Size;
}

/// <summary>It passes for any type, so that one mistake gets one message.</summary>
internal sealed record BrokenValue : Value;

/// <summary>A value with the term that gave it.</summary>
/// <param name="Value">The value.</param>
/// <param name="Range">The whole term.</param>
/// <param name="Label">The part of the term that names the value: for <c>s; t</c>, that of t.</param>
internal readonly record struct Operand(Value Value, TextRange Range, TextRange Label)
{
    public Operand(Value value, TextRange range) : this(value, range, range)
    {
    }
}
