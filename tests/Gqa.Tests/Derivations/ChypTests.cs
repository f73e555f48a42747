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
            RuleUse[] fitting = [.. uses.Where(use => RuleStep.Applications(use, step.From, step.To, Hints.Searched).Any())];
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
            Assert.IsFalse(step.Rules.Count == 0 ? RuleStep.SameWiring(step.From, crossed) : RuleStep.Applications(step.Rules[0], step.From, crossed, Hints.Searched).Any(), $"line {step.Origin.Line}");
            changed++;
        }

        Assert.IsGreaterThan(5, changed);
    }

    [TestMethod]
    public void ADeclaredBoxMayBeDefinedByAnImport()
    {
        const string Text = "gen bend : 0 -> 2 gen cap : 2 -> 0 import ssfa as F(cup = bend, cap = cap) rewrite r : bend = F.u ; F.n by F.cup_def";
        TheoryResult result = Theory.Parse(Text, Repository.Reference("chyp/importer.chyp")).Check();
        Assert.IsTrue(result.Passed, result.ToString());
        Assert.HasCount(88, result.Derivations.SelectMany(derivation => derivation.Steps));
    }

    [TestMethod]
    [DataRow("rule r : a = scalar(2) def a = scalar(2)", "r Proved")]
    [DataRow("rule r : a = id def a = scalar(2)", "r Refuted")]
    [DataRow("def a = scalar(2) rule r : a = id", "r Refuted")]
    [DataRow("rule r : a = scalar(4) in gauss def a = b ; b def b = scalar(2)", "r Proved")]
    [DataRow("let c = a ; a rule r : c = scalar(4) def a = b ; b def b = scalar(2)", "r Refuted")]
    [DataRow("rule r : a = id def a = b ; b", "r Assumed, a_def Assumed")]
    [DataRow("def a = a ; a rule r : a = id", "a_def Assumed, r Assumed")]
    [DataRow("def a = b def b = a ; scalar(2) rule r : a = b", "a_def Assumed, b_def Assumed, r Assumed")]
    [DataRow("def c = a ; scalar(2) def a = c rule r : a = c", "a_def Assumed, r Assumed")]
    public void ADefinitionAfterItsDeclarationCountsForEveryRule(string text, string verdicts) =>
        Assert.AreEqual(verdicts, Verdicts(Theory.Parse($"gen a : 1 -> 1 gen b : 1 -> 1 {text}").Check()));

    [TestMethod]
    [DataRow("import twice(a = scalar(2))", "a_def Proved")]
    [DataRow("import twice(a = scalar(3))", "a_def Refuted")]
    [DataRow("gen f : 1 -> 1 def f = scalar(3) import twice(a = f)", "a_def Refuted")]
    [DataRow("gen f : 1 -> 1 import twice(a = f) def f = scalar(3)", "f_def Refuted")]
    [DataRow("gen f : 1 -> 1 import twice as A(a = f) import twice as B(a = f)", "B.a_def Proved")]
    public void ADefinitionOfWhatHasAMeaningIsALaw(string text, string verdicts)
    {
        using var folder = new TempFolder();
        folder.Write("twice.gqa", "def a = copy ; add");
        Assert.AreEqual(verdicts, Verdicts(Theory.Load(folder.Write("main.gqa", text)).Check()));
    }

    [TestMethod]
    [DataRow("rule r : a = id rewrite d : a = id by r def a = id", true)]
    [DataRow("rule r : a = id rewrite d : a = id by r def a = scalar(2)", false)]
    [DataRow("def a = a ; a rewrite d : a = a ; a by a_def", true)]
    [DataRow("def a = a ; a rewrite d : a = id by a_def", false)]
    [DataRow("def a = a ; a rewrite d : a = id by simp()", false)]
    [DataRow("def a = a ; a rewrite d : a = id by affine()", false)]
    public void AStepRespectsALateDefinition(string text, bool valid) =>
        Assert.AreEqual(valid, Theory.Parse($"gen a : 1 -> 1 {text}").Check().Derivations.Single().IsValid);

    private static string Verdicts(TheoryResult result) => string.Join(", ", result.Laws.Select(law => $"{law.Law.Name} {law.Verdict}"));

    private static TheoryModule Read(string name) => TextFiles.ReadTheory(TextFiles.Read(Repository.Reference($"chyp/{name}.chyp")));
}
