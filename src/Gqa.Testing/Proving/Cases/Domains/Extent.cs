using Gqa.Algebra;
using Gqa.Testing.Claims;

namespace Gqa.Testing.Proving.Cases;

/// <summary>How much of what its conditions admit a law is defined on.</summary>
internal abstract record Extent
{
    /// <summary>
    /// The frontier of a semialgebraic set has a lower dimension than the set. So a defined region has interior among the admitted
    /// values as soon as no undefined region has a higher dimension.
    /// </summary>
    public static Extent Of(DomainMap map)
    {
        if (map.IsDefinedOnOpenSet)
            return new Solid();
        var inhabited = new List<Region>();
        int fewestEquations = int.MaxValue;
        foreach (Region region in map.Defined.OrderBy(EquationCount))
        {
            Finding finding = PointSearch.Find(region);
            if (finding is Finding.Empty)
                continue;
            inhabited.Add(region);
            if (finding is Finding.Point point)
                fewestEquations = Math.Min(fewestEquations, CodimensionAtMost(region, point));
            if (map.Undefined.All(other => CodimensionAtLeast(other) >= fewestEquations))
                return new Solid();
        }

        bool isSure = true;
        foreach (Region larger in map.Undefined.Where(other => CodimensionAtLeast(other) < fewestEquations))
        {
            Finding finding = PointSearch.Find(larger);
            bool isWitnessed = finding is Finding.Point { Inexact: null } && inhabited.Count > 0 && inhabited.TrueForAll(HasEquation);
            if (isWitnessed && map.At(larger, (Finding.Point)finding) is { Outcome: Outcome.Undefined } witness)
                return new Sliver(inhabited, witness);
            isSure &= finding is Finding.Empty || HasNoWholePoint(larger, map.Coordinates);
        }

        return isSure ? new Solid() : new Unknown();
    }

    private static Polynomial[] Equations(Region region) =>
        [.. region.Facts.Where(fact => fact.IsEquation).Select(fact => fact.Polynomial)];

    private static int EquationCount(Region region) => region.Solved.Count + Equations(region).Length;

    private static bool HasEquation(Region region) => EquationCount(region) > 0;

    private static int CodimensionAtLeast(Region region) =>
        region.Solved.Count + Equations(region).DistinctBy(equation => equation.Variable).Count();

    /// <summary>Equations with independent gradients cut out a manifold. Otherwise only the point itself is certain.</summary>
    private static int CodimensionAtMost(Region region, Finding.Point point)
    {
        Polynomial[] equations = Equations(region);
        int[] variables = [.. equations.SelectMany(equation => equation.Variables).Distinct()];
        if (point.Inexact is not null)
            return region.Solved.Count + Math.Min(equations.Length, variables.Length);
        var gradients = new ExactMatrix(equations.Length, variables.Length, (i, j) => Slope(equations[i], variables[j], point));
        bool areIndependent = Echelon.Of(gradients).Rank == equations.Length;
        return region.Solved.Count + (areIndependent ? equations.Length : variables.Length);
    }

    private static Number Slope(Polynomial polynomial, int variable, Finding.Point point)
    {
        Number slope = 0;
        IReadOnlyList<Polynomial> coefficients = polynomial.In(variable);
        for (int power = coefficients.Count - 1; power >= 1; power--)
            slope = (slope * point.Values[variable]) + (power * coefficients[power].At(other => point.Values[other]));
        return slope;
    }

    /// <summary>Whether the region keeps some nat strictly between two whole numbers, or at a value that is not whole.</summary>
    private static bool HasNoWholePoint(Region region, Coordinates coordinates)
    {
        IEnumerable<int> nats = region.Facts.SelectMany(fact => fact.Polynomial.Variables).Distinct().Where(coordinates.IsNat);
        return nats.Any(nat => !RealLine.HasWholePoint(region.FactsOn(nat)));
    }

    /// <summary>The defined values have interior among the admitted ones.</summary>
    public sealed record Solid : Extent;

    /// <summary>They lie in these regions, which have a lower dimension than one that holds the undefined instance.</summary>
    public sealed record Sliver(IReadOnlyList<Region> Regions, Instance Undefined) : Extent;

    public sealed record Unknown : Extent;
}
