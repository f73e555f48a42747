using Gqa.Cli.Server.Protocol;
using Gqa.Language;

namespace Gqa.Cli.Server.Documents;

/// <summary>Converts between offsets and the protocol's positions. Both count UTF-16 code units, and end lines at CR, LF or CRLF.</summary>
internal static class Positions
{
    public static Position PositionOf(this SourceFile source, int offset)
    {
        (int line, int column) = source.Locate(offset);
        return new Position(line - 1, column - 1);
    }

    public static DocumentRange RangeOf(this SourceFile source, TextRange range) =>
        new(source.PositionOf(range.Start), source.PositionOf(range.End));

    /// <summary>A position past the end of its line is that end, and likewise for the text.</summary>
    public static int OffsetOf(this SourceFile source, Position position)
    {
        string text = source.Text;
        int start = 0;
        for (int line = 0; line < position.Line && start < text.Length; line++)
        {
            int end = source.EndOfLine(start);
            start = Math.Min(text.Length, end + (text.AsSpan(end).StartsWith("\r\n") ? 2 : 1));
        }

        return start + Math.Clamp(position.Character, 0, source.EndOfLine(start) - start);
    }

    public static TextRange OffsetsOf(this SourceFile source, DocumentRange range)
    {
        int start = source.OffsetOf(range.Start), end = source.OffsetOf(range.End);
        return new TextRange(Math.Min(start, end), Math.Max(start, end));
    }

    public static int EndOfLine(this SourceFile source, int offset)
    {
        int length = source.Text.AsSpan(offset).IndexOfAny('\r', '\n');
        return length < 0 ? source.Text.Length : offset + length;
    }

    public static SourceFile Replacing(this SourceFile source, TextRange range, string text) =>
        new(source.Path, string.Concat(source.Text.AsSpan(0, range.Start), text, source.Text.AsSpan(range.End)));

    /// <summary>A caret at either end touches a range.</summary>
    public static bool Touches(this TextRange range, int offset) => range.Start <= offset && offset <= range.End;

    public static bool Touches(this TextRange range, TextRange other) => range.Start <= other.End && other.Start <= range.End;
}
