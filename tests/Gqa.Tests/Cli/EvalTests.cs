using System.Text.Json.Nodes;

namespace Gqa.Tests.Cli;

[TestClass]
public sealed class EvalTests
{
    [TestMethod]
    [DataRow("gauss")]
    [DataRow("gaussex")]
    [DataRow("quadrel")]
    [DataRow("affrel")]
    public void KnownMeaningsMatch(string model)
    {
        foreach (JsonNode known in File.ReadLines(Repository.Case("meanings.jsonl")).Select(line => JsonNode.Parse(line)!))
        {
            ToolRun run = ToolRun.Of("eval", "-e", (string)known["term"]!, "--model", model, "--json").Exits(known[model] is null ? 2 : 0);
            if (known[model] is not null)
                JsonAssert.Matches(known[model], run.Json[0], (string)known["term"]!);
        }
    }

    [TestMethod]
    public void AFileGivesEachLetWithoutParameters()
    {
        using var folder = new TempFolder();
        string file = folder.Write("a.gqa", "let noisy(v) = id * gaussian(0, v) ; add\nlet twice = noisy(1) ; noisy(2)\nlet nothing = id0");
        Assert.AreEqual("twice nothing", string.Join(" ", ToolRun.Of("eval", file, "--json").Exits(0).Json.AsArray().Select(each => (string)each!["name"]!)));
        Assert.StartsWith("twice : 1 -> 1 in gauss\n  meaning      x ↦ x + N(0, 3)\n  normal form  id * gaussian(0, 3) ; matrix([1, 1])\n", ToolRun.Of("eval", file, "--model", "gauss").Out);
    }
}
