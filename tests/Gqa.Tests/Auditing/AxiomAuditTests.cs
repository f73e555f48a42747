using Gqa.Language;
using Gqa.Testing;

namespace Gqa.Tests.Auditing;

/// <summary>What the examples and docs/axioms.md say of the built-in axioms.</summary>
[TestClass]
public sealed class AxiomAuditTests
{
    [TestMethod]
    [DataRow("consequences", "scaling")]
    [DataRow("missing_axiom", "scaling translation")]
    public void TheExamplesRestOnSingleRules(string name, string unused)
    {
        Theory theory = Theory.Load(Repository.At($"examples/{name}.gqa"));
        Assert.IsTrue(theory.Check().Passed);
        Step[] steps = [.. theory.Modules[0].Rules.Where(rule => rule.Provenance.Imports.Count == 0).SelectMany(rule => rule.Steps)];
        Assert.IsTrue(steps.All(step => step.Tactic == Tactic.Rule));
        Assert.IsEmpty(steps.Select(step => step.Rules[0].Rule.Name).Intersect([.. unused.Split(' '), "scaling_from_translation"]));
    }

    [TestMethod]
    public void TheAxiomsAreRedundantAndIndependentAsTheDocsSay()
    {
        if (Environment.GetEnvironmentVariable("GQA_WALKS") is null)
            Assert.Inconclusive("The audit of all 37 axioms is long. Set GQA_WALKS to run it.");
        AuditResult result = Theory.Parse("import gqa").Audit(new AuditOptions { Size = 0 });
        string[] page = File.ReadAllLines(Repository.At("docs/axioms.md"));
        string redundant = string.Join(", ", result.Redundant.Select(rule => $"`{rule.Name}`"));
        Assert.Contains(line => line.Contains(redundant, StringComparison.Ordinal), page);
        foreach (AuditedRule rule in result.Rules.Where(rule => rule.Status == RuleStatus.Independent))
            Assert.Contains(line => line.StartsWith($"| `{rule.Name}` |", StringComparison.Ordinal), page, rule.Name);
    }
}
