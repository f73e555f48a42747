using System.Text;
using System.Text.Json.Nodes;

namespace Gqa.Tests.Inference;

[TestClass]
public sealed class RunCommandTests
{
    [TestMethod]
    [DataRow("measurement", "value    42        20\n\nscore 0.4\n")]
    [DataRow("regression", "slope      1.980320519  0.04981950155\n")]
    [DataRow("smoother", "x3         12.4  1.611111111\n")]
    [DataRow("resistors", "junction     6      0.01\n")]
    public void TheExamplesPrintAlikeInBothEngines(string name, string excerpt)
    {
        string path = Repository.At($"examples/{name}.gpl"), output = ToolRun.Of("run", path).Exits(0).Out;
        Assert.Contains(excerpt, output);
        Assert.AreEqual(new ToolRun(0, output, ""), ToolRun.Of("run", path, "--float"));
    }

    [TestMethod]
    public void MarginalsReplaceTheCovarianceAndTheFibre()
    {
        const string Text = "input a; (a + 1, gaussian(1/2, 3))", Start = """{"name":"model","model":"quadrel","inputs":1,"outputs":2,"feasible":true,""";
        Assert.AreEqual(Start + "\"mean\":[null,null,\"1/2\"],\"variance\":[\"inf\",\"inf\",\"3\"],\"score\":\"0\"}\n", Run(Text, "--marginals", "--json").Exits(0).Out);
        Assert.AreEqual(Start + "\"mean\":[null,null,0.5],\"variance\":[\"inf\",\"inf\",3],\"score\":0}\n", Run(Text, "--marginals", "--json", "--float").Exits(0).Out);
        JsonAssert.Matches(JsonNode.Parse("""{"mean": ["-1/2", "1/2", "1/2"], "fibre": [["1", "1", "0"]]}"""), Run(Text, "--json").Json, Text);
    }

    [TestMethod]
    public void AnOpenProgramIsShownAsAMap() => Assert.Contains("x ↦ 2x + N(0, 1)", Run("input a; 2 * a + normal()").Exits(0).Out);

    [TestMethod]
    [DataRow("--marginals")]
    [DataRow("--float")]
    public void AnInfeasibleProgramNamesTheFirstConditionThatCannotHold(string option)
    {
        ToolRun run = Run("let x = normal() in\nx =:= 1; 2 * x =:= 2;\n  x =:= 3;\nx =:= 4; x", "--json", option).Exits(1);
        JsonAssert.Matches(JsonNode.Parse("""{"feasible": false, "condition": {"line": 3, "column": 3, "text": "x =:= 3"}}"""), run.Json, run.Out);
        Assert.IsFalse(run.Json.AsObject().ContainsKey("mean"));
        Assert.Contains("model.gpl(3,3): error GQA005: The program is infeasible: the condition 'x =:= 3' cannot hold", run.Error);
    }

    [TestMethod]
    public void AWarningGoesToStandardError()
    {
        ToolRun run = Run("let x = normal() in x =:= 0.3; x =:= 0.30000000000000004; x", "--float", "--json").Exits(1);
        Assert.Contains("gqa: warning: A rank decision was close", run.Error);
        Assert.HasCount(1, run.Json["warnings"]!.AsArray());
    }

    [TestMethod]
    public void EachEnginePointsToTheOtherAtItsLimit()
    {
        const string Tiny = "let x = 1e-90000 * (1e-90000 * normal()) in x";
        Assert.Contains("--float", Run(Tiny).Exits(3).Error);
        Assert.Contains("use exact arithmetic", Run(Tiny, "--float").Exits(3).Error);
    }

    [TestMethod]
    public void AWideCovarianceIsLeftToJson() => Assert.Contains("--json has it", Run("(1, 2, 3, 4, 5, 6, 7, 8, 9)").Exits(0).Out);

    [TestMethod]
    public void EncodingsAndLineEndsDoNotMatter()
    {
        using var folder = new TempFolder();
        const string Text = "# café\nlet x =\u00A0normal() in\nx \u2013 1";
        string expected = Run("let x = normal() in x - 1", "--json").Out;
        Encoding[] encodings = [Encoding.UTF8, new UTF8Encoding(false), Encoding.Unicode, new UnicodeEncoding(bigEndian: true, byteOrderMark: false), Files.TextFiles.Windows1252];
        foreach ((Encoding encoding, string lineEnd) in encodings.SelectMany(_ => (string[])["\n", "\r\n", "\r"], (encoding, lineEnd) => (encoding, lineEnd)))
        {
            File.WriteAllText(folder.At("model.gpl"), Text.ReplaceLineEndings(lineEnd), encoding);
            Assert.AreEqual(expected, ToolRun.Of("run", folder.At("model.gpl"), "--json").Exits(0).Out, encoding.WebName);
        }
    }

    private static ToolRun Run(string program, params string[] options)
    {
        using var folder = new TempFolder();
        return ToolRun.Of(["run", folder.Write("model.gpl", program), .. options]);
    }
}
