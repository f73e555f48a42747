using System.Text.Json.Nodes;
using Gqa.Inference;

namespace Gqa.Tests.Inference.Fitting;

/// <summary>The linear regression sets of NIST's Statistical Reference Datasets, through the command line.</summary>
[TestClass]
public sealed class NistTests
{
    public static IEnumerable<string> Sets => ["Norris", "Pontius", "NoInt1", "NoInt2", "Filip", "Longley", "Wampler1", "Wampler2", "Wampler3", "Wampler4", "Wampler5"];

    [TestMethod]
    [DynamicData(nameof(Sets))]
    public void ExactResultsRoundToEveryCertifiedDigit(string set)
    {
        foreach ((Number certified, Number computed) in Pairs(set))
            Assert.AreEqual(DecimalFormat.Of(certified, 15), DecimalFormat.Of(computed, 15));
    }

    [TestMethod]
    [DynamicData(nameof(Sets))]
    public void FloatResultsHaveElevenDigits(string set)
    {
        foreach ((Number certified, Number computed) in Pairs(set, "--float"))
            Assert.AreEqual(certified.ToDouble(), computed.ToDouble(), 1e-11 * Math.Abs(certified.ToDouble()));
    }

    private static IEnumerable<(Number Certified, Number Computed)> Pairs(string set, params string[] options)
    {
        JsonNode certified = JsonNode.Parse(File.ReadAllText(Repository.Reference("nist/certified.json")))![set]!;
        string[] intercept = (bool)certified["intercept"]! ? [] : ["--no-intercept"];
        ToolRun run = ToolRun.Of(["fit", Repository.Reference($"nist/{set}.csv"), "--response", "y", "--degree", $"{certified["degree"] ?? 1}", "--json", .. intercept, .. options]).Exits(0);
        Assert.AreEqual("", run.Error);
        Assert.IsEmpty(run.Json["fibre"]!.AsArray());
        Number[] expected = Numbers(certified, "coefficients", "standard_errors", "residual_sum_of_squares"), actual = Numbers(run.Json, "coefficients", "standardErrors", "residualSumOfSquares");
        Assert.HasCount(expected.Length, actual);
        return expected.Zip(actual);
    }

    private static Number[] Numbers(JsonNode json, params string[] keys) =>
        [.. keys.SelectMany(key => json[key] is JsonArray array ? array.ToArray() : [json[key]]).Select(value => Number.Parse(value!.ToString()))];
}
