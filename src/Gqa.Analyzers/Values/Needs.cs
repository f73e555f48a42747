using Gqa.Syntax;

namespace Gqa.Analyzers.Values;

/// <summary>What a diagram certainly uses. It may use more.</summary>
/// <param name="Usage">The features of its known generators.</param>
/// <param name="Parameters">The diagram parameters in it: four bits for each slot, one for each <see cref="Orientation"/>.</param>
/// <param name="Culprit">A part that has the fragment of the whole, to name in a message.</param>
internal readonly record struct Needs(Usage Usage, ulong Parameters, string? Culprit)
{
    private const int Slots = 16;

    public Fragment Fragment => Usage.Fragment;

    public static Needs operator |(Needs a, Needs b) =>
        new(a.Usage | b.Usage, a.Parameters | b.Parameters, b.Fragment > a.Fragment ? b.Culprit : a.Culprit);

    public static Needs operator &(Needs a, Needs b) =>
        new(Common(a.Usage, b.Usage), a.Parameters & b.Parameters, a.Culprit == b.Culprit ? a.Culprit : null);

    public static Needs Of(Usage usage, string? name)
    {
        var nested = new Usage(Nest(usage.Plain), Nest(usage.Mirrored), Nest(usage.Dual), Nest(usage.MirroredDual));
        return new Needs(nested, 0, usage.Fragment == Fragment.Causal ? null : name);
    }

    public static Needs OfParameter(int slot) => new(default, slot < Slots ? 1UL << (4 * slot) : 0, null);

    public Needs Turned(Orientation by)
    {
        // Orientations compose by xor, which swaps neighbouring bits for a mirror and neighbouring pairs for a dual.
        ulong bits = Parameters;
        if ((by & Orientation.Mirror) != 0)
            bits = ((bits & 0x5555555555555555) << 1) | ((bits >> 1) & 0x5555555555555555);
        if ((by & Orientation.Dual) != 0)
            bits = ((bits & 0x3333333333333333) << 2) | ((bits >> 2) & 0x3333333333333333);
        return new Needs(Usage.Turned(by), bits, by == Orientation.Plain ? Culprit : null);
    }

    /// <summary>Puts the arguments' needs in place of the parameters.</summary>
    public Needs Substitute(Fact?[] arguments)
    {
        if (Parameters == 0)
            return this;
        Needs result = this with { Parameters = 0 };
        for (int bit = 0; bit < 4 * Math.Min(Slots, arguments.Length); bit++)
        {
            if (((Parameters >> bit) & 1) != 0 && arguments[bit / 4] is DiagramValue argument)
                result |= argument.Needs.Turned((Orientation)(bit % 4));
        }

        return result;
    }

    // The fragments are nested, so what an extended and a relational diagram have in common is that neither is causal.
    private static Features Nest(Features features) => (features & Features.Relation) != 0 ? features | Features.Choice : features;

    private static Usage Common(Usage a, Usage b) =>
        new(a.Plain & b.Plain, a.Mirrored & b.Mirrored, a.Dual & b.Dual, a.MirroredDual & b.MirroredDual);
}
