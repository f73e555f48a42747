using Gqa.Syntax;

namespace Gqa.Language;

/// <summary>What an expression stands for.</summary>
internal enum Sort : byte
{
    /// <summary>It holds a mistake that has been reported.</summary>
    Error,
    Number,

    /// <summary>A number that is a polynomial in <c>nat</c> parameters. Only a requirement has this sort.</summary>
    Nat,
    Angle,

    /// <summary>An angle held as its multiple of π, so that it can still be divided.</summary>
    PiMultiple,
    Diagram,

    /// <summary>A row of a matrix.</summary>
    Row,
}

/// <summary>
/// A parameter of a rule or an abbreviation. Its value is a <see cref="Gqa.Number"/> (also for a <c>nat</c>),
/// an <see cref="Gqa.Angle"/> or a <see cref="Gqa.Diagram"/>.
/// </summary>
internal sealed record Parameter(string Name, Sort Sort, DiagramClass Class = DiagramClass.Any, Width Inputs = default, Width Outputs = default)
{
    public static IReadOnlyDictionary<string, DiagramClass> Classes { get; } = new Dictionary<string, DiagramClass>
    {
        ["linear"] = DiagramClass.Linear,
        ["affine"] = DiagramClass.Affine,
        ["causal"] = DiagramClass.Causal,
        ["extended"] = DiagramClass.Extended,
        ["orthogonal"] = DiagramClass.Orthogonal,
        ["invertible"] = DiagramClass.Invertible,
    };

    /// <summary>What a diagram of the class may use. An unrestricted variable adapts to the model, so it asks for nothing.</summary>
    public Features Features => FeaturesOf(Class);

    public string ClassName => Classes.FirstOrDefault(entry => entry.Value == Class).Key ?? "any";

    public static Features FeaturesOf(DiagramClass diagramClass) => diagramClass switch
    {
        DiagramClass.Affine => Features.Offset,
        DiagramClass.Causal => Features.Offset | Features.Noise,
        DiagramClass.Extended => Features.Offset | Features.Noise | Features.Choice,
        _ => Features.None,
    };
}
