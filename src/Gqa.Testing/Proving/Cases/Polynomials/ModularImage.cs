using Gqa.Resources;

namespace Gqa.Testing.Proving.Cases;

/// <summary>Polynomials in one variable modulo a prime, where Euclid's algorithm has no growing coefficients.</summary>
internal static class ModularImage
{
    private const long Prime = int.MaxValue;

    /// <summary>True only if they are coprime: a common factor survives a prime that divides no denominator and neither leading coefficient.</summary>
    public static bool ShowsCoprime(Polynomial first, Polynomial second)
    {
        if (Of(first) is not { } a || Of(second) is not { } b)
            return false;
        while (b.Count > 1)
        {
            for (long scale = Invert(b[^1]); a.Count >= b.Count;)
            {
                Work.Charge(b.Count);
                long factor = Prime - (a[^1] * scale % Prime);
                for (int i = 1; i <= b.Count; i++)
                    a[^i] = (a[^i] + (factor * b[^i])) % Prime;
                while (a is [.., 0])
                    a.RemoveAt(a.Count - 1);
            }

            (a, b) = (b, a);
        }

        return b.Count == 1;
    }

    private static List<long>? Of(Polynomial polynomial)
    {
        var image = new List<long>();
        foreach (Number coefficient in polynomial.Coefficients.Select(each => each.Constant))
        {
            if (!coefficient.IsRational || (coefficient.Denominator % Prime).IsZero)
                return null;
            Work.Charge(8);
            image.Add(((long)(coefficient.Numerator % Prime) + Prime) % Prime * Invert((long)(coefficient.Denominator % Prime)) % Prime);
        }

        return image[^1] == 0 ? null : image;
    }

    // Fermat's little theorem.
    private static long Invert(long value) => value == 1 ? 1 : (long)System.Numerics.BigInteger.ModPow(value, Prime - 2, Prime);
}
