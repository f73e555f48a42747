namespace Gqa.Testing.Proving.Cases;

/// <summary>What a search found in a region.</summary>
internal abstract record Finding
{
    /// <summary>The region has no point.</summary>
    public sealed record Empty : Finding;

    /// <summary>No point was found, and none was ruled out.</summary>
    public sealed record Unknown : Finding;

    /// <summary>A point, by the values of the free variables that the facts mention. When <paramref name="Inexact"/> is set, that root is one of them.</summary>
    public sealed record Point(IReadOnlyDictionary<int, Number> Values, RealRoot? Inexact = null) : Finding;
}

/// <summary>Looks for points of a region.</summary>
internal static class PointSearch
{
    /// <summary>The answer is never <see cref="Finding.Unknown"/> for facts that are all inequalities, or all in one variable each.</summary>
    public static Finding Find(Region region)
    {
        Finding[] parts = [.. Independent(region.Facts).Select(FindInPart)];
        Finding.Point[] points = [.. parts.OfType<Finding.Point>()];
        return parts.FirstOrDefault(part => part is Finding.Empty) ?? parts.FirstOrDefault(part => part is Finding.Unknown)
            ?? new Finding.Point(points.SelectMany(point => point.Values).ToDictionary(), points.Select(point => point.Inexact).FirstOrDefault(root => root is not null));
    }

    /// <summary>One try at a point: each variable solves an equation if it must, and is drawn otherwise.</summary>
    public static Dictionary<int, Number>? Guess(IReadOnlyList<Fact> facts, Func<int, Number> draw)
    {
        var values = new Dictionary<int, Number>();
        foreach (int variable in VariablesOf(facts))
        {
            Number drawn = draw(variable);
            Fact? equation = facts.FirstOrDefault(fact => fact.IsEquation && fact.Polynomial.Variable == variable);
            values[variable] = equation is null ? drawn : ExactRoots.Of(equation.Polynomial).Roots.OrderBy(root => root.Sign != drawn.Sign).FirstOrDefault();
            facts = Fix(facts, variable, values[variable]);
            if (IsContradicted(facts))
                return null;
        }

        return values;
    }

    private static Finding FindInPart(List<Fact> facts)
    {
        int[] variables = VariablesOf(facts);
        bool hasEquation = facts.Exists(fact => fact.IsEquation);

        // Small values are quick to try, and easy to read.
        Number[] small = [1, 0, -1, 2, 3, -2, 5];
        for (int attempt = 0; attempt < (variables.Length == 1 ? 3 : small.Length * small.Length); attempt++)
        {
            int next = attempt, stride = attempt / small.Length;
            if (Guess(facts, _ => small[(next += stride) % small.Length]) is { } values)
                return new Finding.Point(values);
        }

        Finding.Point? inexact = null;
        foreach (Finding.Point point in Lift(facts, Project(facts, variables), variables, []))
        {
            if (point.Inexact is null)
                return point;
            inexact ??= point;
        }

        return inexact ?? (hasEquation && variables.Length > 1 ? new Finding.Unknown() : (Finding)new Finding.Empty());
    }

    /// <summary>
    /// Cylindrical decomposition, for open cells only. Over a connected set on which no leading coefficient, discriminant or resultant
    /// vanishes, the roots in the next variable neither meet nor leave, so one point stands for the whole set.
    /// </summary>
    private static List<Polynomial> Project(List<Fact> facts, int[] variables)
    {
        List<Polynomial> all = [.. facts.Where(fact => fact.Signs != Signs.NonZero).Select(fact => fact.Polynomial)];
        foreach (int variable in variables.Skip(1).Reverse())
        {
            all = Factoring.CoprimeBasis(all);
            Polynomial[] top = [.. all.Where(polynomial => polynomial.Variable == variable)];
            all.AddRange(top.SelectMany((polynomial, i) => top.Take(i).Append(polynomial.Derivative()).Select(other => Eliminate(polynomial, other)).Append(polynomial.Leading)));
        }

        // A polynomial that must merely not vanish cannot fill an open set. It is enough to keep its leading coefficients from vanishing.
        foreach (Fact fact in facts.Where(fact => fact.Signs == Signs.NonZero))
        {
            for (Polynomial polynomial = fact.Polynomial; !polynomial.IsConstant; polynomial = polynomial.Leading)
                all.Add(polynomial);
        }

        return all;
    }

    /// <summary>A non-zero polynomial without the main variable that vanishes wherever two coprime polynomials have a common root.</summary>
    private static Polynomial Eliminate(Polynomial a, Polynomial b)
    {
        for (int variable = a.Variable; b.Variable == variable;)
            (a, b) = (b, a.PseudoRemainder(b).Monic());
        return b;
    }

    private static IEnumerable<Finding.Point> Lift(IReadOnlyList<Fact> facts, List<Polynomial> walls, int[] variables, Dictionary<int, Number> values)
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
            foreach (Finding.Point point in IsContradicted(rest) ? [] : Lift(rest, [.. walls.Select(wall => wall.Substitute(variable, value))], later, new(values) { [variable] = value }))
                yield return point;
        }

        if (pinned && later.Length == 0 && RealLine.Solutions(own).FirstOrDefault() is { } root)
            yield return new Finding.Point(values, root);
    }

    /// <summary>The facts in groups that share no variable.</summary>
    private static List<List<Fact>> Independent(IEnumerable<Fact> facts)
    {
        var groups = new List<List<Fact>>();
        foreach (Fact fact in facts)
        {
            int[] variables = [.. fact.Polynomial.Variables];
            ILookup<bool, List<Fact>> linked = groups.ToLookup(group => group.Exists(other => Array.Exists(variables, other.Polynomial.Mentions)));
            groups = [.. linked[false], [.. linked[true].SelectMany(group => group), fact]];
        }

        return groups;
    }

    private static int[] VariablesOf(IEnumerable<Fact> facts) => [.. facts.SelectMany(fact => fact.Polynomial.Variables).Distinct().Order()];

    private static Fact[] Fix(IEnumerable<Fact> facts, int variable, Number value) => [.. facts.Select(fact => fact with { Polynomial = fact.Polynomial.Substitute(variable, value) })];

    private static bool IsContradicted(IEnumerable<Fact> facts) => facts.Any(fact => fact.Polynomial.IsConstant && !fact.Allows(fact.Polynomial.Constant.Sign));
}
