namespace Gqa.Tests.Cli;

[TestClass]
public sealed class UsageTests
{
    [TestMethod]
    [DataRow("chek a.gqa", "Did you mean 'check'?")]
    [DataRow("check a.gqa --jsn", "Did you mean '--json'?")]
    [DataRow("check", "gqa check --help")]
    [DataRow("check a.gqa --cases 0", "at least 1")]
    [DataRow("check a.gqa --seed many", "'many'")]
    [DataRow("eval", "either a file or -e")]
    [DataRow("eval -e id --model gaus", "Unknown model")]
    [DataRow("eval -e cozero --model gauss", "GQA004")]
    [DataRow("eval -e 3", "GQA005")]
    public void BadUsageExitsWithTwoAndSaysWhy(string line, string says)
    {
        ToolRun run = ToolRun.Of(line.Split(' ')).Exits(2);
        Assert.Contains(says, run.Error);
        Assert.AreEqual("", run.Out);
    }

    [TestMethod]
    public void EveryCommandHasHelpWithAnExample()
    {
        foreach (string command in "check eval axioms normalize derive draw run equiv fit".Split(' '))
        {
            Assert.Contains($"Examples:\n  gqa {command}", ToolRun.Of(command, "--help").Exits(0).Out);
            Assert.Contains($"\n  gqa {command}", ToolRun.Of("--help").Exits(0).Out);
        }
    }
}
