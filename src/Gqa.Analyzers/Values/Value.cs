using Gqa.Language;
using Gqa.Syntax;

namespace Gqa.Analyzers.Values;

/// <summary>What is certain about the value of an expression. Null stands for a value about which nothing is.</summary>
internal abstract record Value
{
    /// <summary>What is certain of a value that is one of these two.</summary>
    public static Value? Join(Value? a, Value? b) => (a, b) switch
    {
        (null, _) or (_, null) => null,
        _ when a.Equals(b) => a,
        (Broken, _) or (_, Broken) => Broken.Value,
        (Inspection, _) or (_, Inspection) => Inspection.Value,
        (DiagramValue x, DiagramValue y) => new DiagramValue(x.Inputs == y.Inputs ? x.Inputs : null, x.Outputs == y.Outputs ? x.Outputs : null, x.Needs & y.Needs),
        (LawValue x, LawValue y) => new LawValue(x.Needs & y.Needs, x.IsInequality && y.IsInequality),
        _ => null,
    };
}

/// <summary>The result of a mistake. It silences whatever is built on it, so that one mistake gives one diagnostic.</summary>
internal sealed record Broken : Value
{
    public static Broken Value { get; } = new();
}

/// <summary>
/// The answer to a question about a known diagram, such as <c>Fits(d)</c>, that the analyzer cannot work out.
/// It may be the same on every run, so the code that it guards may be dead, and is left alone.
/// </summary>
internal sealed record Inspection : Value
{
    public static Inspection Value { get; } = new();
}

/// <summary>An <c>int</c>. A polynomial gives it up to overflow, that is, modulo 2³².</summary>
internal sealed record IntValue(Width Width) : Value
{
    public static IntValue? Of(Width? width) => width is { } known ? new IntValue(known) : null;
}

internal sealed record BoolValue(bool IsTrue) : Value;

internal sealed record NumberValue(Number Number) : Value;

/// <summary>An array that is written out. Arrays can change, so no variable keeps this value.</summary>
internal sealed record ListValue(Value?[] Items) : Value;

internal sealed record ModelValue(ModelInfo Model) : Value;

internal sealed record LawValue(Needs Needs, bool IsInequality) : Value;

/// <summary>A diagram. A width is null when it is unknown and has no name.</summary>
internal sealed record DiagramValue(Width? Inputs, Width? Outputs, Needs Needs = default) : Value
{
    public static DiagramValue Unknown { get; } = new(null, null);

    public static DiagramValue From(Value? value) => value as DiagramValue ?? Unknown;

    public static DiagramValue Of(Diagram diagram, string? name) => new(diagram.Inputs, diagram.Outputs, Needs.Of(diagram.Usage, name));

    /// <summary>Whether the two cannot have the same arity.</summary>
    public bool Differs(DiagramValue other, Func<string, bool> isCount) => Widths.Differ(Inputs, other.Inputs, isCount) || Widths.Differ(Outputs, other.Outputs, isCount);

    public override string ToString() => $"{Widths.Show(Inputs)} -> {Widths.Show(Outputs)}";
}
