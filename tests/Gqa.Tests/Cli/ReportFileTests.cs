using System.Runtime.Versioning;
using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace Gqa.Tests.Cli;

[TestClass]
public sealed class ReportFileTests : IDisposable
{
    private const string Proved = "rule flip : normal ; scalar(-1) = normal\n";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [TestMethod]
    [DataRow("laws.txt")]
    [DataRow("sub/../laws.txt")]
    [DataRow("link.svg")]
    [DataRow("sub/up/laws.txt")]
    public void AnOutputNeverReplacesAnInput(string output)
    {
        string input = folder.Write("laws.txt", Proved);
        Directory.CreateDirectory(folder.At("sub"));
        Directory.CreateSymbolicLink(folder.At("sub/up"), "..");
        File.CreateSymbolicLink(folder.At("link.svg"), "laws.txt");
        Assert.Contains("would overwrite", ToolRun.Of("check", input, "--junit", folder.At(output)).Exits(2).Error);
        Assert.Contains("would overwrite", ToolRun.Of("draw", input, "-o", folder.At(output), "--format", "svg").Exits(2).Error);
        Assert.AreEqual(Proved, File.ReadAllText(input));
    }

    [TestMethod]
    [DataRow("r.xml")]
    [DataRow("./r.xml")]
    [DataRow("link")]
    public void TwoReportsDoNotShareAFile(string second)
    {
        File.CreateSymbolicLink(folder.At("link"), "r.xml");
        ToolRun run = ToolRun.WithInput(Proved, "check", "-", "--junit", folder.At("r.xml"), "--sarif", folder.At(second)).Exits(2);
        Assert.Contains("--junit and --sarif both write", run.Error);
        Assert.IsFalse(File.Exists(folder.At("r.xml")));
    }

    [TestMethod]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows)]
    [UnsupportedOSPlatform("windows")]
    public void AReportKeepsItsLinkAndItsMode()
    {
        const UnixFileMode Mode = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.GroupWrite;
        string report = folder.Write("r.xml", new string('x', 9999));
        File.SetUnixFileMode(report, Mode);
        File.CreateSymbolicLink(folder.At("link"), "r.xml");
        ToolRun.WithInput(Proved, "check", "-", "--junit", folder.At("link")).Exits(0);
        Assert.AreEqual("1", (string?)XDocument.Load(report).Root!.Attribute("tests"));
        Assert.AreEqual(Mode, File.GetUnixFileMode(report));
        Assert.AreEqual("r.xml", new FileInfo(folder.At("link")).LinkTarget);
        Assert.HasCount(2, Directory.GetFileSystemEntries(folder.Root));
    }

    [TestMethod]
    [DataRow("let a = id ; add\nlet b = id ; add", 2, "GQA001", "add")]
    [DataRow("import absent", 1, "GQA005", "Cannot import")]
    [DataRow("", 1, "unchecked", "holds no laws")]
    [DataRow(null, 1, "unchecked", "does not exist")]
    public void ErrorsReplaceTheLastRunsVerdicts(string? broken, int count, string rule, string says)
    {
        string file = folder.Write("t.gqa", Proved);
        string[] arguments = ["check", file, "--github", "--junit", folder.At("x"), "--sarif", folder.At("s"), "--html", folder.At("h")];
        ToolRun.Of(arguments).Exits(0);
        File.Delete(file);
        if (broken is not null)
            File.WriteAllText(file, broken);
        Assert.StartsWith("::error", ToolRun.Of(arguments).Exits(2).Out);

        XElement junit = XDocument.Load(folder.At("x")).Root!;
        Assert.AreEqual(count, (int?)junit.Attribute("errors"));
        Assert.HasCount(count, junit.Descendants("testcase").DistinctBy(each => (string?)each.Attribute("name")));
        Assert.Contains(says, junit.Descendants("error").First().Value);

        JsonNode sarif = JsonNode.Parse(File.ReadAllText(folder.At("s")))!["runs"]![0]!;
        Assert.IsFalse((bool)sarif["invocations"]![0]!["executionSuccessful"]!);
        Assert.AreEqual(rule, (string?)sarif["results"]![0]!["ruleId"]);
        Assert.HasCount(count, sarif["results"]!.AsArray().DistinctBy(result => result!["partialFingerprints"]!.ToJsonString()));

        string page = File.ReadAllText(folder.At("h"));
        Assert.Contains("<h1>gqa check: error</h1>", page);
        Assert.Contains(says, page);
    }
}
