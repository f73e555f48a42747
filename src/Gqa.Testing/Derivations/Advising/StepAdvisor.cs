using Gqa.Language;

namespace Gqa.Testing.Derivations.Advising;

/// <summary>Adds to each wrong step of a theory what its author could do next. No verdict depends on this.</summary>
internal sealed class StepAdvisor(IReadOnlyList<RuleDefinition> rules, ChainChecker checker, CancellationToken cancellation)
{
    private const string NeedsNoReason = "The two terms are wired alike, so the step needs no 'by'.";
    private const string Derive = "To have the steps written for you, state this one as a rule and run 'gqa derive' on the file.";

    private readonly ModelTruth truth = new(Hints.Searched, cancellation);
    private readonly FittingRules fitting = new(rules, checker, cancellation);

    /// <summary>For a caller that keeps results while other rules change, or checks derivations out of order.</summary>
    public bool NamesOnlyAxioms { get; init; }

    /// <summary>The checker's result on a derivation, with advice.</summary>
    public DerivationResult Check(RuleDefinition derivation)
    {
        DerivationResult result = checker.Check(derivation);
        if (!result.HasWrongStep)
            return result;
        StepResult[] steps = [.. result.Steps.Select(step => Advised(step, derivation))];
        return new DerivationResult(result.Name, result.File, result.Line, steps) { RequiresProof = result.RequiresProof };
    }

    private StepResult Advised(StepResult result, RuleDefinition derivation)
    {
        if (result is not { Problem: { } problem, IsUndecided: false })
            return result;
        Step step = result.Step;
        string[] said = problem.Split('\n');
        IEnumerable<string> relations = step.Tactic == Tactic.Affine ? CutRelations.Lines(step, cancellation) : [];
        (List<string> remedies, RuleUse? fit) = Remedies(step, derivation);
        string[] lines = [said[0], .. relations, .. said[1..], .. remedies];
        return new StepResult(step, string.Join('\n', lines)) { FittingReason = fit is null ? null : RuleInstance.Cite(fit) };
    }

    private (List<string> Remedies, RuleUse? Fit) Remedies(Step step, RuleDefinition derivation)
    {
        if (truth.Holds(step.From, step.To, step.IsInequality) == false)
            return ([], null);
        if (fitting.NeedsNone(step))
            return ([NeedsNoReason], null);

        var remedies = new List<string>();
        RuleUse? use = fitting.Find(step, derivation, NamesOnlyAxioms);
        if (use is not null)
        {
            string noun = use.Rule.Kind == RuleKind.Axiom ? "axiom" : "rule";
            remedies.Add($"The {noun} {use.Rule.Name} fits: write 'by {RuleInstance.Cite(use)}'.");
        }

        // The axioms derive equations only.
        if (truth.Holds(step.From, step.To, inequality: false) == true)
            remedies.Add(Derive);
        return (remedies, use);
    }
}
