using System.Text.Json.Nodes;
using Gqa.Inference;

namespace Gqa.Tests.Inference.Fitting;

[TestClass]
public sealed class FitCommandTests
{
    private const string Collinear = "y,a,b,total,c\n1,1,0,1,2\n2,0,1,1,1\n4,1,1,2,0\n3,2,1,3,5\n6,1,3,4,1\n";

    [TestMethod]
    public void ExactJsonHasTheKeysOfTheSpecification() => JsonAssert.Matches(
        JsonNode.Parse("""{"terms": ["intercept", "x", "x^2"], "coefficients": ["1", "1/2", "1/2"], "standardErrors": [null, null, null], "residualSumOfSquares": "0", "fibre": []}"""),
        Fit("x,y\n0,1\n1,2\n2,4\n", "--degree", "2", "--json").Exits(0).Json, "a parabola through three points");

    [TestMethod]
    public void FloatJsonHasNumbers() => JsonAssert.Matches(
        JsonNode.Parse("""{"terms": ["a", "b"], "coefficients": [1, 1], "standardErrors": [null, null], "residualSumOfSquares": 2, "fibre": [[1, -1]], "rows": 2, "rank": 1, "degreesOfFreedom": 1}"""),
        Fit("a,b,y\n1,1,1\n1,1,3\n", "--no-intercept", "--float", "--json").Exits(0).Json, "two equal columns");

    [TestMethod]
    public void OpenDirectionsAreGivenByName()
    {
        foreach (ToolRun run in new[] { Fit(Collinear), Fit(Collinear, "--float") })
        {
            Assert.EndsWith("\n  a: 1, b: 1, total: -1\n", run.Exits(0).Out);
            Assert.AreEqual(3, run.Out.Split('\n').Count(line => line.EndsWith("undefined", StringComparison.Ordinal)));
        }

        Assert.DoesNotContain("open", Fit(Collinear, "--predictors", "a,b").Exits(0).Out);
    }

    [TestMethod]
    public void PredictorsKeepTheirOrderAndMayBeQuoted() => Assert.AreEqual(
        """["intercept","c","mass, kg","a"]""",
        Fit("y;a;mass, kg;c\n1;2;3;4\n", "--predictors", "C, \"mass, kg\"", "--predictors", "a", "--json").Exits(0).Json["terms"]!.ToJsonString());

    [TestMethod]
    public void RowsWithGapsAreCountedOrRefused()
    {
        const string Gaps = "y,x\n1,0\nNA,1\n5,2\n7,\n";
        ToolRun run = Fit(Gaps, "--json").Exits(0);
        JsonAssert.Matches(JsonNode.Parse("""{"coefficients": ["1", "2"], "rows": 2, "omittedRows": 2}"""), run.Json, "two whole rows");
        Assert.StartsWith("gqa: warning: 2 rows are left out", run.Error);
        Assert.Contains("2 rows left out", Fit(Gaps, "--float").Exits(0).Out);
        Assert.AreEqual("", Fit(Gaps, "--refuse-missing").Exits(2).Out);
        Assert.AreEqual(0, (int)Fit(Collinear, "--refuse-missing", "--json").Exits(0).Json["omittedRows"]!);
    }

    [TestMethod]
    public void AStandardErrorMayLieBeyondTheRangeOfDouble() => Assert.Contains("\"standardErrors\":[1e400]", Fit("y\n1e400\n3e400\n", "--json").Exits(0).Out);

    [TestMethod]
    public void RoundingThatCostsAPolynomialItsRankIsAWarningOnStandardError()
    {
        string table = "y,x\n" + string.Concat(Enumerable.Range(0, 9).Select(i => $"{i % 4},{1_000_000_000 + i}\n"));
        ToolRun run = Fit(table, "--degree", "2", "--float", "--json").Exits(0);
        Assert.StartsWith("gqa: warning: A rank decision was close", run.Error);
        Assert.AreEqual(2, (int)run.Json["rank"]!);
        Assert.AreEqual(3, (int)Fit(table, "--degree", "2", "--json").Json["rank"]!);
        Assert.AreEqual("", Fit("y,x\n1,1\n2,2\n3,2\n", "--degree", "2", "--float").Exits(0).Error);
    }

    [TestMethod]
    public void AResidualThatRoundingHidesIsAWarning()
    {
        string Table(int start) => "y,x\n" + string.Concat(Enumerable.Range(0, 9).Select(i => $"{(100_000 * i * i) + (i % 2)},{start + (20_000 * i)}\n"));
        Assert.Contains("rounding hides the residual", Fit(Table(1_700_000_000), "--degree", "2", "--float").Exits(0).Error);
        Assert.AreEqual("", Fit(Table(0), "--degree", "2", "--float").Exits(0).Error);
    }

    [TestMethod]
    [DataRow("--degree", "-1", 2, "--degree is negative")]
    [DataRow("--degree", "2000000000", 3, "the limit on terms")]
    [DataRow("--decimal", "dot", 2, "point or comma")]
    [DataRow("--predictors", ",", 2, "names no column")]
    [DataRow("--predictors", "z", 2, "t.csv(1,1): error GQA005: No column is named 'z'")]
    public void BadOptionsPrintNoResult(string option, string value, int code, string message)
    {
        ToolRun run = Fit("y,x\n1,2\n", option, value, "--json").Exits(code);
        Assert.Contains(message, run.Error);
        Assert.AreEqual("", run.Out);
    }

    [TestMethod]
    public void TheSampleInTheDocsRuns()
    {
        string path = Repository.At("examples/spring.csv");

        var regression = new Regression("length") { Predictors = ["load"], Degree = 2 };
        LeastSquaresFit<double> fit = regression.FitFloat(path);

        CollectionAssert.AreEqual(new[] { "intercept", "load", "load^2" }, fit.Terms.ToArray());
        Assert.AreEqual(0, (fit.ToVector() - regression.Fit(path).ToVector()).L2Norm(), 1e-13);
    }

    private static ToolRun Fit(string table, params string[] options)
    {
        using var folder = new TempFolder();
        return ToolRun.Of(["fit", folder.Write("t.csv", table), "--response", "y", .. options]);
    }
}
