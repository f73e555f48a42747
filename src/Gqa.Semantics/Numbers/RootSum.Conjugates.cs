using System.Numerics;

namespace Gqa.Numbers;

// Division and denesting. Both write a number as a + b√p, where a and b lie in a field without √p.
internal sealed partial class RootSum
{
    /// <summary>Coprime non-squares whose roots generate a field that holds all the values.</summary>
    public static List<BigInteger> Generators(IEnumerable<Number> values)
    {
        List<BigInteger> basis = Integers.CoprimeBase(values.SelectMany(TermsOf).Select(term => term.Radicand).Distinct());
        basis.RemoveAll(element => Integers.IsSquare(element, out _));
        return basis;
    }

    /// <summary>The image under the automorphism √generator ↦ −√generator.</summary>
    public static Number Conjugate(Number value, BigInteger generator) =>
        Sum(TermsOf(value).Select(term => Holds(term, generator) ? term with { Coefficient = -term.Coefficient } : term));

    public static Number Invert(Number value)
    {
        Limits.RootsInDivisor.Check(IndependentRoots(value));
        Number cofactor = 1;
        while (value.Roots is not null)
        {
            Number conjugate = Conjugate(value, GeneratorIn(value));
            cofactor *= conjugate;
            value *= conjugate;
        }

        return cofactor / value;
    }

    /// <summary>The root of a non-negative number as a sum of roots, or null when none is found.</summary>
    public static Number? Denest(Number value) =>
        IndependentRoots(value) is var depth && depth <= 5 && Denest(value, depth) is { } root && root * root == value ? root.Abs() : null;

    private static Number? Denest(Number value, int depth)
    {
        if (value.Sign < 0)
            return null;
        if (value.Roots is null)
            return Number.Sqrt(value);
        if (depth == 0)
            return null;

        // √(a + b√p) = √((a + n)/2) ± √((a − n)/2), where n = √(a² − pb²).
        Number conjugate = Conjugate(value, GeneratorIn(value)), a = (value + conjugate) / 2;
        if (Denest(value * conjugate, depth - 1) is not { } n)
            return null;
        if (Denest((a + n) / 2, depth - 1) is not { } first || Denest((a - n) / 2, depth - 1) is not { } second)
            return null;
        return first + ((value - a).Sign * second);
    }

    private static BigInteger GeneratorIn(Number value) =>
        Generators([value]).First(generator => TermsOf(value).Any(term => Holds(term, generator)));

    /// <summary>The rank, modulo squares, of the radicands.</summary>
    private static int IndependentRoots(Number value)
    {
        List<BigInteger> generators = Generators([value]);
        var basis = new List<BigInteger>();
        foreach (RootTerm term in TermsOf(value))
        {
            BigInteger vector = generators.Aggregate(BigInteger.Zero, (bits, generator) => (bits << 1) | (Holds(term, generator) ? 1 : 0));
            vector = basis.Aggregate(vector, (rest, element) => BigInteger.Min(rest, rest ^ element));
            if (!vector.IsZero)
                basis.Add(vector);
        }

        return basis.Count;
    }

    private static bool Holds(RootTerm term, BigInteger generator)
    {
        BigInteger radicand = term.Radicand;
        return Integers.RemoveFactor(ref radicand, generator) % 2 == 1;
    }
}
