using System.Text.Json.Nodes;
using System.Xml.Linq;
using Gqa.Cli;
using Gqa.Cli.Output;
using Gqa.Cli.Terminals;

namespace Gqa.Tests.Cli;

[TestClass]
public sealed class GateTests : IDisposable
{
    private const string Proved = "rule flip : normal ; scalar(-1) = normal\n";
    private const string Tested = "rule wide(n : nat) : id * id(n) = id(n) * id\n";
    private const string Undecided = "rule never(k) : scalar(k) = id where k^2 < 0\n";
    private const string Refuted = "rule wrong : normal ; copy = normal * normal\n";
    private const string Assumed = "gen f : 1 -> 1\nrule idempotent : f ; f = f\n";
    private const string Invalid = "rewrite leap :\n normal ; scalar(-1)\n = normal\n";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [TestMethod]
    [DataRow(Proved + Assumed, 0, 0, "2 laws: 1 proved, 1 assumed.")]
    [DataRow(Proved + Tested, 0, 3, "2 laws: 1 proved, 1 tested. Seed 0.")]
    [DataRow(Undecided, 3, 3, "1 law: 1 undecided.")]
    [DataRow(Undecided + Refuted, 1, 1, "2 laws: 1 undecided, 1 refuted.")]
    [DataRow(Invalid, 1, 1, "1 law: 1 proved. 1 derivation: 1 invalid.")]
    public void TheExitCodeAndSummaryFollowTheWorstVerdict(string theory, int usually, int requiringProof, string summary)
    {
        string file = folder.Write("a.gqa", theory);
        Assert.EndsWith($"\n{summary}\n", ToolRun.Of("check", file, "--cases", "5").Exits(usually).Out);
        ToolRun.Of("check", file, "--cases", "5", "--require-proof").Exits(requiringProof);
    }

    [TestMethod]
    public void TheJsonHasItsDocumentedShape()
    {
        string file = folder.Write("a.gqa", Assumed + "rule unguarded(r) : scalar(r) ; coscalar(r) = id\n" + Tested + Invalid);
        JsonAssert.Matches(
            JsonNode.Parse("""
                {"seed": 5, "laws": [
                  {"name": "idempotent", "line": 2, "verdict": "assumed", "models": {}},
                  {"name": "unguarded", "line": 3, "verdict": "refuted", "models": {"gauss": {"verdict": "undefined"}, "gaussex": {"verdict": "undefined"},
                    "quadrel": {"verdict": "refuted", "counterexample": {"bindings": {"r": "0"}, "input": ["1"], "output": ["0"], "left": "0", "right": "inf"}}}},
                  {"name": "wide", "verdict": "tested", "models": {"affrel": {"verdict": "tested", "cases": 9}}},
                  {"name": "leap", "verdict": "proved"}],
                 "derivations": [{"name": "leap", "line": 5, "valid": false, "steps": [{"line": 7, "valid": false}]}]}
                """),
            ToolRun.Of("check", file, "--json", "--seed", "5", "--cases", "9").Exits(1).Json,
            "check --json");
    }

    [TestMethod]
    public void AFolderIsSearchedInOrderAndEachFileCheckedOnce()
    {
        string again = folder.Write("b/deep/c.chyp", Assumed);
        folder.Write("a.GQA", Proved);
        folder.Write("notes.txt", Refuted);
        folder.Write(".hidden/x.gqa", Refuted);
        folder.Write("b/terms.gqa", "let a = id");
        Directory.CreateSymbolicLink(folder.At("b/loop"), folder.Root);
        Assert.AreEqual("flip idempotent", string.Join(" ", ToolRun.Of("check", folder.Root, again, "--json").Exits(0).Json["laws"]!.AsArray().Select(law => (string)law!["name"]!)));
    }

    [TestMethod]
    public void APathWithoutLawsIsAnError()
    {
        string good = folder.Write("good.gqa", Proved);
        Directory.CreateDirectory(folder.At("empty"));
        foreach (string path in new[] { folder.At("empty"), folder.Write("terms.gqa", "import gqa def a = id"), folder.Write("blank.gqa", "") })
            Assert.Contains("holds no laws", ToolRun.Of("check", good, path).Exits(2).Error);
        Assert.Contains("does not exist", ToolRun.Of("check", good, folder.At("missing.gqa")).Exits(2).Error);
    }

