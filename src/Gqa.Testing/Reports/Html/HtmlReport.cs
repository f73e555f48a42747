using System.Text;
using Gqa.Language;
using Gqa.Testing.Drawing;
using static Gqa.Drawing.Markup;
using static Gqa.Testing.Reports.HtmlPictures;

namespace Gqa.Testing.Reports;

/// <summary>The report as one page without scripts or outside files: a table of verdicts, then a section for each law and derivation, failures first.</summary>
internal sealed class HtmlReport
{
    private readonly StringBuilder page = new();
    private readonly HtmlPictures pictures;

    private HtmlReport(CancellationToken cancellation) => pictures = new HtmlPictures(cancellation);

    public static string Of(TheoryResult theory, CancellationToken cancellation)
    {
        List<Entry> entries =
        [
            .. theory.Laws.Select(law => new Entry(law.Verdict == Verdict.Undefined ? Findings.Of(law) with { Level = Level.Pass } : Findings.Of(law), law, null))
                .Concat(theory.Derivations.Select(derivation => new Entry(Findings.Of(derivation), null, derivation)))
                .OrderByDescending(entry => entry.Findings.Level),
        ];
        var report = new HtmlReport(cancellation);
        report.WriteHead(theory.Passed ? "passed" : theory.IsRefuted ? "failed" : "undecided", TextReport.Summary(theory));
        report.WriteTable(entries);
        foreach ((int number, Entry entry) in entries.Index())
        {
            cancellation.ThrowIfCancellationRequested();
            report.WriteSection(number, entry);
        }

        report.Write("</main>", "</body>", "</html>");
        return report.page.ToString();
    }

    private static string Badge(string kind, string? text = null) => $"<span class=\"verdict {kind}\">{Escape(text ?? kind)}</span>";

    private static string Sign(bool inequality) => $"<span class=\"sign\">{(inequality ? "≤" : "=")}</span>";

    private static string Anchor(int number) => $"item-{number + 1}";

    private static string Names(IEnumerable<ModelResult> models) => Escape(string.Join(", ", models.Select(model => model.Model)));

    private void Write(params IEnumerable<string> lines) => page.AppendJoin('\n', lines).Append('\n');

    private void WriteHead(string outcome, string summary) => Write(
        "<!DOCTYPE html>",
        "<html lang=\"en\">",
        "<head>",
        "<meta charset=\"utf-8\"/>",
        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>",
        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\"/>",
        $"<title>gqa check: {outcome}</title>",
        $"<style>\n{HtmlStyle.Sheet}\n</style>",
        "</head>",
        "<body>",
        "<main>",
        $"<h1>gqa check: {outcome}</h1>",
        $"<p>{Escape(summary)}</p>");

    private void WriteTable(List<Entry> entries)
    {
        string[] models = [.. entries.SelectMany(entry => entry.Law?.Models ?? []).Select(model => model.Model).Distinct().DefaultIfEmpty("verdict")];
        Write("<nav><table>", $"<thead><tr><th>name</th>{string.Concat(models.Select(model => $"<th>{Escape(model)}</th>"))}</tr></thead>", "<tbody>");
        foreach ((int number, Entry entry) in entries.Index())
        {
            string cells = entry.Law is { Models.Count: > 0 } law
                ? string.Concat(models.Select(name => Cell(name, law.Models.FirstOrDefault(model => model.Model == name)?.Verdict ?? Verdict.Undefined)))
                : $"<td colspan=\"{models.Length}\">{Badge(entry.Findings.Kind)}{(entry.Derivation is { } chain ? $" <small>derivation, {((Width)chain.Steps.Count).Count("step")}</small>" : "")}</td>";
            Write($"<tr><th scope=\"row\"><a href=\"#{Anchor(number)}\">{Escape(entry.Findings.Name)}</a>{entry.Aside}</th>{cells}</tr>");
        }

        Write("</tbody></table></nav>");

        static string Cell(string model, Verdict verdict) => $"<td data-model=\"{Escape(model)}\">{Badge(Findings.NameOf(verdict))}</td>";
    }

    private void WriteSection(int number, Entry entry)
    {
        Findings findings = entry.Findings;
        string place = findings.File is null ? "" : $"<small>{Escape(findings.File)}, line {entry.Derivation?.Line ?? findings.Line}</small>";
        Write(
            $"<section id=\"{Anchor(number)}\" class=\"{findings.Level.ToString().ToLowerInvariant()}\">",
            $"<header><h2>{Escape(findings.Name)}{entry.Aside}</h2>{Badge(findings.Kind, findings.IsDerivation ? $"{findings.Kind} derivation" : null)}{place}</header>");
        foreach (string route in findings.ImportedBy)
            Write($"<p class=\"faint\">It is {Escape(route)}.</p>");
        if (entry.Law is { } law)
            WriteLaw(law);
        else
            WriteSteps(entry.Derivation!.Steps);
        Write("</section>");
    }

