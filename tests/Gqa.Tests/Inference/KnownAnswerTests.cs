using System.Text.Json.Nodes;
using Gqa.Inference;

namespace Gqa.Tests.Inference;

[TestClass]
public sealed class KnownAnswerTests
{
    [TestMethod]
    public void EveryCaseHasItsMeaningInBothEngines()
    {
        using var folder = new TempFolder();
        string[] cases = File.ReadAllLines(Repository.Case("programs.jsonl"));
        Assert.HasCount(60, cases);
        foreach (string line in cases)
        {
            JsonObject expected = JsonNode.Parse(line)!.AsObject();
            string text = (string)expected["program"]!, path = folder.Write("case.gpl", text);
            expected.Remove("program");
            int code = (bool)expected["feasible"]! ? 0 : 1;
            JsonAssert.Matches(expected, ToolRun.Of("run", path, "--json").Exits(code).Json, text);

            JsonNode rounded = ToolRun.Of("run", path, "--json", "--float").Exits(code).Json;
            Assert.IsNull(rounded["warnings"], text);
            foreach ((string key, JsonNode? value) in expected)
                AssertRounds(value!, rounded[key]!, text);
            GaussianProgram program = GaussianProgram.Parse(text);
            Agreement.WithQuadRel(QuadRel.Of(program.ToDiagram()), program.Infer(), text);
        }
    }

    [TestMethod]
    [DataRow(false)]
    [DataRow(true)]
    public void TheNileIsSmoothedAsStatsmodelsSmoothsIt(bool useFloat)
    {
        JsonArray years = JsonNode.Parse(File.ReadAllText(Repository.Reference("nile/expected.json")))!["smoothed"]!.AsArray();
        JsonNode result = ToolRun.Of(["run", Repository.Reference("nile/nile.gpl"), "--marginals", "--json", .. useFloat ? ["--float"] : Array.Empty<string>()]).Exits(0).Json;
        foreach (string key in (string[])["mean", "variance"])
        {
            Assert.HasCount(100, result[key]!.AsArray());
            foreach ((JsonNode? year, JsonNode? value) in years.Zip(result[key]!.AsArray()))
                Agreement.Close((double)year![key]!, useFloat ? (double)value! : Number.Parse((string)value!).ToDouble(), $"{key} of {year["year"]}", 1e-10);
        }
    }

    [TestMethod]
    [DataRow("DPKLO1", "0.37009622")]
    [DataRow("AUG3DC", "771.26244")]
    [DataRow("DTOC3", "235.26248")]
    public void QuadraticProblemsReachTheirPublishedOptima(string name, string optimum)
    {
        Posterior<double> posterior = GaussianProgram.Load(Repository.Reference($"qp/{name}.gpl")).InferFloat();
        Assert.AreEqual(optimum, DecimalFormat.Of(posterior.Score, 8));
        Assert.IsEmpty(posterior.Warnings);
    }

    private static void AssertRounds(JsonNode exact, JsonNode rounded, string context)
    {
        if (exact is JsonArray items)
        {
            Assert.HasCount(items.Count, rounded.AsArray(), context);
            foreach ((JsonNode? a, JsonNode? b) in items.Zip(rounded.AsArray()))
                AssertRounds(a!, b!, context);
        }
        else if (exact.AsValue().TryGetValue(out string? number))
        {
            Agreement.Close(Number.Parse(number).ToDouble(), (double)rounded, context, 1e-15);
        }
        else
        {
            JsonAssert.Matches(exact, rounded, context);
        }
    }
}
