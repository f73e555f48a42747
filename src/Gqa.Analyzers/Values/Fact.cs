using Gqa.Language;
using Gqa.Syntax;

namespace Gqa.Analyzers.Values;

/// <summary>What is certain about the value of an expression. Null stands for a value about which nothing is.</summary>
internal abstract record Fact
{
    /// <summary>What is certain of a value that is one of these two.</summary>
    public static Fact? Join(Fact? a, Fact? b) => (a, b) switch
    {
        (null, _) or (_, null) => null,
        _ when a.Equals(b) => a,
        (Broken, _) or (_, Broken) => Broken.Instance,
        (Inspection, _) or (_, Inspection) => Inspection.Instance,
        (DiagramValue x, DiagramValue y) => new DiagramValue(Common(x.Inputs, y.Inputs), Common(x.Outputs, y.Outputs), x.Needs & y.Needs),
        (LawValue x, LawValue y) => new LawValue(x.Needs & y.Needs, x.IsInequality && y.IsInequality),
        _ => null,
    };

    /// <summary>What stays certain of a value once it is stored: an array can change.</summary>
    public static Fact? Lasting(Fact? value) => value is ListValue ? null : value;

    /// <summary>Whether a value depends on unknowns.</summary>
    public static bool HasUnknowns(Fact? value) =>
        value is IntValue { Width.IsConstant: false }
            or DiagramValue { Inputs.IsConstant: false } or DiagramValue { Outputs.IsConstant: false };

    private static Width? Common(Width? a, Width? b) => a == b ? a : null;
}

/// <summary>The result of a mistake. It silences whatever is built on it, so that one mistake gives one diagnostic.</summary>
internal sealed record Broken : Fact
{
    public static Broken Instance { get; } = new();
}

/// <summary>
/// The answer to a question about a known diagram, such as <c>Fits(d)</c>, that the analyzer cannot work out.
/// It may be the same on every run, so the code that it guards may be dead, and is left alone.
/// </summary>
internal sealed record Inspection : Fact
{
    public static Inspection Instance { get; } = new();
}

/// <summary>An <c>int</c>. A polynomial gives it up to overflow, that is, modulo 2³².</summary>
internal sealed record IntValue(Width Width) : Fact
{
    public static IntValue? Of(Width? width) => width is { } known ? new IntValue(known) : null;
}

internal sealed record BoolValue(bool IsTrue) : Fact;

internal sealed record NumberValue(Number Number) : Fact;

/// <summary>An array that is written out. Arrays can change, so no variable keeps this value.</summary>
internal sealed record ListValue(Fact?[] Items) : Fact;

internal sealed record ModelValue(ModelInfo Model) : Fact;

internal sealed record LawValue(Needs Needs, bool IsInequality) : Fact;
