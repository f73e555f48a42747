using Gqa.Files;
using Gqa.Language;
using Gqa.Testing;
using Gqa.Testing.Derivations;

namespace Gqa.Tests.Derivations;

[TestClass]
public sealed class ChypTests
{
    [TestMethod]
    [DataRow("hopf", 118)]
    [DataRow("frobenius", 58)]
    [DataRow("smc", 20)]
    [DataRow("ssfa", 87)]
    public void EveryStepIsAccepted(string name, int count)
    {
        StepResult[] steps = [.. Chains.Check(Read(name)).SelectMany(derivation => derivation.Steps)];
        Assert.HasCount(count, steps);
        foreach (StepResult step in steps)
            Assert.IsNull(step.Problem, $"line {step.Line}");
    }

    [TestMethod]
    [DataRow("hopf")]
    [DataRow("ssfa")]
    public void NoOtherStatedRuleJustifiesAStep(string name)
    {
        TheoryModule theory = Read(name);
        foreach (Step step in theory.Rules.SelectMany(rule => rule.Steps).Where(step => step.Rules is [{ Rule.Kind: not RuleKind.Derived }]))
        {
            IEnumerable<RuleUse> uses = theory.Rules.Where(rule => rule.Kind != RuleKind.Derived).SelectMany(rule => new RuleUse[] { new(rule, false, []), new(rule, true, []) });
            RuleUse[] fitting = [.. uses.Where(use => RuleStep.Applications(use, step.From, step.To).Any())];
            Assert.AreEqual(step.Reason, string.Join(" or ", fitting.Select(RuleInstance.Cite)), $"line {step.Origin.Line}");
        }
    }

    [TestMethod]
    [DataRow("hopf")]
    [DataRow("frobenius")]
    [DataRow("smc")]
    public void AChangedTermIsRejected(string name)
    {
        int changed = 0;

        // Wires that are only discarded can be folded into a box in either order, so there a crossing is no mistake.
        foreach (Step step in Read(name).Rules.SelectMany(rule => rule.Steps).Where(step => step.To.Inputs >= 2 && step.Reason != "-v2_def"))
        {
            Diagram crossed = (Diagrams.Swap * Diagrams.Wires(step.To.Inputs - 2)) >> step.To;
            if (RuleStep.SameWiring(crossed, step.To))
                continue;
            Assert.IsFalse(step.Rules.Count == 0 ? RuleStep.SameWiring(step.From, crossed) : RuleStep.Applications(step.Rules[0], step.From, crossed).Any(), $"line {step.Origin.Line}");
            changed++;
        }

        Assert.IsGreaterThan(5, changed);
    }

    private static TheoryModule Read(string name) => TextFiles.ReadTheory(TextFiles.Read(Repository.Reference($"chyp/{name}.chyp")));
}
