using Gqa.Drawing;

namespace Gqa.Tests.Drawing;

[TestClass]
public sealed class DrawCommandTests
{
    private const string Theory = "import base\nrule first : m = m\nlet k = 2\nlet second = scalar(k)\nrewrite third : m = id(2) ; m";

    [TestMethod]
    public void TheToolAndTheLibraryDrawAlike()
    {
        using var folder = new TempFolder();
        var picture = Picture.Of(Diagram.Parse("normal * normal ; add"));
        foreach ((string name, string expected) in new[] { ("a.svg", picture.ToSvg()), ("b.tikz", picture.ToTikz()), ("c.TEX", picture.ToTikz()) })
        {
            ToolRun.Of("draw", "-e", "normal * normal ; add", "-o", folder.At(name)).Exits(0);
            Assert.AreEqual(expected, File.ReadAllText(folder.At(name)));
        }
    }

    [TestMethod]
    [DataRow(Theory, "", "first second third")]
    [DataRow(Theory, "--name third --name first", "third first")]
    [DataRow(Theory, "--name imported --name add_comm", "imported add_comm")]
    [DataRow(Theory, "--no-captions", "")]
    [DataRow("import base as B", "", "B.imported")]
    public void StatementsAreDrawnInOrder(string theory, string options, string captions)
    {
        using var folder = new TempFolder();
        folder.Write("base.chyp", "gen m : 2 -> 1 rule imported : sw ; m = m");
        ToolRun.Of(["draw", folder.Write("t.gqa", theory), "-o", folder.At("t.svg"), .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]).Exits(0);
        Assert.AreEqual(captions, string.Join(' ', new Scene(File.ReadAllText(folder.At("t.svg"))).Texts.Where(text => text.Length > 3)));
    }

    [TestMethod]
    [DataRow("let d = copy", "out.png", "", 2, "End its name in .svg or .tikz")]
    [DataRow("let d = copy", "missing/out.svg", "", 2, "folder does not exist")]
    [DataRow("let d = copy ; copy", "out.svg", "", 2, "(1,14): error GQA001")]
    [DataRow("let k = 2", "out.svg", "", 2, "nothing to draw")]
    [DataRow("let noise = normal", "out.svg", "--name=nose", 2, "Did you mean 'noise'?")]
    [DataRow("let d = copy let wide = id(5000)", "out.svg", "", 3, "limit on drawing size (2,000 nodes, or wires side by side). 'wide' is too large")]
    public void AFailureWritesNothing(string theory, string output, string option, int exitCode, string message)
    {
        using var folder = new TempFolder();
        ToolRun run = ToolRun.Of(["draw", folder.Write("t.gqa", theory), "-o", folder.At(output), .. option.Split(' ', StringSplitOptions.RemoveEmptyEntries)]).Exits(exitCode);
        Assert.Contains(message, run.Error);
        Assert.HasCount(1, Directory.GetFileSystemEntries(folder.Root));
    }
}
