using Gqa.Language;

namespace Gqa.Testing.Derivations;

/// <summary>Checks the derivations of a theory: the folder Searching makes guesses, and the folder Checking verifies them.</summary>
internal static class DerivationChecker
{
    /// <summary>One result for each <c>rewrite</c> of the theory, in order.</summary>
    /// <param name="theory">The theory.</param>
    /// <param name="verdictOf">The verdict on a stated or derived rule as a law.</param>
    /// <param name="cancellation">Stops the check.</param>
    /// <param name="options">Whether a proof is required.</param>
    /// <param name="checkLaw">Checks an instance of a rule that has boxes in its arguments. Without it such a step is undecided.</param>
    internal static IReadOnlyList<DerivationResult> Check(
        TheoryModule theory,
        Func<RuleDefinition, Verdict> verdictOf,
        CancellationToken cancellation,
        CheckOptions? options = null,
        Func<Law, LawResult>? checkLaw = null)
    {
        bool requiresProof = options?.RequireProof ?? false;
        var checker = new ChainChecker(verdictOf, checkLaw, Hints.Searched, cancellation) { RequiresProof = requiresProof };
        var advisor = new Advising.StepAdvisor(theory.Rules, checker, cancellation);
        return [.. theory.Rules.Where(rule => rule.Kind == RuleKind.Derived).Select(advisor.Check)];
    }

    /// <summary>The verdict that a step goes by. Steps are about QuadRel, so a proof there outweighs a mere test elsewhere.</summary>
    internal static Verdict VerdictForSteps(Verdict whole, IEnumerable<ModelResult> models) =>
        whole == Verdict.Tested && models.Any(model => model is { Model: "quadrel", Verdict: Verdict.Proved }) ? Verdict.Proved : whole;

    internal static Verdict VerdictForSteps(LawResult law) => VerdictForSteps(law.Verdict, law.Models);
}
