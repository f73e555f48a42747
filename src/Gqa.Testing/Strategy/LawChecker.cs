using System.Diagnostics;
using Gqa.Models;
using Gqa.Resources;
using Gqa.Testing.Claims;
using Gqa.Testing.Methods;
using Gqa.Testing.Proving.Cases;
using Gqa.Testing.Refuting;
using Gqa.Testing.Trials;

namespace Gqa.Testing.Strategy;

/// <summary>Turns the answers of the methods into the verdict on a law in one model.</summary>
internal sealed class LawChecker(Inquiry inquiry, Judge judge, DomainCheck domain)
{
    private Law Law => inquiry.Law;

    private Trial Trial => inquiry.Trial;

    private bool IsInterpreted => judge.Kind == ModelKinds.None
        ? Law.Rule is null || judge.Interprets(Law.Rule.Usage, Law.Rule.NeedsOrder)
        : Law.Models.HasFlag(judge.Kind);

    public static LawResult Check(Law law, IEnumerable<Judge> judges, CheckOptions options, CancellationToken cancellation) =>
        Check(law, judges, options, carriesProofs: true, cancellation);

    /// <summary>Without carrying, each model is checked by itself.</summary>
    public static LawResult Check(
        Law law, IEnumerable<Judge> judges, CheckOptions options, bool carriesProofs, CancellationToken cancellation)
    {
        using var sweeps = SharedSweeps.Begin();
        var undefinedKinds = new SortedSet<string>(StringComparer.Ordinal);
        var domain = new DomainCheck(undefinedKinds);
        var shared = new SharedFindings();
        var carried = new CarriedProof(law);
        ModelResult[] models = [.. judges.Select(SymbolicJudge.For).Select(CheckIn)];
        return new LawResult(law, options, models, domain.Note);

        ModelResult CheckIn(Judge judge)
        {
            if (carriesProofs && carried.Reaches(judge))
                return new ModelResult(judge.Name, Verdict.Proved) { Reasoning = carried.Reasoning };
            var inquiry = new Inquiry(law, new Trial(carried.Law, judge, undefinedKinds), options) { Shared = shared };
            ModelResult result = new LawChecker(inquiry, judge, domain).Check(cancellation);
            if (result.Verdict == Verdict.Proved)
                carried.NoteProof(judge, result.Reasoning);
            return result;
        }
    }

    private ModelResult Check(CancellationToken cancellation)
    {
        if (!IsInterpreted)
            return Result(Verdict.Undefined);
        try
        {
            using var work = Work.Begin(Limits.EvaluationWork, cancellation);
            ModelResult result = Conclude(AskMethods());
            string? sliver = Law.IsClosed ? null : domain.Sliver(Trial, inquiry.Sample);
            bool wouldPass = result.Verdict is Verdict.Proved or Verdict.Tested;
            return wouldPass && sliver is not null ? Result(Verdict.Undecided, sliver) : result;
        }
        catch (LimitExceededException limit)
        {
            return Result(Verdict.Undecided, limit.Message);
        }
    }

    /// <summary>The first answer, or else the gravest doubt.</summary>
    private Answer AskMethods()
    {
        var doubts = new List<Answer.Open>();
        foreach (Method method in MethodOrder.All)
        {
            Answer answer = method(inquiry);
            if (answer is not Answer.Open open)
                return answer;
            doubts.Add(open);
        }

        return doubts.MaxBy(open => open.Doubt)!;
    }

    private ModelResult Conclude(Answer answer) => answer switch
    {
        Answer.Proved proved => new ModelResult(judge.Name, Verdict.Proved) { Reasoning = proved.Reasoning },
        Answer.Refuted refuted => Confirm(refuted.Instance),
        Answer.Uninterpreted outside => Result(Verdict.Undefined, outside.Reason),
        Answer.Vacuous vacuous => Result(Verdict.Undecided, vacuous.Reason),
        Answer.Open open when BarsTested(open.Doubt) => Result(Verdict.Undecided, open.Reason),
        Answer.Open open => Tested(open.Reason),
        _ => throw new UnreachableException(),
    };

    /// <summary>A law in one real parameter should have been decided, so running out of work on it is no pass either.</summary>
    private bool BarsTested(Doubt doubt) =>
        doubt > Doubt.OutOfWork || (doubt == Doubt.OutOfWork && Trial is { MostVariables: 1, HasDiscreteVariables: false });

    private ModelResult Tested(string whyUnproved)
    {
        Sample sample = inquiry.Sample ?? throw new UnreachableException("A law without an answer has been sampled.");
        IReadOnlyDictionary<string, IReadOnlyList<int>> sampled = Trial.Nats.Held;
        string reason = Trial.HasDiscreteVariables ? CoverageText.Of(sampled, inquiry.ProvedWidths, Trial.HasDraws) : whyUnproved;
        string skipped = sample.Skipped is null ? "" : $" Some cases were skipped. {sample.Skipped}";
        return new ModelResult(judge.Name, Verdict.Tested)
        {
            Cases = sample.Cases,
            Reason = reason + skipped,
            SampledWidths = sampled,
            ProvedWidths = [.. inquiry.ProvedWidths.Select(widths => widths.Names.ToDictionary(name => name, widths.Of))],
        };
    }

    private ModelResult Confirm(Instance failing) =>
        judge.Confirm(Law.Name, EarlierCounterexamples.Shrink(inquiry, failing)) is { } counterexample
            ? new ModelResult(judge.Name, Verdict.Refuted) { Counterexample = counterexample }
            : Result(Verdict.Undecided, "Two evaluations of one instance disagree, so the model or the evaluator has a fault.");

    private ModelResult Result(Verdict verdict, string? reason = null) => new(judge.Name, verdict) { Reason = reason };
}
