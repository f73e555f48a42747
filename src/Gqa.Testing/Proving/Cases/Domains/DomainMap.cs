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

    /// <summary>Builds the sides on symbols, and evaluates no diagram. Null when symbols cannot stand for the parameters.</summary>
    /// <param name="trial">The law.</param>
    /// <param name="discrete">Fixes the widths, diagrams and generated values. Without it a nat ranges over the reals.</param>
    public static DomainMap? Of(Trial trial, Chooser? discrete = null)
    {
        var map = new DomainMap(trial, discrete);
        var cases = new CaseQueue();
        return cases.Regions(() => true).All(region => map.TryPlace(region, cases)) ? map : null;
    }

    /// <summary>The instance at a point of a region, with plain numbers.</summary>
    public Instance At(Region region, Finding.Point point) => trial.Build(Choose(region.Values(point.ValueOf), Replay.Of([])));

    private bool TryPlace(Region start, CaseQueue cases)
    {
        using var run = new SymbolicRun(start, cases.SetAside);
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
