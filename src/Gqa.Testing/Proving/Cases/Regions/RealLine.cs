using System.Diagnostics;

namespace Gqa.Testing.Proving.Cases;

/// <summary>Decides, exactly, questions about polynomials in one and the same variable.</summary>
internal static class RealLine
{
    // The sides of a root.
    private const int Above = 1;
    private const int Below = -1;

    /// <summary>The signs that a polynomial takes where the facts hold.</summary>
    public static Signs SignsOf(Polynomial polynomial, IReadOnlyList<Fact> facts)
    {
        if (facts.Any(fact => fact.IsEquation))
            return RealRoot.SignsOf(polynomial, Solutions(facts)).Aggregate(Signs.None, (signs, sign) => signs | SignRules.Of(sign));

        Fact? weak = facts.FirstOrDefault(fact => fact.IsWeak);
        if (weak is not null)
            return SignsWith(Signs.Zero) | SignsWith(weak.Signs & Signs.NonZero);

        // The other facts leave an open set, and removing single points from it takes away no sign but zero.
        Fact[] signed = [.. facts.Where(fact => fact.Signs != Signs.NonZero)];
        if (signed.Length == 0 && polynomial.Degree == 1)
            return Hold(facts, -polynomial.Monic().At(0)) ? Signs.Any : Signs.NonZero;
        IEnumerable<Number> cells = OpenCells(signed.Select(fact => fact.Polynomial).Append(polynomial));
        bool vanishes = Solutions([new Fact(polynomial, Signs.Zero), .. facts]).Count > 0;
        Signs found = vanishes ? Signs.Zero : Signs.None;
        foreach (Number point in cells.Where(point => Hold(signed, point)))
            found |= SignRules.Of(polynomial.At(point).Sign);
        return found;

        Signs SignsWith(Signs part) => SignsOf(polynomial, [.. facts.Select(fact => fact == weak ? fact with { Signs = part } : fact)]);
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
        Polynomial equation = CommonEquation(facts).SquareFree();
        foreach (Fact fact in facts.Where(fact => fact.Signs == Signs.NonZero))
            equation /= Polynomial.Gcd(equation, fact.Polynomial);

        List<RealRoot> roots = RealRoot.Of(equation);
        foreach (Fact fact in facts.Where(fact => fact.Signs is not (Signs.Zero or Signs.NonZero)))
            roots = Satisfying(fact, roots);
        return roots;
    }

    public static Polynomial CommonEquation(IEnumerable<Fact> facts) =>
        Polynomial.Gcd(facts.Where(fact => fact.IsEquation).Select(fact => fact.Polynomial));

    /// <summary>
    /// A simple rational in each interval into which the roots of some non-zero polynomials cut the line, nearest zero first.
    /// </summary>
    public static IEnumerable<Number> OpenCells(IEnumerable<Polynomial> polynomials)
    {
        RealRoot[] roots = [.. RealRoot.Of(Polynomial.Product(Factoring.CoprimeBasis(polynomials))).Select(root => root.Narrowed(1))];
        return Enumerable.Range(0, roots.Length + 1).Select(PointOfCell).OrderBy(point => (point.Abs(), -point));

        Number PointOfCell(int cell) => Between(roots.ElementAtOrDefault(cell - 1), roots.ElementAtOrDefault(cell));
    }

    private static List<RealRoot> Satisfying(Fact fact, List<RealRoot> roots)
    {
        IEnumerable<(RealRoot Root, int Sign)> signed = roots.Zip(RealRoot.SignsOf(fact.Polynomial, roots));
        return [.. signed.Where(each => fact.Allows(each.Sign)).Select(each => each.Root)];
    }

    /// <summary>A point between two roots, whole if possible. A missing root stands for that end of the line.</summary>
    private static Number Between(RealRoot? below, RealRoot? above)
    {
        Number[] whole = [0, .. WholeNear(below, Above), .. WholeNear(above, Below)];
        foreach (Number point in whole.OrderBy(point => point.Abs()))
        {
            if (IsBeyond(below, point, Above) && IsBeyond(above, point, Below))
                return point;
        }

        return below?.High ?? throw new UnreachableException("A cell without a lower end holds one of the whole numbers tried.");
    }

    private static Number[] WholeNear(RealRoot? root, int side)
    {
        if (root is null)
            return [];
        Number near = ExactRoots.Floor(root.High);
        return [near, near + side, near + (2 * side)];
    }

    private static bool IsBeyond(RealRoot? root, Number point, int side)
    {
        if (root is null)
            return true;
        bool isWithinInterval = point > root.Low && point < root.High;
        if (!isWithinInterval)
            return side == Above ? point >= root.High : point < root.High;

        // Within the interval, the polynomial has the sign of one end on that end's side of the root.
        Number end = side == Above ? root.High : root.Low;
        return root.Polynomial.At(point).Sign == root.Polynomial.At(end).Sign;
    }
}
