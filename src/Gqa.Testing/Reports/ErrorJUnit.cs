using System.Xml.Linq;
using Gqa.Drawing;

namespace Gqa.Testing.Reports;

/// <summary>JUnit XML for a run without verdicts: a suite for each file, and a case in error for each mistake.</summary>
internal static class ErrorJUnit
{
    public static string Of(IReadOnlyList<RunError> errors)
    {
        IEnumerable<XElement> suites = errors.GroupBy(error => Legal(error.File ?? "gqa")).Select(file =>
            new XElement("testsuite", Totals(file.Key, file.Count()), new XAttribute("skipped", 0), file.Select(TestCase)));
        return $"<?xml version=\"1.0\" encoding=\"utf-8\"?>\n{new XElement("testsuites", Totals("gqa", errors.Count), suites)}\n";
    }

    private static XAttribute[] Totals(string name, int errors) =>
        [new("name", name), new("tests", errors), new("failures", 0), new("errors", errors)];

    // The number keeps names apart, because some readers merge the cases of one class and name.
    private static XElement TestCase(RunError error, int index) => new(
        "testcase",
        new XAttribute("name", $"error {index + 1}: {error.Id}"),
        new XAttribute("classname", Legal(error.File ?? "gqa")),
        error.File is null ? null : new XAttribute("file", Legal(error.File)),
        error.Mistake is null ? null : new XAttribute("line", error.Mistake.Line),
        new XElement("error", new XAttribute("message", Legal(error.Message)), new XAttribute("type", error.Id), Legal(error.ToString())));

    private static string Legal(string text) => string.Concat(Markup.Printable(text));
}
