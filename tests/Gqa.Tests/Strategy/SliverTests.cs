using CsCheck;
using Gqa.Testing;
using static Gqa.Diagrams;

namespace Gqa.Tests.Strategy;

/// <summary>A law earns nothing from values at which it is undefined or cannot be evaluated.</summary>
[TestClass]
public sealed class SliverTests
{
    private static readonly CheckOptions Few = new() { Cases = 40 };

    [TestMethod]
    [DataRow("(y) : const(y) ; conormal = score(-y^2 / 2)", "y = 0", "score(-y^2 / 2)")]
    [DataRow("(y) : gaussian(0, -(y - 3)^2) = zero", "y = 3", "gaussian(0, -(y - 3)^2)")]
    [DataRow("(a, b) : gaussian(0, a - b) * gaussian(0, b - a) = zero * zero", "b - a = 0", "gaussian(0, ")]
    [DataRow("(a, b) : scalar(sqrt(-a^2 - b^2)) = scalar(0)", "a = 0, b = 0", "sqrt(-a^2 - b^2)")]
    [DataRow("(a, b) : gaussian(0, -a^2) = zero where a^2 + b^2 = 1", "a = 0", "gaussian(0, -a^2)")]
    [DataRow("(v) : gaussian(0, -v) = zero where v >= 0", "v = 0", "gaussian(0, -v)")]
    [DataRow("(y) : gaussian(0, -(y^2 - 2)^2) = zero", "y = sqrt(2)", "gaussian")]
    [DataRow("(t : angle) : gaussian(0, cos(t) - 1) = zero", "t = 0", "gaussian(0, cos(t) - 1)")]
    [DataRow("(n : nat) : gaussian(0, -n) = zero", "n = 0", "gaussian(0, -n)")]
    [DataRow("(y, f : 1 -> 1) : gaussian(0, -y^2) ; f = zero ; f", "y = 0", "gaussian(0, -y^2)")]
    [DataRow("(y, n : nat) : gaussian(0, -y^2) * id(n) = zero * id(n)", "y = 0", "gaussian(0, -y^2)")]
    [DataRow("(n : nat) : thick(normal, 0 - n) = thick(zero, 0 - n)", "n = 0", "thick(normal, 0 - n)")]
    [DataRow("(m : nat, n : nat) : thick(score(1), m - n) = thick(score(2), n - m)", "m - n = 0", "thick(score(")]
    public void ASliverIsUndecidedAndNamed(string rule, string equation, string cause)
    {
        LawResult result = Check(rule);
        string reason = result.Models.First(model => model.Verdict == Verdict.Undecided).Reason!;
        Assert.AreEqual(Verdict.Undecided, result.Verdict);
        Assert.Contains("defined only where", reason);
        Assert.Contains(equation, reason);
        Assert.Contains($"'{cause}", reason);
        Assert.IsNull(result.Note);
    }

    [TestMethod]
    [DataRow("(y) : const(y) ; conormal = score(y^2 / 2)", Verdict.Proved)]
    [DataRow("(y) : const(y) ; conormal = score(-y^2 / 2) where y = 0", Verdict.Proved)]
    [DataRow("(y) : gaussian(0, y*(1e-30 - y)) ; discard = id0", Verdict.Proved)]
    [DataRow("(y) : scalar(y) = scalar(0) where sqrt(y) = 0", Verdict.Proved)]
    [DataRow("(a, b) : scalar(1/a) ; scalar(a) = id where a^2 + b^2 = 1", Verdict.Proved)]
    [DataRow("(a, b) : gaussian(0, a) ; discard = id0 where a = b", Verdict.Proved)]
    [DataRow("(n : nat) : gaussian(0, n^2 - n) = zero where n <= 1", Verdict.Proved)]
    [DataRow("(y, n : nat) : gaussian(0, y*(1e-30 - y)) * id(n) ; discard * id(n) = id(n)", Verdict.Proved)]
    [DataRow("(n : nat) : id(n - 3) = id(n - 3)", Verdict.Proved)]
    [DataRow("(y) : gaussian(1, -y^2) = zero", Verdict.Refuted)]
    public void MoreThanASliverKeepsItsVerdict(string rule, Verdict verdict) => Assert.AreEqual(verdict, Check(rule).Verdict);

    [TestMethod]
    [DataRow("(v) : gaussian(0, v) ; discard = id0", "v >= 0")]
    [DataRow("(v) : gaussian(0, 1/v) ; discard = id0", "v > 0")]
    [DataRow("(a, b) : scalar(1/(a + b)) ; discard = discard", "b + a != 0")]
    [DataRow("(a, b) : gaussian(0, a*b) ; discard = id0", "a*b >= 0")]
    [DataRow("(p) : gaussian(0, p) * gaussian(0, 1 - p) ; add = normal", "p >= 0, p <= 1")]
    [DataRow("(v, f : 1 -> 1) : gaussian(0, v - 2) ; f = gaussian(0, v - 2) ; f", "v >= 2")]
    public void TheNoteGivesTheDomain(string rule, string domain) =>
        Assert.AreEqual($"The law is claimed for {domain}, where its expressions are defined.", Check(rule).Note);

    [TestMethod]
    public void ALawThatIsDefinedEverywhereHasNoNote()
    {
        LawResult result = Check("(a, b) : gaussian(0, a^2) * gaussian(0, b^2) ; add = normal where a^2 + b^2 = 1");
        Assert.AreEqual(Verdict.Proved, result.Verdict);
        Assert.IsNull(result.Note);
        Assert.IsNotNull(Check("(a, b) : gaussian(0, a) * gaussian(0, 1 - a) ; add = normal where a^2 + b^2 = 1").Note);
    }

