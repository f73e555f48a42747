using Gqa.Cli.Server.Protocol;
using Gqa.Language;
using Gqa.Testing;
using Gqa.Testing.Derivations;

namespace Gqa.Cli.Server.Features.Actions;

/// <summary>Adds what <c>gqa derive</c> writes for a true equation without parameters.</summary>
internal static class AxiomDerivation
{
    public static CodeAction? Offer(SelectedLaw law)
    {
        bool isTrueEquation = law is { Outcome.Verdict: Verdict.Proved, Rule: { Parameters.Count: 0, IsInequality: false } };
        if (!isTrueEquation || Derive(law) is not { } derivation)
            return null;
        string name = law.FreshName("_derived");
        WorkspaceEdit? edit = law.Adding(name, $"rewrite {name} :\n{derivation.Chain}", derivation.Axioms.Count > 0, IsTheDerivation);
        return edit is null ? null : new CodeAction("Add a derivation from the axioms", CodeAction.Refactor, edit);

        bool IsTheDerivation(RuleDefinition added, TheoryModule module) =>
            added.Steps.SelectMany(step => step.Rules).All(use => use.Rule.Kind == RuleKind.Axiom)
            && added.Steps.Select(TextOf).SequenceEqual(derivation.Steps.Select(step => TextOf(step.Step)))
            && DerivationChecker.Check(module with { Rules = [added] }, _ => Verdict.Undecided, law.Cancellation)[0].IsValid;

        static string TextOf(Step step) => $"{step.From} = {step.To}";
    }

    private static Derivation? Derive(SelectedLaw law)
    {
        try
        {
            return law.Rule.Instantiate([]) is var (left, right) ? Derivation.Between(left, right, law.Cancellation) : null;
        }
        catch (Exception stop) when (stop is LimitExceededException or UnrepresentableNumberException)
        {
            return null;
        }
    }
}
