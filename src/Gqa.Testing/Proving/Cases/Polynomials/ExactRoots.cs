using System.Numerics;
using Gqa.Numbers;

namespace Gqa.Testing.Proving.Cases;

/// <summary>Finds the real roots that a <see cref="Number"/> can hold: all rational and quadratic ones, and some more.</summary>
internal static class ExactRoots
{
    /// <summary>The roots found, and what is left of the polynomial's square-free part once they are divided out.</summary>
    public static (List<Number> Roots, Polynomial Remaining) Of(Polynomial polynomial)
    {
        var roots = new List<Number>();
        Polynomial rest = polynomial.SquareFree();
        DivideOut(ByFormula);
        DivideOut(OfLowDegree);
        DivideOut(ByFormula);
        return ([.. roots.OrderBy(root => root.ToString().Length).ThenByDescending(root => root)], rest);

        // Candidates need no proof: only those that are roots count.
        void DivideOut(Func<Polynomial, IEnumerable<Number>> candidates)
        {
            foreach (Number root in rest.IsConstant ? [] : candidates(rest).Where(candidate => rest.At(candidate).IsZero))
            {
                roots.Add(root);
                rest /= Polynomial.Of(polynomial.Variable) - root;
            }
        }
    }

    /// <summary>The integer at or below a rational.</summary>
    public static Number Floor(Number value)
    {
        (BigInteger whole, BigInteger rest) = BigInteger.DivRem(value.Numerator, value.Denominator);
        return rest.Sign < 0 ? whole - 1 : whole;
    }

    private static IEnumerable<Number> ByFormula(Polynomial monic)
    {
        if (monic.Degree == 1)
            return [-monic.At(0)];
        if (monic.Degree == 2)
            return Quadratic(-monic.Coefficients[1].Constant, monic.At(0));

        // Without odd powers it is a polynomial in the square.
        if (monic.Coefficients.Where((_, power) => power % 2 == 1).Any(coefficient => !coefficient.IsZero))
            return [];
        Polynomial ofSquare = Polynomial.Build(monic.Variable, [.. monic.Coefficients.Where((_, power) => power % 2 == 0)]);
        return Of(ofSquare).Roots.SelectMany(square => Quadratic(0, -square));
    }

    private static Number[] Quadratic(Number sum, Number product)
    {
        Number discriminant = (sum * sum) - (4 * product);
        if (discriminant.Sign < 0)
            return [];
        Number? root = discriminant.IsRational ? Number.Sqrt(discriminant) : RootSum.Denest(discriminant);
        return root is { } distance ? [(sum + distance) / 2, (sum - distance) / 2] : [];
    }

    private static Polynomial Conjugate(Polynomial polynomial, BigInteger generator)
    {
        Polynomial[] conjugates = [.. polynomial.Coefficients.Select(each => (Polynomial)RootSum.Conjugate(each.Constant, generator))];
        return Polynomial.Build(polynomial.Variable, conjugates);
    }

    /// <summary>
    /// With whole coefficients that lead with L, a rational root is a multiple of 1/L. So are the sum and the product of a
    /// quadratic root and its conjugate, which is a real root too. Narrow intervals therefore give all of these away.
    /// </summary>
    private static IEnumerable<Number> OfLowDegree(Polynomial polynomial)
    {
        foreach (BigInteger generator in RootSum.Generators(polynomial.Coefficients.Select(coefficient => coefficient.Constant)))
            polynomial *= Conjugate(polynomial, generator);
        if (RealRoot.Of(polynomial) is not [var first, ..] roots)
            yield break;

        Number lead = first.Polynomial.CommonDenominator();
        Number tolerance = 1 / (8 * lead * (1 + first.Low.Abs() + roots[^1].High.Abs()));
        Number[] near = [.. roots.Select(root => root.Narrowed(tolerance).Low)];
        for (int i = 0; i < near.Length; i++)
        {
            yield return Round(near[i]);
            for (int j = 0; j < i; j++)
            {
                Number sum = Round(near[i] + near[j]);
                Number product = Round(near[i] * near[j]);
                bool divides = first.Polynomial.Over(Polynomial.Build(polynomial.Variable, [product, -sum, Polynomial.One])) is not null;
                foreach (Number root in divides ? Quadratic(sum, product) : [])
                    yield return root;
            }
        }

        Number Round(Number value) => Floor((value * lead) + Number.Fraction(1, 2)) / lead;
    }
}
