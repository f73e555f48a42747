using Gqa.Testing.Claims;
using Gqa.Testing.Generators;
using Gqa.Testing.Trials;

namespace Gqa.Testing.Proving.Cases;

/// <summary>All values of a law's parameters, cut into regions by what becomes of the law there. A region may be empty.</summary>
internal sealed class TruthMap
{
    private readonly List<(Region Region, Outcome Outcome)> regions = [];
    private readonly IReadOnlyList<Chooser> discrete;

    private TruthMap(IReadOnlyList<Chooser> discrete) => this.discrete = discrete;

    public Coordinates Coordinates { get; } = new();

    /// <summary>
    /// For an equation between Gaussian maps, the differences of their entries at generic values. The regions have these only after
    /// substitutions, which hide their symmetry.
    /// </summary>
    public IReadOnlyList<Polynomial> Differences { get; private set; } = [];

    /// <summary>Walks every case, where the prover stops at the first failure. Null when symbols cannot stand for the parameters.</summary>
    /// <param name="trials">The law in each model. It fails where it fails in any.</param>
    /// <param name="discrete">Choices of the widths and diagrams, each of which is tried. Without any a nat ranges over the reals.</param>
    public static TruthMap? Of(IReadOnlyList<Trial> trials, IReadOnlyList<Chooser> discrete)
    {
        var map = new TruthMap(discrete);
        var cases = new CaseQueue();
        return cases.Regions(() => true).All(region => map.TryPlace(region, cases, trials)) ? map : null;
    }

    public IEnumerable<Region> Where(Outcome outcome) => regions.Where(each => each.Outcome == outcome).Select(each => each.Region);

    /// <summary>The choosers that give the law these coordinates, one for each choice of its widths and diagrams.</summary>
    public IEnumerable<Chooser> Choosers(Func<int, Number> valueOf) => discrete.Count == 0
        ? [Coordinates.Choose(valueOf, (_, _) => throw new NotSupportedException("Only numbers and angles have coordinates."))]
        : discrete.Select(others => Coordinates.Choose(valueOf, others, includingNats: false));

    /// <summary>Cuts a region into parts on each of which a test, which is run on symbols, has one answer.</summary>
    public static IEnumerable<(Region Region, bool Passes)> Cut(Region region, Func<Func<int, Number>, bool> test)
    {
        var cases = new CaseQueue(new Case(region));
        return cases.Regions(() => true).Select(start =>
        {
            using var run = new SymbolicRun(start, cases.SetAside);
            bool passes = test(start.Values(run.Free));
            return (run.Region, passes);
        });
    }

    /// <summary>Looks for a point of a region that passes a test.</summary>
    public RegionPoint Search(Region region, Func<Func<int, Number>, bool> test) => Cut(region, test)
        .Where(part => part.Passes)
        .Select(part => Witnesses.Find(part.Region, Coordinates))
        .FirstOrDefault(found => found.Finding is not Finding.Empty, new RegionPoint(region, new Finding.Empty()));

    private static IEnumerable<Polynomial> DifferencesOf(Claim claim)
    {
        if (claim.IsInequality || claim.Usage.Fragment != Fragment.Causal)
            return [];
        return Entries(claim.Left).Zip(Entries(claim.Right), (left, right) => (left - right).Symbolic).OfType<SymbolicNumber>()
            .Select(difference => difference.Parts.Top).Where(top => top.Variable < SymbolicRun.MostVariables && !top.IsConstant);

        static Number[] Entries(Diagram side)
        {
            var map = Gauss.Of(side);
            return [.. map.Matrix.Entries, .. map.Mean, .. map.Covariance.Entries];
        }
    }

    private bool TryPlace(Region start, CaseQueue cases, IReadOnlyList<Trial> trials)
    {
        using var run = new SymbolicRun(start, cases.SetAside) { DefersBoundaries = true };
        try
        {
            if (OutcomeAt(start.Values(run.Free), trials) is not { } outcome || run.HasGivenUp)
                return false;
            regions.Add((run.Region, outcome));
            return true;
        }
        catch (Exception error) when (UserCode.IsFault(error))
        {
            return false;
        }
    }

    private Outcome? OutcomeAt(Func<int, Number> valueOf, IReadOnlyList<Trial> trials)
    {
        var outcomes = new HashSet<Outcome>();
        foreach (Instance instance in trials.SelectMany(trial => Choosers(valueOf).Select(trial.Run)))
        {
            if (instance.Outcome == Outcome.Unrepresentable || instance.Cause == UndefinedCause.DualOfOne)
                return null;
            if (instance.Outcome == Outcome.Fails)
            {
                Differences = Differences.Count > 0 ? Differences : [.. DifferencesOf(instance.Claim!)];
                return Outcome.Fails;
            }

            outcomes.Add(instance.Outcome);
        }

        if (outcomes.Contains(Outcome.Holds))
            return Outcome.Holds;
        return outcomes.Contains(Outcome.Undefined) ? Outcome.Undefined : Outcome.Excluded;
    }
}
