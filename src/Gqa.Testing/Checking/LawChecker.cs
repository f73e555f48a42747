using Gqa.Resources;
using Gqa.Testing.Proving;
using Gqa.Testing.Sampling;

namespace Gqa.Testing.Checking;

/// <summary>Reaches the verdict on a law in one model: it proves where it can, and samples what is left.</summary>
internal sealed class LawChecker(Law law, Judge judge, Trial trial, DomainCheck domain, CheckOptions options, CancellationToken cancellation)
{
    private const string NoInstance = "No instance meets the conditions and has every expression defined.";

    public static LawResult Check(Law law, IEnumerable<Judge> judges, CheckOptions options, CancellationToken cancellation)
    {
        using var sweeps = Models.SharedSweeps.Begin();
        var undefinedKinds = new SortedSet<string>(StringComparer.Ordinal);
        var domain = new DomainCheck(undefinedKinds);
        ModelResult[] models = [.. judges.Select(judge => new LawChecker(law, judge, new Trial(law, judge, undefinedKinds), domain, options, cancellation).Check())];
        return new LawResult(law, options, models, domain.Note);
    }

    private ModelResult Check()
    {
        bool interpreted = judge.Kind != ModelKinds.None ? law.Models.HasFlag(judge.Kind) : law.Rule is null || judge.Interprets(law.Rule.Usage, law.Rule.IsInequality);
        if (!interpreted)
            return Result(Verdict.Undefined);
        try
        {
            using var work = Work.Begin(Limits.EvaluationWork, cancellation);
            return law.IsClosed ? Conclude(trial.Run((_, _) => throw new InvalidOperationException("A closed law has no variables."))) : CheckOpenLaw();
        }
        catch (LimitExceededException limit)
        {
            return Result(Verdict.Undecided, limit.Message);
        }
    }

    private ModelResult CheckOpenLaw()
    {
        ModelResult result = ProveOrSample(out Sample? sample);
        string? sliver = domain.Sliver(trial, sample);
        return sliver is not null && result.Verdict is Verdict.Proved or Verdict.Tested ? Result(Verdict.Undecided, sliver) : result;
    }

    private ModelResult ProveOrSample(out Sample? sample)
    {
        sample = null;
        Proof proof;
        using (Work.Begin(Limits.ProverWork))
            proof = Prover.Attempt(trial);
        if (proof.Decisive is { } decisive)
            return Conclude(decisive);
        if (proof.Gap is null)
            return proof.HasInstance ? Result(Verdict.Proved) : Result(Verdict.Undecided, NoInstance);

        sample = new Sampler(trial, options, proof.Targets).Run();
        if (sample.Decisive is { } found)
            return Conclude(found);
        if (trial.DrawsOutside.AreAll)
            return Result(Verdict.Undefined, DrawsOutsideModel.Reason);
        Proof? along = trial.HasDiscreteVariables ? ProveAlong(sample.Landmarks) : null;
        if (along?.Decisive is { } needle)
            return Conclude(needle);

        // A law that is known to fail somewhere, or has a case that cannot be evaluated, or that should have been decided, does not pass as tested.
        if (new[] { proof.Gap, along?.Gap }.FirstOrDefault(gap => gap is { Kind: GapKind.Unwritable }) is { } unwritable)
            return Result(Verdict.Undecided, unwritable.Reason);
        if (sample.Unevaluable is { } blind)
            return Result(Verdict.Undecided, $"The case {blind.NumbersText} cannot be evaluated, so the others are no evidence for it. {blind.Remark}");
        if (sample.WasStopped || sample.Cases == 0)
            return Result(Verdict.Undecided, sample.Skipped ?? "No instance was found that meets the conditions and has every expression defined.");
        if (proof.Gap.Kind == GapKind.Limit && trial is { MostVariables: 1, HasDiscreteVariables: false })
            return Result(Verdict.Undecided, proof.Gap.Reason);
        string reason = trial.HasDiscreteVariables ? "Widths, diagrams and generated values are sampled, not proved." : proof.Gap.Reason;
        return new ModelResult(judge.Name, Verdict.Tested) { Cases = sample.Cases, Reason = sample.Skipped is null ? reason : $"{reason} Some cases were skipped. {sample.Skipped}" };
    }

    /// <summary>With the widths and diagrams of a few samples fixed, the prover can still hunt among the real parameters.</summary>
    private Proof? ProveAlong(IEnumerable<Instance> samples)
    {
        using var work = Work.Begin(Limits.ProverWork);
        return samples.Where(sample => sample.Bindings.Any(binding => binding.Variable is Laws.Variable.Real or Laws.Variable.Rotation))
            .Select(sample => Prover.Attempt(trial, Replay.Of(sample.Bindings)))
            .FirstOrDefault(proof => proof.Decisive is { Outcome: Outcome.Fails } || proof.Gap is { Kind: GapKind.Unwritable });
    }

    /// <summary>The verdict that one instance settles.</summary>
    private ModelResult Conclude(Instance instance) => instance.Outcome switch
    {
        Outcome.Holds => Result(Verdict.Proved),
        Outcome.Outside => Result(Verdict.Undefined, instance.Remark),
        Outcome.Fails => judge.Confirm(law.Name, Shrinker.Shrink(trial, instance)) is { } counterexample
            ? new ModelResult(judge.Name, Verdict.Refuted) { Counterexample = counterexample }
            : Result(Verdict.Undecided, "Two evaluations of one instance disagree, so the model or the evaluator has a fault."),
        _ => Result(Verdict.Undecided, instance.Remark ?? NoInstance),
    };

    private ModelResult Result(Verdict verdict, string? reason = null) => new(judge.Name, verdict) { Reason = reason };
}
