using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Gqa.Analyzers.Tests.Support;

/// <summary>Compares diagnostics with the marks in source, and on failure shows only where they differ.</summary>
internal static partial class Markup
{
    public static async Task VerifyAsync(string[] files)
    {
        (string Text, List<(string Id, TextSpan Span)> Marks)[] parsed = [.. files.Select(Parse)];
        CSharpCompilation compilation = Sources.Compile([.. parsed.Select(file => file.Text)]);
        Assert.AreEqual("", string.Join("\n", compilation.GetDiagnostics().Where(each => each.Severity == DiagnosticSeverity.Error)));
        List<(string Id, Location Place)> missing =
            [.. parsed.SelectMany((file, i) => file.Marks.Select(mark => (mark.Id, compilation.SyntaxTrees[i].GetLocation(mark.Span))))];
        var differences = new List<string>();
        foreach (Diagnostic found in await Sources.AnalyzeAsync(compilation))
        {
            if (!missing.Remove((found.Id, found.Location)))
                differences.Add($"unexpected {Show(found.Id, found.Location)}  // {found.GetMessage(CultureInfo.InvariantCulture)}");
        }

        differences.AddRange(missing.Select(mark => $"missing {Show(mark.Id, mark.Place)}"));
        if (differences.Count > 0)
            Assert.Fail("\n" + string.Join("\n", differences.Distinct()));
    }

    /// <summary>The line of a place, with the place marked.</summary>
    public static string Show(string id, Location place)
    {
        SourceText text = place.SourceTree!.GetText();
        TextSpan span = place.SourceSpan;
        string before = text.ToString(TextSpan.FromBounds(text.Lines.GetLineFromPosition(span.Start).Start, span.Start));
        string after = text.ToString(TextSpan.FromBounds(span.End, text.Lines.GetLineFromPosition(span.End).End));
        return $"{before.TrimStart()}{{|{id}:{text.ToString(span)}|}}{after}";
    }

    private static (string Text, List<(string Id, TextSpan Span)> Marks) Parse(string marked)
    {
        var text = new StringBuilder();
        var open = new Stack<(string Id, int Start)>();
        var marks = new List<(string, TextSpan)>();
        int done = 0;
        foreach (Match bracket in Bracket().Matches(marked))
        {
            text.Append(marked, done, bracket.Index - done);
            done = bracket.Index + bracket.Length;
            if (bracket.Groups[1].Success)
                open.Push((bracket.Groups[1].Value, text.Length));
            else if (open.Pop() is var (id, start))
                marks.Add((id, TextSpan.FromBounds(start, text.Length)));
        }

        return (text.Append(marked, done, marked.Length - done).ToString(), marks);
    }

    [GeneratedRegex(@"\{\|(\w+):|\|\}")]
    private static partial Regex Bracket();
}
