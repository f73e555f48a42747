using System.Text.Json.Nodes;
using Gqa.Testing;

namespace Gqa.Tests.Strategy;

[TestClass]
public sealed class KnownVerdictTests
{
    [TestMethod]
    [DataRow("laws.gqa")]
    [DataRow("field.gqa")]
    [DataRow("schemas.gqa")]
    [DataRow("widths.gqa")]
    [DataRow("matrices.gqa")]
    [DataRow("twins.gqa")]
    public void EveryLawGetsTheVerdictInItsComment(string name)
    {
        string[] lines = File.ReadAllLines(Repository.Case(name));
        JsonArray laws = ToolRun.Of("check", Repository.Case(name), "--json", "--cases", "60").Exits(1).Json["laws"]!.AsArray();
        Assert.HasCount(lines.Count(line => line.StartsWith("rule", StringComparison.Ordinal)), laws);
        foreach (JsonNode law in laws.Select(law => law!))
        {
            string[] comment = lines[(int)law["line"]! - 1].Split("# ")[1].Split(' ');
            foreach ((string model, JsonNode? result) in law["models"]!.AsObject().Where(entry => (string)entry.Value!["verdict"]! != "undefined"))
            {
                string expected = comment.FirstOrDefault(word => word.StartsWith(model + ":", StringComparison.Ordinal))?.Split(':')[1] ?? comment[0];
                string[] allowed = expected switch { "sound" => ["proved", "tested"], "unproved" => ["refuted", "undecided"], _ => [expected] };
                Assert.Contains((string)result!["verdict"]!, allowed, $"{law["name"]} in {model}: {result}");
                if (result["counterexample"] is { } counterexample)
                    AssertTrueCounterexample(model, counterexample);
            }
        }
    }

    [TestMethod]
    public void TheCatalogueIsThePapersAndIsProvedInEveryModelThatInterpretsIt()
    {
        string[] known = [.. File.ReadLines(Repository.Case("axioms.gqa")).Where(line => line.StartsWith("rule", StringComparison.Ordinal)).Select(line => line.Replace(" ", ""))];
        CollectionAssert.AreEqual(known, ToolRun.Of("axioms").Exits(0).Out.Split('\n').Where(line => line.StartsWith("rule", StringComparison.Ordinal)).Select(line => line.Replace(" ", "")).ToArray());
        Assert.HasCount(37, Axioms.All);
        foreach (Axiom axiom in Axioms.All)
            Assert.AreEqual(4 - (int)axiom.Fragment, axiom.Law.Check().Models.Count(model => model.Verdict == Verdict.Proved), axiom.Name);
        Assert.EndsWith("37 laws: 37 proved.\n", ToolRun.Of("check", Repository.Case("axioms.gqa"), "--require-proof").Exits(0).Out);
    }

    [TestMethod]
    [DataRow("pythagoras")]
    [DataRow("scalars")]
    [DataRow("fusion")]
    public void LawsWithRootsAndEquationsAreProved(string name) => Assert.AreEqual(Verdict.Proved, Theory.Load(Repository.Case("laws.gqa"))[name].Check().Verdict);

    [TestMethod]
    [DataRow("unguarded", "r = 0")]
    [DataRow("needle", "k = 17/3")]
    [DataRow("needle_root", "k = sqrt(7)")]
    [DataRow("needle_determinant", "k = 13117/29")]
    [DataRow("needle_point", "a = 41, b = -97")]
    [DataRow("needle_angle", "phi = pi")]
    [DataRow("beyond", "k = 1000001")]
    [DataRow("markov", "m = 0, n = 0, f = one ; cozero")]
    [DataRow("deterministic", "m = 0, n = 1, f = normal")]
    public void ACounterexampleIsExactAndSmall(string name, string bindings) =>
        Assert.AreEqual(bindings, Theory.Load(Repository.Case("laws.gqa"))[name].Check().Counterexample!.BindingsText);

    [TestMethod]
    public void ABadValueOfHigherDegreeIsNamed()
    {
        LawResult result = Theory.Load(Repository.Case("laws.gqa"))["needle_cubic"].Check();
        Assert.AreEqual(Verdict.Undecided, result.Verdict);
        Assert.StartsWith("The sides differ where k is the root of k^3 - 2 between 5/4 and 81/64.", result[ModelKinds.QuadRel].Reason);
    }

    /// <summary>The printed rule is refuted, and its sides cost what the report says at the point.</summary>
    private static void AssertTrueCounterexample(string model, JsonNode counterexample)
    {
        Counterexample again = Theory.Parse((string)counterexample["rule"]!).Laws[0].Check().Counterexample!;
        Assert.AreNotEqual((string)counterexample["left"]!, (string)counterexample["right"]!);
        foreach ((string key, Diagram side) in new[] { ("left", again.Left), ("right", again.Right) })
        {
            QuadRel cost = model == "affrel" ? AffRel.Of(side).ToQuadRel() : QuadRel.Of(side);
            Assert.AreEqual((string)counterexample[key]!, cost.CostAt(Numbers("input"), Numbers("output"))?.ToString() ?? "inf");
        }

        Number[] Numbers(string key) => [.. counterexample[key]!.AsArray().Select(text => Number.Parse((string)text!))];
    }
}
