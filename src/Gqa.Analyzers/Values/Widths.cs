using System.Text.RegularExpressions;
using Gqa.Language;
using Gqa.Numbers;

namespace Gqa.Analyzers.Values;

/// <summary>Arithmetic on widths that may be unknown. A result that is too large to reason about is unknown too.</summary>
internal static class Widths
{
    // Two polynomials with coefficients this small that agree modulo 2³² are equal.
    private const long LargestCoefficient = 1 << 30;

    // Widths are nearly always linear. A few products serve n*m, but helpers that square at every level must not be followed.
    private const int MostTerms = 32;
    private const int MostTermsInProduct = 4;

    public static Width? Sum(Width? a, Width? b) => a == 0 ? b : b == 0 ? a : a is { } x && b is { } y ? Compute(x, y, static (x, y) => x + y) : null;

    public static Width? Difference(Width? a, Width? b) => a is { } x && b is { } y ? Compute(x, y, static (x, y) => x - y) : null;

    public static Width? Product(Width? a, Width? b) => a == 0 || b == 0 ? 0 : a == 1 ? b : b == 1 ? a
        : a is { } x && b is { } y && (x.IsConstant || y.IsConstant || (IsLinear(x) && IsLinear(y) && x.Terms.Count * y.Terms.Count <= MostTermsInProduct)) ? Compute(x, y, static (x, y) => x * y)
        : null;

    /// <summary>Whether the width is one unknown and no more.</summary>
    public static bool IsBare(Width width) => width is { Constant: 0, Terms: [(_, 1)] } && IsLinear(width);

    /// <summary>Whether no values of the unknowns make the two equal.</summary>
    /// <param name="a">One width.</param>
    /// <param name="b">The other.</param>
    /// <param name="isCount">Whether an unknown lies between 0 and the limit on widths.</param>
    public static bool Differ(Width? a, Width? b, Func<string, bool> isCount)
    {
        if (a == b || Difference(a, b) is not { Constant: not 0 } gap)
            return false;
        long divisor = 0, reach = 0;
        bool counts = true, oneSign = true;
        foreach ((IReadOnlyList<WidthUnknown> unknowns, long coefficient) in gap.Terms)
        {
            divisor = Integers.Gcd(divisor, coefficient);
            reach += Math.Abs(coefficient) * Limits.Width.Maximum;
            counts &= unknowns.Count == 1 && isCount(unknowns[0].Name);
            oneSign &= coefficient > 0 == gap.Constant > 0;
        }

        // A small sum of counts cannot overflow. Any other sum can, and then only the powers of two among its divisors survive.
        bool exact = counts && reach <= int.MaxValue;
        return gap.IsConstant || (exact && oneSign) || gap.Constant % (exact ? divisor : divisor & -divisor) != 0;
    }

    public static string Show(Width? width) => width is { } known ? Regex.Replace(known.ToString(), Unknown.Tag, "") : "?";

    /// <summary>The width with a noun, as in "1 output".</summary>
    public static string Count(Width? width, string noun) => $"{Show(width)} {noun}{(width == 1 ? "" : "s")}";

    private static bool IsLinear(Width width) => width.Terms.All(term => term.Unknowns.Count == 1);

    private static Width? Compute(Width a, Width b, Func<Width, Width, Width> operation)
    {
        try
        {
            Width result = operation(a, b);
            bool small = Math.Abs(result.Constant) <= LargestCoefficient
                && (result.IsConstant || (result.Terms.Count <= MostTerms && result.Terms.All(term => Math.Abs(term.Coefficient) <= LargestCoefficient)));
            return small ? result : null;
        }
        catch (OverflowException)
        {
            return null;
        }
    }
}
