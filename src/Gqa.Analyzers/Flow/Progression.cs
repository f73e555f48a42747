using Gqa.Analyzers.Values;
using Gqa.Language;

namespace Gqa.Analyzers.Flow;

/// <summary>The guess that each width in a loop changes in every pass as it does in the first.</summary>
/// <param name="Start">The state before the first pass.</param>
/// <param name="Next">The state after it.</param>
internal sealed record Progression(FlowState Start, FlowState Next)
{
    public FlowState After(Width passes) =>
        Combine(Start, Next, (before, after) => Widths.Sum(before, Widths.Product(passes, Widths.Difference(after, before))));

    /// <summary>The guess without the parts that a state after so many passes contradicts, or null if it contradicts none.</summary>
    public Progression? Weakened(Width passes, FlowState found)
    {
        FlowState expected = After(passes);
        Assumptions known = found.Assumptions;
        FlowState agreed = Combine(expected, found.ScopedAs(expected), (a, b) => known.Resolve(a) == known.Resolve(b) ? a : null);
        if (expected.AgreesWith(agreed))
            return null;
        return new Progression(Combine(Start, agreed, KeepIfAgreed), Combine(Next, agreed, KeepIfAgreed));

        static Width? KeepIfAgreed(Width? width, Width? agreed) => agreed is null ? null : width;
    }

    /// <summary>What a loop changes in a way that is not followed is not free. A failure under a wrong guess is no mistake.</summary>
    private static FlowState Combine(FlowState a, FlowState b, Func<Width?, Width?, Width?> mix) => a.Zip(b, (first, second) =>
        Fact.Zip(first, second, mix) is { } both and not Broken ? both : Lost(first, second));

    private static Fact? Lost(Fact? first, Fact? second) => Equals(first, second) ? first : Inspection.Instance;
}
