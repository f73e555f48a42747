using System.Globalization;
using Gqa.Resources;

namespace Gqa.Testing.Reports;

/// <summary>Tested laws that lack a proof for the same reason share one paragraph in the terminal.</summary>
internal static class TestedParagraphs
{
    /// <summary>For each reason, what to say of each law in turn. The last has the details of them all.</summary>
    public static IEnumerable<Findings[]> Of(IEnumerable<LawResult> laws) =>
        laws.Where(law => law.Verdict == Verdict.Tested).GroupBy(DetailsButForCases).Select(same => Paragraph([.. same]));

    private static string DetailsButForCases(LawResult law) => string.Join('\n', LawFindings.Of(law, cases: "").Details);

    private static Findings[] Paragraph(LawResult[] same)
    {
        if (same is [var only])
            return [LawFindings.Of(only)];
        int[] cases = [.. same.SelectMany(law => law.Models).Where(model => model.Verdict == Verdict.Tested).Select(model => model.Cases)];
        string fewest = cases.Min() == cases.Max() ? "" : string.Create(CultureInfo.InvariantCulture, $"{cases.Min()} to ");
        Findings last = LawFindings.Of(same[^1], $"{fewest}{Plural.Count(cases.Max(), "case")} for each of these laws");
        return [.. same[..^1].Select(law => LawFindings.Of(law) with { Details = [] }), last];
    }
}
