using Gqa.Testing;
using static Gqa.Diagrams;

namespace Gqa.Tests.Proving.Letters;

/// <summary>The traps of the method, and the ways in from C# and from derivations.</summary>
[TestClass]
public sealed class LetterLawTests
{
    [TestMethod]
    [DataRow("(a : linear n -> n) : a = id(n) where a = id(n), a = -id(n)")]
    [DataRow("(f : n -> n) : f = id(n) where one = zero")]
    [DataRow("(s : covariance n -> n) : gaussian(zero(n), -s) = zero(n)")]
    [DataRow("(a : linear m -> n) : gaussian(zero(n), -(transpose(a) ; a)) = normal(m) ; a")]
    [DataRow("(y, f : 1 -> 1) : gaussian(0, -y^2) ; f = zero ; f")]
    public void ContradictionsAndSliversProveNothing(string rule) => Assert.AreEqual(Verdict.Undecided, Check(rule).Verdict);

    [TestMethod]
    [DataRow("(s : covariance n -> n, t : covariance n -> n) : gaussian(zero(n), s - t) + gaussian(zero(n), t) = gaussian(zero(n), s)")]
    [DataRow("(y, f : 1 -> 1) : gaussian(0, y*(1e-30 - y)) * f ; discard * id = f")]
    [DataRow("(k, f : n -> n) : scalar(k, n) ; f = scalar(1000, n) ; f where k = 1000")]
    [DataRow("(f : n -> n) : f ; discard(n) = f ; cozero(n) where n = 0")]
    [DataRow("(f : n -> n) : f = f where n > 30")]
    public void ANarrowDomainIsNoSliver(string rule) => Assert.AreEqual(Verdict.Proved, Check(rule).Verdict);

    [TestMethod]
    public void InfeasibleRelationsThatAreEqualNeedNotAgreeWithoutTheirConstants()
    {
        Law law = Parse("(f : n -> n, g : n -> n) : f = g where (one ; cozero) * f = (one ; cozero) * g");
        Assert.IsTrue(Certificates.ModelsOf(law).All(model => Certificates.Find(law, model) is null));
    }

    [TestMethod]
    public void EachAlternativeNeedsItsOwnProof()
    {
        Assert.AreEqual(Verdict.Proved, Check("(a : linear n -> n) : a ; a = id(n) where a = id(n) or a = -id(n)").Verdict);
        Law law = Parse("(c, a : linear n -> n) : a = id(n) where a = scalar(1 + 0/c, n) or c = 0, a ; a = id(n)");
        Assert.IsNull(Certificates.Find(law, ModelKinds.Gauss));
    }

    [TestMethod]
    public void AnInductionNeedsItsBaseAndAHypothesisThatIsDefined()
    {
        const string Walk = "repeat(id * normal ; add, k) = id * gaussian(0, VARIANCE) ; add";
        Assert.IsNotNull(Certificates.Find(Parse($"(k : nat) : {Walk.Replace("VARIANCE", "k")}"), ModelKinds.Gauss));
        Assert.IsNull(Certificates.Find(Parse($"(k : nat) : {Walk.Replace("VARIANCE", "k + 1")}"), ModelKinds.Gauss));
        Assert.IsNull(Certificates.Find(Parse($"(k : nat) : {Walk.Replace("VARIANCE", "k - 5")}"), ModelKinds.Gauss));
        Assert.IsNull(Certificates.Find(Parse($"(k : nat) : {Walk.Replace("VARIANCE", "k + 1")} where k >= 3"), ModelKinds.Gauss));
    }

    [TestMethod]
    public void ALambdaThatOnlyComposesItsDiagramIsProved()
    {
        Law lax = Law.ForAll(Gens.Diagrams(2, 3), f => Law.Below(f >> Discard.Thick(3), Discard.Thick(2)));
        Assert.AreEqual(Verdict.Proved, lax.Check().Verdict);
        Law natural = Law.ForAll(Gens.Diagrams(2, 1), f => Law.Equal(f >> Discard, Discard.Thick(2)));
        CollectionAssert.AreEqual(
            new[] { Verdict.Proved, Verdict.Proved, Verdict.Refuted, Verdict.Refuted }, natural.Check().Models.Select(model => model.Verdict).ToArray());
        Law mixed = Law.ForAll(k => Law.ForAll(Gens.Diagrams(2, 2, DiagramClass.Linear), a =>
            Law.Equal(a >> Scalar(k).Thick(2) >> a.PseudoInverse() >> a, Scalar(k).Thick(2) >> a)));
        Assert.AreEqual(Verdict.Proved, mixed.Check().Verdict);
    }

    [TestMethod]
    public void ALambdaThatLooksInsideIsOnlyTested()
    {
        Func<Diagram, bool>[] looks =
        [
            f => f.ToString().Length < 0,
            f => f.Equals(Scalar(123456)),
            f => f.Fragment < Fragment.Causal,
            f => QuadRel.Of(f).Equals(QuadRel.Of(Id)),
            f => Swallowing(() => f.GetHashCode() == 123456),
        ];
        foreach (Func<Diagram, bool> isSpecial in looks)
            Assert.AreEqual(Verdict.Tested, Law.ForAll(Gens.Diagrams(1, 1), f => Law.Equal(f, isSpecial(f) ? Id : f)).Check(new CheckOptions { Cases = 5 }).Verdict);

        static bool Swallowing(Func<bool> look)
        {
            try
            {
                return look();
            }
            catch (NotSupportedException)
            {
                return false;
            }
        }
    }

    [TestMethod]
    public void ALambdaIsProvedUnderItsHypotheses()
    {
        Assert.AreEqual(Verdict.Proved, Monotone(assumed: true).Check().Verdict);
        Assert.AreEqual(Verdict.Refuted, Monotone(assumed: false).Check().Verdict);

        static Law Monotone(bool assumed) => Law.ForAll(Gens.Diagrams(1, 2), f => Law.ForAll(Gens.Diagrams(1, 2), g =>
            Law.Below(f >> Add, g >> Add).Given(assumed ? Law.Below(f, g) : Law.Below(f, f))));
    }

    [TestMethod]
    public void AStepMayUseAProvedRuleOnAnyBox()
    {
        TheoryResult result = Theory.Parse("""
            gen g : 2 -> 1
            rule lax(f : m -> n) : f ; discard(n) <= discard(m)
            rewrite use : g ; discard <= discard * discard by lax(g)
            """).Check(new CheckOptions { RequireProof = true });
        Assert.IsTrue(result.Passed, result.ToString());
    }

    private static Law Parse(string rule) => Law.Parse($"rule r{rule}");

    private static LawResult Check(string rule) => Parse(rule).Check(new CheckOptions { Cases = 20 });
}
