using Gqa.Language;

namespace Gqa.Testing.Derivations;

/// <summary>The rules of a theory, with what their checks as laws have shown.</summary>
internal sealed class GivenRules
{
    private readonly Dictionary<RuleDefinition, LawResult> results;

    /// <param name="modules">The theory's files.</param>
    /// <param name="checkLaw">Checks a law in the four models.</param>
    public GivenRules(IReadOnlyList<TheoryModule> modules, Func<Law, LawResult> checkLaw)
    {
        CheckLaw = checkLaw;
        IEnumerable<RuleDefinition> read = modules.SelectMany(module => module.Axioms.Concat(module.Rules));
        All = [.. read.DistinctBy(rule => (rule.Name, rule.Origin.Source.Path, rule.Origin.Range))];
        results = All.Where(rule => rule.Kind == RuleKind.Stated).ToDictionary(rule => rule, rule => checkLaw(Law.Of(rule)));
    }

    /// <summary>The built-in axioms that it imports, its definitions, its rules and its rewrites.</summary>
    public IReadOnlyList<RuleDefinition> All { get; }

    public Func<Law, LawResult> CheckLaw { get; }

    /// <summary>The axioms and the stated rules.</summary>
    public IEnumerable<RuleDefinition> Stated => All.Where(rule => rule.Kind is RuleKind.Axiom or RuleKind.Stated);

    /// <summary>The axioms and stated rules, unless they are refuted or undecided.</summary>
    public IEnumerable<GivenRule> Usable => All.Where(IsUsable).Select(rule => new GivenRule(rule, IsCertain(rule)));

    /// <summary>The results of the stated rules that no step may lean on.</summary>
    public IEnumerable<LawResult> Unusable => All.Where(rule => results.ContainsKey(rule) && !IsUsable(rule)).Select(rule => results[rule]);

    public Verdict VerdictOf(RuleDefinition rule) =>
        results.TryGetValue(rule, out LawResult? result) ? DerivationChecker.VerdictForSteps(result) : Verdict.Proved;

    private bool IsUsable(RuleDefinition rule) =>
        rule.Kind is RuleKind.Axiom or RuleKind.Stated && VerdictOf(rule) is not (Verdict.Refuted or Verdict.Undecided);

    private bool IsCertain(RuleDefinition rule) => VerdictOf(rule) == Verdict.Proved && rule.Models.HasFlag(ModelKinds.QuadRel);
}
