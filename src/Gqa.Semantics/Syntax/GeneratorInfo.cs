using static Gqa.Generator;

namespace Gqa.Syntax;

/// <summary>The one table of generators. Text, C#, the models and the analyzers all read it.</summary>
internal sealed record GeneratorInfo(
    Generator Generator, string Name, int Inputs, int Outputs, Features Features, Generator Mirror, Generator? Dual)
{
    /// <summary>In the order of <see cref="Gqa.Generator"/>.</summary>
    public static IReadOnlyList<GeneratorInfo> All { get; } =
    [
        new(Copy, "copy", 1, 2, Features.None, Cocopy, Coadd),
        new(Discard, "discard", 1, 0, Features.None, Codiscard, Cozero),
        new(Add, "add", 2, 1, Features.None, Coadd, Cocopy),
        new(Zero, "zero", 0, 1, Features.None, Cozero, Codiscard),
        new(Scalar, "scalar", 1, 1, Features.None, Coscalar, Coscalar),
        new(One, "one", 0, 1, Features.Offset, Coone, null),
        new(Normal, "normal", 0, 1, Features.Noise, Conormal, Normal),
        new(Cocopy, "cocopy", 2, 1, Features.Relation, Copy, Add),
        new(Codiscard, "codiscard", 0, 1, Features.Choice, Discard, Zero),
        new(Coadd, "coadd", 1, 2, Features.Relation, Add, Copy),
        new(Cozero, "cozero", 1, 0, Features.Relation, Zero, Discard),
        new(Coscalar, "coscalar", 1, 1, Features.Relation, Scalar, Scalar),
        new(Coone, "coone", 1, 0, Features.Relation | Features.Offset, One, null),
        new(Conormal, "conormal", 1, 0, Features.Relation | Features.Noise, Normal, Conormal),
    ];

    public bool TakesScalar => Generator is Scalar or Coscalar;

    public Usage Usage => new(Features, Of(Mirror).Features, DualFeatures, Of(Mirror).DualFeatures);

    private Features DualFeatures => Dual is { } dual ? Of(dual).Features : Features.Relation | Features.DualOfOne;

    public static GeneratorInfo Of(Generator generator) => All[(int)generator];
}
