using Gqa.Language;
using Gqa.Testing;
using Gqa.Testing.Reports;
using Gqa.Testing.Reports.Html;

namespace Gqa.Cli.Output;

/// <summary>How a report gives verdicts, how it gives the errors of a run that has none, and how it escapes a character.</summary>
internal sealed record ReportFormat(
    Func<TheoryResult, CancellationToken, string> OfResult, Func<IReadOnlyList<RunError>, string> OfErrors, Func<char, string> Escape)
{
    public static ReportFormat Html { get; } = new(HtmlReport.Of, ErrorHtml.Of, InertText.ForXml);

    public static ReportFormat JUnit { get; } = new((result, _) => JUnitReport.Of(result), JUnitReport.Of, InertText.ForXml);

    public static ReportFormat Sarif { get; } = new((result, _) => SarifReport.Of(result), SarifReport.Of, InertText.ForJson);
}
