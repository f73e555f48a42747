using Gqa.Numbers;

namespace Gqa.Inference.Tables;

/// <summary>The text of one cell, as it stands between its delimiters.</summary>
internal static class Cells
{
    /// <summary>The cell without its quotes, and without spaces inside or outside them.</summary>
    public static ReadOnlySpan<char> Content(ReadOnlySpan<char> cell)
    {
        ReadOnlySpan<char> trimmed = Trim(cell);
        return IsInQuotes(trimmed) ? Trim(trimmed[1..^1]) : trimmed;
    }

    /// <summary>Whether the cell stands in double or single quotes.</summary>
    public static bool IsQuoted(ReadOnlySpan<char> cell) => IsInQuotes(Trim(cell));

    /// <summary>The cell as a column's name, in which any run of spaces or line breaks is one space.</summary>
    public static string Name(ReadOnlySpan<char> cell)
    {
        string quote = Trim(cell) is ['\'', .., '\''] ? "'" : "\"";
        return Tidy(Content(cell).ToString().Replace(quote + quote, quote, StringComparison.Ordinal));
    }

    public static string Tidy(string name) =>
        string.Join(' ', string.Create(name.Length, name, Blank).Split(' ', StringSplitOptions.RemoveEmptyEntries));

    /// <summary>The cell or name in quotes, short enough for a message.</summary>
    public static string Show(string cell) => $"'{NumberText.Shorten(Name(cell))}'";

    /// <summary>
    /// Whether a quote that does not enclose the cell has hidden a delimiter or a line break, and so joined cells or rows.
    /// </summary>
    public static bool HasStrayQuote(ReadOnlySpan<char> cell, char delimiter) =>
        cell.Contains('"') && cell.ContainsAny(delimiter, '\r', '\n') && !IsEnclosed(Trim(cell));

    private static bool IsEnclosed(ReadOnlySpan<char> text) => text is ['"', .. var inner, '"'] && AreDoubled(inner, "\"\"");

    // An apostrophe at each end need not be a pair of quotes, as in: 'a' or 'b'.
    private static bool IsInQuotes(ReadOnlySpan<char> text) =>
        text is ['"', .., '"'] || (text is ['\'', .. var inner, '\''] && AreDoubled(inner, "''"));

    private static bool AreDoubled(ReadOnlySpan<char> text, string pair) => text.Count(pair[0]) == 2 * text.Count(pair);

    // Beside spaces: control characters, such as the Ctrl+Z that ends some files, and marks of no width.
    private static bool IsBlank(char c) =>
        c <= ' ' || (c >= '\u007F' && (char.IsWhiteSpace(c) || char.IsControl(c) || HasNoWidth(c)));

    private static bool HasNoWidth(char c) => c is '\uFEFF' or (>= '\u200B' and <= '\u200F');

    private static void Blank(Span<char> target, string source)
    {
        for (int i = 0; i < source.Length; i++)
            target[i] = IsBlank(source[i]) ? ' ' : source[i];
    }

    private static ReadOnlySpan<char> Trim(ReadOnlySpan<char> text)
    {
        int start = 0, end = text.Length;
        while (start < end && IsBlank(text[start]))
            start++;
        while (start < end && IsBlank(text[end - 1]))
            end--;
        return text[start..end];
    }
}
