using Gqa.Language;

namespace Gqa.Inference.Programs;

/// <summary>What a term stands for, which shows its type too.</summary>
internal abstract record TermValue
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
internal sealed record ConstantValue(Number Number) : TermValue;

internal sealed record RandomValue(int Gate) : TermValue;

internal sealed record UnitValue : TermValue;

/// <summary>A longer tuple is a pair whose second part is the rest.</summary>
internal sealed record PairValue(CheckedTerm First, CheckedTerm Second) : TermValue
{
    public override long Size { get; } = First.Value.Size + Second.Value.Size;
}

/// <summary>It passes for any type, so that one mistake gets one message.</summary>
internal sealed record BrokenValue : TermValue;

/// <summary>A value with the term that gave it.</summary>
/// <param name="Value">The value.</param>
/// <param name="Range">The whole term.</param>
/// <param name="Label">The part of the term that names the value: for <c>s; t</c>, that of t.</param>
internal readonly record struct CheckedTerm(TermValue Value, TextRange Range, TextRange Label)
{
    public CheckedTerm(TermValue value, TextRange range) : this(value, range, range)
    {
    }
}