    private void WriteLaw(LawResult result)
    {
        if (result.Law.Rule is { } rule)
            WriteRule(rule);
        else if (Specimen.Of(result.Law) is (var claim, var values))
            WriteSides(pictures.Of(claim.Left), claim.IsInequality, pictures.Of(claim.Right), values.Length > 0 ? "for " + values : "");
        Write(result.Models.Count == 0
            ? "<p class=\"faint\">Its boxes have no meaning, so no model checks it.</p>"
            : $"<p class=\"models\">{string.Join(' ', result.Models.Select(model => Badge(Findings.NameOf(model.Verdict), $"{model.Model}: {Findings.NameOf(model.Verdict)}")))}</p>");
        foreach (IGrouping<string, ModelResult> same in result.Models.Where(model => model.Counterexample is not null).GroupBy(model => model.Counterexample!.ToString()))
            WriteCounterexample(Names(same), same.First().Counterexample!);
        foreach (IGrouping<(Verdict Verdict, int Cases, string? Reason), ModelResult> same in result.Models
            .Where(model => model.Verdict is Verdict.Tested or Verdict.Undecided).GroupBy(model => (model.Verdict, model.Cases, model.Reason)))
        {
            string found = same.Key.Verdict == Verdict.Tested ? $"Tested in {Names(same)}: no counterexample in {((Width)same.Key.Cases).Count("case")}." : $"Undecided in {Names(same)}.";
            Write($"<p>{found} {Escape(same.Key.Reason ?? "")}</p>");
        }

        if (result is { Verdict: Verdict.Tested, Passed: false })
            Write("<p>It does not pass, because a proof is required.</p>");
        if (result.Note is { } note)
            Write($"<p class=\"faint\">{Escape(note)}</p>");
    }

    private void WriteRule(RuleDefinition rule)
    {
        string conditions = rule.Conditions.Count == 0 ? "" : "where " + string.Join(", ", rule.Conditions.Select(condition => rule.Origin.Source[condition.Left.Range.Through(condition.Right.Range)]));
        string parameters = rule.Parameters.Count == 0 ? "" : $"for all {string.Join(", ", rule.Parameters.Select(Declaration))}: ";
        Write($"<p>{Escape(parameters)}{Code(TextOf(rule, rule.Left))} {Code(rule.IsInequality ? "<=" : "=")} {Code(TextOf(rule, rule.Right))}</p>");
        WriteSides(pictures.Of(rule, rule.Left), rule.IsInequality, pictures.Of(rule, rule.Right), conditions);

        static string Declaration(Parameter parameter) => parameter.Sort switch
        {
            Sort.Number => parameter.Name,
            Sort.Diagram => $"{parameter.Name} ({(parameter.Class == DiagramClass.Any ? "" : parameter.ClassName + " ")}{parameter.Inputs} → {parameter.Outputs})",
            _ => $"{parameter.Name} ({(parameter.Sort == Sort.Nat ? "nat" : "angle")})",
        };
    }

    private void WriteSides(string left, bool inequality, string right, string note) =>
        Write($"<div class=\"sheet\">{left}<div class=\"related\">{Sign(inequality)}{right}</div>{(note.Length > 0 ? Code(note) : "")}</div>");

    private void WriteCounterexample(string models, Counterexample found)
    {
        Write($"<h3>Counterexample in {models}</h3>");
        if (found.Bindings.Count > 0)
            Write($"<p>With {Code(found.BindingsText)}</p>");
        Write("<div class=\"pair\">", Meaning("left", found.Left, found.LeftMeaning), Meaning("right", found.Right, found.RightMeaning), "</div>");
        if (found.Point?.ToString() is { } point)
            Write($"<p>{Escape(Cut(char.ToUpperInvariant(point[0]) + point[1..]))}.</p>");

        string Meaning(string name, Diagram side, string meaning) =>
            $"<figure><div class=\"sheet\">{pictures.Of(side)}</div><figcaption><small>The {name} side means</small> {Code(meaning)}</figcaption></figure>";
    }

    private void WriteSteps(IReadOnlyList<StepResult> steps)
    {
        Write("<ol>", $"<li><div class=\"sheet\">{pictures.Of(steps[0].From)}</div></li>");
        foreach (StepResult step in steps)
        {
            string kind = step.IsValid ? "valid" : step.IsUndecided ? "undecided" : "invalid";
            Write(
                $"<li><p>{Badge(kind)} <small>line {step.Line},</small> {(step.Reason.Length == 0 ? "the same wiring" : "by " + Code(step.Reason))}</p>",
                $"<div class=\"sheet\"><div class=\"related\">{Sign(step.Step.IsInequality)}{pictures.Of(step.To)}</div></div>",
                $"{(step.Problem is { } problem ? $"<p class=\"problem {kind}\">{Escape(problem)}</p>" : "")}</li>");
        }

        Write("</ol>");
    }

    /// <summary>A law or a derivation.</summary>
    private sealed record Entry(Findings Findings, LawResult? Law, DerivationResult? Derivation)
    {
        /// <summary>A <c>rewrite</c> is listed twice, and its equation can be true while its steps are wrong.</summary>
        public string Aside => Law?.Law.Rule?.Kind == RuleKind.Derived ? " <small>(as a law)</small>" : "";
    }
}
