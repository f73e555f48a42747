using Microsoft.CodeAnalysis.Text;

namespace Gqa.Analyzers.CodeFixes;

/// <summary>Small changes of text that keep the user's layout.</summary>
internal static class Edits
{
    public static TextChange Insert(int position, string text) => new(new TextSpan(position, 0), text);

    public static TextChange Replace(int start, int end, string text) => new(TextSpan.FromBounds(start, end), text);

    /// <summary>A line break and the indentation, if the code at the position starts its line; otherwise a space.</summary>
    public static string SeparatorAt(SourceText text, int position)
    {
        TextLine line = text.Lines.GetLineFromPosition(position);
        string before = text.ToString(TextSpan.FromBounds(line.Start, position));
        string lineBreak = text.ToString(TextSpan.FromBounds(line.End, line.EndIncludingLineBreak));
        return string.IsNullOrWhiteSpace(before) && lineBreak.Length > 0 ? lineBreak + before : " ";
    }
}
