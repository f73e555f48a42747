using System.Numerics;
using Gqa.Numbers;

namespace Gqa.Testing.Proving.Cases;

/// <summary>The factoring that gcds alone give.</summary>
internal static class Factoring
{
    /// <summary>
    /// Monic, square-free, pairwise coprime factors, not always irreducible. Their product, times the
    /// <see cref="Polynomial.LeadingNumber"/>, is the polynomial.
    /// </summary>
    public static List<(Polynomial Factor, int Power)> Factors(this Polynomial polynomial) =>
        polynomial.IsConstant ? [] : [.. polynomial.KnownFactors ??= Factorise(polynomial)];

    /// <summary>The least positive integer that clears every fraction.</summary>
    public static BigInteger CommonDenominator(this Polynomial polynomial)
    {
        IEnumerable<BigInteger> denominators = polynomial.IsConstant
            ? RootSum.TermsOf(polynomial.Constant).Select(term => term.Coefficient.Denominator)
            : polynomial.Coefficients.Select(CommonDenominator);
        return denominators.Aggregate((common, next) => common / Integers.Gcd(common, next) * next);
    }

    /// <summary>The monic polynomial with the same zeros, each once.</summary>
    public static Polynomial SquareFree(this Polynomial polynomial) =>
        Polynomial.Product(polynomial.Factors().Select(factor => factor.Factor));

    /// <summary>Square-free, pairwise coprime polynomials whose zeros are those of the given ones.</summary>
    public static List<Polynomial> CoprimeBasis(IEnumerable<Polynomial> polynomials)
    {
        var basis = new List<Polynomial>();
        foreach ((Polynomial factor, _) in polynomials.SelectMany(Factors))
        {
            Polynomial rest = factor;
            for (int i = basis.Count - 1; i >= 0 && !rest.IsConstant; i--)
            {
                if (Polynomial.Gcd(basis[i], rest) is not { IsConstant: false } common)
                    continue;
                basis.Add(common);
                basis[i] /= common;
                rest /= common;
            }

            basis.Add(rest);
            basis.RemoveAll(element => element.IsConstant);
        }

        return basis;
    }

    private static List<(Polynomial Factor, int Power)> Factorise(Polynomial polynomial)
    {
        foreach (int variable in polynomial.IsUnivariate ? [] : polynomial.Variables)
        {
            if (Polynomial.Gcd(polynomial.In(variable)) is { IsConstant: false } content)
                return [.. content.Factors(), .. (polynomial / content).Factors()];
        }

        if (polynomial.Degree == 1)
            return [(polynomial.Monic(), 1)];

        // Musser's algorithm: "distinct" holds once each factor whose power is at least the current one.
        var factors = new List<(Polynomial, int)>();
        Polynomial repeated = Polynomial.Gcd(polynomial, polynomial.Derivative());
        Polynomial distinct = (polynomial / repeated).Monic();
        for (int power = 1; !distinct.IsConstant; power++)
        {
            Polynomial higher = Polynomial.Gcd(distinct, repeated);
            if (distinct / higher is { IsConstant: false } factor)
                factors.Add((factor, power));
            distinct = higher;
            repeated /= higher;
        }

        return factors;
    }
}
