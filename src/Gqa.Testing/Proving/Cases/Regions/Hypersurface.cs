namespace Gqa.Testing.Proving.Cases;

/// <summary>
/// Decides one equation among strict inequalities, but for its singular points. Near any other point, the zeros of a square-free
/// polynomial without content lie over an open set of the other variables, so one of them lies over a sample of an open cell.
/// </summary>
internal static class Hypersurface
{
    /// <summary>The facts that make a point of the equation singular.</summary>
    public static IEnumerable<Fact> Singularity(Polynomial equation) =>
        equation.Variables.Select(variable => new Fact(equation.Derivative(variable), Signs.Zero));

    /// <summary>A point at which the facts hold. Null only if the equation is singular at every such point.</summary>
    /// <param name="equation">One of the polynomials that <see cref="Factoring.Factors"/> gives.</param>
    /// <param name="inequalities">Facts that exclude zero.</param>
    public static Finding.Point? FindRegularPoint(Polynomial equation, IEnumerable<Fact> inequalities)
    {
        // The variable to solve for is renamed to be the highest, so that it is lifted last.
        int solved = equation.Variable;
        List<Fact> facts = [new Fact(equation, Signs.Zero), .. inequalities];
        int last = facts.Max(fact => fact.Polynomial.Variable) + 1;
        facts = [.. facts.Select(fact => fact with { Polynomial = fact.Polynomial.Substitute(solved, Polynomial.Of(last)) })];
        int[] variables = [.. facts.SelectMany(fact => fact.Polynomial.Variables).Distinct().Order()];

        // A sample must also avoid the places where a polynomial that may not vanish meets the equation.
        List<Fact> bounds = [.. facts.Select(fact => fact.Signs == Signs.NonZero ? fact with { Signs = Signs.Positive } : fact)];
        if (Lift(facts, Projection.Walls(bounds, variables), variables, []) is not { } point)
            return null;
        Dictionary<int, Number> values = point.Values.ToDictionary(entry => entry.Key == last ? solved : entry.Key, entry => entry.Value);
        if (point.Inexact is not { } root)
            return new Finding.Point(values);
        return new Finding.Point(values, root with { Polynomial = root.Polynomial.Substitute(last, Polynomial.Of(solved)) });
    }

    /// <summary>A few quick tries at a point of any facts, on lines along the main variable of their first equation.</summary>
    public static Finding.Point? Probe(IReadOnlyList<Fact> facts)
    {
        if (facts.FirstOrDefault(fact => fact.IsEquation && !fact.Polynomial.IsUnivariate) is not { Polynomial.Variable: var solved })
            return null;
        int[] others = [.. facts.SelectMany(fact => fact.Polynomial.Variables).Distinct().Where(variable => variable != solved)];
        for (int attempt = 0; attempt < 3; attempt++)
        {
            var values = others.Index().ToDictionary(each => each.Item, each => (Number)(2 + (attempt * (each.Index + 1))));
            IReadOnlyList<Fact> line = values.Aggregate(facts, (rest, entry) => PointSearch.Fix(rest, entry.Key, entry.Value));
            if (!PointSearch.IsContradicted(line) && OnLine(line, values) is { } point)
                return point;
        }

        return null;
    }

    /// <summary>A solution of the facts that are left once every variable but one has its value, exact if possible.</summary>
    private static Finding.Point? OnLine(IReadOnlyList<Fact> facts, Dictionary<int, Number> values)
    {
        Fact[] open = [.. facts.Where(fact => !fact.Polynomial.IsConstant)];
        if (!Array.Exists(open, fact => fact.IsEquation) || RealLine.Solutions(open) is not [var root, ..])
            return null;
        return ExactRoots.Of(root.Polynomial).Roots.Where(value => RealLine.Hold(open, value)).ToArray() is [var exact, ..]
            ? new Finding.Point(new Dictionary<int, Number>(values) { [root.Polynomial.Variable] = exact })
            : new Finding.Point(values, root);
    }

    private static Finding.Point? Lift(IReadOnlyList<Fact> facts, List<Polynomial> walls, int[] variables, Dictionary<int, Number> values)
    {
        if (PointSearch.IsContradicted(facts))
            return null;
        if (variables is not [var variable, _, ..])
            return OnLine(facts, values);
        foreach (Number value in RealLine.OpenCells(walls.Where(wall => wall.Variable == variable)))
        {
            List<Polynomial> wallsAbove = [.. walls.Select(wall => wall.Substitute(variable, value))];
            if (Lift(PointSearch.Fix(facts, variable, value), wallsAbove, variables[1..], new(values) { [variable] = value }) is { } point)
                return point;
        }

        return null;
    }
}
