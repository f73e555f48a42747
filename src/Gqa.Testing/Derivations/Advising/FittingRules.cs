using Gqa.Language;
using Gqa.Resources;

namespace Gqa.Testing.Derivations.Advising;

/// <summary>Looks briefly for a rule that justifies a step. The checker accepts each one before it is named.</summary>
internal sealed class FittingRules(IReadOnlyList<RuleDefinition> rules, ChainChecker checker, CancellationToken cancellation)
{
    private const int MostOwnRules = 100;
    private const long WorkForStep = 4_000_000;

    private static readonly Limit WorkForRule = new("advice", 400_000, "steps");

    private long spent;

    public bool NeedsNone(Step step) => Briefly(() => RuleStep.SameWiring(step.From, step.To));

    /// <summary>A rule other than the one that the step cites, or null.</summary>
    public RuleUse? Find(Step step, RuleDefinition derivation, bool onlyAxioms)
    {
        spent = 0;
        RuleDefinition? cited = step.Tactic == Tactic.Rule ? step.Rules[0].Rule : null;
        IEnumerable<RuleUse> uses =
            from rule in Citable(derivation, onlyAxioms)
            where rule != cited
            from reversed in (bool[])[false, true]
            select new RuleUse(rule, reversed, rule.Parameters.Count == 0 ? [] : null);
        return uses.TakeWhile(_ => spent < WorkForStep).FirstOrDefault(use => Fits(use, step));
    }

    /// <summary>The axioms whose names are not taken, then the rules above the derivation, nearest first.</summary>
    private IEnumerable<RuleDefinition> Citable(RuleDefinition derivation, bool onlyAxioms)
    {
        RuleDefinition[] above = [.. rules.TakeWhile(rule => rule != derivation).Where(rule => rule.Kind != RuleKind.Axiom)];
        HashSet<string> taken = [.. above.Select(rule => rule.Name)];
        IEnumerable<RuleDefinition> axioms = TheoryReader.AxiomRules.Where(axiom => !taken.Contains(axiom.Name));

        // An imported file knows the rules by other names than the theory does.
        bool isImported = derivation.Provenance.Imports.Count > 0;
        return onlyAxioms || isImported ? axioms : axioms.Concat(Enumerable.Reverse(above).Take(MostOwnRules));
    }

    private bool Fits(RuleUse use, Step step) =>
        Briefly(() => RuleStep.Applications(use, step.From, step.To, Hints.Searched).Any())
        && checker.Check(step with { Tactic = Tactic.Rule, Rules = [use] }).IsValid;

    private bool Briefly(Func<bool> search)
    {
        using var work = Work.Begin(WorkForRule, cancellation);
        try
        {
            return search();
        }
        catch (Exception stop) when (stop is LimitExceededException or UnrepresentableNumberException)
        {
            return false;
        }
        finally
        {
            spent += work.Spent;
        }
    }
}