    [TestMethod]
    public void OneThreadGivesWhatSeveralDo()
    {
        string[] arguments = ["check", Repository.Case("laws.gqa"), "--json", "--cases", "10", "--seed", "3", "--threads"];
        Assert.AreEqual(ToolRun.Of([.. arguments, "1"]).Exits(1).Out, ToolRun.Of([.. arguments, "4"]).Out);
    }

    [TestMethod]
    public void ReportsKeepAwkwardPathsAsText()
    {
        string file = folder.Write(OperatingSystem.IsWindows() ? "a&b,%41#é.gqa" : "<a&b>,%41#é\"\u0001\n::error::x.gqa", Proved + Refuted + Undecided + Assumed + Invalid);
        ToolRun run = ToolRun.Of("check", file, "--github", "--junit", folder.At("r.xml"), "--sarif", folder.At("r.sarif")).Exits(1);

        XElement suite = XDocument.Load(folder.At("r.xml")).Root!.Element("testsuite")!;
        Assert.AreEqual(file.Replace('\u0001', '\uFFFD'), (string?)suite.Attribute("name"));
        Assert.AreEqual("6 2 1 1", string.Join(" ", new[] { "tests", "failures", "errors", "skipped" }.Select(key => (string?)suite.Attribute(key))));
        Assert.AreEqual("system-out failure error skipped system-out failure", string.Join(" ", suite.Elements("testcase").Select(each => each.Elements().Single().Name)));

        JsonArray results = JsonNode.Parse(File.ReadAllText(folder.At("r.sarif")))!["runs"]![0]!["results"]!.AsArray();
        Assert.AreEqual("refuted 2, undecided 3, invalid 8", string.Join(", ", results.Select(each => $"{each!["ruleId"]} {Place(each)["region"]!["startLine"]}")));
        Assert.AreEqual(file, new Uri((string)Place(results[0]!)["artifactLocation"]!["uri"]!).LocalPath);

        string[] annotations = [.. run.Out.Split('\n').Where(line => line.TrimStart().StartsWith("::", StringComparison.Ordinal))];
        Assert.HasCount(3, annotations);
        Assert.AreEqual(file.Replace('\\', '/').Replace('\u0001', '\uFFFD'), Uri.UnescapeDataString(annotations[0].Split(',')[0]["::error file=".Length..]));
        Assert.Contains(",line=2,title=wrong is refuted in gauss%2C gaussex", annotations[0]);

        static JsonNode Place(JsonNode result) => result["locations"]![0]!["physicalLocation"]!;
    }

    [TestMethod]
    public void MistakesAreAnnotatedToo() => Assert.Contains(",line=2,title=GQA001::", ToolRun.Of("check", folder.Write("a.gqa", "\nlet a = id ; add"), "--github").Exits(2).Out);

    [TestMethod]
    public void NoReportIsWrittenWhenTheRunStops()
    {
        string file = folder.Write("a.gqa", Proved);
        using var error = new StringWriter();
        Assert.AreEqual(130, Tool.Run(["check", file, "--junit", folder.At("r.xml")], new Terminal(TextWriter.Null, error, Cancellation: new CancellationToken(canceled: true))));
        ToolRun.Of("check", file, "--junit", folder.At("r.xml"), "--sarif", folder.At("missing/r.sarif")).Exits(2);
        Assert.Contains("would overwrite", ToolRun.Of("check", "--junit", file, file).Exits(2).Error);
        CollectionAssert.AreEqual(new[] { file }, Directory.GetFileSystemEntries(folder.Root));
    }

    [TestMethod]
    public void ColourAndProgressAreForTerminals()
    {
        string file = folder.Write("a.gqa", Proved);
        using StringWriter output = new(), error = new();
        Tool.Run(["check", file], new Terminal(output, error, Colour: true));
        Assert.Contains("\e[32mproved\e[0m", output.ToString());
        Assert.DoesNotContain('\e', ToolRun.Of("check", file).Out);
        using (var progress = new ProgressLine(error, 9, TimeSpan.Zero))
            progress.Report(4);
        Assert.AreEqual("\r\e[Kchecked 4 of 9 laws\r\e[K", error.ToString());
    }
}
