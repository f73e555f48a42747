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
    /// <param name="discrete">Fixes the widths, diagrams and generated values. Without it a nat ranges over the reals, and the others cannot be proved.</param>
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
            Note(GapKind.Limit, $"The prover stopped at {limit.Limit}.");
        }

        return new Proof(decisive, gap, hasInstance, [.. open.Concat(cases.Remaining).Take(MostOpenCases).Select(each => new Target(each, coordinates))]);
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
        Instance? instance = finding is Finding.Point { Inexact: null } point ? RunAt(region, point) : null;
        if (instance?.Outcome is Outcome.Fails or Outcome.Outside)
        {
            decisive = instance;
            return;
        }

        open.Add(new Case(region));

        // Where a nat ranges over the reals, a failure at a point that is not whole says nothing.
        if (outcome is not null && instance is { Outcome: Outcome.Unrepresentable })
            Note(GapKind.Unwritable, $"The case {Describe(region)} cannot be evaluated: {instance.Remark}");
        else if (outcome != Outcome.Fails)
            Note(GapKind.Open, outcome is null ? "The law does more with its parameters than arithmetic and comparison, or has too many." : $"The prover could not evaluate the case {Describe(region)}.");
        else if (finding is Finding.Point { Inexact: { } root } && !coordinates.HasNat)
            Note(GapKind.Unwritable, Describe(root, region));
        else
            Note(GapKind.Open, $"The sides would differ where {Describe(region)}. No such values were found, and they were not ruled out.");
    }

    /// <summary>The outcome all over a part of the region, or null when symbols cannot stand for the parameters there.</summary>
    private (Outcome? Outcome, Region Region) RunSymbolically(Region region)
    {
        using var run = new SymbolicRun(region, cases.SetAside);
        try
        {
            Instance instance = trial.Run(coordinates.Choose(region.Values(run.Free), discrete ?? ((_, _) => throw run.GiveUp()), includingNats: discrete is null));

            // A symbolic mean has no colour swap, but the mean 0 has.
            return (run.HasGivenUp || instance.Remark == Diagram.NoDualOfOne ? null : instance.Outcome, run.Region);
        }
        catch (Exception error) when (UserCode.IsFault(error))
        {
            // If this is a fault in the user's code, plain numbers will bring it out again.
            return (null, run.Region);
        }
    }

    private Instance RunAt(Region region, Finding.Point point) => trial.Run(
        coordinates.Choose(region.Values(coordinate => point.Values.GetValueOrDefault(coordinate, 1)), discrete ?? Replay.Of([]), includingNats: discrete is null));

    /// <summary>A proof of a law that claims nothing is no proof. Evaluating the instance also holds the symbolic run to the plain one.</summary>
    private void FindInstance()
    {
        bool unsure = false;
        foreach (Region region in holding)
        {
            Finding finding = PointSearch.Find(region);
            Instance? instance = finding is Finding.Point { Inexact: null } point ? RunAt(region, point) : null;
            decisive = instance?.Outcome == Outcome.Fails ? instance : null;
            hasInstance = instance is null ? finding is Finding.Point && !coordinates.HasNat : !instance.ClaimsNothing;
            if (hasInstance)
                return;
            unsure |= finding is not Finding.Empty;
        }

        if (!unsure)
            return;
        open.AddRange(holding.Select(region => new Case(region)));
        Note(GapKind.Open, "The prover found no instance of its own.");
    }

    private void Note(GapKind kind, string reason) => gap = gap is not null && gap.Kind >= kind ? gap : new Gap(kind, reason);

    private string Describe(RealRoot root, Region region)
    {
        RealRoot near = root.Narrowed(Number.Fraction(1, 64));
        string others = region.Solved.Count + region.Facts.Count(fact => fact.Polynomial.Variables.Any(each => each != root.Polynomial.Variable)) > 0 && trial.MostVariables > 1 ? ", for some values of the other parameters" : "";
        return $"The sides differ where {coordinates.NameOf(root.Polynomial.Variable)} is the root of {Text(root.Polynomial)} between {near.Low} and {near.High}{others}. "
            + "That number is not known to be a sum of square roots, so there is no counterexample to evaluate.";
    }

    private string Describe(Region region)
    {
        IEnumerable<Fact> solved = region.Solved.Select(each => each.AsFact);
        string[] facts = [.. solved.Concat(region.Facts).OrderBy(fact => fact.Signs == Signs.NonZero).Take(7).Select((fact, i) => i == 6 ? "…"
            : $"{Text(fact.Polynomial)} {fact.Signs switch { Signs.Zero => "=", Signs.Positive => ">", Signs.Negative => "<", _ => "!=" }} 0")];
        return facts.Length == 0 ? "the parameters are arbitrary" : string.Join(", ", facts);
    }

    private string Text(Polynomial polynomial) => PolynomialText.Scaled(polynomial, coordinates.NameOf) is var text && text.Length > 400 ? text[..400] + "…" : text;
}
