using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace Gqa.Testing.Reports;

/// <summary>JUnit XML: a suite for each file. What is wrong is a failure, what is unsettled an error, and an assumed law is skipped.</summary>
internal static class JUnitReport
{
    public static string Of(TheoryResult theory)
    {
        Findings[] all = [.. Findings.Of(theory)];
        var suites = new XElement("testsuites", Totals("gqa", all), all.GroupBy(each => each.File ?? "laws").Select(file =>
            new XElement("testsuite", Totals(file.Key, [.. file]), new XAttribute("skipped", file.Count(IsSkipped)), file.Select(each => TestCase(file.Key, each)))));
        return $"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{suites}\n";
    }

    private static bool IsSkipped(Findings findings) => findings.Kind == Findings.NameOf(Verdict.Assumed);

    private static XAttribute[] Totals(string name, Findings[] all) =>
    [
        new("name", Legal(name)),
        new("tests", all.Length),
        new("failures", all.Count(each => each.Level == Level.Failure)),
        new("errors", all.Count(each => each.Level == Level.Unsettled)),
    ];

    private static XElement TestCase(string file, Findings findings) => new(
        "testcase",
        new XAttribute("name", Legal(findings.IsDerivation ? $"{findings.Name} (derivation)" : findings.Name)),
        new XAttribute("classname", Legal(file)),
        new XAttribute("file", Legal(file)),
        new XAttribute("line", findings.Line),
        findings.Level != Level.Pass
            ? new XElement(findings.Level == Level.Failure ? "failure" : "error", new XAttribute("message", Legal(findings.Headline)), new XAttribute("type", findings.Kind), Legal(findings.ToString()))
            : IsSkipped(findings) ? new XElement("skipped", new XAttribute("message", Legal(findings.Headline))) : new XElement("system-out", Legal(findings.Message)));

    /// <summary>XML has no escape for most control characters, nor for half of a surrogate pair.</summary>
    private static string Legal(string text) => string.Concat(text.EnumerateRunes().Select(rune => rune.IsBmp && !XmlConvert.IsXmlChar((char)rune.Value) ? Rune.ReplacementChar : rune));
}
