using Gqa.Resources;

namespace Gqa.Testing.Proving.Cases;

/// <summary>What a search found, and the part of the region whose free variables a point is given in.</summary>
internal sealed record RegionPoint(Region Region, Finding Finding);

/// <summary>
/// Looks for a point of a region at which the nats are whole, or shows that there is none. Where <see cref="PointSearch"/> cannot tell,
/// or finds a nat that is not whole, the region is covered by simpler cases, and those are searched in turn.
/// </summary>
internal sealed class Witnesses(Coordinates coordinates)
{
    private const int MostRegions = 300;
    private const int MostRefinements = 12;

    private static readonly Limit QuickSearch = new("a quick search", Limits.ProverWork.Maximum / 30, "steps");

    private int refinements;

    public static RegionPoint Find(Region region, Coordinates coordinates) => new Witnesses(coordinates).Search(region);

    /// <summary>Null when it takes more than a small share of the prover's budget.</summary>
    public static RegionPoint? TryFindQuickly(Region region, Coordinates coordinates)
    {
        Work share = Work.Begin(QuickSearch);
        try
        {
            return Find(region, coordinates);
        }
        catch (LimitExceededException limit) when (limit.Limit == QuickSearch)
        {
            return null;
        }
        finally
        {
            share.Dispose();
            Work.Charge(share.Spent);
        }
    }

    private RegionPoint Search(Region whole)
    {
        var cases = new CaseQueue(new Case(whole));
        RegionPoint? inexact = null;
        bool isExhaustive = true;
        int searched = 0;
        foreach (Region region in cases.Regions(() => searched < MostRegions && inexact is null))
        {
            searched++;
            Finding finding = PointSearch.Find(region);
            if (finding is Finding.Unknown)
                finding = AlongEquations(region, cases);
            if (finding is Finding.Point point)
                finding = WholePoints.Narrow(region, point, coordinates, cases.SetAside, isFirst: ReferenceEquals(region, whole));
            if (finding is Finding.Point { Inexact: null })
                return new RegionPoint(region, finding);
            if (finding is Finding.Point)
                inexact = new RegionPoint(region, finding);
            isExhaustive &= finding is not Finding.Unknown;
        }

        return inexact ?? new RegionPoint(whole, isExhaustive && cases.Remaining.Count == 0 ? new Finding.Empty() : new Finding.Unknown());
    }

    /// <summary>The answer is empty if every point of the region lies in a case that this sets aside.</summary>
    private Finding AlongEquations(Region region, CaseQueue cases)
    {
        if (region.HasWeakFacts)
            return Covered(region.Sharpened(), cases);
        if (WholePoints.AreRuledOut(region, coordinates))
            return new Finding.Empty();

        // Only a group of facts without a point of its own is in question.
        List<Fact> facts = PointSearch.Independent(region.Facts).First(group => PointSearch.Find(new Region([], group)) is Finding.Unknown);
        Fact[] equations = [.. facts.Where(fact => fact.IsEquation)];
        if (Array.Find(equations, each => region.FactorsOf(each.Polynomial) is not [(_, 1)]) is { } product)
            return Covered([new Case(region.Without(product)).And(product)], cases);
        if (RootBoxes.Find(facts) is var boxed and not Finding.Unknown)
            return WithOtherGroups(boxed, facts, region);
        if (new QuadraticElimination(facts, IsEmpty).ShowsEmpty())
            return new Finding.Empty();
        if (refinements++ >= MostRefinements)
            return new Finding.Unknown();

        // Leaving the other equations out only adds points.
        foreach (Fact equation in equations)
        {
            Finding.Point? point = Hypersurface.FindRegularPoint(equation.Polynomial, facts.Where(fact => !fact.IsEquation));
            if (point is null)
                return Covered([WhereSingular(equation, region)], cases);
            if (equations.Length == 1)
                return WithOtherGroups(point, facts, region);
        }

        return WithConsequences(equations, region) is { } restated ? Covered([restated], cases) : new Finding.Unknown();
    }

    private static Case WhereSingular(Fact equation, Region region) =>
        new Case(region.Without(equation)).And([.. Hypersurface.Singularity(equation.Polynomial), equation]);

    private bool IsEmpty(Region region) => Find(region, coordinates).Finding is Finding.Empty;

    /// <summary>Extends a point of one group of facts to the other variables of the region.</summary>
    private static Finding WithOtherGroups(Finding ofGroup, List<Fact> group, Region region)
    {
        if (ofGroup is not Finding.Point point)
            return ofGroup;
        var rest = new Region([], [.. region.Facts.Except(group)]);
        Finding ofRest = PointSearch.Find(rest);
        return ofRest is Finding.Point others
            ? new Finding.Point(point.Values.Concat(others.Values).ToDictionary(), point.Inexact ?? others.Inexact)
            : ofRest;
    }

    /// <summary>
    /// The region with what two of its equations imply once a variable is eliminated, if that can be solved for the variable or is news.
    /// The consequences are worked in before the equations, which would reduce them to nothing.
    /// </summary>
    private static Case? WithConsequences(Fact[] equations, Region region)
    {
        IEnumerable<Polynomial[]> useful =
            from first in equations.Index()
            from second in equations.Skip(first.Index + 1)
            from variable in first.Item.Polynomial.Variables.Where(second.Polynomial.Mentions)
            let pair = Projection.Consequences(first.Item.Polynomial, second.Polynomial, variable)
            where pair[0].In(variable).Count == 2 || !pair.All(region.MakesZero)
            select pair;
        if (useful.FirstOrDefault() is not { } found)
            return null;
        Region bare = equations.Aggregate(region, (rest, equation) => rest.Without(equation));
        return new Case(bare).And([.. found.Select(polynomial => new Fact(polynomial, Signs.Zero)), .. equations]);
    }

    private static Finding.Empty Covered(IEnumerable<Case> cover, CaseQueue cases)
    {
        foreach (Case part in cover)
            cases.SetAside(part);
        return new Finding.Empty();
    }
}
