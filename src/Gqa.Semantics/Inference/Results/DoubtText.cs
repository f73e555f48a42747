namespace Gqa.Inference.Engine;

/// <summary>The warnings of the floating-point engine.</summary>
internal static class DoubtText
{
    public static IReadOnlyList<string> Of(Doubts doubts) => [.. Each(doubts)];

    private static IEnumerable<string> Each(Doubts doubts)
    {
        if (doubts.HasFlag(Doubts.CloseRank) || doubts.HasFlag(Doubts.LongInput | Doubts.Dependent))
        {
            yield return "A rank decision was close: a change in the late digits of the model's numbers could make a condition redundant or contradictory, or a value undetermined. "
                + "If conditions are meant to repeat one another, remove the repeats or give them noise; otherwise check with exact arithmetic.";
        }

        if (doubts.HasFlag(Doubts.Stiff))
            yield return "Variances that bear on one variable differ by a factor above 1e32, so a rank decision was close. Write uniform() for a flat prior and 0 for no noise, or check with exact arithmetic.";
        if (doubts.HasFlag(Doubts.Inaccurate))
            yield return "Rounding errors grew, so a result may have fewer than ten correct digits. Check it with exact arithmetic.";
        if (doubts.HasFlag(Doubts.Underflow))
            yield return "A coefficient or a variance fell below the range of floating point and was taken as zero, which may change a rank decision. Check with exact arithmetic.";
    }
}
