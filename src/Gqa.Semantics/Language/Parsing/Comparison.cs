namespace Gqa.Language;

/// <summary>How a condition relates its sides. Each has the value of its token.</summary>
internal enum Comparison : byte
{
    Equal = TokenKind.Equal,
    NotEqual = TokenKind.NotEqual,
    Less = TokenKind.Less,
    LessOrEqual = TokenKind.LessOrEqual,
    Greater = TokenKind.Greater,
    GreaterOrEqual = TokenKind.GreaterOrEqual,
}

internal static class Comparisons
{
    public static bool IsComparison(this TokenKind token) => token is >= TokenKind.Equal and <= TokenKind.GreaterOrEqual;

    public static Comparison ToComparison(this TokenKind token) =>
        token.IsComparison() ? (Comparison)token : throw new InvalidOperationException($"{token} is no comparison.");

    public static TokenKind ToToken(this Comparison comparison) => (TokenKind)comparison;
}
