using Gqa.Language;
using Gqa.Testing;
using Gqa.Testing.Derivations;
using Gqa.Testing.Reports;

namespace Gqa.Cli.Server.Verdicts;

/// <summary>The verdicts on a law, without its text or its position, so that they outlive the version that was checked.</summary>
internal sealed record LawOutcome(Verdict Verdict, IReadOnlyList<ModelResult> Models, string Message)
{
    public Counterexample? Counterexample => Models.Select(model => model.Counterexample).FirstOrDefault(found => found is not null);

    public static LawOutcome Of(Law law, CancellationToken cancellation)
    {
        try
        {
            LawResult result = law.Check(cancellation: cancellation);
            return new LawOutcome(result.Verdict, result.Models, LawFindings.Of(result).Message);
        }
        catch (Exception stop) when (!cancellation.IsCancellationRequested)
        {
            return new LawOutcome(Verdict.Undecided, [], $"{law.Name} is undecided. {stop.Message}");
        }
    }

    /// <summary>Whether a step is true, whatever its reason. Null when a box in it has no meaning.</summary>
    public static LawOutcome? Of(Step step, CancellationToken cancellation)
    {
        if (step.From.Usage.HasBox || step.To.Usage.HasBox)
            return null;
        Law law = step.IsInequality ? Law.Below(step.From, step.To) : Law.Equal(step.From, step.To);
        return Of(law.Named("The step"), cancellation);
    }
}

/// <summary>Whether a step follows from its reason. One that does not is refuted only if it is also false.</summary>
internal sealed record StepOutcome(FindingKind Kind, string Message)
{
    /// <summary>What to write after <c>by</c> to make a wrong step right, if that is known.</summary>
    public string? FittingReason { get; init; }

    public static StepOutcome Of(StepResult result, CancellationToken cancellation)
    {
        if (result.IsValid)
        {
            string caveat = result.TestedRules.Count > 0 ? $", but rests on the tested {string.Join(", ", result.TestedRules)}" : "";
            return new StepOutcome(result.TestedRules.Count > 0 ? FindingKind.Tested : FindingKind.Valid, $"The step is valid{caveat}.");
        }

        if (LawOutcome.Of(result.Step, cancellation) is not { Verdict: Verdict.Refuted } refuted)
        {
            string message = $"The step is {result.Kind().Word()}. {result.Problem}";
            return new StepOutcome(result.Kind(), message) { FittingReason = result.FittingReason };
        }

        // The refutation has the witness already.
        IEnumerable<string> objection = result.Problem!.Split('\n').Where(line => !ModelTruth.SaysFalse(line));
        return new StepOutcome(FindingKind.Refuted, string.Join('\n', objection.Prepend(refuted.Message)));
    }

    public bool Holds => Kind is FindingKind.Valid or FindingKind.Tested;
}

/// <summary>All that is found of one rule.</summary>
/// <param name="Law">Null for a derivation whose boxes have no meaning.</param>
/// <param name="Steps">None unless it is a derivation.</param>
internal sealed record RuleOutcome(LawOutcome? Law, IReadOnlyList<StepOutcome> Steps)
{
    /// <summary>The one word for it. A derivation is judged by its steps, unless its ends are refuted or undecided.</summary>
    public FindingKind Kind => this switch
    {
        { Steps: [], Law: { } law } => law.Verdict.Kind(),
        { Law.Verdict: Verdict.Refuted } => FindingKind.Refuted,
        _ when HasStep(FindingKind.Invalid) || HasStep(FindingKind.Refuted) => FindingKind.Invalid,
        _ when HasStep(FindingKind.Undecided) || Law?.Verdict == Verdict.Undecided => FindingKind.Undecided,
        _ when HasStep(FindingKind.Tested) => FindingKind.Tested,
        _ => FindingKind.Valid,
    };

    public bool Passes => Kind is not (FindingKind.Refuted or FindingKind.Invalid or FindingKind.Undecided);

    public string Describe(string name)
    {
        if (Steps.Count == 0 && Law is not null)
            return Law.Message;
        string headline = Kind == FindingKind.Tested ? "valid, but rests on a tested rule" : Kind.Word();
        return $"The derivation {name} is {headline}.{(Law is null ? "" : "\n" + Law.Message)}";
    }

    private bool HasStep(FindingKind kind) => Steps.Any(step => step.Kind == kind);
}
