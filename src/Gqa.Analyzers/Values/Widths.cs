using System.Collections.Immutable;
using Gqa.Language;
using Gqa.Numbers;
using Gqa.Resources;

namespace Gqa.Analyzers.Values;

/// <summary>Arithmetic on widths that may be unknown. A result that is too large to reason about is unknown too.</summary>
internal static class Widths
{
    // Two polynomials with coefficients this small that agree modulo 2³² are equal.
    private const long LargestCoefficient = 1 << 30;

    // Widths are nearly always linear. A few products serve n*m, but helpers that square at every level must not be followed.
    private const int MostTerms = 32;
    private const int MostTermsInProduct = 4;

    public static Width? Sum(Width? a, Width? b)
    {
        if (a == 0 || b == 0)
            return a == 0 ? b : a;
        return a is { } x && b is { } y ? Compute(x, y, static (x, y) => x + y) : null;
    }

    public static Width? Difference(Width? a, Width? b)
    {
        if (a is not { } left || b is not { } right)
            return null;
        if (right.IsConstant)
            return Sum(left, -right.Constant);
        return left == right ? 0 : Compute(left, right, static (x, y) => x - y);
    }

    public static Width? Product(Width? a, Width? b)
    {
        if (a == 0 || b == 0)
            return 0;
        if (a == 1 || b == 1)
            return a == 1 ? b : a;
        return a is { } x && b is { } y && HasSmallProduct(x, y) ? Compute(x, y, static (x, y) => x * y) : null;
    }

    /// <summary>Whether the width is one unknown and no more.</summary>
    public static bool IsBare(Width width) => width is { Constant: 0, Terms: [(_, 1)] } && IsLinear(width);

    /// <summary>Whether no values of the unknowns make the two equal.</summary>
    /// <param name="a">One width.</param>
    /// <param name="b">The other.</param>
    /// <param name="isCount">Whether an unknown lies between 0 and the limit on widths.</param>
    public static bool Differ(Width? a, Width? b, Func<Unknown, bool> isCount)
    {
        if (a == b || Difference(a, b) is not { Constant: not 0 } gap)
            return false;
        long divisor = 0, reach = 0;
        bool counts = true, oneSign = true;
        foreach ((ImmutableArray<WidthUnknown> unknowns, long coefficient) in gap.Terms)
        {
            divisor = Integers.Gcd(divisor, coefficient);
            reach += Math.Abs(coefficient) * Limits.Width.Maximum;
            counts &= unknowns.Length == 1 && isCount((Unknown)unknowns[0]);
            oneSign &= coefficient > 0 == gap.Constant > 0;
        }

        // A small sum of counts cannot overflow. Any other sum can, and then only the powers of two among its divisors survive.
        bool exact = counts && reach <= int.MaxValue;
        return gap.IsConstant || (exact && oneSign) || gap.Constant % (exact ? divisor : divisor & -divisor) != 0;
    }

    /// <summary>The one value of its one unknown at which a width is zero, if it is of that form.</summary>
    public static (Unknown Unknown, long Value)? OnlyRoot(Width? width) =>
        width is { Terms: [([Unknown only], var slope)], Constant: var rest } && rest % slope == 0 ? (only, -rest / slope) : null;

    /// <summary>The least count at which a width is no longer positive, if it falls by the same amount at each step.</summary>
    public static Width? StepsToExhaust(Width? room, Unknown count)
    {
        Width? start = Substitution.Of(count, 0).Apply(room), fall = Difference(start, room);
        if (start is not { } all || fall is not { Constant: 0, Terms: [([Unknown only], > 0 and var step)] } || only != count)
            return null;
        return Sum((all - all.Constant).DividedBy(step), (long)Math.Ceiling(all.Constant / (double)step));
    }

    public static string Show(Width? width) => width?.ToString() ?? "?";

    /// <summary>The width with a noun, as in "1 output".</summary>
    public static string Count(Width? width, string noun) => $"{Show(width)} {Plural.Of(noun, isOne: width == 1)}";

    private static bool HasSmallProduct(Width a, Width b) =>
        a.IsConstant || b.IsConstant || (IsLinear(a) && IsLinear(b) && a.Terms.Length * b.Terms.Length <= MostTermsInProduct);

    private static bool IsSmall(long coefficient) => Math.Abs(coefficient) <= LargestCoefficient;

    private static bool HasSmallTerms(Width width) => width.Terms.Length <= MostTerms && width.Terms.All(term => IsSmall(term.Coefficient));

    private static bool IsLinear(Width width) => width.Terms.All(term => term.Unknowns.Length == 1);

    private static Width? Compute(Width a, Width b, Func<Width, Width, Width> operation)
    {
        try
        {
            Width result = operation(a, b);
            bool small = IsSmall(result.Constant) && (result.IsConstant || HasSmallTerms(result));
            return small ? result : null;
        }
        catch (OverflowException)
        {
            return null;
        }
    }
}
