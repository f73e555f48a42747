namespace Gqa.Syntax;

/// <summary>What a diagram uses beyond linear maps.</summary>
[Flags]
internal enum Features : byte
{
    None = 0,
    Offset = 1,
    Noise = 2,
    Choice = 4,
    Relation = 8,

    /// <summary>A box without a meaning.</summary>
    Box = 16,

    /// <summary>The colour swap of <c>one</c>, which is undefined.</summary>
    DualOfOne = 32,
}

/// <summary>The symmetries that are pushed down to the generators. They commute and undo themselves, so they compose by xor.</summary>
[Flags]
internal enum Orientation : byte
{
    Plain = 0,
    Mirror = 1,
    Dual = 2,
}

/// <summary>
/// A diagram's <see cref="Features"/> in each <see cref="Orientation"/>, so that <c>mirror</c> and <c>dual</c> take constant time.
/// </summary>
internal readonly record struct Usage(Features Plain, Features Mirrored, Features Dual, Features MirroredDual)
{
    private const Features NoDual = Features.Relation | Features.DualOfOne;

    /// <summary>The dual of a matrix is the mirror image of its transpose.</summary>
    public static Usage Matrix => new(Features.None, Features.Relation, Features.Relation, Features.None);

    public static Usage Const => new(Features.Offset, Features.Offset | Features.Relation, NoDual, NoDual);

    public static Usage Score => Const | CentredGaussian | new Usage(Features.Relation, default, default, default);

    /// <summary>As <c>normal ; scalar(√v)</c>.</summary>
    public static Usage CentredGaussian => GeneratorInfo.Of(Generator.Normal).Usage | GeneratorInfo.Of(Generator.Scalar).Usage;

    public static Usage Gaussian => CentredGaussian | Const;

    public static Usage Box => new(Features.Box, Features.Box, Features.Box, Features.Box);

    public Fragment Fragment => FragmentOf(Plain);

    public bool HasBox => (Plain & Features.Box) != 0;

    public bool HasDualOfOne => (Plain & Features.DualOfOne) != 0;

    private Features this[Orientation orientation] => orientation switch
    {
        Orientation.Plain => Plain,
        Orientation.Mirror => Mirrored,
        Orientation.Dual => Dual,
        _ => MirroredDual,
    };

    public static Usage operator |(Usage a, Usage b) =>
        new(a.Plain | b.Plain, a.Mirrored | b.Mirrored, a.Dual | b.Dual, a.MirroredDual | b.MirroredDual);

    /// <summary>An unknown diagram with these features. Its mirror image and its dual count as relational.</summary>
    public static Usage OfVariable(Features features)
    {
        Features turned = features | Features.Relation;
        return new(features, turned, turned, turned);
    }

    public static Fragment FragmentOf(Features features) => features switch
    {
        _ when (features & (Features.Relation | Features.Box)) != 0 => Fragment.Relational,
        _ when (features & Features.Choice) != 0 => Fragment.Extended,
        _ => Fragment.Causal,
    };

    public Usage Turned(Orientation by) =>
        new(this[by], this[by ^ Orientation.Mirror], this[by ^ Orientation.Dual], this[by ^ (Orientation.Mirror | Orientation.Dual)]);
}
