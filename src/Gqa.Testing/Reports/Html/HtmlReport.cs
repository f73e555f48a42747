using System.Text;
using Gqa.Language;
using Gqa.Resources;
using Gqa.Testing.Drawing;
using Gqa.Testing.Explaining;
using static Gqa.Drawing.Markup;
using static Gqa.Testing.Reports.Html.HtmlPictures;
using static Gqa.Testing.Reports.Html.HtmlTable;

namespace Gqa.Testing.Reports.Html;

/// <summary>
/// The report as one page without scripts or outside files: a table of verdicts, then a section for each law and derivation,
/// file by file and failures first.
/// </summary>
internal sealed class HtmlReport
{
    private readonly StringBuilder page = new();
    private readonly HtmlPictures pictures;
    private readonly CancellationToken cancellation;

    private HtmlReport(CancellationToken cancellation)
    {
        this.cancellation = cancellation;
        pictures = new HtmlPictures(cancellation);
    }

    public static string Of(TheoryResult theory, CancellationToken cancellation)
    {
        IGrouping<string?, HtmlEntry>[] files = HtmlEntry.ByFile(theory);
        var report = new HtmlReport(cancellation);
        report.Write(HtmlFrame.Opening(Outcome(theory), HtmlStyle.Sheet), $"<p>{Escape(TheoryFindings.Summary(theory))}</p>");
        report.Write(HtmlTable.Lines(files));
        foreach (IGrouping<string?, HtmlEntry> file in files)
        {
            if (files.Length > 1)
                report.Write($"<h2 class=\"file\">{Escape(file.Key ?? "C#")}</h2>");
            foreach (HtmlEntry entry in file)
                report.WriteSection(entry);
        }

        report.Write(HtmlFrame.Closing);
        return report.page.ToString();
    }

    private static string Outcome(TheoryResult theory) => theory switch
    {
        { Passed: true } => "passed",
        { IsRefuted: true } => "failed",
        _ => "undecided",
    };

    /// <summary>A badge for each verdict, with its models.</summary>
    private static IEnumerable<string> Badges(LawResult law) =>
        from model in law.Models
        where model.Verdict != Verdict.Undefined
        group model by model.Verdict into same
        orderby same.Key descending
        select Badge(same.Key.Kind(), $"{same.Key.Word()} in {LawFindings.Names(same)}");

    private static string Sign(bool inequality) => $"<span class=\"sign\">{(inequality ? "≤" : "=")}</span>";

    private static string Names(IEnumerable<ModelResult> models) => Escape(LawFindings.Names(models));

    private static string Written(RuleDefinition rule, Alternative alternative)
    {
        IEnumerable<TextRange> conditions = alternative.Conditions.Select(each => each.Left.Range.Through(each.Right.Range));
        IEnumerable<TextRange> hypotheses = alternative.Hypotheses.Select(each => each.Left.Range.Through(each.Right.Range));
        return string.Join(", ", conditions.Concat(hypotheses).OrderBy(range => range.Start).Select(range => rule.Origin.Source[range]));
    }

    private static string Declaration(Parameter parameter)
    {
        string diagramClass = parameter.Class == DiagramClass.Any ? "" : parameter.ClassName + " ";
        return parameter.Sort switch
        {
            Sort.Number => parameter.Name,
            Sort.Diagram => $"{parameter.Name} ({diagramClass}{parameter.Inputs} → {parameter.Outputs})",
            Sort.Nat => $"{parameter.Name} (nat)",
            _ => $"{parameter.Name} (angle)",
        };
    }

    private void Write(params IEnumerable<string> lines) => page.AppendJoin('\n', lines).Append('\n');

    private void WriteSection(HtmlEntry entry)
    {
        cancellation.ThrowIfCancellationRequested();
        Findings findings = entry.Findings;
        int line = entry.Derivation?.Line ?? findings.Line;
        string place = findings.File is null ? "" : $"<small>{Escape(findings.File)}, line {line}</small>";
        string badge = Badge(findings.Kind, findings.IsDerivation ? $"{findings.Kind.Word()} derivation" : null);
        Write(
            $"<section id=\"{entry.Anchor}\" class=\"{findings.Level.ToString().ToLowerInvariant()}\">",
            $"<header><h2>{Escape(findings.Name)}{entry.Aside}</h2>{badge}{place}</header>");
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
            : $"<p class=\"models\">{string.Join(' ', Badges(result))}</p>");
        IEnumerable<ModelResult> refuting = result.Models.Where(model => model.Counterexample is not null);
        foreach (IGrouping<string, ModelResult> same in refuting.GroupBy(model => model.Counterexample!.ToString()))
            WriteCounterexample(Names(same), same.First().Counterexample!);
        foreach (string advice in LawFindings.RoundingAdvice(result))
            Write($"<p>{Escape(advice)}</p>");
        IEnumerable<ModelResult> open = result.Models.Where(model => model.Verdict is Verdict.Tested or Verdict.Undecided);
        foreach (IEnumerable<ModelResult> same in open.GroupBy(model => (model.Verdict, model.Cases, model.Reason)))
            WriteWhyOpen(Names(same), same.First());
        if (result is { Verdict: Verdict.Tested, Passed: false })
            Write("<p>It does not pass, because a proof is required.</p>");
        if (result.Note is { } note)
            Write($"<p class=\"faint\">{Escape(note)}</p>");
        if (Repairing.QuickMend.Of(result) is { } mend)
            Write("<h3>Mended</h3>", $"<p>{Escape(mend.Change)}</p>", $"<p>{Code(mend.Text)}</p>");
        WriteExplanation(Explanation.Of(result, cancellation));
    }

