using System.Text.Json.Nodes;

namespace Gqa.Tests.Derivations;

/// <summary><c>normalize</c> and <c>derive</c>, with <c>check</c> on what they print.</summary>
[TestClass]
public sealed class CommandTests
{
    [TestMethod]
    public void NormalizePrintsLetsThatShadowNothingInUse()
    {
        Assert.AreEqual("let term = gaussian(0, 2)\n", ToolRun.Of("normalize", "-e", "normal * normal ; add").Exits(0).Out);
        const string Terms = "let gaussian = const(2) ; conormal  let score = normal ; scalar(3)  let k = 2  let f(x) = scalar(x)  let last = const(4) ; conormal";
        Assert.AreEqual("let last = score(8)\nlet gaussian' = score(2)\nlet score = gaussian(0, 9)\n", Run(Terms, "normalize").Exits(0).Out);
    }

    [TestMethod]
    public void ProofsStandAlone()
    {
        const string Terms = "def noise = normal ; scalar(-2)  def normal = zero  let rotation = thick(noise, 2) ; add  let other = mirror(noise * normal * noise ; matrix([1, 2, 3]))";
        Assert.AreEqual("rotation' normal_discard", Checked(Run(Terms.Replace("other", "normal_discard"), "normalize", "--proof").Exits(0)));
        Assert.AreEqual("other rotation", Checked(Run(Terms, "normalize", "--proof").Exits(0)));
    }

    [TestMethod]
    public void TheKnownMeaningsAreAllDerived()
    {
        string terms = string.Concat(File.ReadLines(Repository.Case("meanings.jsonl")).Select((line, i) => $"let t{i} = {JsonNode.Parse(line)!["term"]}\n"));
        Assert.HasCount(200, Checked(Run(terms, "normalize", "--proof").Exits(0)).Split(' '));
    }

    [TestMethod]
    public void TheAxiomsWithoutParametersAreDerivedUnderTheirOwnNames() => CollectionAssert.AreEquivalent(
        Gqa.Language.TheoryReader.AxiomRules.Where(rule => rule.Parameters.Count == 0).Select(rule => rule.Name).ToList(),
        Checked(ToolRun.Of("derive", Repository.Case("axioms.gqa")).Exits(0)).Split(' '));

    [TestMethod]
    public void AFalseEquationGetsItsCounterexampleAndTheRestAreDerived()
    {
        ToolRun run = Run("""
            gen g : 1 -> 1
            rule wrong : normal * normal ; add = normal ; scalar(2)
            rule nested : normal * normal ; matrix([1, 1 + sqrt(2)]) = gaussian(0, 4 + 2*sqrt(2))
            rule schema(k) : scalar(k) = scalar(k)
            rule abstract : g = id
            rule strict : zero <= normal
            rule coarse : normal = codiscard in affrel
            rule flip : normal ; scalar(-1) <= normal
            """, "derive").Exits(1);
        Assert.Contains("(2): wrong is refuted in gauss, gaussex, quadrel", run.Error);
        Assert.Contains("the left side costs 1/4 and the right side 1/8", run.Out);
        Assert.Contains("(3): nested is undecided", run.Error);
        Assert.AreEqual(4, run.Out.Split('\n').Count(line => line.Contains("is left out")));
        Assert.AreEqual("flip", Checked(run));
    }

    [TestMethod]
    [DataRow("normal * normal ; matrix([1, 1 + sqrt(2)])", "nested root")]
    [DataRow("thick(normal ; discard, 5000)", "limit on derivation size")]
    public void WhatCannotBeDerivedIsUndecided(string term, string reason) => Assert.Contains(reason, ToolRun.Of("normalize", "--proof", "-e", term).Exits(3).Error);

    [TestMethod]
    public void InputWithNothingToDeriveIsRefused()
    {
        Assert.Contains("no rule without parameters", Run("rule r(k) : scalar(k) = id", "derive").Exits(2).Error);
        Assert.Contains("(1,25): error GQA004", Run("gen g : 1 -> 1  let t = g", "normalize").Exits(2).Error);
    }

    [TestMethod]
    public void CheckFailsADerivationThatLeansOnARefutedRule()
    {
        JsonNode report = Run("rule any(k) : scalar(k) ; coscalar(k) = id\nrewrite lucky : scalar(2) ; coscalar(2)\n= id by any", "check", "--json").Exits(1).Json;
        JsonAssert.Matches(JsonNode.Parse("""[{"name": "lucky", "line": 2, "valid": false, "steps": [{"line": 3, "valid": false}]}]"""), report["derivations"], "derivations");
    }

    [TestMethod]
    [DataRow("scalar(-1)", "")]
    [DataRow("id", "H.antiL H.antiR")]
    public void BindingAnAbstractTheoryChecksItInTheModels(string antipode, string refuted)
    {
        using var folder = new TempFolder();
        File.Copy(Repository.Reference("chyp/hopf.chyp"), folder.At("hopf.chyp"));
        string path = folder.Write("model.gqa", $"import hopf as H(m = add, u = zero, n = copy, v = discard, s = {antipode})");
        JsonArray laws = ToolRun.Of("check", path, "--json").Exits(refuted.Length == 0 ? 0 : 1).Json["laws"]!.AsArray();
        Assert.AreEqual(refuted, string.Join(' ', laws.Where(law => (string)law!["verdict"]! == "refuted").Select(law => law!["name"]).Take(2)));
    }

    private static ToolRun Run(string text, params string[] command)
    {
        using var folder = new TempFolder();
        return ToolRun.Of([.. command, folder.Write("input.gqa", text)]);
    }

    /// <summary>The names of the derivations in printed text, which must pass.</summary>
    private static string Checked(ToolRun printed) => string.Join(' ', Run(printed.Out, "check", "--json").Exits(0).Json["derivations"]!.AsArray().Select(each => each!["name"]));
}
