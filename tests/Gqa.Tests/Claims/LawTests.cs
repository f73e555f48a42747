using CsCheck;
using Gqa.Testing;
using static Gqa.Diagrams;

namespace Gqa.Tests.Claims;

[TestClass]
public sealed class LawTests
{
    public static IEnumerable<(Law, Verdict, string)> Laws => new (Law Law, Verdict Verdict, string Bindings)[]
    {
        (Law.Equal(Normal >> Scalar(-1), Normal), Verdict.Proved, ""),
        (Law.Below(Zero, Normal), Verdict.Proved, ""),
        (Law.Below(Normal, Zero), Verdict.Refuted, ""),
        (Law.Equal(Normal, Codiscard).In(ModelKinds.AffRel), Verdict.Proved, ""),
        (Law.Equal(Normal, Zero).Where(false), Verdict.Undecided, ""),
        (Law.ForAll(k => Law.Equal(Scalar(k) >> Coscalar(k), Id).Where(k != 0)), Verdict.Proved, ""),
        (Law.ForAll(k => Law.Equal(Scalar((3 * k) - 17) >> Coscalar((3 * k) - 17), Id)), Verdict.Refuted, "k = 17/3"),
        (Law.ForAll(k => Law.Equal(Scalar(k == 1234.5 ? 2 : 1), Id)), Verdict.Refuted, "k = 2469/2"),
        (Law.ForAll((u, v) => Law.Below(Gaussian(0, u), Gaussian(0, v)).Where(u <= v)), Verdict.Proved, ""),
        (Law.ForAll((a, b, c) => Law.Equal(Const(a, b) >> Add, Const(c)).Where(a + b == c)), Verdict.Proved, ""),
        (Law.ForAll(phi => Law.Equal(Normal * Normal >> Rotate(phi), Normal * Normal)), Verdict.Proved, ""),
        (Law.ForAll((a, b) => Law.Equal(Rotate(a) >> Rotate(b), Rotate(a - b))), Verdict.Refuted, "a = 0, b = pi/2"),
        (Law.ForAll(k => Law.ForAll(phi => Law.Equal(Scalar(k).Thick(2) >> Rotate(phi), Rotate(phi) >> Scalar(k).Thick(2)))), Verdict.Proved, ""),
        (Law.ForAll(n => Law.Equal(Copy.Thick(n) >> Cocopy.Thick(n), Wires(n))), Verdict.Tested, ""),
        (Law.ForAll((m, n) => Law.Equal(SwapBundles(m, n), Wires(m + n))), Verdict.Refuted, "m = 1, n = 1"),
        (Law.ForAll(Gens.Diagrams(1, 1), f => Law.Equal(f >> Discard, Discard).In(ModelKinds.Gauss | ModelKinds.GaussEx)), Verdict.Proved, ""),
        (Law.ForAll(Gens.Diagrams(1, 0), f => Law.Equal(f, Discard)), Verdict.Refuted, "f = coone"),
        (Law.ForAll(Gens.Matrices(2, 2), a => Law.Equal(Add.Thick(2) >> Matrix(a), Matrix(a) * Matrix(a) >> Add.Thick(2))), Verdict.Tested, ""),

        // The only false instance is m = 0, the one mean that has a colour swap.
        (Law.ForAll(m => m > 5 ? Law.Equal(Id, Id) : Law.Equal(Gaussian(m, 1).Dual(), Zero)), Verdict.Refuted, "m = 0"),
    }.Select((row, i) => (row.Law.Named($"law {i}"), row.Verdict, row.Bindings));

    [TestMethod]
    [DynamicData(nameof(Laws))]
    public void ALawInCodeGetsItsVerdict(Law law, Verdict verdict, string bindings)
    {
        LawResult result = law.Check(new CheckOptions { Cases = 30 });
        Assert.AreEqual((verdict, bindings), (result.Verdict, result.Counterexample?.BindingsText ?? ""), result.ToString());
    }

