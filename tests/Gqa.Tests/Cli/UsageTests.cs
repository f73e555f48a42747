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
    [DataRow("check a.gqa --junit --require-proof", "--junit needs a value")]
    [DataRow("check a.gqa --junit= --require-proof", "--junit needs a value")]
    [DataRow("check a.gqa --sarif -h", "--sarif needs a value")]
    [DataRow("check a.gqa --html -x", "--html needs a value")]
    [DataRow("check a.gqa --junit", "--junit needs a value")]
    [DataRow("check a.gqa --junit ", "is empty")]
    [DataRow("check  a.gqa", "is empty")]
    [DataRow("run ", "is empty")]
    [DataRow("check a.gqa --junit - --html -", "both write")]
    [DataRow("check a.gqa --junit - --json", "both write")]
    [DataRow("draw -o -e id", "-o needs a value")]
    [DataRow("draw -e id -o - --format png", "Unknown format")]
    public void BadUsageExitsWithTwoAndSaysWhy(string line, string says)
    {
        ToolRun run = ToolRun.Of(line.Split(' ')).Exits(2);
        Assert.Contains(says, run.Error);
        Assert.AreEqual("", run.Out);
    }

    [TestMethod]
    [DataRow("check", "--seed --cases --threads --html --junit --sarif")]
    [DataRow("eval", "-e --expression --model")]
    [DataRow("normalize", "-e")]
    [DataRow("draw", "-e -o --output --format --name")]
    [DataRow("fit", "--response --predictors --degree --decimal")]
    public void NoOptionTakesTheNextOneForItsValue(string command, string options)
    {
        foreach (string option in options.Split(' '))
        {
            Assert.Contains($"{option} needs a value", ToolRun.Of(command, "a", option, "--json").Exits(2).Error);
            Assert.Contains($"{option} needs a value", ToolRun.Of(command, "a", option, "-h").Exits(2).Error);
        }
    }

    [TestMethod]
    public void AValueMayStartWithAMinusSign()
    {
        Assert.AreEqual(-5, (int)ToolRun.WithInput("rule r : id = id", "check", "-", "--seed", "-5", "--json").Exits(0).Json["seed"]!);
        ToolRun.WithInput("-x,--y\n1,2\n2,3\n3,5\n", "fit", "-", "--predictors", "-x", "--response=--y").Exits(0);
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
