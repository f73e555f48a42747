using Gqa.Resources;
using static Gqa.Drawing.Markup;

namespace Gqa.Testing.Reports.Html;

/// <summary>The table of verdicts, with a part for each file.</summary>
internal static class HtmlTable
{
    private const string Legend = "<p class=\"faint legend\">A dash: the model does not interpret the law, or the law leaves it out.</p>";

    public static string Badge(FindingKind kind, string? text = null) =>
        $"<span class=\"verdict {kind.Word()}\">{Escape(text ?? kind.Word())}</span>";

    public static IEnumerable<string> Lines(IReadOnlyList<IGrouping<string?, HtmlEntry>> files)
    {
        ModelResult[] results = [.. files.SelectMany(file => file).SelectMany(entry => entry.Law?.Models ?? [])];
        string[] models = [.. results.Select(model => model.Model).Distinct().DefaultIfEmpty("verdict")];
        string headings = string.Concat(models.Select(model => $"<th scope=\"col\">{Escape(model)}</th>"));
        yield return $"<nav><table>\n<thead><tr><th scope=\"col\">name</th>{headings}</tr></thead>";
        foreach (IGrouping<string?, HtmlEntry> file in files)
        {
            yield return "<tbody>";
            if (files.Count > 1)
                yield return $"<tr class=\"file\"><th scope=\"rowgroup\" colspan=\"{models.Length + 1}\">{Escape(file.Key ?? "C#")}</th></tr>";
            foreach (HtmlEntry entry in file)
                yield return $"<tr><th scope=\"row\">{Link(entry)}{entry.Aside}</th>{Cells(entry, models)}</tr>";
            yield return "</tbody>";
        }

        yield return $"</table>{(results.Any(model => model.Verdict == Verdict.Undefined) ? Legend : "")}</nav>";
    }

    private static string Link(HtmlEntry entry) => $"<a href=\"#{entry.Anchor}\">{Escape(entry.Findings.Name)}</a>";

    private static string Cells(HtmlEntry entry, string[] models)
    {
        if (entry.Law is { Models.Count: > 0 } law)
            return string.Concat(models.Select(model => Cell(law, model)));
        string steps = entry.Derivation is { } chain ? $" <small>derivation, {Plural.Count(chain.Steps.Count, "step")}</small>" : "";
        return $"<td class=\"whole\" colspan=\"{models.Length}\"><div>{Badge(entry.Findings.Kind)}{steps}</div></td>";
    }

    private static string Cell(LawResult law, string model)
    {
        Verdict verdict = law.Models.FirstOrDefault(result => result.Model == model)?.Verdict ?? Verdict.Undefined;
        string content = verdict == Verdict.Undefined ? "<span class=\"dash\" title=\"undefined\">–</span>" : Badge(verdict.Kind());
        return $"<td data-model=\"{Escape(model)}\">{content}</td>";
    }
}
