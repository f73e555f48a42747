using System.Numerics;
using Gqa.Numbers;

namespace Gqa.Testing.Proving.Cases;

/// <summary>Finds the real roots that can be written as a <see cref="Number"/>: all rational and quadratic ones, and some more.</summary>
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
    public static Number Floor(Number value) => BigInteger.DivRem(value.Numerator, value.Denominator) is var (whole, rest) && rest.Sign < 0 ? whole - 1 : whole;

    private static IEnumerable<Number> ByFormula(Polynomial monic)
    {
        if (monic.Degree <= 2)
            return monic.Degree == 1 ? [-monic.At(0)] : Quadratic(-monic.Coefficients[1].Constant, monic.At(0));
        if (monic.Coefficients.Where((_, power) => power % 2 == 1).Any(coefficient => !coefficient.IsZero))
            return [];
        Polynomial ofSquare = Polynomial.Build(monic.Variable, [.. monic.Coefficients.Where((_, power) => power % 2 == 0)]);
        return Of(ofSquare).Roots.SelectMany(square => Quadratic(0, -square));
    }

    private static Number[] Quadratic(Number sum, Number product)
    {
        Number discriminant = (sum * sum) - (4 * product);
        Number? root = discriminant.Sign < 0 ? null : discriminant.IsRational ? Number.Sqrt(discriminant) : RootSum.Denest(discriminant);
        return root is { } half ? [(sum + half) / 2, (sum - half) / 2] : [];
    }

    /// <summary>
    /// With whole coefficients that lead with L, a rational root is a multiple of 1/L. So are the sum and the product of a
    /// quadratic root and its conjugate, which is a real root too. Narrow intervals therefore give all of these away.
    /// </summary>
    private static IEnumerable<Number> OfLowDegree(Polynomial polynomial)
    {
        foreach (BigInteger generator in RootSum.Generators(polynomial.Coefficients.Select(coefficient => coefficient.Constant)))
            polynomial *= Polynomial.Build(polynomial.Variable, [.. polynomial.Coefficients.Select(coefficient => (Polynomial)RootSum.Conjugate(coefficient.Constant, generator))]);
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
                (Number sum, Number product) = (Round(near[i] + near[j]), Round(near[i] * near[j]));
                bool divides = first.Polynomial.Over(Polynomial.Build(polynomial.Variable, [product, -sum, Polynomial.One])) is not null;
                foreach (Number root in divides ? Quadratic(sum, product) : [])
                    yield return root;
            }
        }

        Number Round(Number value) => Floor((value * lead) + Number.Fraction(1, 2)) / lead;
    }
}
