using Gqa.Testing.Claims;
using Gqa.Testing.Generators;
using Gqa.Testing.Trials;

namespace Gqa.Testing.Proving.Cases;

/// <summary>
/// Proves a law for all values of its parameters by running the ordinary evaluator on symbolic numbers. Each run settles one region,
/// and sets aside cases for the values that it assumed away. The law is proved when no case is left.
/// </summary>
internal sealed class Prover(Trial trial, Chooser? discrete)
{
    // Beyond this many open cases there is no proof to be had, and enough for the sampler to aim at.
    private const int MostOpenCases = 48;

    private readonly Coordinates coordinates = new();
    private readonly CaseQueue cases = new();
    private readonly List<Region> holding = [];
    private readonly List<Case> open = [];
    private readonly Queue<(Region Region, Outcome? Outcome)> hard = [];
    private Instance? decisive;
    private Gap? gap;
    private bool hasInstance;

    /// <summary>Works under the caller's budget.</summary>
    /// <param name="trial">The law and the model.</param>
    /// <param name="discrete">
    /// Fixes the widths, diagrams and generated values. Without it a nat ranges over the reals, and the others cannot be proved.
    /// </param>
    public static Proof Attempt(Trial trial, Chooser? discrete = null) => new Prover(trial, discrete).Attempt();

    private Proof Attempt()
    {
        try
        {
            foreach (Region region in cases.Regions(WantsMore))
                Examine(region);
            SettleHardRegions();
            if (decisive is null && gap is null)
                FindInstance();
        }
        catch (LimitExceededException limit)
        {
            Note(new Gap(GapKind.Limit, $"The prover stopped at {limit.Limit}."));
        }

        IEnumerable<Case> unsettled = open.Concat(hard.Select(each => new Case(each.Region))).Concat(cases.Remaining).Take(MostOpenCases);
        return new Proof(decisive, gap, hasInstance, [.. unsettled.Select(each => new Target(each, coordinates))])
        {
            Reasoning = new CaseList(holding, coordinates),
        };
    }

    private bool WantsMore() => decisive is null && open.Count < MostOpenCases;

    private void Examine(Region start)
    {
        (Outcome? outcome, Region region) = RunSymbolically(start, cases.SetAside);
        if (outcome == Outcome.Holds)
            holding.Add(region);
        if (outcome is Outcome.Holds or Outcome.Excluded or Outcome.Undefined)
            return;
        if (outcome == Outcome.Fails)
            NoteEvidentFailure(region);
        if (Witnesses.TryFindQuickly(region, coordinates) is { } witness)
            Settle(region, outcome, witness);
        else
            hard.Enqueue((region, outcome));
    }

    /// <summary>Takes up the regions that were put off lest they spend the budget before an easy counterexample is met.</summary>
    private void SettleHardRegions()
    {
        while (WantsMore() && hard.TryPeek(out (Region Region, Outcome? Outcome) next))
        {
            // Running it again tells the coordinates which of them are nats in this region.
            RunSymbolically(next.Region, setAside: _ => { });
            Settle(next.Region, next.Outcome, Witnesses.Find(next.Region, coordinates));
            hard.Dequeue();
        }
    }

    /// <summary>Rules out a region in which the law was not seen to hold, or evaluates a point of it, or leaves it open.</summary>
    private void Settle(Region region, Outcome? outcome, RegionPoint witness)
    {
        (Region part, Finding finding) = witness;
        if (finding is Finding.Empty)
            return;
        Instance? instance = RunAtExactPoint(part, finding);
        if (instance?.Outcome is Outcome.Fails or Outcome.Outside)
        {
            decisive = instance;
            return;
        }

        open.Add(new Case(region));
        Note(WhyOpen(region, outcome, finding, instance));
    }

    /// <summary>The search for a point that can be written may spend the budget. What a glance shows must not be lost with it.</summary>
    private void NoteEvidentFailure(Region region)
    {
        if (gap?.Kind == GapKind.Unwritable || Hypersurface.Probe(region.Facts) is not { Inexact: { } root } point)
            return;
        if (WholePoints.AreWhole(region, point, coordinates))
            Note(new Gap(GapKind.Unwritable, DescribeFailureAt(root, region)));
    }

