using System.Text.RegularExpressions;

namespace Gqa.Tests.Reports;

[TestClass]
public sealed class TerminalTests
{
    [TestMethod]
    public void TestedLawsShareTheirReason()
    {
        const string Laws = """
            rule a(n : nat, k) : repeat(scalar(k), n) = scalar(k^n)
            rule b(n : nat, k) : scalar(k^n) = repeat(scalar(k), n)
            """;
        string printed = ToolRun.WithInput(Laws, "check", "-", "--cases", "10").Exits(0).Out;
        Assert.MatchesRegex(@"\(1\): a is tested in .*\n.*\(2\): b is tested in .*\n  No counterexample in .* for each of these laws", printed);
        Assert.AreEqual(1, Regex.Count(printed, "No counterexample"));
    }

    [TestMethod]
    [DataRow("rule r : id = id in affrel", true)]
    [DataRow("rule r : id = id", false)]
    public void ADashIsExplainedWhereThereIsOne(string law, bool isExplained) =>
        Assert.AreEqual(isExplained, ToolRun.WithInput(law, "check", "-").Exits(0).Out.Contains("does not interpret"));

    [TestMethod]
    public void WhatNoModelSaysHasItsOwnHeading()
    {
        const string Laws = "gen m : 2 -> 1 rule a : sw ; m = m rule b : id = id rewrite c : sw ; m = m by a";
        const string Table = """
                 gauss      gaussex    quadrel    affrel
              b  proved     proved     proved     proved

                 without a model
              a  assumed

                 derivation
              c  valid      1 step
            """;
        Assert.Contains(Table, ToolRun.WithInput(Laws, "check", "-").Exits(0).Out);
    }

    [TestMethod]
    [DataRow("rule r : id = id")]
    [DataRow("rule r : id = scalar(2)")]
    [DataRow("rule r : id =")]
    public void JUnitHoldsNothingThatTurnsTextAround(string law)
    {
        using var folder = new TempFolder();
        ToolRun.Of("check", folder.Write("a\u202Eb\u200F.gqa", law), "--junit", folder.At("out.xml"));
        string xml = File.ReadAllText(folder.At("out.xml"));
        Assert.Contains("a\uFFFDb\uFFFD.gqa", xml);
        Assert.DoesNotMatchRegex("[\u202E\u200F]", xml);
    }
}
