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
}
