using System.Numerics;
using static Gqa.Numbers.Integers;

namespace Gqa.Numbers;

/// <summary>A fraction in lowest terms, with a positive denominator, that does not fit in two longs.</summary>
internal sealed class BigRational(BigInteger numerator, BigInteger denominator)
{
    public BigInteger Numerator { get; } = numerator;

    public BigInteger Denominator { get; } = denominator;

    public static Number Add(BigInteger a, BigInteger b, BigInteger c, BigInteger d)
    {
        // Only the common part of the denominators can cancel (Knuth, 4.5.1).
        BigInteger common = Gcd(b, d);
        if (common.IsOne)
            return Number.FromLowestTerms(Integers.Add(Integers.Multiply(a, d), Integers.Multiply(c, b)), Integers.Multiply(b, d));
        BigInteger rest = b / common, sum = Integers.Add(Integers.Multiply(a, d / common), Integers.Multiply(c, rest));
        BigInteger cancelled = Gcd(sum, common);
        if (sum.IsZero)
            return default;
        if (!cancelled.IsOne)
            (sum, d) = (sum / cancelled, d / cancelled);
        return Number.FromLowestTerms(sum, Integers.Multiply(rest, d));
    }

    public static Number Multiply(BigInteger a, BigInteger b, BigInteger c, BigInteger d)
    {
        BigInteger first = Gcd(a, d), second = Gcd(c, b);
        if (!first.IsOne)
            (a, d) = (a / first, d / first);
        if (!second.IsOne)
            (c, b) = (c / second, b / second);
        return Number.FromLowestTerms(Integers.Multiply(a, c), Integers.Multiply(b, d));
    }

    /// <summary>The nearest double, apart from double rounding among subnormals.</summary>
    public static double ToDouble(BigInteger numerator, BigInteger denominator)
    {
        if (numerator.IsZero)
            return 0;
        BigInteger size = BigInteger.Abs(numerator);
        int shift = (int)(60 - (BitLength(size) - BitLength(denominator)));
        BigInteger quotient = shift >= 0
            ? BigInteger.DivRem(size << shift, denominator, out BigInteger remainder)
            : BigInteger.DivRem(size, denominator << -shift, out remainder);

        // A sticky last bit keeps an inexact quotient off the rounding ties.
        double mantissa = (long)quotient | (remainder.IsZero ? 0L : 1L);
        return numerator.Sign * mantissa * Math.Pow(2, -(shift / 2)) * Math.Pow(2, (shift / 2) - shift);
    }
}