    private Gap WhyOpen(Region region, Outcome? outcome, Finding finding, Instance? instance)
    {
        if (outcome is null)
            return new Gap(GapKind.Open, "The law does more with its parameters than arithmetic and comparison, or has too many.");
        if (instance is { Outcome: Outcome.Unrepresentable })
            return new Gap(GapKind.Unwritable, $"The case {Describe(region)} cannot be evaluated: {instance.Remark}");
        if (outcome != Outcome.Fails)
            return new Gap(GapKind.Open, $"The prover could not evaluate the case {Describe(region)}.");

        if (finding is Finding.Point { Inexact: { } root })
            return new Gap(GapKind.Unwritable, DescribeFailureAt(root, region));
        return new Gap(
            GapKind.Open, $"The sides would differ where {Describe(region)}. No such values were found, and they were not ruled out.");
    }

    /// <summary>The outcome all over a part of the region, or null when symbols cannot stand for the parameters there.</summary>
    private (Outcome? Outcome, Region Region) RunSymbolically(Region region, Action<Case> setAside)
    {
        using var run = new SymbolicRun(region, setAside) { DefersBoundaries = true };
        try
        {
            Instance instance = Run(region.Values(run.Free), (_, _) => throw run.GiveUp());

            // A symbolic mean has no colour swap, but the mean 0 has.
            return (run.HasGivenUp || instance.Cause == UndefinedCause.DualOfOne ? null : instance.Outcome, run.Region);
        }
        catch (Exception error) when (UserCode.IsFault(error))
        {
            // If this is a fault in the user's code, plain numbers will bring it out again.
            return (null, run.Region);
        }
    }

    private Instance? RunAtExactPoint(Region region, Finding finding) =>
        finding is Finding.Point { Inexact: null } point ? Run(region.Values(point.ValueOf), Replay.Of([])) : null;

    private Instance Run(Func<int, Number> valueOf, Chooser others) =>
        trial.Run(coordinates.Choose(valueOf, discrete ?? others, includingNats: discrete is null));

    /// <summary>
    /// A proof of a law that claims nothing is no proof. Evaluating the instance also holds the symbolic run to the plain one.
    /// </summary>
    private void FindInstance()
    {
        bool unsure = false;
        foreach (Region region in holding)
        {
            (Region part, Finding finding) = Witnesses.Find(region, coordinates);
            Instance? instance = RunAtExactPoint(part, finding);
            decisive = instance?.Outcome == Outcome.Fails ? instance : null;
            hasInstance = instance is null ? finding is Finding.Point : !instance.ClaimsNothing;
            if (hasInstance)
                return;
            unsure |= finding is not Finding.Empty;
        }

        if (!unsure)
            return;
        open.AddRange(holding.Select(region => new Case(region)));
        Note(new Gap(GapKind.Open, "The prover found no instance of its own."));
    }

    /// <summary>Keeps the first gap of the weightiest kind.</summary>
    private void Note(Gap found)
    {
        if (gap is null || found.Kind > gap.Kind)
            gap = found;
    }

    private string DescribeFailureAt(RealRoot root, Region region)
    {
        RealRoot near = root.Narrowed(Number.Fraction(1, 64));
        int factsOnOthers = region.Facts.Count(fact => fact.Polynomial.Variables.Any(each => each != root.Polynomial.Variable));
        bool dependsOnOthers = region.Solved.Count + factsOnOthers > 0 && trial.MostVariables > 1;
        string others = dependsOnOthers ? ", for some values of the other parameters" : "";
        return $"The sides differ where {RegionText.Root(near, coordinates)}{others}. "
            + "That number is not known to be a sum of square roots, so there is no counterexample to evaluate.";
    }

    private string Describe(Region region) => RegionText.Summary(region, coordinates);
}
