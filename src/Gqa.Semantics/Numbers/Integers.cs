using System.Numerics;
using Gqa.Resources;

namespace Gqa.Numbers;

/// <summary>Integer arithmetic that pays for itself in <see cref="Work"/>.</summary>
internal static class Integers
{
    private const double BitsPerDigit = 3.3219280948873626;
    private const int MostShortWords = 64;

    public static long Gcd(long a, long b)
    {
        ulong x = (ulong)Math.Abs(a), y = (ulong)Math.Abs(b);
        while (y != 0)
            (x, y) = (y, x % y);
        return (long)x;
    }

    public static BigInteger Gcd(BigInteger a, BigInteger b)
    {
        if (a.IsOne || b.IsOne)
            return BigInteger.One;
        Work.Charge(8 + (Words(a) * Words(b) / 2) + (6 * Math.Min(Words(a), Words(b))));
        return BigInteger.GreatestCommonDivisor(a, b);
    }

    public static BigInteger Multiply(BigInteger a, BigInteger b)
    {
        if (a.IsOne || b.IsOne)
        {
            Work.Charge(4);
            return a.IsOne ? b : a;
        }

        Work.Charge(4 + (Words(a) * Words(b) / 8));
        return a * b;
    }

    public static BigInteger Add(BigInteger a, BigInteger b)
    {
        Work.Charge(Copying(a) + Copying(b));
        return a + b;
    }

    public static string Print(BigInteger value)
    {
        Work.Charge(Words(value) * Words(value) / 2);
        return value.ToString(System.Globalization.CultureInfo.InvariantCulture);
    }

    public static bool IsLong(BigInteger value) => Words(value) > MostShortWords;

    public static long BitLength(BigInteger value) =>
#if NET
        value.GetBitLength();
#else
        value.IsZero ? 0 : (long)BigInteger.Log(BigInteger.Abs(value), 2) + 1;
#endif

    public static void CheckBits(double bits) => Limits.Digits.Check((long)Math.Min(bits / BitsPerDigit, 1e18));

    /// <summary>The floor of the square root, by Newton's method from above.</summary>
    public static BigInteger Sqrt(BigInteger value)
    {
        if (value.IsZero)
            return value;
        int quarter = (int)(BitLength(value) / 4);
        BigInteger root = quarter < 13 ? new BigInteger(Math.Sqrt((double)value)) + 1 : (Sqrt(value >> (2 * quarter)) + 1) << quarter;
        while (true)
        {
            Work.Charge(8 + (Words(root) * Words(root) / 4));
            BigInteger next = (root + (value / root)) >> 1;
            if (next >= root)
                return root;
            root = next;
        }
    }

    public static bool IsSquare(BigInteger value, out BigInteger root)
    {
        root = Sqrt(value);
        return root * root == value;
    }

    /// <summary>
    /// Writes a positive integer as Outside² · Inside. Only small factors are tried, so a large Inside may hide a square.
    /// </summary>
    public static (BigInteger Outside, BigInteger Inside, bool SquareFree) ExtractSquare(BigInteger value)
    {
        BigInteger outside = 1, inside = 1;
        long trial = 2;
        for (; trial < 2000 && trial * trial * trial <= value; trial += trial == 2 ? 1 : 2)
        {
            int exponent = RemoveFactor(ref value, trial);
            if (exponent == 0)
                continue;
            outside *= BigInteger.Pow(trial, exponent / 2);
            inside *= exponent % 2 == 1 ? trial : 1;
        }

        // Below trial³ at most two primes are left: a square, or square-free.
        if (IsSquare(value, out BigInteger root))
            return (outside * root, inside, true);
        return (outside, inside * value, value < trial * trial * trial);
    }

    /// <summary>Divides out every power of the factor and returns how many there were.</summary>
    public static int RemoveFactor(ref BigInteger value, BigInteger factor)
    {
        Work.Charge(2 + (Words(value) * Words(factor) / 4));
        BigInteger quotient = BigInteger.DivRem(value, factor, out BigInteger remainder);
        if (!remainder.IsZero)
            return 0;

        // Squaring the factor takes 10^100000 apart in a few dozen divisions.
        value = quotient;
        int exponent = 1 + (2 * RemoveFactor(ref value, factor * factor));
        if (!(value % factor).IsZero)
            return exponent;
        value /= factor;
        return exponent + 1;
    }

    /// <summary>Pairwise coprime integers of which every given one is a product of powers.</summary>
    public static List<BigInteger> CoprimeBase(IEnumerable<BigInteger> values)
    {
        var basis = new List<BigInteger>();
        var pending = new Stack<BigInteger>(values);
        while (pending.Count > 0)
        {
            BigInteger value = pending.Pop();
            if (value.IsOne)
                continue;
            int shared = basis.FindIndex(element => !Gcd(element, value).IsOne);
            if (shared < 0)
            {
                basis.Add(value);
                continue;
            }

            BigInteger common = Gcd(basis[shared], value);
            pending.Push(basis[shared] / common);
            pending.Push(value / common);
            pending.Push(common);
            basis.RemoveAt(shared);
        }

        return basis;
    }

    /// <summary>The steps to pass over a number once, beyond those of the call itself.</summary>
    private static long Copying(BigInteger value) => IsLong(value) ? Words(value) / 8 : 0;

    private static long Words(BigInteger value) => (BitLength(value) / 64) + 1;
}
