using Gqa.Syntax;

namespace Gqa.Language;

/// <summary>
/// A parameter of a rule or an abbreviation. Its value is a <see cref="Gqa.Number"/> (also for a <c>nat</c>),
/// an <see cref="Gqa.Angle"/> or a <see cref="Gqa.Diagram"/>.
/// </summary>
internal sealed record Parameter(
    string Name, Sort Sort, DiagramClass Class = DiagramClass.Any, Width Inputs = default, Width Outputs = default)
{
    /// <summary>Whether it is a width that is not declared. Those come last, and a call or a citation leaves them out.</summary>
    public bool IsImplicit { get; init; }

    /// <summary>What a diagram of the class may use. An unrestricted variable adapts to the model, so it asks for nothing.</summary>
    public Features Features => FeaturesOf(Class);

    public string ClassName => ClassNames.Of(Class);

    public static Features FeaturesOf(DiagramClass diagramClass) => diagramClass switch
    {
        DiagramClass.Affine => Features.Offset,
        DiagramClass.Causal => Features.Offset | Features.Noise,
        DiagramClass.Extended => Features.Offset | Features.Noise | Features.Choice,
        _ => Features.None,
    };
}
