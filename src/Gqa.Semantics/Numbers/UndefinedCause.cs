namespace Gqa;

/// <summary>Why an expression has no value.</summary>
internal enum UndefinedCause
{
    DivisionByZero,
    NegativeRadicand,
    NegativeVariance,
    NegativeScore,
    NegativeWidth,
    AngleOfOrigin,
    DualOfOne,
    NotACovariance,
}

internal static class UndefinedCauses
{
    /// <summary>The cause in a few words, the same for every value.</summary>
    public static string Describe(this UndefinedCause cause) => cause switch
    {
        UndefinedCause.DivisionByZero => "a division by zero",
        UndefinedCause.NegativeRadicand => "a negative radicand",
        UndefinedCause.NegativeVariance => "a negative variance",
        UndefinedCause.NegativeScore => "a negative score",
        UndefinedCause.NegativeWidth => "a negative width",
        UndefinedCause.AngleOfOrigin => "atan2(0, 0)",
        UndefinedCause.DualOfOne => "the dual of one",
        UndefinedCause.NotACovariance => "a covariance that is not symmetric and positive semidefinite",
        _ => throw new ArgumentOutOfRangeException(nameof(cause)),
    };
}
