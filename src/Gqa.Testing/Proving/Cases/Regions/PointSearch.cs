namespace Gqa.Testing.Proving.Cases;

/// <summary>Looks for points of a region.</summary>
internal static class PointSearch
{
    /// <summary>
    /// The answer is never <see cref="Finding.Unknown"/> for facts that are all strict inequalities, or none weak and in one variable each.
    /// </summary>
    public static Finding Find(Region region)
    {
        Finding[] parts = [.. Independent(region.Facts).Select(FindInPart)];
        if (Array.Find(parts, part => part is Finding.Empty) is { } empty)
            return empty;
        if (Array.Find(parts, part => part is Finding.Unknown) is { } unknown)
            return unknown;
        Finding.Point[] points = [.. parts.Cast<Finding.Point>()];
        RealRoot? inexact = points.Select(point => point.Inexact).FirstOrDefault(root => root is not null);
        return new Finding.Point(points.SelectMany(point => point.Values).ToDictionary(), inexact);
    }

    /// <summary>One try at a point: each variable solves an equation if it must, and is drawn otherwise.</summary>
    public static Dictionary<int, Number>? Guess(IReadOnlyList<Fact> facts, Func<int, Number> draw)
    {
        var values = new Dictionary<int, Number>();
        foreach (int variable in VariablesOf(facts))
        {
            Number drawn = draw(variable);
            Fact? equation = facts.FirstOrDefault(fact => fact.IsEquation && fact.Polynomial.Variable == variable);
            values[variable] = equation is null ? drawn : RootLike(drawn, equation.Polynomial);
            facts = Fix(facts, variable, values[variable]);
            if (IsContradicted(facts))
                return null;
        }

        return values;
    }

    /// <summary>The facts in groups that share no variable.</summary>
    public static List<List<Fact>> Independent(IEnumerable<Fact> facts)
    {
        var groups = new List<List<Fact>>();
        foreach (Fact fact in facts)
        {
            int[] variables = [.. fact.Polynomial.Variables];
            bool SharesVariable(Fact other) => Array.Exists(variables, other.Polynomial.Mentions);
            ILookup<bool, List<Fact>> linked = groups.ToLookup(group => group.Exists(SharesVariable));
            groups = [.. linked[false], [.. linked[true].SelectMany(group => group), fact]];
        }

        return groups;
    }

    public static Fact[] Fix(IEnumerable<Fact> facts, int variable, Number value) =>
        [.. facts.Select(fact => fact with { Polynomial = fact.Polynomial.Substitute(variable, value) })];

    public static bool IsContradicted(IEnumerable<Fact> facts) =>
        facts.Any(fact => fact.Polynomial.IsConstant && !fact.Allows(fact.Polynomial.Constant.Sign));

    /// <summary>An exact root, if possible of the same sign as a value; zero when there is none.</summary>
    private static Number RootLike(Number value, Polynomial polynomial) =>
        ExactRoots.Of(polynomial).Roots.OrderBy(root => root.Sign != value.Sign).FirstOrDefault();

    private static Finding FindInPart(List<Fact> facts)
    {
        int[] variables = VariablesOf(facts);
        if (facts.Exists(fact => fact.IsWeak))
            return FindAmongWeak(facts, variables.Length);
        if (GuessSmall(facts, variables.Length) is { } values)
            return new Finding.Point(values);

        Finding.Point? inexact = null;
        foreach (Finding.Point point in Lift(facts, Projection.Walls(facts, variables), variables, []))
        {
            if (point.Inexact is null)
                return point;
            inexact ??= point;
        }

        if (inexact is not null)
            return inexact;
        bool wasExhaustive = variables.Length <= 1 || !facts.Exists(fact => fact.IsEquation);
        return wasExhaustive ? new Finding.Empty() : new Finding.Unknown();
    }

    /// <summary>A point of the interior is the less degenerate. The boundaries are only guessed at, so nothing is ruled out.</summary>
    private static Finding FindAmongWeak(List<Fact> facts, int variableCount)
    {
        if (FindInPart([.. new Region([], facts).Interior().Facts]) is Finding.Point { Inexact: null } inside)
            return inside;
        return GuessSmall(facts, variableCount) is { } values ? new Finding.Point(values) : new Finding.Unknown();
    }

    /// <summary>Small values are quick to try, and easy to read. Each attempt walks their list from its own start and stride.</summary>
    private static Dictionary<int, Number>? GuessSmall(List<Fact> facts, int variableCount)
    {
        Number[] small = [1, 0, -1, 2, 3, -2, 5];
        int attempts = variableCount == 1 ? 3 : small.Length * small.Length;
        for (int attempt = 0; attempt < attempts; attempt++)
        {
            int position = attempt;
            int stride = attempt / small.Length;
            if (Guess(facts, Next) is { } values)
                return values;

            Number Next(int variable)
            {
                position += stride;
                return small[position % small.Length];
            }
        }

        return null;
    }

    /// <summary>The second half of the decomposition: tries a value of the lowest variable in each cell, and goes on above it.</summary>
    private static IEnumerable<Finding.Point> Lift(
        IReadOnlyList<Fact> facts, List<Polynomial> walls, int[] variables, Dictionary<int, Number> values)
    {
        if (variables is not [var variable, .. var later])
        {
            yield return new Finding.Point(values);
            yield break;
        }

        Polynomial[] here = [.. walls.Where(wall => wall.Variable == variable)];
        Fact[] own = [.. facts.Where(fact => fact.Polynomial.Variable == variable)];
        bool pinned = Array.Exists(own, fact => fact.IsEquation);
        IEnumerable<Number> candidates = pinned ? ExactRoots.Of(RealLine.CommonEquation(own)).Roots : RealLine.OpenCells(here);

        // An equation may have its only points on a wall.
        if (!pinned && facts.Any(fact => fact.IsEquation && !fact.Polynomial.IsConstant))
            candidates = candidates.Concat(here.SelectMany(wall => ExactRoots.Of(wall).Roots));
        foreach (Number value in candidates)
        {
            Fact[] rest = Fix(facts, variable, value);
            if (IsContradicted(rest))
                continue;
            List<Polynomial> wallsAbove = [.. walls.Select(wall => wall.Substitute(variable, value))];
            foreach (Finding.Point point in Lift(rest, wallsAbove, later, new(values) { [variable] = value }))
                yield return point;
        }

        if (pinned && later.Length == 0 && RealLine.Solutions(own).FirstOrDefault() is { } root)
            yield return new Finding.Point(values, root);
    }

    private static int[] VariablesOf(IEnumerable<Fact> facts) =>
        [.. facts.SelectMany(fact => fact.Polynomial.Variables).Distinct().Order()];
}