    [TestMethod]
    public void ASliverShowsInsideDrawnValues()
    {
        AssertSliver("y = 0. At y = 1,", Law.ForAll(Gens.Rationals, y => WrongSign(y)));
        AssertSliver("y = 0", Law.ForAll(Gen.Int[-5, 5], y => WrongSign(y)));
        AssertSliver("y = 0", Law.ForAll(Gen.Int[-5, 5].Select(tenths => tenths / 10m), y => WrongSign(y)));
        AssertSliver("p.Item1 - p.Item2 = 0", Law.ForAll(Gen.Select(Gens.Rationals, Gens.Rationals), p => WrongSign(p.Item1 - p.Item2)));
        AssertSliver("ys[0] = 0", Law.ForAll(Gens.Rationals.Array[1, 3], ys => WrongSign(ys[0])));

        static Law WrongSign(Number y) => Law.Equal(Const(y) >> Conormal, Score(-y * y / 2));

        static void AssertSliver(string equation, Law law)
        {
            LawResult result = law.Check();
            Assert.AreEqual(Verdict.Undecided, result.Verdict);
            Assert.Contains($"defined only where {equation}", result[ModelKinds.QuadRel].Reason!);
            Assert.IsNull(result.Note);
        }
    }

    [TestMethod]
    public void APartialLawOverDrawnValuesIsNoSliver()
    {
        Law[] laws =
        [
            Law.ForAll(Gens.Rationals, v => Forgotten(v)),
            Law.ForAll(Gens.Rationals, v => Forgotten(v * (Number.Parse("1e-30") - v))),
            Law.ForAll(Gen.Int[0, 1], k => Forgotten(1 / (Number)k)),
            Law.ForAll(Gen.Int[0, 1], k => Forgotten(k - 1)),
            Law.ForAll(Gens.Rationals.Array[0, 4], vs => Forgotten(vs.Aggregate((Number)0, (sum, v) => sum + v) / vs.Length)),
            Law.ForAll(Gens.Rationals, y => Forgotten(-y * y).Where(y == 0)),
        ];
        foreach (Law law in laws)
            Assert.AreEqual(Verdict.Tested, law.Check(Few).Verdict, law.Check(Few).ToString());

        static Law Forgotten(Number variance) => Law.Equal(Gaussian(0, variance) >> Discard, Empty);
    }

    [TestMethod]
    public void TheCauseMayStandInAnAbbreviation()
    {
        LawResult result = Theory.Parse("let noise(v) = gaussian(0, v) rule r(y) : noise(-y^2) = zero")["r"].Check();
        Assert.Contains("'gaussian(0, v)' is undefined", result.ToString());
    }

    [TestMethod]
    public void ALambdaHasSliversToo()
    {
        Assert.Contains("defined only where y = 0", Assert.ThrowsExactly<LawException>(() => Law.ForAll(WrongSign).Assert()).Message);
        Assert.AreEqual(Verdict.Undecided, Law.ForAll(y => WrongSign(y).Where(y < 5)).Check().Verdict);
        Assert.AreEqual(Verdict.Proved, Law.ForAll(y => WrongSign(y).Where(y == 0)).Check().Verdict);
        Assert.AreEqual(Verdict.Proved, Law.ForAll((a, b) => Law.Equal(Scalar(1 / a), Id).Where(a == b && b == 1)).Check().Verdict);
        Assert.AreEqual(Verdict.Undecided, Law.ForAll((Number m) => Law.Equal(Gaussian(m, 1).Dual(), Normal)).Check(Few).Verdict);

        static Law WrongSign(Number y) => Law.Equal(Const(y) >> Conormal, Score(-y * y / 2));
    }

    [TestMethod]
    [DataRow("(n : nat) : rotate(2*n*pi/7) = id(2)", Verdict.Undecided)]
    [DataRow("(n : nat, f : 1 -> 1) : f ; scalar(sqrt(sqrt(2^n))^4) = f ; scalar(2^n)", Verdict.Undecided)]
    [DataRow("(n : nat) : rotate(2*n*pi) = id(2)", Verdict.Tested)]
    [DataRow("(k, n : nat) : id * thick(scalar(sqrt(k)^2), n) = id(n) * id ; id * scalar(k, n)", Verdict.Tested)]
    public void ACaseThatCannotBeEvaluatedIsNoEvidence(string rule, Verdict verdict) => Assert.AreEqual(verdict, Check(rule).Verdict);

    [TestMethod]
    public void OnlyDifferentInstancesAreCounted()
    {
        Assert.AreEqual(1, Cases(Law.ForAll(Gen.Const(4), k => Law.Equal(Scalar(k), Scalar(4)))));
        Assert.AreEqual(1, Cases(Law.ForAll(Gen.Int, _ => Law.Equal(Id, Id))));
        Assert.AreEqual(3, Cases(Law.ForAll(Gen.Int[1, 3], k => Law.Equal(Scalar(k), Scalar(k)))));
        Assert.AreEqual(200, Cases(Law.ForAll(Gen.Int, k => Law.Equal(Scalar(k), Scalar(k)))));

        static int Cases(Law law) => law.Check()[ModelKinds.Gauss].Cases;
    }

    private static LawResult Check(string rule) => Theory.Parse($"rule r{rule}")["r"].Check(Few);
}
