namespace Gqa.Inference.Engine;

/// <summary>The warnings of the floating-point engine.</summary>
internal static class DoubtText
{
    private const string CloseRank = "A rank decision was close: a change in the late digits of the model's numbers "
        + "could make a condition redundant or contradictory, or a value undetermined. "
        + "If conditions are meant to repeat one another, remove the repeats or give them noise; otherwise check with exact arithmetic.";

    private const string Stiff = "Variances that bear on one variable differ by a factor above 1e32, so a rank decision was close. "
        + "Write uniform() for a flat prior and 0 for no noise, or check with exact arithmetic.";

    private const string Inaccurate =
        "Rounding errors grew, so a result may have fewer than ten correct digits. Check it with exact arithmetic.";

    private const string Underflow = "A coefficient or a variance fell below the range of floating point and was taken as zero, "
        + "which may change a rank decision. Check with exact arithmetic.";

    public static IReadOnlyList<string> Of(Doubts doubts) => [.. Each(doubts)];

    private static IEnumerable<string> Each(Doubts doubts)
    {
        if (doubts.HasFlag(Doubts.CloseRank) || doubts.HasFlag(Doubts.LongInput | Doubts.Dependent))
            yield return CloseRank;
        if (doubts.HasFlag(Doubts.Stiff))
            yield return Stiff;
        if (doubts.HasFlag(Doubts.Inaccurate))
            yield return Inaccurate;
        if (doubts.HasFlag(Doubts.Underflow))
            yield return Underflow;
    }
}
