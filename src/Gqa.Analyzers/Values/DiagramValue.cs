using Gqa.Language;
using Gqa.Syntax;

namespace Gqa.Analyzers.Values;

/// <summary>
/// A diagram, its meaning in a model, or a matrix from its columns to its rows. A width is null when it is unknown and has no name.
/// </summary>
internal sealed record DiagramValue(Width? Inputs, Width? Outputs, Needs Needs = default) : Fact
{
    public static DiagramValue Unknown { get; } = new(null, null);

    public bool IsConstant => Inputs is { IsConstant: true } && Outputs is { IsConstant: true };

    public override IEnumerable<Unknown> Unknowns => IsConstant ? [] : Values.Unknown.In(Inputs).Concat(Values.Unknown.In(Outputs));

    public static DiagramValue From(Fact? value) => value as DiagramValue ?? Unknown;

    public static DiagramValue Of(Diagram diagram, string? name) => new(diagram.Inputs, diagram.Outputs, Needs.Of(diagram.Usage, name));

    public override Fact? Under(Substitution values) => values.Apply(this);

    public DiagramValue Thick(Width? copies) => new(Widths.Product(Inputs, copies), Widths.Product(Outputs, copies), Needs);

    public DiagramValue Mirror() => new(Outputs, Inputs, Needs.Turned(Orientation.Mirror));

    public DiagramValue Dual() => this with { Needs = Needs.Turned(Orientation.Dual) };

    /// <summary>Whether the two cannot have the same arity.</summary>
    public bool Differs(DiagramValue other, Func<Unknown, bool> isCount) =>
        Widths.Differ(Inputs, other.Inputs, isCount) || Widths.Differ(Outputs, other.Outputs, isCount);

    public override string ToString() => $"{Widths.Show(Inputs)} -> {Widths.Show(Outputs)}";
}
