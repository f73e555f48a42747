namespace Gqa.Testing.Reports.Html;

/// <summary>What every page starts and ends with.</summary>
internal static class HtmlFrame
{
    public const string Closing = "</main>\n</body>\n</html>";

    public static string Opening(string outcome, string style, string command = "check") => $"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8"/>
        <meta name="viewport" content="width=device-width, initial-scale=1"/>
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"/>
        <title>gqa {command}: {outcome}</title>
        <style>
        {style}
        </style>
        </head>
        <body>
        <main>
        <h1>gqa {command}: {outcome}</h1>
        """;
}
