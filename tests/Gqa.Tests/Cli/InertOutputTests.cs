using System.Text.Json.Nodes;
using System.Xml.Linq;
using Gqa.Language;

namespace Gqa.Tests.Cli;

[TestClass]
public sealed class InertOutputTests : IDisposable
{
    private const string Awkward = "a\e[31m\u009B\u202E\r##[group] ##vso[task] ##teamcity[x]\n ::warning::b";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [TestMethod]
    [DataRow(" \t::warning::x", " \t:\\:warning::x")]
    [DataRow("a\n\u00A0\u200B::x", "a\n\u00A0\u200B:\\:x")]
    [DataRow("a ###[x] ##VSO[y]", "a ###\\[x] ##VSO\\[y]")]
    [DataRow("\e\r\u0085\u2067", "\uFFFD\uFFFD\uFFFD\uFFFD")]
    [DataRow("a::b # [c] ## d[0] #[e] é\t√2\n", "a::b # [c] ## d[0] #[e] é\t√2\n")]
    public void OnlyWhatWouldActIsEscapedHoweverTheTextIsCut(string text, string expected)
    {
        var pieces = new InertText(InertText.ForPeople);
        Assert.AreEqual(expected, InertText.Of(text));
        Assert.AreEqual(expected, string.Concat(text.Select(c => pieces.Next(c.ToString()))));
    }

    [TestMethod]
    [DataRow("::warning::x")]
    [DataRow("let a = id ; add # ##[error]x \u202E")]
    [DataRow("let a = \"\e[2J ##vso[x]\"")]
    public void AnEchoedLineIsInertInTheToolAndTheLibrary(string text)
    {
        AssertInert(ToolRun.WithInput(text, "check", "-").Exits(2).Error);
        AssertInert(Assert.ThrowsExactly<InvalidTextException>(() => Gqa.Testing.Theory.Parse(text)).Message);
    }

    [TestMethod]
    public void TheUnderlineFollowsAnEscape() => Assert.EndsWith(
        "\n    ##\\[ x\n         ^",
        new TextError(new SourceFile("t", "##[ x"), new TextRange(4, 5), ErrorIds.InvalidText, "Wrong.").ToString());

    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows)]
    public void AFileNameIsInertEverywhereAndWholeInJson()
    {
        string file = folder.Write(Awkward, "rule wrong : copy ; add = id");
        AssertInert(ToolRun.Of("check", file).Exits(1).Out);
        AssertInert(ToolRun.Of("run", file + "x").Exits(2).Error);
        AssertInert(ToolRun.Of("derive", file).Exits(1).Error);
        AssertInert(ToolRun.Of(Awkward).Exits(2).Error);

        ToolRun json = ToolRun.Of("check", file, "--json", "--github").Exits(1);
        AssertInert(json.Out);
        Assert.AreEqual(file, (string?)json.Json["laws"]![0]!["file"]);
        Assert.StartsWith("::error file=", json.Error);
        AssertInert(json.Error["::".Length..]);

        string junit = ToolRun.Of("check", file, "--junit", "-").Exits(1).Out;
        AssertInert(junit);
        Assert.Contains("##[group]", (string)XDocument.Parse(junit).Descendants("testsuite").Single().Attribute("name")!);
    }

    [TestMethod]
    public void ACellIsInertInTextAndWholeInJson()
    {
        const string Name = "::x\e\u202E##[y]", Table = Name + ",y\n1,2\n2,3\n3,5\n";
        AssertInert(ToolRun.WithInput(Table, "fit", "-", "--response", "y").Exits(0).Out);
        AssertInert(ToolRun.WithInput($"{Table}{Name},1\n", "fit", "-", "--response", "y").Exits(2).Error);
        string json = ToolRun.WithInput(Table, "fit", "-", "--response", "y", "--json").Exits(0).Out;
        AssertInert(json);
        Assert.Contains("##[y]", (string)JsonNode.Parse(json)!["terms"]![1]!);
    }

    private static void AssertInert(string printed)
    {
        Assert.AreNotEqual("", printed);
        Assert.DoesNotMatchRegex(@"(?m)[\e\r\u009B\u202E]|^\s*::|##\w*\[", printed);
    }
}
