using Gqa.Drawing;
using Gqa.Resources;

namespace Gqa.Testing.Reports.Html;

/// <summary>The page for a run without verdicts.</summary>
internal static class ErrorHtml
{
    public static string Of(IReadOnlyList<RunError> errors) => $"""
        {HtmlFrame.Opening("error", HtmlStyle.Sheet + "\npre { overflow-x: auto; }")}
        <p>No law has a verdict, because of {Plural.Count(errors.Count, "error")}.</p>
        {string.Join("\n", errors.Select(Section))}
        {HtmlFrame.Closing}

        """;

    private static string Section(RunError error)
    {
        string[] lines = error.Mistake is null ? [error.Message] : error.ToString().Split('\n', 2);
        string excerpt = lines.Length > 1 ? $"<pre><code>{Markup.Escape(lines[1])}</code></pre>" : "";
        return $"<section class=\"failure\"><p>{Markup.Escape(lines[0])}</p>{excerpt}</section>";
    }
}
