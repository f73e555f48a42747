using Gqa.Testing;
using static Gqa.Diagrams;

namespace Gqa.Tests.Repairing;

[TestClass]
public sealed class MendTests
{
    [TestMethod]
    [DataRow("(f : m -> n) : f ; copy(n) = copy(m) ; f * f", MendKind.Class, "(f : affine m -> n)")]
    [DataRow("(s : invertible 2 -> 2) : normal(2) ; s = normal(2)", MendKind.Class, "(s : orthogonal 2 -> 2)")]
    [DataRow("(f : 1 -> 1, g : 1 -> 1) : g ; f ; copy = g ; copy ; f * f in gauss", MendKind.Class, "(f : affine 1 -> 1, g : 1 -> 1)")]
    [DataRow("(f : m -> n, k) : f ; scalar(k, n) = scalar(k, m) ; f", MendKind.Class, "(f : linear m -> n, k)")]
    [DataRow("(f : m -> n) : f ; discard(n) = discard(m)", MendKind.Models, "discard(m) in gauss, gaussex")]
    [DataRow(" : gaussian(1, 1) <= gaussian(0, 4)", MendKind.Models, "in affrel")]
    [DataRow(" : gaussian(0, 2) = gaussian(0, 4)", MendKind.Inequality, "gaussian(0, 2) <= gaussian(0, 4)")]
    [DataRow(" : normal <= zero", MendKind.Inequality, "zero <= normal")]
    [DataRow(" : id0 = one ; conormal", MendKind.Score, "score(1/2) = one ; conormal")]
    [DataRow("(a) : const(a) * normal ; cocopy = const(a) where a > 0", MendKind.Score, "const(a) * score(a^2/2) where a > 0")]
    [DataRow("(f : linear m -> n, j, k) : f ; scalar(k, n) = scalar(j, m) ; f", MendKind.Condition, "where j = k")]
    [DataRow(
        "(c, p : linear k -> m, q : linear k -> n) : scalar(c, m) ; mirror(p) ; q = mirror(p) ; q ; scalar(c, n)",
        MendKind.Condition,
        "where c != 0")]
    public void TheMendKeepsTheMostOfTheLaw(string rule, MendKind kind, string part)
    {
        Mend mend = Law.Parse($"rule r{rule}").Check().Repair()!;
        Assert.Contains(part, mend.Text);
        Assert.AreEqual(kind, mend.Kind);
        Assert.AreEqual(Verdict.Proved, Law.Parse(mend.Text).Check().Verdict);
    }

    [TestMethod]
    [DataRow(" : one = zero")]
    [DataRow("(k) : const(k^2 + 1) = zero")]
    [DataRow(" : zero = codiscard")]
    [DataRow("(k) : scalar(k) ; scalar(2) = scalar(2*k)")]
    public void AHopelessLawAndATrueOneHaveNoMend(string rule) => Assert.IsNull(Law.Parse($"rule r{rule}").Check().Repair());

    [TestMethod]
    public void TheSamplesOfThePageWork()
    {
        Mend? mend = Law.Parse("rule invert(k) : scalar(k) ; coscalar(k) = id").Check().Repair();
        Mend? guard = Law.ForAll(k => Law.Equal(Scalar(k) >> Coscalar(k), Id)).Check().Repair();
        RepairedTheory file = Theory.Parse("rule still(t : angle) : rotate(t) = id(2)").Repair();

        Assert.AreEqual("rule invert(k) : scalar(k) ; coscalar(k) = id where k != 0", mend?.Text);
        Assert.AreEqual("where k != 0", guard?.Text);
        Assert.AreEqual(Verdict.Proved, guard!.Law.Check().Verdict);
        Assert.EndsWith("where t = 0\n", file.Text);
    }

    [TestMethod]
    public void ARefutationEndsWithTheMendInEachReport()
    {
        const string Rule = "rule r(k) : scalar(k) ; coscalar(k) = id";
        TheoryResult result = Theory.Parse($"{Rule}\nrule never : one = zero").Check();
        Assert.EndsWith($"mended {Rule} where k != 0", result.Laws[0].ToString());
        Assert.DoesNotContain("mended", result.Laws[1].ToString());
        Assert.Contains("where k != 0", result.ToHtml());
        Assert.AreEqual($"{Rule} where k != 0", (string?)System.Text.Json.Nodes.JsonNode.Parse(result.ToJson())!["laws"]![0]!["mended"]);
    }
}
