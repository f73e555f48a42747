using CsCheck;
using Gqa.Resources;
using Gqa.Testing.Claims;
using Gqa.Testing.Constructing;
using Gqa.Testing.Methods;
using Gqa.Testing.Proving.Cases;
using Gqa.Testing.Trials;

namespace Gqa.Testing.Guarding;

/// <summary>
/// Guards against a pass that is earned by saying nothing: contradictory hypotheses prove anything, and so, nearly, does a covariance
/// with a wrong sign. It looks for an instance that holds, from the most generic values down, and the same under every seed.
/// </summary>
internal sealed class GenericInstance(Inquiry inquiry)
{
    private const int GenericAttempts = 128;
    private const int SpecialAttempts = 150;
    private const int Examples = 24;
    private const int WidestSolved = 4;

    // Generic values that fail the hypotheses this often will go on failing them.
    private const int MostUnmet = 8;

    // A degenerate instance counts once this many have been admitted, and none was better.
    private const int EnoughAdmitted = 4;

    private readonly Candidates candidates = new();
    private readonly HypothesisSolver solver = new(inquiry.Trial);
    private List<Aim>? aims;
    private IReadOnlySet<string>? covariances;
    private int unmet;

    private Trial Trial => inquiry.Trial;

    private bool IsDone => candidates.AreConclusive || (candidates.HasWitness && candidates.Admitted >= EnoughAdmitted);

    private bool WantsGeneric => !IsDone && (unmet < MostUnmet || candidates.Undefined is not null);

    /// <summary>Searches once for each inquiry, under a budget of its own.</summary>
    public static GenericFinding Find(Inquiry inquiry) => inquiry.Generic ??= new GenericInstance(inquiry).Search();

    /// <summary>The prover, with its proofs counting only beside an instance that is not degenerate.</summary>
    public static Method Guard(Method prover) => inquiry => prover(inquiry) switch
    {
        Answer.Proved when Find(inquiry) is not GenericFinding.Found => Answer.None,
        var answer => answer,
    };

    private GenericFinding Search()
    {
        try
        {
            using var work = Work.Begin(Limits.ProverWork);
            for (int attempt = 0; attempt < GenericAttempts && WantsGeneric; attempt++)
                Attempt(attempt, isSpecial: false);
            if (!IsDone && candidates.Undefined is { } undefined)
                SearchReals(undefined);

            // Where generic values are admitted and undefined, special ones that are defined are the sliver itself.
            bool triesSpecial = candidates.Undefined is null;
            for (int attempt = 0; triesSpecial && attempt < SpecialAttempts && !IsDone; attempt++)
                Attempt(attempt, isSpecial: true);
        }
        catch (LimitExceededException)
        {
            // What was found so far stands.
        }

        if (!IsDone && inquiry.Sample?.Fullest is { } sampled)
            Borrow(sampled);
        return candidates.Conclude(Trial, Simplest);
    }

    /// <summary>A report should show small numbers on one wire, if those are undefined too.</summary>
    private Instance Simplest(Instance undefined)
    {
        var examples = new List<Instance> { undefined };
        Chooser ones = Replay.Of([.. undefined.Bindings.Select(AtOne)]);
        for (uint attempt = 0; attempt < Examples; attempt++)
        {
            var pcg = new PCG(attempt, 2);
            if (solver.Meet(new SpecialDiagrams(pcg).Over(ones), pcg) is { } met)
                examples.Add(Trial.Build(met));
        }

        return examples.Where(example => example.Outcome == Outcome.Undefined).MinBy(example => example.ValuesText.Length) ?? undefined;

        static Binding AtOne(Binding binding) => binding.Value is Number ? binding with { Value = (Number)1 } : binding;
    }

    private void Attempt(int attempt, bool isSpecial)
    {
        var pcg = new PCG((uint)attempt, isSpecial ? 1UL : 0UL);
        covariances ??= BareCovariances.In(inquiry.Law.Rule);
        Chooser choose = new GenericValues(attempt, Trial.HasHypotheses ? WidestSolved : int.MaxValue, covariances, pcg).Choose;
        if (isSpecial)
            choose = new SpecialDiagrams(pcg).Over(WithSmallReals(choose, pcg));
        if ((Trial.Suppose(choose) ?? Aimed(choose, attempt)) is not { } premises)
            return;
        candidates.Allow(premises.Bindings);
        Chooser values = Replay.Of(premises.Bindings);
        if ((Trial.HasHypotheses ? solver.Meet(values, pcg) : values) is { } met)
            candidates.Add(Trial.Run(met));
        else
            unmet++;
    }

    private static Chooser WithSmallReals(Chooser others, PCG pcg) => (variable, position) =>
        variable is Variable.Real ? pcg.Draw(Gens.Rationals) : others(variable, position);

    /// <summary>The cases that the prover leaves open are those that the conditions on numbers admit, be they a curve or a point.</summary>
    private Premises? Aimed(Chooser choose, int attempt)
    {
        aims ??= inquiry.Aims.Count > 0 ? inquiry.Aims : [.. Prover.Attempt(Trial).Targets.Select(target => (Aim)target.Aim)];
        return aims.Count > 0 && aims[attempt % aims.Count](choose) is { } aimed ? Trial.Suppose(aimed) : null;
    }

    /// <summary>Random reals miss a narrow interval, which the prover finds once the widths and diagrams are fixed.</summary>
    private void SearchReals(Instance undefined)
    {
        Chooser discrete = Replay.Of(undefined.Bindings);
        if (DomainMap.Of(Trial, discrete) is not { } map || Extent.Of(map) is not Extent.Solid)
            return;
        foreach (Region region in map.Defined.TakeWhile(_ => !IsDone))
        {
            if (PointSearch.Find(region) is Finding.Point { Inexact: null } point)
                candidates.Add(Trial.Judge(map.At(region, point)));
        }
    }

    /// <summary>
    /// Sampling may have met conditions that this search has not. Its instance cannot clear a sliver, on which it may lie.
    /// </summary>
    private void Borrow(Instance sampled)
    {
        if (candidates.Undefined is null || !sampled.Bindings.Any(binding => binding.Variable is Variable.Shaped))
            candidates.Add(sampled);
    }
}
