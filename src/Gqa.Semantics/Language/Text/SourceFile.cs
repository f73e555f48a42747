namespace Gqa.Language;

/// <summary>Characters <c>Start</c> up to, but not including, <c>End</c>.</summary>
internal readonly record struct TextRange(int Start, int End)
{
    public TextRange Through(TextRange other) => new(Math.Min(Start, other.Start), Math.Max(End, other.End));
}

/// <summary>Text with the name that errors give for it. An excerpt of a file says on which line it starts.</summary>
internal sealed class SourceFile(string path, string text, int firstLine = 1)
{
    private readonly Lazy<int[]> lineStarts = new(() => FindLineStarts(text));
    private readonly Lazy<HashSet<string>> keptApart = new(() => TwinSpellings.In(text));

    public string Path { get; } = path;

    public string Text { get; } = text;

    /// <summary>The text of a range. A name comes in composed form, so that spellings that Unicode holds equal are one name.</summary>
    public string this[TextRange range]
    {
        get
        {
            string written = Verbatim(range);
            if (ComposedForm.IsPlain(written) || !NameCharacters.IsName(written))
                return written;
            string composed = ComposedForm.Of(written);
            return composed == written || keptApart.Value.Contains(written) ? written : composed;
        }
    }

    /// <summary>Lines are counted as Git and CI count them, so Unicode's other separators start none.</summary>
    public static bool IsLineBreak(char c) => c is '\n' or '\r';

    public string Verbatim(TextRange range) => Text.Substring(range.Start, range.End - range.Start);

    /// <summary>The line and column of an offset, counting from 1.</summary>
    public (int Line, int Column) Locate(int offset)
    {
        int line = Array.BinarySearch(lineStarts.Value, offset);
        line = line < 0 ? ~line - 1 : line;
        return (line + firstLine, offset - lineStarts.Value[line] + 1);
    }

    /// <summary>The text of a range on one short line, to quote in a message.</summary>
    public string Quote(TextRange range) =>
        Numbers.NumberText.Shorten(string.Join(" ", Verbatim(range).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)));

    private static int[] FindLineStarts(string text)
    {
        var starts = new List<int> { 0 };
        for (int i = 0; i < text.Length; i++)
        {
            if (IsLineBreak(text[i]) && !(text[i] == '\r' && i + 1 < text.Length && text[i + 1] == '\n'))
                starts.Add(i + 1);
        }

        return [.. starts];
    }
}
