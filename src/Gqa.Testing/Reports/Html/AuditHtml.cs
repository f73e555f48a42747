using System.Text;
using Gqa.Language;
using static Gqa.Drawing.Markup;
using static Gqa.Testing.Reports.Html.HtmlPictures;

namespace Gqa.Testing.Reports.Html;

/// <summary>An audit as one page without scripts or outside files: the missing equations, and then the rules.</summary>
internal sealed class AuditHtml(CancellationToken cancellation)
{
    private readonly StringBuilder page = new();
    private readonly HtmlPictures pictures = new(cancellation);

    public static string Of(AuditResult audit, CancellationToken cancellation)
    {
        var report = new AuditHtml(cancellation);
        report.Write(HtmlFrame.Opening(Outcome(audit), HtmlStyle.Sheet, "audit"));
        report.Write(AuditText.Summary(audit).Select(sentence => $"<p>{Escape(sentence)}</p>"));
        report.WriteMissing(audit.Missing);
        foreach (RuleStatus status in AuditText.Order)
            report.WriteRules(status, audit.With(status));
        report.Write(HtmlFrame.Closing);
        return report.page.ToString();
    }

    private static string Outcome(AuditResult audit) => audit switch
    {
        { HasFindings: true } => "failed",
        { IsComplete: true } => "passed",
        _ => "undecided",
    };

    private static (string Section, string Badge) ClassesOf(RuleStatus status) => status switch
    {
        RuleStatus.Refuted => ("failure", "refuted"),
        RuleStatus.Redundant => ("unsettled", "undecided"),
        RuleStatus.Independent => ("pass", "proved"),
        _ => ("pass", "open"),
    };

    private static string Related(bool isInequality, string side) =>
        $"<div class=\"related\"><span class=\"sign\">{(isInequality ? "≤" : "=")}</span>{side}</div>";

    private void Write(params IEnumerable<string> lines) => page.AppendJoin('\n', lines).Append('\n');

    private void WriteMissing(IReadOnlyList<MissingEquation> equations)
    {
        if (equations.Count > 0)
            Write($"<h3>{Escape(AuditText.MissingHeading)}</h3>");
        foreach (MissingEquation equation in equations)
        {
            Write(
                $"<section class=\"failure\"><header><h2>{Code(equation.ToString())}</h2>",
                "<span class=\"verdict refuted\">missing</span></header>",
                $"<div class=\"sheet\">{pictures.Of(equation.Left)}{Related(false, pictures.Of(equation.Right))}</div>",
                $"<p>It is {Escape(AuditText.Standing(equation))}.</p></section>");
        }
    }

    private void WriteRules(RuleStatus status, IReadOnlyList<AuditedRule> rules)
    {
        if (rules.Count > 0)
            Write($"<h3>{Escape(AuditText.Heading(status))}</h3>");
        (string section, string badge) = ClassesOf(status);
        foreach (AuditedRule audited in rules)
        {
            cancellation.ThrowIfCancellationRequested();
            RuleDefinition rule = audited.Rule;
            Write(
                $"<section class=\"{section}\"><header><h2>{Escape(rule.Name)}</h2>",
                $"<span class=\"verdict {badge}\">{AuditText.Word(status)}</span></header>",
                $"<div class=\"sheet\">{pictures.Of(rule, rule.Left)}{Related(rule.IsInequality, pictures.Of(rule, rule.Right))}</div>");
            if (status == RuleStatus.Redundant)
                WriteSteps(audited.Steps);
            else
                Write($"<p class=\"problem\">{Escape(audited.Evidence)}</p>");
            Write("</section>");
        }
    }

    private void WriteSteps(IReadOnlyList<StepResult> steps)
    {
        Write("<ol>");
        foreach (StepResult step in steps)
        {
            string reason = step.Reason.Length == 0 ? "the same wiring" : "by " + Code(step.Reason);
            Write($"<li><p>{reason}</p><div class=\"sheet\">{Related(step.Step.IsInequality, pictures.Of(step.To))}</div></li>");
        }

        Write("</ol>");
    }
}
