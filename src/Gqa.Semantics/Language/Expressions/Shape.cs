using Gqa.Syntax;

namespace Gqa.Language;

/// <summary>
/// What is known of a diagram for all values of the parameters. <paramref name="Variables"/> lists the diagram
/// parameters in it, by index, each with an orientation in which it occurs; <paramref name="Usage"/> leaves them out.
/// </summary>
internal readonly record struct Shape(Width Inputs, Width Outputs, Usage Usage, (int Index, Orientation By)[]? Variables = null)
{
    public IReadOnlyList<(int Index, Orientation By)> VariableUses => Variables ?? [];

    public static Shape Of(Diagram diagram) => new(diagram.Inputs, diagram.Outputs, diagram.Usage);

    /// <summary>This shape's widths, with the generators of both.</summary>
    public Shape Using(Shape other) => this with
    {
        Usage = Usage | other.Usage,
        Variables = Variables is null || other.Variables is null ? Variables ?? other.Variables : [.. Variables.Union(other.Variables)],
    };

    /// <summary>This shape, with what a form around it uses.</summary>
    public Shape Under(FormKind form) => this with { Usage = Usage | DerivedForm.OwnUsage(form) };

    public bool HasArityOf(Shape other) => Inputs == other.Inputs && Outputs == other.Outputs;

    public Shape Turned(Orientation by) => new(
        (by & Orientation.Mirror) != 0 ? Outputs : Inputs,
        (by & Orientation.Mirror) != 0 ? Inputs : Outputs,
        Usage.Turned(by),
        Variables?.Select(use => (use.Index, use.By ^ by)).ToArray());

    /// <summary>The usage with each variable standing for all of its class.</summary>
    public Usage UsageWith(IReadOnlyList<Parameter> parameters)
    {
        Usage usage = Usage;
        foreach ((int index, Orientation by) in Variables ?? [])
            usage |= Usage.OfVariable(parameters[index].Features).Turned(by);
        return usage;
    }

    public override string ToString() => $"{Inputs} -> {Outputs}";
}
