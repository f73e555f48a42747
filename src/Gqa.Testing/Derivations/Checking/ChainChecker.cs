using Gqa.Language;
using Gqa.Resources;

namespace Gqa.Testing.Derivations;

/// <summary>
/// Checks <c>rewrite</c> chains. A step must follow from its reason, that reason must deserve trust, and, as a last guard,
/// the step must not be false in QuadRel. It verifies the hints that it is handed, and searches for none.
/// </summary>
internal sealed class ChainChecker
{
    // The step may fit several instances of its rule, and one that deserves trust is enough.
    private const int MostInstances = 16;

    private readonly IHints hints;
    private readonly CancellationToken cancellation;
    private readonly ModelTruth truth;
    private readonly RuleTrust trust;

    public ChainChecker(
        Func<RuleDefinition, Verdict> verdictOf, Func<Law, LawResult>? checkLaw, IHints hints, CancellationToken cancellation)
    {
        this.hints = hints;
        this.cancellation = cancellation;
        truth = new ModelTruth(hints, cancellation);
        trust = new RuleTrust(verdictOf, truth, checkLaw);
    }

    public bool RequiresProof { get; init; }

    /// <summary>Checks a derivation, which later ones may then cite.</summary>
    public DerivationResult Check(RuleDefinition rule)
    {
        StepResult[] steps = [.. rule.Steps.Select(Check)];
        Origin origin = rule.Origin;
        var result = new DerivationResult(rule.Name, origin.Source.Path, origin.Line, steps) { RequiresProof = RequiresProof };
        trust.Add(rule, result);
        return result;
    }

    public StepResult Check(Step step)
    {
        var used = new List<RuleDefinition>();
        Objection? objection;
        try
        {
            using var work = Work.Begin(step.Tactic == Tactic.Affine ? Limits.EvaluationWork : Limits.MatchingWork, cancellation);
            objection = Justify(step, used);
        }
        catch (Exception stop) when (stop is LimitExceededException or UnrepresentableNumberException)
        {
            objection = new Objection($"The check of this step stopped. {stop.Message}", IsUndecided: true);
        }

        bool? holds = truth.Holds(step.From, step.To, step.IsInequality);
        if (objection is null && holds != false)
            return new StepResult(step) { TestedRules = [.. used.SelectMany(trust.TestedRulesUnder).Distinct()] };
        objection ??= new Objection("The step follows from its reason, so the rules that it cites cannot all hold in quadrel.");
        return new StepResult(step, $"{objection.Text}\n{truth.Describe(step, holds)}", objection.IsUndecided && holds != false);
    }

    private Objection? Justify(Step step, List<RuleDefinition> used)
    {
        if (step.Rules.FirstOrDefault(use => use.Rule.IsInequality && (use.Reversed || !step.IsInequality)) is { } misused)
            return new Objection($"{misused.Rule.Name} is an inequality, so it justifies only a '<=' step, and only from left to right.");
        return step.Tactic switch
        {
            Tactic.Reflexivity when RuleStep.SameWiring(step.From, step.To) => null,
            Tactic.Reflexivity => new Objection("The two terms are wired differently, so the step needs a reason after 'by'."),
            Tactic.Affine => AffineStep.Check(step.From, step.To, hints),
            Tactic.Simplify => Simplifier.Check(step, hints, Lean),
            _ => JustifyByRule(step, Lean),
        };

        Objection? Lean(RuleInstance instance)
        {
            used.Add(instance.Rule);
            return trust.Distrust(instance);
        }
    }

    private Objection? JustifyByRule(Step step, Func<RuleInstance, Objection?> distrust)
    {
        Objection? first = null;
        try
        {
            foreach (RuleInstance instance in RuleStep.Applications(step.Rules[0], step.From, step.To, hints).Take(MostInstances))
            {
                if (distrust(instance) is not { } objection)
                    return null;
                first ??= objection;
            }
        }
        catch (LimitExceededException) when (first is not null)
        {
            // The objection says more than the limit on the search for another instance.
        }

        return first ?? new Objection(hints.ExplainMismatch(step, cancellation));
    }
}
