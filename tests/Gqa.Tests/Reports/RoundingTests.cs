using Gqa.Testing;
using static Gqa.Diagrams;

namespace Gqa.Tests.Reports;

[TestClass]
public sealed class RoundingTests
{
    [TestMethod]
    public void ARoundedRootGetsAShortNumberAndTheRemedy()
    {
        LawResult result = Law.Equal((Normal * Normal) >> Add, Normal >> Scalar(Math.Sqrt(2))).Check();
        foreach (string report in (string[])[result.ToString(), Assert.ThrowsExactly<LawException>(result.Assert).Result.ToHtml()])
        {
            Assert.Contains("N(0, (2 + 1.4e-16))", report);
            Assert.Contains("write Number.Sqrt(2).", report);
        }

        Assert.DoesNotMatchRegex("[0-9]{18}", result.ToString());
        Assert.MatchesRegex("[0-9]{30}", result.Counterexample!.RightMeaning);
        Assert.AreEqual(Verdict.Refuted, Theory.Parse(result.Counterexample.ToRule()).Check().Laws.Single().Verdict);
        Law.Equal((Normal * Normal) >> Add, Normal >> Scalar(Number.Sqrt(2))).Assert();
    }

    [TestMethod]
    [DataRow(1.0 / 3, "write Number.Fraction(1, 3).")]
    [DataRow(-2.0 / 3, "write Number.Fraction(2, 3).")]
    [DataRow(0.1 + 0.2, "write Number.Fraction(3, 10).")]
    [DataRow(0.33333334, "write Number.Fraction(1, 3).")]
    [DataRow(0.7071067811865476, "write Number.Sqrt(Number.Fraction(1, 2)).")]
    [DataRow(Math.PI, "write Angle.PiTimes(1, 1).")]
    [DataRow(Math.PI / 4, "write Angle.PiTimes(1, 4).")]
    [DataRow(Math.E, "If it is a rounded double")]
    [DataRow(6.123233995736766e-17, "If it is a rounded double")]
    public void EachKindOfRoundingHasItsRemedy(double value, string remedy) => Assert.Contains(remedy, Refute(value));

    [TestMethod]
    [DataRow(0.1)]
    [DataRow(0.333)]
    [DataRow(12345.67)]
    [DataRow(0.0009765625)]
    public void ADecimalThatWasMeantGetsNoAdvice(double value) => Assert.DoesNotContain("taken exactly", Refute(value));

    [TestMethod]
    public void ATheoryFileIsAdvisedInItsOwnLanguage() =>
        Assert.Contains("write sqrt(2).", Theory.Parse("rule r : gaussian(0, 2) = normal ; scalar(1.41421356)").Check().ToString());

    private static string Refute(double value) => Law.Equal(Scalar(value), Id).Check().ToString();
}