    [TestMethod]
    public void ALawIsCheckedInTheModelsThatInterpretIt()
    {
        Assert.AreEqual("Undefined Proved Proved Proved", Verdicts(Law.ForAll(k => Law.Equal(Codiscard >> Scalar(k), Codiscard).Where(k != 0))));
        Assert.AreEqual("Undefined Undefined Proved Undefined", Verdicts(Law.ForAll(k => Law.Equal(Scalar(k), Scalar(k))).In(ModelKinds.QuadRel)));
        Assert.AreEqual("Proved Proved Refuted Refuted", Verdicts(Law.ForAll(Gens.Diagrams(1, 1), f => Law.Equal(f >> Discard, Discard))));
        Assert.ThrowsExactly<OutsideModelException>(() => Law.Equal(Cozero, Discard).In(ModelKinds.GaussEx).Check());
        Assert.ThrowsExactly<OutsideModelException>(() => Law.Below(Id, Id).In(ModelKinds.Gauss).Check());
        Assert.ThrowsExactly<OutsideModelException>(() => Law.ForAll(k => Law.Equal(Coscalar(k), Id)).In(ModelKinds.Gauss).Check());
        Assert.Contains("is 1 -> 2, but", Assert.ThrowsExactly<ArgumentException>(() => Law.Equal(Copy, Id)).Message);

        static string Verdicts(Law law) => string.Join(" ", law.Check(new CheckOptions { Cases = 30 }).Models.Select(model => model.Verdict));
    }

    [TestMethod]
    public void CodeThatLooksAtDigitsIsNeverProved()
    {
        Func<Number, bool>[] peeks =
        [
            k => k.ToDouble() is > 1e6 and < 2e6, k => k.ToString() == "123456", k => k.GetHashCode() == 987654, k => k.IsRational && k.Denominator == 9973, Swallowing,
        ];
        foreach (Func<Number, bool> isBad in peeks)
            Assert.AreEqual(Verdict.Tested, Law.ForAll(k => Law.Equal(Scalar(isBad(k) ? 2 : 1), Id)).Check(new CheckOptions { Cases = 5 }).Verdict);

        static bool Swallowing(Number k)
        {
            try
            {
                return k.ToDouble() == 123456;
            }
            catch (NotSupportedException)
            {
                return false;
            }
        }
    }

    [TestMethod]
    public void AFaultInTheLambdaReachesTheCaller() => Assert.ThrowsExactly<WidthMismatchException>(() => Law.ForAll(k => Law.Equal(Scalar(k) >> Add, Id)).Check());

    [TestMethod]
    public void ShrinkingStaysWithinTheUsersGenerator()
    {
        Law law = Law.ForAll(Gen.Int[50, 5000], low => Law.ForAll(Gen.Int[low, low + 5], k => Law.Equal(Scalar(k), Id)));
        int[] values = [.. law.Check().Counterexample!.Bindings.Values.Select(int.Parse)];
        Assert.IsInRange(50, 999, values[0]);
        Assert.IsInRange(values[0], values[0] + 5, values[1]);
    }

    [TestMethod]
    public void AFailureReadsWellAndReplays()
    {
        Law law = Law.ForAll(k => Law.Equal(Normal >> Scalar(k), Gaussian(0, k))).Named("deviation").In(ModelKinds.Gauss);
        Assert.AreEqual(
            """
            deviation is refuted in gauss
              with   k = 2
              left   N(0, 4)
              right  N(0, 2)
              at y = 1 the left side costs 1/8 and the right side 1/4
              rule deviation_counterexample : normal ; scalar(2) = gaussian(0, 2) in gauss
              The law is claimed for k >= 0, where its expressions are defined.
            To replay, check with new CheckOptions { Seed = 7, Cases = 200 }.
            """,
            Assert.ThrowsExactly<LawException>(() => law.Assert(new CheckOptions { Seed = 7 })).Message);
    }

    [TestMethod]
    public void OnlyAProofPassesWhenOneIsRequired()
    {
        Law sampled = Law.ForAll(n => Law.Equal(Wires(n), Wires(n)));
        Assert.AreEqual(7, sampled.Assert(new CheckOptions { Cases = 7 })[ModelKinds.Gauss].Cases);
        Assert.Contains("a proof is required", Assert.ThrowsExactly<LawException>(() => sampled.Assert(new CheckOptions { Cases = 7, RequireProof = true })).Message);
    }

    [TestMethod]
    public void ReportsSayWhereALawClaimsNothing()
    {
        Assert.AreEqual("The law is claimed for k != 0, where its expressions are defined.", Law.ForAll(k => Law.Equal(Coscalar(k), Scalar(1 / k))).Assert().Note);
        Assert.IsNull(Law.ForAll(k => Law.Equal(Coscalar(k), Scalar(k).Mirror())).Assert().Note);
    }
}
