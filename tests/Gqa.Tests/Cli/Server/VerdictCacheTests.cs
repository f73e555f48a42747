using Gqa.Cli.Server.Documents;
using Gqa.Cli.Server.Reading;
using Gqa.Cli.Server.Verdicts;
using Gqa.Language;

namespace Gqa.Tests.Cli.Server;

/// <summary>Only what an edit can affect is checked again, and the nearest first.</summary>
[TestClass]
public sealed class VerdictCacheTests
{
    private const string Theory = """
        let k = 1
        let unused = 5
        rule a : scalar(k) = id
        rule b : copy ; sw = copy
        rewrite c : copy ; sw = copy by b
        rule d : zero = zero
        """;

    [TestMethod]
    [DataRow("let k", "# A comment.\n\nlet k", "")]
    [DataRow("5", "6", "")]
    [DataRow("k = 1", "k = 2 - 1", "")]
    [DataRow("k = 1", "k = 2", "a")]
    [DataRow("zero = zero", "zero = one", "d")]
    [DataRow("b : copy ; sw", "b : copy ; sw ; sw", "b c")]
    [DataRow("rule d", "let zero = one\nrule d", "d")]
    [DataRow("let unused = 5", "let copy = id * one", "b c")]
    public void AnEditLeavesOnlyItsDependantsPending(string old, string edit, string pending)
    {
        var cache = new VerdictCache();
        TheoryCheck first = Check(Theory, cache);
        Assert.AreEqual("d c b a", Names(first.PendingNear(Theory.Length)));
        Assert.IsTrue(first.Rules.All(rule => first.Check(rule).Passes));
        Assert.AreEqual(pending, Names(Check(Theory.Replace(old, edit), cache).PendingNear(0)));
    }

    [TestMethod]
    public void TheExamplesGetTheVerdictsOfTheCommandLine()
    {
        string text = File.ReadAllText(Repository.At("examples/derivations.gqa")) + "\nrewrite wrong : zero = one\nrule no(k) : scalar(k) = id";
        TheoryCheck check = Check(text, new VerdictCache());
        Testing.TheoryResult expected = Testing.Theory.Parse(text).Check();
        Dictionary<string, RuleOutcome> outcomes = check.Rules.Reverse().ToDictionary(rule => rule.Name, check.Check);
        foreach (Testing.LawResult law in expected.Laws)
            Assert.AreEqual(law.Verdict, outcomes[law.Law.Name].Law!.Verdict, law.Law.Name);
        foreach (Testing.DerivationResult derivation in expected.Derivations)
            Assert.AreEqual(derivation.IsValid, outcomes[derivation.Name].Passes, derivation.Name);
    }

    private static TheoryCheck Check(string text, VerdictCache cache) =>
        new(TheoryReading.Of(new SourceFile("laws.gqa", text), new ImportedFiles(new Buffers()), default), cache, default);

    private static string Names(RuleDefinition[] rules) => string.Join(' ', rules.Select(rule => rule.Name));
}
