namespace Gqa.Testing.Proving.Cases;

/// <summary>Decides, exactly, questions about polynomials in one and the same variable.</summary>
internal static class RealLine
{
    /// <summary>The signs that a polynomial takes where the facts hold.</summary>
    public static Signs SignsOf(Polynomial polynomial, IReadOnlyList<Fact> facts)
    {
        if (facts.Any(fact => fact.IsEquation))
            return RealRoot.SignsOf(polynomial, Solutions(facts)).Aggregate(Signs.None, (signs, sign) => signs | SignRules.Of(sign));

        // The other facts leave an open set, and removing single points from it takes away no sign but zero.
        Fact[] signed = [.. facts.Where(fact => fact.Signs != Signs.NonZero)];
        if (signed.Length == 0 && polynomial.Degree == 1)
            return Hold(facts, -polynomial.Monic().At(0)) ? Signs.Any : Signs.NonZero;
        return OpenCells(signed.Select(fact => fact.Polynomial).Append(polynomial))
            .Where(point => Hold(signed, point))
            .Aggregate(Solutions([new Fact(polynomial, Signs.Zero), .. facts]).Count > 0 ? Signs.Zero : Signs.None, (signs, point) => signs | SignRules.Of(polynomial.At(point).Sign));
    }

    public static bool Hold(IEnumerable<Fact> facts, Number point) => facts.All(fact => fact.Allows(fact.Polynomial.At(point).Sign));

    /// <summary>Whether the facts hold at some integer. If they do, they hold at one next to a root, or there is no root.</summary>
    public static bool HasWholePoint(IReadOnlyList<Fact> facts) => facts
        .SelectMany(fact => RealRoot.Of(fact.Polynomial))
        .Select(root => ExactRoots.Floor(root.Narrowed(1).Low))
        .SelectMany(near => new[] { near - 1, near, near + 1, near + 2 })
        .Append(0)
        .Any(point => Hold(facts, point));

    /// <summary>The points where the facts hold, when at least one is an equation.</summary>
    public static List<RealRoot> Solutions(IReadOnlyList<Fact> facts)
    {
        // Dividing out the roots that must be avoided is cheaper than asking for signs there.
        Polynomial equation = facts.Where(fact => fact.Signs == Signs.NonZero)
            .Aggregate(CommonEquation(facts).SquareFree(), (rest, fact) => rest / Polynomial.Gcd(rest, fact.Polynomial));
        return facts.Where(fact => fact.Signs is not (Signs.Zero or Signs.NonZero)).Aggregate(
            RealRoot.Of(equation), (roots, fact) => [.. roots.Zip(RealRoot.SignsOf(fact.Polynomial, roots)).Where(root => fact.Allows(root.Second)).Select(root => root.First)]);
    }

    public static Polynomial CommonEquation(IEnumerable<Fact> facts) => Polynomial.Gcd(facts.Where(fact => fact.IsEquation).Select(fact => fact.Polynomial));

    /// <summary>A simple rational in each interval into which the roots of some non-zero polynomials cut the line, nearest zero first.</summary>
    public static IEnumerable<Number> OpenCells(IEnumerable<Polynomial> polynomials)
    {
        RealRoot[] roots = [.. RealRoot.Of(Polynomial.Product(Factoring.CoprimeBasis(polynomials))).Select(root => root.Narrowed(1))];
        return Enumerable.Range(0, roots.Length + 1).Select(i => Between(roots.ElementAtOrDefault(i - 1), roots.ElementAtOrDefault(i))).OrderBy(point => (point.Abs(), -point));
    }

    private static Number Between(RealRoot? below, RealRoot? above)
    {
        Number[] whole = [0, .. WholeNear(below, 1), .. WholeNear(above, -1)];
        foreach (Number point in whole.OrderBy(point => point.Abs()))
        {
            if (IsBeyond(below, point, 1) && IsBeyond(above, point, -1))
                return point;
        }

        return below!.High;
    }

    private static Number[] WholeNear(RealRoot? root, int side) => root is not null && ExactRoots.Floor(root.High) is var near ? [near, near + side, near + (2 * side)] : [];

    // Within the interval, the polynomial has the sign of one end on that end's side of the root.
    private static bool IsBeyond(RealRoot? root, Number point, int side) => root is null || (point > root.Low && point < root.High
        ? root.Polynomial.At(point).Sign == root.Polynomial.At(side > 0 ? root.High : root.Low).Sign
        : point >= root.High == side > 0);
}
