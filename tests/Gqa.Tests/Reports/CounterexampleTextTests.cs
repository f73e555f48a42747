using Gqa.Testing;

namespace Gqa.Tests.Reports;

[TestClass]
public sealed class CounterexampleTextTests
{
    // At k = 0 it fails only where costs count; affrel needs another value.
    private const string TwoWays = "rule r(k) : gaussian(0, 2) * const(k) = normal * zero";

    [TestMethod]
    public void PrintedCounterexamplesCanBePastedTogether()
    {
        using var folder = new TempFolder();
        folder.Write("a.gqa", $"{TwoWays} rule α(k) : scalar(k) = id rule β(k) : scalar(k) = id");
        folder.Write("b.gqa", TwoWays);
        TheoryResult result = Theory.Load(folder.Root).Check();
        string[] printed = [.. result.ToString().Split('\n').Where(line => line.StartsWith("  rule ", StringComparison.Ordinal))];
        Assert.IsGreaterThan(result.Laws.Count, printed.Length);
        AllAreRefuted(printed);
        AllAreRefuted([.. result.Laws.SelectMany(law => law.Models).Select(model => model.Counterexample!.ToRule())]);
    }

    [TestMethod]
    [DataRow("k", "x", "y")]
    [DataRow("y", "u", "v")]
    [DataRow("x1", "u", "v")]
    [DataRow("x, v", "p", "q")]
    [DataRow("x, u, p, s", "xx", "yy")]
    public void WiresAreNotNamedAsParameters(string parameters, string input, string output)
    {
        string text = $"rule r({parameters}) : scalar(2 + {string.Join(" + ", parameters.Split(", "))}) = id in affrel";
        Counterexample found = Theory.Parse(text)["r"].Check().Counterexample!;
        Assert.AreEqual($"{{({input}, {output}) : {output} = 2{input}}}", found.LeftMeaning);
        Assert.MatchesRegex($"^at {input} = .*, {output} = ", found.Point!.ToString());
    }

    private static void AllAreRefuted(string[] rules)
    {
        TheoryResult pasted = Theory.Parse(string.Join("\n", rules)).Check();
        Assert.AreEqual(rules.Length, pasted.Laws.Count(law => law.Verdict == Verdict.Refuted));
    }
}
