using Gqa.Language;
using Gqa.Resources;
using Gqa.Testing.Derivations;

namespace Gqa.Testing.Auditing;

/// <summary>Looks for a countermodel that shows a law independent of some rules, and has each proposal checked.</summary>
internal sealed class IndependenceSearch(GivenRules givens, Unfolder unfolder, CancellationToken cancellation)
{
    private const int MostProposals = 6;

    private readonly Dictionary<RuleDefinition, Instances> instances =
        givens.Usable.ToDictionary(given => given.Rule, given => Instances.Of(given, unfolder));

    /// <summary>Of a rule from all the others.</summary>
    public (Countermodel? Model, long Work) OfRule(RuleDefinition rule, long allowance) =>
        Find([.. Rules.Where(other => other != rule)], instances[rule], Law.Of(rule), allowance);

    /// <summary>Of an equation from all the rules.</summary>
    public (Countermodel? Model, long Work) OfEquation(Mesh left, Mesh right, long allowance) =>
        Find([.. Rules], new Instances([(left, right)], isInequality: false), Law.Equal(left.ToDiagram(), right.ToDiagram()), allowance);

    private IEnumerable<RuleDefinition> Rules => givens.Usable.Select(given => given.Rule);

    private (Countermodel? Model, long Work) Find(RuleDefinition[] rules, Instances target, Law law, long allowance)
    {
        using Work work = ChainFinder.Meter(cancellation);
        if (target.Sides.Count == 0 || !IndependenceCheck.Reaches(rules))
            return (null, work.Spent);
        Instances[] kept = [.. rules.Select(rule => instances[rule])];
        IEnumerable<Countermodel> proposals = new[] { new Emptiness() }.Where(model => !target.HoldUnder(model) && kept.All(rule => rule.HoldUnder(model)))
            .Concat<Countermodel>(TallySearch.Proposals(kept, target))
            .Concat(RereadingSearch.Proposals(kept, target, allowance).Take(MostProposals));
        try
        {
            Countermodel? model = proposals.FirstOrDefault(each => IndependenceCheck.Separates(each, rules, law, givens.CheckLaw));
            return (model, work.Spent);
        }
        catch (Exception stop) when (stop is LimitExceededException or UnrepresentableNumberException)
        {
            return (null, work.Spent);
        }
    }
}
