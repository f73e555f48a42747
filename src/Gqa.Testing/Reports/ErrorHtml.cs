using Gqa.Drawing;
using Gqa.Language;

namespace Gqa.Testing.Reports;

/// <summary>The page for a run without verdicts.</summary>
internal static class ErrorHtml
{
    public static string Of(IReadOnlyList<RunError> errors) => $$"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8"/>
        <meta name="viewport" content="width=device-width, initial-scale=1"/>
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"/>
        <title>gqa check: error</title>
        <style>
        {{HtmlStyle.Sheet}}
        pre { overflow-x: auto; }
        </style>
        </head>
        <body>
        <main>
        <h1>gqa check: error</h1>
        <p>No law has a verdict, because of {{((Width)errors.Count).Count("error")}}.</p>
        {{string.Join("\n", errors.Select(Section))}}
        </main>
        </body>
        </html>

        """;

    private static string Section(RunError error)
    {
        string[] lines = error.Mistake is null ? [error.Message] : error.ToString().Split('\n', 2);
        string excerpt = lines.Length > 1 ? $"<pre><code>{Markup.Escape(lines[1])}</code></pre>" : "";
        return $"<section class=\"failure\"><p>{Markup.Escape(lines[0])}</p>{excerpt}</section>";
    }
}
