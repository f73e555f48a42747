using Gqa.Testing.Explaining;

namespace Gqa.Testing.Reports;

/// <summary>What <c>gqa explain</c> prints of a law: its proofs, and what <c>gqa check</c> says where it has none.</summary>
internal static class ExplanationText
{
    public static string Of(LawResult result, CancellationToken cancellation)
    {
        Explanation explanation = Explanation.Of(result, cancellation);
        Findings findings = LawFindings.Of(result);
        string place = findings.File is null ? "" : $"{ReportPaths.Printable(findings.File)}({findings.Line}): ";
        List<string> lines = [];
        foreach (Paragraph paragraph in explanation.Paragraphs)
        {
            lines.Add($"{place}{findings.Name} is proved in {string.Join(", ", paragraph.Models)}");
            lines.AddRange(paragraph.Lines.Select(line => "  " + line));
        }

        lines.AddRange(explanation.Remarks.Select(remark => "  " + remark));
        if (result.Verdict != Verdict.Proved)
            lines.Add(place + findings.Headline);
        lines.AddRange(findings.Details.Select(line => "  " + line));
        return string.Join('\n', lines);
    }
}
