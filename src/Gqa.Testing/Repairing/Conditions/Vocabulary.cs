using Gqa.Testing.Proving.Cases;

namespace Gqa.Testing.Repairing;

/// <summary>The comparisons that a condition is made from: those that bound the regions, put as a person would put them.</summary>
internal sealed class Vocabulary(Coordinates coordinates)
{
    // Products of pairs are offered only among this many polynomials.
    private const int MostMultiplied = 6;

    private readonly AngleVocabulary angles = new(coordinates);

    public Literal[] AtomsOf(Area[] areas, IEnumerable<Polynomial> differences)
    {
        IEnumerable<Fact> facts = areas.SelectMany(area => area.Region.AllFacts);
        Polynomial[] walls = [.. differences.Concat(facts.Select(fact => fact.Polynomial)).Distinct()];
        Polynomial[] factors = [.. walls.SelectMany(Factoring.Factors).Select(part => part.Factor)
            .Concat(Factoring.CoprimeBasis(walls)).Select(factor => factor.Monic()).Distinct()];
        ILookup<bool, Polynomial> isOfAngle = factors.ToLookup(factor => factor.Variables.Any(coordinates.IsOfAngle));
        Polynomial[] plain = [.. isOfAngle[false].SelectMany(SplitAtRoots).Distinct()];
        IEnumerable<Quantity> quantities = plain.Concat(angles.InCosinesAndSines([.. isOfAngle[true]])).Select(Compare)
            .Concat(Products(plain))
            .Concat(angles.Equations([.. isOfAngle[true]]))
            .Concat(areas.SelectMany(area => AngleSums.ConstantOn(area, coordinates)));
        return [.. quantities.DistinctBy(quantity => (quantity.Left, quantity.Right))
            .SelectMany(quantity => quantity.Relations.Select(signs => new Literal(quantity, signs)))
            .OrderBy(literal => literal.Weight)];
    }

    private static IEnumerable<Polynomial> Monomials(Polynomial polynomial)
    {
        if (polynomial.IsConstant)
            return polynomial.IsZero ? [] : [polynomial];
        Polynomial variable = Polynomial.Of(polynomial.Variable);
        return polynomial.Coefficients.SelectMany((coefficient, power) => Monomials(coefficient).Select(term => term * variable.Pow(power)));
    }

    private static Polynomial Sum(IEnumerable<Polynomial> terms) => terms.Aggregate(Polynomial.Zero, (sum, term) => sum + term);

    /// <summary>The side with fewer terms goes left, or else the one with the earlier parameter. A constant goes right.</summary>
    private static (bool IsConstant, int Terms, int Place) Precedence(Polynomial side) =>
        (side.IsConstant, Monomials(side).Count(), side.Variables.DefaultIfEmpty().Min());

    /// <summary>A polynomial in one variable gives a bound for each root that can be written, and its part without rational roots.</summary>
    private IEnumerable<Polynomial> SplitAtRoots(Polynomial factor)
    {
        if (!factor.IsUnivariate)
            return [factor];
        Polynomial variable = Polynomial.Of(factor.Variable);
        List<Number> roots = ExactRoots.Of(factor).Roots;
        Polynomial rest = factor / Polynomial.Product(roots.Where(root => root.IsRational).Select(root => variable - root));
        IEnumerable<Number> bounds = coordinates.IsNat(factor.Variable) ? WholeNumbersAround(factor) : roots;
        return bounds.Select(bound => variable - bound).Append(rest).Where(part => !part.IsConstant);
    }

    private static IEnumerable<Number> WholeNumbersAround(Polynomial factor) =>
        from root in RealRoot.Of(factor)
        let below = ExactRoots.Floor(root.Narrowed(Number.Fraction(1, 2)).High)
        from bound in new[] { below, below + 1, below - 1 }
        select bound;

    /// <summary>That two signs agree is said by a product. That one of two factors is zero is said with <c>or</c>.</summary>
    private IEnumerable<Quantity> Products(Polynomial[] factors) =>
        from first in factors.Length <= MostMultiplied ? factors.Index() : []
        from second in factors.Skip(first.Index + 1)
        let product = first.Item * second
        where !product.IsUnivariate
        select Compare(product) with { Relations = Quantity.Orders };

    private Quantity Compare(Polynomial polynomial)
    {
        polynomial = polynomial.Monic();
        int place = polynomial.Variables.Min();
        if (polynomial is { IsUnivariate: true, Degree: 1 })
        {
            string bound = (-polynomial.At(0)).ToString();
            return new Quantity(angles.NameOf(place), bound, Evaluator(polynomial), place) { IsBound = !coordinates.IsOfAngle(place) };
        }

        Polynomial whole = polynomial * (Number)polynomial.CommonDenominator();
        Polynomial positive = Sum(Monomials(whole).Where(term => term.LeadingNumber.Sign > 0));
        Polynomial negative = positive - whole;
        (Polynomial left, Polynomial right) = Precedence(positive).CompareTo(Precedence(negative)) <= 0
            ? (positive, negative)
            : (negative, positive);
        if (right.IsZero)
            (left, right) = (left - left.At(0), -left.At(0));
        return new Quantity(Text(left), Text(right), Evaluator(left - right), place);
    }

    private Func<Func<int, Number>, Number> Evaluator(Polynomial polynomial) => valueOf => polynomial.At(angles.Read(valueOf));

    private string Text(Polynomial side) => PolynomialText.Quotient(side, Polynomial.One, angles.NameOf);
}
