using Gqa.Testing;

namespace Gqa.Tests.Reports;

[TestClass]
public sealed class StepAdviceTests
{
    private const string Preamble = "import gqa gen m : 2 -> 1 rule comm : sw ; m = m ";

    [TestMethod]
    [DataRow("sw ; add = add", "by copy_comm", "add_comm")]
    [DataRow("sw ; add = add", "", "add_comm")]
    [DataRow("scalar(6) = scalar(2) ; scalar(3)", "by plus", "-times")]
    [DataRow("normal * normal ; rotate(pi/4) = normal * normal", "by affine()", "rotation")]
    [DataRow("sw ; m = m", "by add_comm", "comm")]
    public void TheRuleThatFitsIsNamedAndWorks(string step, string reason, string fitting)
    {
        Assert.Contains($"fits: write 'by {fitting}'.", Problem($"rewrite r : {step} {reason}"));
        Assert.IsTrue(Check($"rewrite r : {step} by {fitting}").IsValid);
    }

    [TestMethod]
    [DataRow("rule wrong : copy ; add = id rewrite r : copy ; add = id by add_comm")]
    [DataRow("rule wrong : copy ; add = id rewrite r : copy ; add ; copy ; m = copy ; m by add_comm")]
    [DataRow("rewrite r : copy ; m = id by add_comm rule later : copy ; m = id")]
    public void ARuleThatWouldFailIsNotNamed(string text) => Assert.DoesNotContain("fits", Problem(text));

    [TestMethod]
    public void AReasonThatIsNotNeededIsSaidToBeSo() =>
        Assert.Contains("needs no 'by'", Problem("rewrite r : sw ; sw ; add = add by copy_comm"));

    [TestMethod]
    [DataRow("normal * normal ; add = normal ; scalar(sqrt(2)) by times", true)]
    [DataRow("normal * normal ; add = normal by times", false)]
    [DataRow("zero <= codiscard by times", false)]
    [DataRow("copy ; m = id by times", false)]
    public void OnlyATrueEquationIsSentToDerive(string step, bool isSent) =>
        Assert.AreEqual(isSent, Problem($"rewrite r : {step}").Contains("gqa derive"));

    [TestMethod]
    [DataRow("copy ; add = id", "left   {(x, y) : y = 2x}\nright  {(x, y) : y = x}\nThe step is false")]
    [DataRow("normal * id ; add = (normal ; scalar(2)) * id ; add", "y = x + z}\nright  {(x, z, y) : y = x + 2z}\nEach z is a normal")]
    public void AFailedAffineShowsBothRelations(string step, string shown) =>
        Assert.Contains(shown, Problem($"rewrite r : {step} by affine()"));

    private static DerivationResult Check(string text) => Theory.Parse(Preamble + text).Check().Derivations.Single();

    private static string Problem(string text) => Check(text).Steps.Single().Problem!;
}
