using System.Xml.Linq;
using Gqa.Drawing;

namespace Gqa.Testing.Reports;

/// <summary>JUnit XML, with a suite for each file.</summary>
internal static class JUnitReport
{
    private static readonly XName Failure = "failure", Error = "error", Skipped = "skipped";

    /// <summary>What is wrong is a failure, what is unsettled an error, and an assumed law is skipped.</summary>
    public static string Of(TheoryResult theory) => Document([.. TheoryFindings.Of(theory).Select(CaseOf)]);

    /// <summary>A run without verdicts has a case in error for each mistake.</summary>
    public static string Of(IReadOnlyList<RunError> errors) =>
        Document([.. errors.GroupBy(SuiteOf).SelectMany(suite => suite.Select(CaseOf))]);

    private static string Document(Case[] cases)
    {
        var suites = new XElement("testsuites", Totals("gqa", cases), cases.GroupBy(each => each.Suite).Select(Suite));
        return $"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{suites}\n";
    }

    private static XElement Suite(IGrouping<string, Case> cases) => new(
        "testsuite",
        Totals(cases.Key, [.. cases]),
        new XAttribute("skipped", cases.Count(each => each.Outcome.Name == Skipped)),
        cases.Select(TestCase));

    private static XAttribute[] Totals(string name, Case[] cases) =>
    [
        new("name", Legal(name)),
        new("tests", cases.Length),
        new("failures", cases.Count(each => each.Outcome.Name == Failure)),
        new("errors", cases.Count(each => each.Outcome.Name == Error)),
    ];

    private static XElement TestCase(Case test) => new(
        "testcase",
        new XAttribute("name", Legal(test.Name)),
        new XAttribute("classname", Legal(test.Suite)),
        test.File is null ? null : new XAttribute("file", Legal(test.File)),
        test.Line is null ? null : new XAttribute("line", test.Line),
        test.Outcome);

    private static Case CaseOf(Findings findings)
    {
        string file = findings.File ?? "laws";
        string name = findings.IsDerivation ? $"{findings.Name} (derivation)" : findings.Name;
        XElement outcome = findings switch
        {
            { Level: Level.Failure } => Problem(Failure, findings.Headline, findings.Kind.Word(), findings.ToString()),
            { Level: Level.Unsettled } => Problem(Error, findings.Headline, findings.Kind.Word(), findings.ToString()),
            { Kind: FindingKind.Assumed } => new XElement(Skipped, new XAttribute("message", Legal(findings.Headline))),
            _ => new XElement("system-out", Legal(findings.Message)),
        };
        return new Case(file, name, file, findings.Line, outcome);
    }

    // The number keeps names apart, because some readers merge the cases of one class and name.
    private static Case CaseOf(RunError error, int index)
    {
        XElement outcome = Problem(Error, error.Message, error.Id, error.ToString());
        return new Case(SuiteOf(error), $"error {index + 1}: {error.Id}", error.File, error.Mistake?.Line, outcome);
    }

    private static string SuiteOf(RunError error) => error.File ?? "gqa";

    private static XElement Problem(XName element, string message, string type, string text) =>
        new(element, new XAttribute("message", Legal(message)), new XAttribute("type", type), Legal(text));

    /// <summary>XML cannot hold most control characters, and those that turn the text around would mislead its reader.</summary>
    private static string Legal(string text) => string.Concat(Markup.Printable(text));

    private sealed record Case(string Suite, string Name, string? File, int? Line, XElement Outcome);
}
