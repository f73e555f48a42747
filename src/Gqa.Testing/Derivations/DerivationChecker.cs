using Gqa.Language;
using Gqa.Resources;

namespace Gqa.Testing.Derivations;

/// <summary>Why a step is not accepted; a sentence a line.</summary>
internal sealed record Objection(string Text, bool IsUndecided = false);

/// <summary>
/// Checks <c>rewrite</c> chains. A step must follow from its reason, that reason must deserve trust, and, as a last guard,
/// the step must not be false in QuadRel. The folder Search only makes guesses, which the rest verifies.
/// </summary>
internal sealed class DerivationChecker
{
    private readonly Func<RuleDefinition, Verdict> verdictOf;
    private readonly CancellationToken cancellation;
    private readonly Dictionary<RuleDefinition, DerivationResult> earlier = [];
    private readonly ModelTruth truth;

    private DerivationChecker(Func<RuleDefinition, Verdict> verdictOf, CancellationToken cancellation) =>
        (this.verdictOf, this.cancellation, truth) = (verdictOf, cancellation, new ModelTruth(cancellation));

    /// <summary>One result for each <c>rewrite</c> of the theory, in order.</summary>
    /// <param name="theory">The theory.</param>
    /// <param name="verdictOf">The verdict on a stated or derived rule as a law.</param>
    /// <param name="cancellation">Stops the check.</param>
    internal static IReadOnlyList<DerivationResult> Check(TheoryModule theory, Func<RuleDefinition, Verdict> verdictOf, CancellationToken cancellation)
    {
        var checker = new DerivationChecker(verdictOf, cancellation);
        return [.. theory.Rules.Where(rule => rule.Kind == RuleKind.Derived).Select(checker.Check)];
    }

    private DerivationResult Check(RuleDefinition rule) => earlier[rule] = new DerivationResult(rule.Name, rule.Origin.Source.Path, rule.Origin.Line, [.. rule.Steps.Select(Check)]);

    private StepResult Check(Step step)
    {
        Objection? objection;
        try
        {
            using var work = Work.Begin(step.Tactic == Tactic.Affine ? Limits.EvaluationWork : Limits.MatchingWork, cancellation);
            objection = Justify(step);
        }
        catch (Exception stop) when (stop is LimitExceededException or UnrepresentableNumberException)
        {
            objection = new Objection($"The check of this step stopped. {stop.Message}", IsUndecided: true);
        }

        bool? holds = truth.Holds(step.From, step.To, step.IsInequality);
        if (objection is null && holds != false)
            return new StepResult(step);
        objection ??= new Objection("The step follows from its reason, so the rules that it cites cannot all hold in quadrel.");
        return new StepResult(step, $"{objection.Text}\n{truth.Describe(step, holds)}", objection.IsUndecided && holds != false);
    }

    private Objection? Justify(Step step)
    {
        if (step.Rules.FirstOrDefault(use => use.Rule.IsInequality && (use.Reversed || !step.IsInequality)) is { } misused)
            return new Objection($"{misused.Rule.Name} is an inequality, so it justifies only a '<=' step, and only from left to right.");
        return step.Tactic switch
        {
            Tactic.Reflexivity => RuleStep.SameWiring(step.From, step.To) ? null : new Objection("The two terms are wired differently, so the step needs a reason after 'by'."),
            Tactic.Affine => AffineStep.Check(step.From, step.To),
            Tactic.Simplify => Simplifier.Check(step, Distrust),
            _ => RuleStep.Applications(step.Rules[0], step.From, step.To).FirstOrDefault() is { } instance
                ? Distrust(instance)
                : new Objection(StepAdvice.ExplainMismatch(step, cancellation)),
        };
    }

    /// <summary>Why a step may not lean on this instance, if there is a reason.</summary>
    private Objection? Distrust(RuleInstance instance)
    {
        RuleDefinition rule = instance.Rule;
        if (rule.Kind is RuleKind.Axiom or RuleKind.Definition)
            return null;
        Verdict verdict = verdictOf(rule);
        StepResult[] failed = rule.Kind == RuleKind.Derived ? [.. earlier[rule].Steps.Where(step => !step.IsValid)] : [];
        if (verdict == Verdict.Refuted)
            return new Objection($"The step leans on {rule.Name}, which is refuted.");
        if (failed.FirstOrDefault(step => !step.IsUndecided) is { } wrong)
            return new Objection($"The step leans on {rule.Name}, whose derivation fails at line {wrong.Line}.");

        // A rule that is only tested, or that 'in' keeps from QuadRel, may be false there at just these arguments.
        bool hasBox = instance.Left.Usage.HasBox || instance.Right.Usage.HasBox;
        bool certain = rule.Usage.HasBox || (verdict == Verdict.Proved && rule.Models.HasFlag(ModelKinds.QuadRel));
        bool? holds = certain ? true : truth.Holds(instance.Left, instance.Right, rule.IsInequality);
        if (holds == false)
            return new Objection($"The step leans on {instance.Name}, which is false in quadrel.");
        if (!certain && hasBox && !rule.Models.HasFlag(ModelKinds.QuadRel))
            return new Objection($"{rule.Name} is not claimed in quadrel, so it says nothing of a box that may stand for any relation.");
        return verdict == Verdict.Undecided || failed.Length > 0 || (holds is null && !hasBox)
            ? new Objection($"The step leans on {instance.Name}, which is undecided.", IsUndecided: true)
            : null;
    }
}
