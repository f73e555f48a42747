using Gqa.Resources;

namespace Gqa.Testing.Proving.Cases;

/// <summary>Polynomials in one variable modulo a prime, where Euclid's algorithm has no growing coefficients.</summary>
internal static class ModularImage
{
    private const long Prime = int.MaxValue;

    /// <summary>
    /// True only if they are coprime: a common factor survives a prime that divides no denominator and neither leading coefficient.
    /// </summary>
    public static bool ShowsCoprime(Polynomial first, Polynomial second)
    {
        if (Of(first) is not { } a || Of(second) is not { } b)
            return false;
        while (b.Count > 1)
        {
            Reduce(a, b);
            (a, b) = (b, a);
        }

        return b.Count == 1;
    }

    /// <summary>Replaces a polynomial by its remainder.</summary>
    private static void Reduce(List<long> rest, List<long> divisor)
    {
        long scale = Invert(divisor[^1]);
        while (rest.Count >= divisor.Count)
        {
            Work.Charge(divisor.Count);
            long factor = Prime - (rest[^1] * scale % Prime);
            for (int i = 1; i <= divisor.Count; i++)
                rest[^i] = (rest[^i] + (factor * divisor[^i])) % Prime;
            while (rest is [.., 0])
                rest.RemoveAt(rest.Count - 1);
        }
    }

    private static List<long>? Of(Polynomial polynomial)
    {
        var image = new List<long>();
        foreach (Number coefficient in polynomial.Coefficients.Select(each => each.Constant))
        {
            if (!coefficient.IsRational || (coefficient.Denominator % Prime).IsZero)
                return null;
            Work.Charge(8);
            long numerator = ((long)(coefficient.Numerator % Prime) + Prime) % Prime;
            long denominator = (long)(coefficient.Denominator % Prime);
            image.Add(numerator * Invert(denominator) % Prime);
        }

        return image[^1] == 0 ? null : image;
    }

    // Fermat's little theorem.
    private static long Invert(long value) => value == 1 ? 1 : (long)System.Numerics.BigInteger.ModPow(value, Prime - 2, Prime);
}
