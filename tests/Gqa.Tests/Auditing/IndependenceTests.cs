using Gqa.Language;
using Gqa.Testing;
using Gqa.Testing.Auditing;
using static Gqa.Diagrams;

namespace Gqa.Tests.Auditing;

[TestClass]
public sealed class IndependenceTests
{
    /// <summary>The count that docs/axioms.md gives.</summary>
    private static readonly Tally Freedoms = new([("coadd", -1), ("codiscard", -1)], FreedomWeight: 1, Modulus: 0);

    [TestMethod]
    [DataRow("rule r : f ; f ; f = f", "rule s : f ; f = f", 2, true)]
    [DataRow("rule r : f ; f ; f = f", "rule s : f ; f = f", 0, false)]
    [DataRow("rule r : f ; f ; f = f", "rule s : f ; f ; f = id ; f", 2, false)]
    [DataRow("rule r(n : nat) : thick(f ; f, n) = id(n)", "rule s : f = id", 2, false)]
    public void ACountMustKeepEveryRuleAndBreakTheLaw(string rules, string law, int modulus, bool separates) =>
        Assert.AreEqual(separates, Separates(new Tally([("f", 1)], 0, modulus), $"gen f : 1 -> 1 {rules} {law}"));

    [TestMethod]
    [DataRow("k != 0", true)]
    [DataRow("k != 1", false)]
    public void AReadingMustKeepARuleAtEveryValue(string condition, bool separates)
    {
        var reading = new Rereading([("f", new Substitute("codiscard", _ => Codiscard))]);
        Assert.AreEqual(separates, Separates(reading, $"gen f : 0 -> 1 rule r(k) : f ; scalar(k) = f where {condition} rule s : f = zero"));
    }

    [TestMethod]
    public void AReadingMustGiveEveryBoxAMeaning() =>
        Assert.IsFalse(Separates(new Rereading([]), "gen f : 1 -> 1 rule r : f = f rule s : normal = zero"));

    [TestMethod]
    public void FreedomsAreNotCountedBesideAnInequality()
    {
        const string Law = "rule s : codiscard ; cozero = id0";
        Assert.IsTrue(Separates(Freedoms, $"rule r : sw ; add = add {Law}"));
        Assert.IsFalse(Separates(Freedoms, $"rule r : sw ; add <= add {Law}"));
    }

    [TestMethod]
    public void TheAxiomsDoNotGiveTheUnitsOfTheMirroredMonoids()
    {
        const string Text = "import gqa rule s : codiscard * id ; cocopy = id";
        Assert.IsTrue(Separates(Freedoms, Text));
        Assert.IsTrue(Separates(Freedoms, "rule s : coadd ; cozero * id = id"));
        Assert.IsTrue(Separates(Freedoms, "rule s : codiscard ; cozero = id0"));
    }

    /// <summary>Whether the reading sets the last rule apart from the others.</summary>
    private static bool Separates(Countermodel model, string text)
    {
        TheoryModule theory = Theory.Parse(text).Modules[0];
        RuleDefinition[] others = [.. theory.Axioms, .. theory.Rules.SkipLast(1)];
        return IndependenceCheck.Separates(model, others, Law.Of(theory.Rules[^1]), law => law.Check());
    }
}
