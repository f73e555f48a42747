using System.Text.Json;
using Gqa.Testing;

namespace Gqa.Tests.Derivations;

[TestClass]
public sealed class TestedRuleTests
{
    private const string Rules = """
        gen g : 1 -> 1
        gen h : 1 -> 1
        gen s : 0 -> 1
        def twice = g ; g
        rule t(n : nat, f : 1 -> 1) : f ; scalar(n - 31) ; coscalar(n - 31) = f
        rule cancel(k, f : 1 -> 1) : f ; scalar(k) ; coscalar(k) = f
        rule even(f : 0 -> 1) : dual(dual(f)) ; scalar(-1) = f
        rule unit(f : 1 -> 1) : dual(dual(f)) ; scalar(1) = f
        rule assumed(f : 0 -> 1) : dual(dual(f)) ; h = f
        rule commute(a : 1 -> 1, b : 1 -> 1) : a ; b ; scalar(1) = b ; a
        rule total(f : causal 1 -> 1) : f ; discard = discard
        rule below(n : nat, f : 1 -> 1) : f ; scalar(n - 31) ; coscalar(n - 31) <= f
        """;

    private const string Resting = """
        import gqa
        gen g : 1 -> 1
        rule t(n : nat, f : 1 -> 1) : f ; scalar(2^n) ; coscalar(2^n) = f
        rewrite direct : g ; scalar(2) ; coscalar(2) = g by t(1, g)
        rewrite cites : g ; g ; scalar(2) ; coscalar(2) = g ; g by direct
        rewrite further : g ; g ; scalar(2) ; coscalar(2) = g ; g by simp(cites)
        rewrite firm : g ; scalar(2) ; coscalar(2) = g by inverse
        rewrite idle : g ; scalar(1) = g by simp(times_one, direct)
        """;

    [TestMethod]
    [DataRow("g ; scalar(0) ; coscalar(0) = g by t(31, g)", "t(31, g), which is false in quadrel with g = id.")]
    [DataRow("g ; scalar(0) ; coscalar(0) = g by cancel", "false in quadrel")]
    [DataRow("g = g ; scalar(0) ; coscalar(0) by -t(31, g)", "false in quadrel")]
    [DataRow("g ; scalar(0) ; coscalar(0) = g by simp(t(31, g))", "false in quadrel")]
    [DataRow("twice ; scalar(0) ; coscalar(0) = twice by t(31, twice)", "false in quadrel")]
    [DataRow("mirror(g) ; scalar(0) ; coscalar(0) = mirror(g) by t(31, mirror(g))", "false in quadrel")]
    [DataRow("dual(g) ; scalar(0) ; coscalar(0) = dual(g) by t(31, dual(g))", "false in quadrel")]
    [DataRow("g ; scalar(0) ; coscalar(0) <= g by below(31, g)", "false in quadrel")]
    [DataRow("g ; h ; scalar(1) = h ; g by commute(g, h)", "false in quadrel with g = ")]
    [DataRow("s ; scalar(-1) = s by even(s)", "takes the dual of a box")]
    [DataRow("s ; scalar(-1) = s by even", "takes the dual of a box")]
    [DataRow("s ; h = s by assumed(s)", "takes the dual of a box")]
    [DataRow("g ; discard = discard by total", "does not give")]
    public void AnInstanceMustHoldForEveryDiagramInThePlaceOfABox(string chain, string because) => Chains.Rejected(chain, because, Rules);

    [TestMethod]
    [DataRow("g ; scalar(1) ; coscalar(1) = g by t(32, g)")]
    [DataRow("g ; scalar(2) ; coscalar(2) = g by simp(t(33, g))")]
    [DataRow("dual(g) ; scalar(1) ; coscalar(1) = dual(g) by t(32, dual(g))")]
    [DataRow("g ; codiscard * discard ; scalar(0) ; coscalar(0) = g ; codiscard * discard by t(31, g ; codiscard * discard)")]
    [DataRow("g ; g ; scalar(1) = g ; g by commute(g, g)")]
    [DataRow("normal ; scalar(-1) ; g = normal ; g by even(normal)")]
    [DataRow("normal ; h = normal by assumed(normal)")]
    [DataRow("g ; scalar(1) = g by unit")]
    [DataRow("g ; scalar(2) ; coscalar(2) = g by cancel")]
    public void ATrueInstanceIsAccepted(string chain) => Chains.Accepted(chain, Rules);

    [TestMethod]
    public void ATrueInstanceOfAnUndecidedRuleIsUndecided() =>
        Assert.IsTrue(Chains.Step("g ; scalar(1) ; coscalar(1) = g by t(32, g)", Rules, Verdict.Undecided).IsUndecided);

    [TestMethod]
    public void ADerivationNamesTheTestedRulesUnderIt()
    {
        TheoryResult result = Theory.Parse(Resting).Check(new CheckOptions { Cases = 20 });
        Assert.IsTrue(result.Passed);
        Assert.AreEqual("t|t|t||", string.Join("|", result.Derivations.Select(derivation => string.Join(",", derivation.TestedRules))));
        using var json = JsonDocument.Parse(result.ToJson());
        JsonElement derivations = json.RootElement.GetProperty("derivations");
        Assert.AreEqual("t", derivations[2].GetProperty("testedRules")[0].GetString());
        Assert.IsFalse(derivations[3].TryGetProperty("testedRules", out _));
    }

    [TestMethod]
    public void ItIsUnsettledWhenAProofIsRequired()
    {
        TheoryResult result = Theory.Parse(Resting).Check(new CheckOptions { Cases = 20, RequireProof = true });
        Assert.AreEqual("firm idle", string.Join(" ", result.Derivations.Where(each => each.Passed).Select(each => each.Name)));
        Assert.IsTrue(result.Derivations.All(derivation => derivation.IsValid));
        Assert.IsFalse(result.Passed || result.IsRefuted);
        Assert.Contains("the derivation further rests on the tested rule t, and a proof is required", result.ToString());
        Assert.Contains("the derivation further rests on", result.ToSarif());
    }
}
