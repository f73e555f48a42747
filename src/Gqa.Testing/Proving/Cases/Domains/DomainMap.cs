using Gqa.Resources;
using Gqa.Testing.Claims;
using Gqa.Testing.Generators;
using Gqa.Testing.Trials;

namespace Gqa.Testing.Proving.Cases;

/// <summary>The values that a law's conditions admit, cut into regions where its sides are defined and where they are not.</summary>
internal sealed class DomainMap
{
    private readonly Trial trial;
    private readonly Chooser? discrete;
    private readonly List<Region> defined = [];
    private readonly List<Region> undefined = [];

    private DomainMap(Trial trial, Chooser? discrete)
    {
        this.trial = trial;
        this.discrete = discrete;
    }

    public Coordinates Coordinates { get; } = new();

    public IReadOnlyList<Region> Defined => defined;

    public IReadOnlyList<Region> Undefined => undefined;

    /// <summary>If not, no region has a weak fact.</summary>
    public bool IsDefinedOnOpenSet { get; private set; }

    private bool HasWeakFacts => defined.Concat(undefined).Any(region => region.HasWeakFacts);

    /// <summary>Builds the sides on symbols, and evaluates no diagram. Null when symbols cannot stand for the parameters.</summary>
    /// <param name="trial">The law.</param>
    /// <param name="discrete">Fixes the widths, diagrams and generated values. Without it a nat ranges over the reals.</param>
    public static DomainMap? Of(Trial trial, Chooser? discrete = null)
    {
        // A weak inequality hides the dimension of a region. That is harmless once the law is seen to be defined on an open set.
        DomainMap? coarse = Of(trial, discrete, defersBoundaries: true);
        bool isEnough = coarse is null || coarse.IsDefinedOnOpenSet || !coarse.HasWeakFacts;
        return isEnough ? coarse : Of(trial, discrete, defersBoundaries: false);
    }

    /// <summary>The instance at a point of a region, with plain numbers.</summary>
    public Instance At(Region region, Finding.Point point) => trial.Build(Choose(region.Values(point.ValueOf), Replay.Of([])));

    private static DomainMap? Of(Trial trial, Chooser? discrete, bool defersBoundaries)
    {
        var map = new DomainMap(trial, discrete);
        var cases = new CaseQueue();
        if (!cases.Regions(() => true).All(region => map.TryPlace(region, cases, defersBoundaries)))
            return null;
        map.IsDefinedOnOpenSet = map.defined.Exists(HasInterior);
        return map;
    }

    private static bool HasInterior(Region region) =>
        !region.AllFacts.Any(fact => fact.IsEquation) && PointSearch.Find(region.Interior()) is Finding.Point;

    private bool TryPlace(Region start, CaseQueue cases, bool defersBoundaries)
    {
        using var run = new SymbolicRun(start, cases.SetAside) { DefersBoundaries = defersBoundaries };
        Instance instance;
        try
        {
            // Apart from the colour swap, what is defined does not depend on a diagram's value, so the simplest stands for all.
            instance = trial.Build(Choose(start.Values(run.Free), (variable, position) =>
                variable is Variable.Shaped ? Replay.Of([])(variable, position) : throw run.GiveUp()));
        }
        catch (Exception error) when (UserCode.IsFault(error))
        {
            return false;
        }

        if (run.HasGivenUp || instance.Cause == UndefinedCause.DualOfOne)
            return false;
        Work.Charge(50);
        if (instance.Outcome == Outcome.Undefined)
            undefined.Add(run.Region);
        else if (instance.Outcome != Outcome.Excluded)
            defined.Add(run.Region);
        return true;
    }

    private Chooser Choose(Func<int, Number> valueOf, Chooser others) =>
        Coordinates.Choose(valueOf, discrete ?? others, includingNats: discrete is null);
}
