using Gqa.Language;
using Gqa.Resources;
using Gqa.Testing.Derivations;

namespace Gqa.Testing.Auditing;

/// <summary>Looks for a countermodel that shows a law independent of some rules, and has each proposal checked.</summary>
internal sealed class IndependenceSearch(GivenRules givens, Unfolder unfolder, CancellationToken cancellation)
{
    private const int MostProposals = 6;

    private readonly Dictionary<RuleDefinition, Specimens> instances =
        givens.Stated.ToDictionary(rule => rule, rule => Specimens.Of(new GivenRule(rule, IsCertain: true), unfolder));

    /// <summary>Of a rule from all the others.</summary>
    public Countermodel? OfRule(RuleDefinition rule, long allowance) =>
        Find([.. Rules.Where(other => other != rule)], instances[rule], Law.Of(rule), allowance);

    /// <summary>Of an equation from all the rules.</summary>
    public Countermodel? OfEquation(Mesh left, Mesh right, long allowance) =>
        Find([.. Rules], new Specimens([(left, right)], isInequality: false), Law.Equal(left.ToDiagram(), right.ToDiagram()), allowance);

    /// <summary>An undecided rule may be true, so a reading must satisfy it too.</summary>
    private IEnumerable<RuleDefinition> Rules => givens.Stated.Where(rule => givens.VerdictOf(rule) != Verdict.Refuted);

    private Countermodel? Find(RuleDefinition[] rules, Specimens target, Law law, long allowance)
    {
        using Work work = ChainFinder.Meter(cancellation);
        if (target.Sides.Count == 0 || !IndependenceCheck.Reaches(rules))
            return null;
        Specimens[] kept = [.. rules.Select(rule => instances[rule])];
        try
        {
            return Proposals(kept, target, allowance).FirstOrDefault(each => IndependenceCheck.Separates(each, rules, law, givens.CheckLaw));
        }
        catch (Exception stop) when (stop is LimitExceededException or UnrepresentableNumberException)
        {
            return null;
        }
    }

    private static IEnumerable<Countermodel> Proposals(Specimens[] kept, Specimens target, long allowance)
    {
        var emptiness = new Emptiness();
        if (!target.HoldUnder(emptiness) && kept.All(rule => rule.HoldUnder(emptiness)))
            yield return emptiness;
        foreach (Tally tally in TallySearch.Proposals(kept, target))
            yield return tally;
        foreach (Rereading rereading in RereadingSearch.Proposals(kept, target, allowance).Take(MostProposals))
            yield return rereading;
    }
}
