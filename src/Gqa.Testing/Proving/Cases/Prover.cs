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
            foreach (Region region in cases.Regions(() => decisive is null && open.Count < MostOpenCases))
                Examine(region);
            if (decisive is null && gap is null)
                FindInstance();
        }
        catch (LimitExceededException limit)
        {
            Note(new Gap(GapKind.Limit, $"The prover stopped at {limit.Limit}."));
        }

        IEnumerable<Case> unsettled = open.Concat(cases.Remaining).Take(MostOpenCases);
        return new Proof(decisive, gap, hasInstance, [.. unsettled.Select(each => new Target(each, coordinates))])
        {
            Reasoning = new CaseList(holding, coordinates),
        };
    }

    private void Examine(Region start)
    {
        (Outcome? outcome, Region region) = RunSymbolically(start);
        if (outcome == Outcome.Holds)
            holding.Add(region);
        if (outcome is Outcome.Holds or Outcome.Excluded or Outcome.Undefined)
            return;
        Finding finding = PointSearch.Find(region);
        if (finding is Finding.Empty)
            return;
        Instance? instance = RunAtExactPoint(region, finding);
        if (instance?.Outcome is Outcome.Fails or Outcome.Outside)
        {
            decisive = instance;
            return;
        }

        open.Add(new Case(region));
        Note(WhyOpen(region, outcome, finding, instance));
    }

    private Gap WhyOpen(Region region, Outcome? outcome, Finding finding, Instance? instance)
    {
        if (outcome is null)
            return new Gap(GapKind.Open, "The law does more with its parameters than arithmetic and comparison, or has too many.");
        if (instance is { Outcome: Outcome.Unrepresentable })
            return new Gap(GapKind.Unwritable, $"The case {Describe(region)} cannot be evaluated: {instance.Remark}");
        if (outcome != Outcome.Fails)
            return new Gap(GapKind.Open, $"The prover could not evaluate the case {Describe(region)}.");

        // Where a nat ranges over the reals, a failure at a point that is not whole says nothing.
        if (finding is Finding.Point { Inexact: { } root } && !coordinates.HasNat)
            return new Gap(GapKind.Unwritable, DescribeFailureAt(root, region));
        return new Gap(
            GapKind.Open, $"The sides would differ where {Describe(region)}. No such values were found, and they were not ruled out.");
    }

    /// <summary>The outcome all over a part of the region, or null when symbols cannot stand for the parameters there.</summary>
    private (Outcome? Outcome, Region Region) RunSymbolically(Region region)
    {
        using var run = new SymbolicRun(region, cases.SetAside);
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
            Finding finding = PointSearch.Find(region);
            Instance? instance = RunAtExactPoint(region, finding);
            decisive = instance?.Outcome == Outcome.Fails ? instance : null;
            bool hasRealPoint = finding is Finding.Point && !coordinates.HasNat;
            hasInstance = instance is null ? hasRealPoint : !instance.ClaimsNothing;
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
