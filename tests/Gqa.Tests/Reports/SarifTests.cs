using System.Text.Json.Nodes;
using Gqa.Testing;
using NJsonSchema;

namespace Gqa.Tests.Reports;

[TestClass]
public sealed class SarifTests : IDisposable
{
    private const string Failures = """
        import lib(f = scalar(2))
        rule never(k) : scalar(k) = id where k^2 < 0
          rule wide(n : nat) : id * id(n) = id(n) * id
        rewrite leap : normal ; scalar(-1) <= normal
        """;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [TestMethod]
    [DataRow(Failures)]
    [DataRow("rule fine : id = id")]
    public async Task TheReportFitsThePublishedSchema(string theory)
    {
        JsonSchema schema = await JsonSchema.FromJsonAsync(await File.ReadAllTextAsync(Repository.Reference("sarif/sarif-schema-2.1.0.json")));
        string report = Report(theory);
        Assert.AreEqual("", string.Join("\n", schema.Validate(report)));
        Assert.IsNotEmpty(schema.Validate(report.Replace("utf16CodeUnits", "bytes")));
    }

    [TestMethod]
    public void EachResultHasColumnsAndARuleWithHelp()
    {
        JsonNode run = Run(Failures);
        JsonArray results = run["results"]!.AsArray();
        Assert.AreEqual("utf16CodeUnits", (string?)run["columnKind"]);
        Assert.AreEqual(
            "refuted 1:21-25, undecided 2:6-11, tested 3:8-12, invalid 4:36-38",
            string.Join(", ", results.Select(result => $"{result!["ruleId"]} {Region(result["locations"]![0]!)}")));
        Assert.AreEqual("1:8-11", Region(results[0]!["relatedLocations"]![0]!));
        string?[] explained = [.. run["tool"]!["driver"]!["rules"]!.AsArray().Where(rule => rule!["help"] is not null).Select(rule => (string?)rule!["id"])];
        CollectionAssert.IsSubsetOf(results.Select(result => (string?)result!["ruleId"]).ToArray(), explained);
    }

    [TestMethod]
    public void FingerprintsAreDistinctAndSurviveMovedLines()
    {
        folder.Write("other.gqa", "import lib(f = scalar(3))\nrewrite never : scalar(2) = id");
        string[] before = Fingerprints(Failures);
        Assert.HasCount(7, before.Distinct());
        CollectionAssert.AreEquivalent(before, Fingerprints("# moved\n\n  " + string.Join("\n\n", Failures.Split('\n').Reverse())));
    }

    private static string Region(JsonNode location)
    {
        JsonNode region = location["physicalLocation"]!["region"]!;
        return $"{region["startLine"]}:{region["startColumn"]}-{region["endColumn"]}";
    }

    private string[] Fingerprints(string theory) =>
        [.. Run(theory)["results"]!.AsArray().Select(result => (string)result!["partialFingerprints"]!["gqaSubject/v1"]!)];

    private JsonNode Run(string theory) => JsonNode.Parse(Report(theory))!["runs"]![0]!;

    private string Report(string theory)
    {
        folder.Write("lib.gqa", "gen f : 1 -> 1 rule same : f = id");
        folder.Write("main.gqa", theory);
        return Theory.Load(folder.Root).Check(new CheckOptions { Cases = 5, RequireProof = true }).ToSarif();
    }
}