    private void WriteExplanation(Explanation explanation)
    {
        foreach (string remark in explanation.Remarks)
            Write($"<p>{Escape(remark)}</p>");
        foreach (Paragraph paragraph in explanation.Paragraphs)
        {
            string text = Escape(string.Join('\n', paragraph.Lines.Select(Cut)));
            Write($"<details><summary>Why it holds in {Escape(string.Join(", ", paragraph.Models))}</summary><pre>{text}</pre></details>");
        }
    }

    private void WriteWhyOpen(string models, ModelResult result)
    {
        string found = result.Verdict == Verdict.Tested
            ? $"Tested in {models}: no counterexample in {Plural.Count(result.Cases, "case")}."
            : $"Undecided in {models}.";
        Write($"<p>{found} {Escape(result.Reason ?? "")}</p>");
    }

    private void WriteRule(RuleDefinition rule)
    {
        string conditions = rule.HasWhere ? "where " + string.Join(" or ", rule.Alternatives.Select(each => Written(rule, each))) : "";
        string parameters = rule.Parameters.Count == 0 ? "" : $"for all {string.Join(", ", rule.Parameters.Select(Declaration))}: ";
        string sign = Code(rule.IsInequality ? " <= " : " = ");
        Write($"<p>{Escape(parameters)}{Code(TextOf(rule, rule.Left))}{sign}{Code(TextOf(rule, rule.Right))}</p>");
        WriteSides(pictures.Of(rule, rule.Left), rule.IsInequality, pictures.Of(rule, rule.Right), conditions);
    }

    private void WriteSides(string left, bool inequality, string right, string note)
    {
        string aside = note.Length > 0 ? Code(note) : "";
        Write($"<div class=\"sheet\">{left}<div class=\"related\">{Sign(inequality)}{right}</div>{aside}</div>");
    }

    private void WriteCounterexample(string models, Counterexample found)
    {
        Write($"<h3>Counterexample in {models}</h3>");
        if (found.Bindings.Count > 0)
            Write($"<p>With {Code(found.BindingsText)}</p>");
        string left = Meaning("left", found.Left, found.LeftMeaning);
        string right = Meaning("right", found.Right, found.RightMeaning);
        Write("<div class=\"pair\">", left, right, "</div>");
        if (found.Point?.ToString() is { } point)
            Write($"<p>{Escape(Cut(found.Brief(char.ToUpperInvariant(point[0]) + point[1..])))}.</p>");

        string Meaning(string name, Diagram side, string meaning)
        {
            string caption = $"<figcaption><small>The {name} side means</small> {Code(found.Brief(meaning))}</figcaption>";
            return $"<figure><div class=\"sheet\">{pictures.Of(side)}</div>{caption}</figure>";
        }
    }

    private void WriteSteps(IReadOnlyList<StepResult> steps)
    {
        Write("<ol>", $"<li><div class=\"sheet\">{pictures.Of(steps[0].From)}</div></li>");
        foreach (StepResult step in steps)
        {
            FindingKind kind = step.Kind();
            string reason = step.Reason.Length == 0 ? "the same wiring" : "by " + Code(step.Reason);
            Write(
                $"<li><p>{Badge(kind)} <small>line {step.Line},</small> {reason}</p>",
                $"<div class=\"sheet\"><div class=\"related\">{Sign(step.Step.IsInequality)}{pictures.Of(step.To)}</div></div>",
                $"{(step.Problem is { } problem ? $"<p class=\"problem {kind.Word()}\">{Escape(problem)}</p>" : "")}</li>");
        }

        Write("</ol>");
    }
}
