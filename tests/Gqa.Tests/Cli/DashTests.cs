using System.Xml.Linq;

namespace Gqa.Tests.Cli;

[TestClass]
public sealed class DashTests : IDisposable
{
    private const string Theory = "let d = normal ; copy\nrule flip : normal ; scalar(-1) = normal\n";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [TestMethod]
    [DataRow("check", Theory)]
    [DataRow("eval", Theory)]
    [DataRow("normalize", Theory)]
    [DataRow("derive", Theory)]
    [DataRow("draw -o -", Theory)]
    [DataRow("run", "2 * normal()")]
    [DataRow("fit --response y", "x,y\n1,2\n2,3\n3,5\n")]
    public void StandardInputGivesWhatAFileDoes(string command, string text)
    {
        string file = folder.Write("input", text);
        string expected = ToolRun.Of([.. command.Split(' '), file]).Exits(0).Out.Replace(file, "<stdin>");
        Assert.AreEqual(expected, ToolRun.WithInput(text, [.. command.Split(' '), "-"]).Exits(0).Out);
    }

    [TestMethod]
    public void EitherProgramMayBeStandardInputButNotBoth()
    {
        string file = folder.Write("a.gpl", "normal()");
        ToolRun.WithInput("0 - normal()", "equiv", "-", file).Exits(0);
        Assert.Contains("<stdin> costs", ToolRun.WithInput("2 * normal()", "equiv", file, "-").Exits(1).Out);
        Assert.Contains("only one program", ToolRun.WithInput("normal()", "equiv", "-", "-").Exits(2).Error);
    }

    [TestMethod]
    public void AReportHasStandardOutputToItself()
    {
        ToolRun run = ToolRun.WithInput("rule wrong : copy ; add = id", "check", "-", "--junit", "-", "--github").Exits(1);
        Assert.AreEqual("1", (string?)XDocument.Parse(run.Out).Root!.Attribute("failures"));
        Assert.StartsWith("::error file=<stdin>,line=1", run.Error);
        Assert.EndsWith("1 law: 1 refuted.\n", run.Error);
    }

    [TestMethod]
    public void APictureOnStandardOutputIsSvgUnlessTheFormatIsGiven()
    {
        var picture = Gqa.Drawing.Picture.Of(Diagram.Parse("copy"));
        Assert.AreEqual(picture.ToSvg(), ToolRun.Of("draw", "-e", "copy", "-o", "-").Exits(0).Out);
        Assert.AreEqual(picture.ToTikz(), ToolRun.Of("draw", "-e", "copy", "-o", "-", "--format", "tikz").Exits(0).Out);
    }
}
