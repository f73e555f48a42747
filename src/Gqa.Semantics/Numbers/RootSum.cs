using System.Numerics;
using Gqa.Resources;

namespace Gqa.Numbers;

/// <summary>Coefficient · √Radicand, with a rational coefficient. The radicand is 1 or not a square.</summary>
internal readonly record struct RootTerm(Number Coefficient, BigInteger Radicand, bool SquareFree);

/// <summary>
/// An irrational sum of rational multiples of square roots. No two radicands have a square product, so the terms
/// are linearly independent and the sum is not zero. That needs gcds and integer roots, but no factoring.
/// </summary>
internal sealed partial class RootSum
{
    private RootSum(RootTerm[] terms) => Terms = terms;

    /// <summary>The terms, by rising radicand.</summary>
    public RootTerm[] Terms { get; }

    public static Number SqrtOfRational(Number value)
    {
        (BigInteger top, BigInteger topInside, bool topFree) = Integers.ExtractSquare(value.Numerator);
        (BigInteger bottom, BigInteger bottomInside, bool bottomFree) = Integers.ExtractSquare(value.Denominator);
        return Sum([new RootTerm(Number.Fraction(top, bottom * bottomInside), topInside * bottomInside, topFree && bottomFree)]);
    }

    public static Number Add(Number left, Number right) => Sum(TermsOf(left).Concat(TermsOf(right)));

    public static Number Multiply(Number left, Number right)
    {
        RootTerm[] factors = TermsOf(right);
        return Sum(TermsOf(left).SelectMany(a => factors.Select(b => Product(a, b))));
    }

    public static RootTerm[] TermsOf(Number value) => value.Roots?.Terms ?? [new RootTerm(value, BigInteger.One, true)];

    public int Sign()
    {
        bool signsAgree = Terms.All(term => term.Coefficient.Sign == Terms[0].Coefficient.Sign);
        return signsAgree ? Terms[0].Coefficient.Sign : Approximate(1).Sign;
    }

    /// <summary>A rational whose relative error is below 2^-bits.</summary>
    public Number Approximate(int bits)
    {
        for (int scale = 64 + bits; ; scale *= 2)
        {
            // Each term is off by less than one unit in the last place.
            BigInteger sum = 0;
            foreach (RootTerm term in Terms)
            {
                BigInteger top = term.Coefficient.Numerator, bottom = term.Coefficient.Denominator;
                sum += top.Sign * Integers.Sqrt(((top * top * term.Radicand) << (2 * scale)) / (bottom * bottom));
            }

            if (BigInteger.Abs(sum) >> (bits + 1) > Terms.Length)
                return Number.Fraction(sum, BigInteger.One << scale);
        }
    }

    /// <summary>A term's signed square does not depend on how much of its radicand was factored.</summary>
    public int Hash()
    {
        int hash = 0;
        foreach (RootTerm term in Terms)
        {
            Number signedSquare = term.Coefficient * term.Coefficient.Abs() * term.Radicand;
            hash ^= signedSquare.GetHashCode();
        }

        return hash;
    }

    private static RootTerm Product(RootTerm a, RootTerm b)
    {
        BigInteger common = Integers.Gcd(a.Radicand, b.Radicand);
        BigInteger radicand = Integers.Multiply(a.Radicand / common, b.Radicand / common);
        Integers.CheckBits(Integers.BitLength(radicand));
        Number coefficient = a.Coefficient * b.Coefficient * common;
        if (a.SquareFree && b.SquareFree)
            return new RootTerm(coefficient, radicand, true);
        if (Integers.IsSquare(radicand, out BigInteger root))
            return new RootTerm(coefficient * root, 1, true);
        return new RootTerm(coefficient, radicand, false);
    }

    private static Number Sum(IEnumerable<RootTerm> terms)
    {
        var sum = new List<RootTerm>();
        var places = new Dictionary<BigInteger, int>();
        bool allSquareFree = true;
        foreach (RootTerm term in terms)
        {
            Work.Charge(12);
            allSquareFree &= term.SquareFree;
            if (places.TryGetValue(term.Radicand, out int place))
            {
                sum[place] = sum[place] with { Coefficient = sum[place].Coefficient + term.Coefficient };
            }
            else if (allSquareFree || !MergeHiddenSquare(sum, term))
            {
                places[term.Radicand] = sum.Count;
                sum.Add(term);
                Limits.Roots.Check(sum.Count);
            }
        }

        sum.RemoveAll(term => term.Coefficient.IsZero);
        sum.Sort((a, b) => a.Radicand.CompareTo(b.Radicand));
        return sum switch
        {
            [] => default,
            [{ Radicand.IsOne: true } only] => only.Coefficient,
            _ => new Number(new RootSum([.. sum])),
        };
    }

    private static bool MergeHiddenSquare(List<RootTerm> sum, RootTerm term)
    {
        for (int i = 0; i < sum.Count; i++)
        {
            // √b = (√(ab) / a) · √a
            if (!(sum[i].SquareFree && term.SquareFree) && Integers.IsSquare(sum[i].Radicand * term.Radicand, out BigInteger root))
            {
                sum[i] = sum[i] with { Coefficient = sum[i].Coefficient + (term.Coefficient * Number.Fraction(root, sum[i].Radicand)) };
                return true;
            }
        }

        return false;
    }
}
