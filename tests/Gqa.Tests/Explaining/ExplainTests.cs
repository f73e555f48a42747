using Gqa.Testing;

namespace Gqa.Tests.Explaining;

[TestClass]
public sealed class ExplainTests
{
    private const string Cancelling = "rule r(a : linear m -> n, b : linear m -> n) : a = b where a - b ; transpose(a - b) = scalar(0, m)";

    [TestMethod]
    public void TheArgumentUsesTheLawsNamesAndCitesItsHypothesis()
    {
        string text = Law.Parse(Cancelling).Check().Explain();
        Assert.Contains("From the hypothesis a - b ; transpose(a - b) = scalar(0, m):", text);
        Assert.Contains("‖² = 0. The entries are real, so", text);
        Assert.DoesNotContain("not needed", text);
    }

    [TestMethod]
    public void ASpareHypothesisOrConditionIsPointedOut()
    {
        string text = Law.Parse(Cancelling + ", transpose(a) ; a = transpose(b) ; b, m < 100").Check().Explain();
        Assert.Contains("The hypothesis transpose(a) ; a = transpose(b) ; b is not needed", text);
        Assert.Contains("The condition m < 100 is not needed", text);
        Assert.DoesNotContain("scalar(0, m) is not needed", text);
    }

    [TestMethod]
    public void ALambdaSaysWhichHypothesisItsProofDidNotUse()
    {
        Law law = Law.ForAll(Gens.Diagrams(2, 2, DiagramClass.Linear), a =>
            Law.Equal(a >> a >> a, a).Given(Law.Equal(a.Transpose(), a)).Given(Law.Equal(a >> a, a)));
        string text = law.Check().Explain();
        Assert.HasCount(1, text.Split('\n').Where(line => line.Contains("does not use", StringComparison.Ordinal)).Distinct());
    }

    [TestMethod]
    public void OtherLettersKeepOutOfTheWayOfTheLaws()
    {
        string text = Law.Parse("rule r(x : linear m -> n) : x ; mirror(x) ; x = x").Check().Explain();
        Assert.Contains("x·ξ", text);
    }

    [TestMethod]
    public void EveryKnownLawHasAnExplanation()
    {
        ToolRun run = ToolRun.Of("explain", Repository.Case("widths.gqa")).Exits(1);
        foreach (Law law in Theory.Load(Repository.Case("widths.gqa")).Laws)
            Assert.Contains($": {law.Name} is ", run.Out);
    }

    [TestMethod]
    public void OneLawCanBeChosen()
    {
        string file = Repository.Case("laws.gqa");
        Assert.Contains("fusion is proved in", ToolRun.Of("explain", file, "--name", "fusion").Exits(0).Out);
        Assert.Contains("k = 17/3", ToolRun.Of("explain", file, "--name", "needle").Exits(1).Out);
        Assert.Contains("Did you mean 'fusion'?", ToolRun.Of("explain", file, "--name", "fusoin").Exits(2).Error);
    }

    [TestMethod]
    public void TheHtmlReportHasTheSameArgument()
    {
        string page = Theory.Parse(Cancelling + ", m < 100").Check().ToHtml();
        Assert.Contains("<summary>Why it holds in gauss, gaussex, quadrel, affrel</summary>", page);
        Assert.Contains("The condition m &lt; 100 is not needed", page);
    }
}
