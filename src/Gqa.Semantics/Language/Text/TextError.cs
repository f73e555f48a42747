using Gqa.Language;

namespace Gqa;

/// <summary>A mistake at a position in a diagram, theory, program or table.</summary>
public sealed class TextError
{
    private const int Context = 60;

    internal TextError(SourceFile source, TextRange range, string id, string message, string? suggestion = null)
    {
        Source = source;
        Range = range;
        Id = id;
        Message = InertText.Of(message);
        Suggestion = suggestion;
    }

    /// <summary>The rule, from <c>GQA001</c> to <c>GQA006</c>.</summary>
    public string Id { get; }

    /// <summary>The problem, then the remedy.</summary>
    public string Message { get; }

    /// <summary>The file, or a placeholder for text that has none.</summary>
    public string File => Source.Path;

    /// <summary>The line, counting from 1.</summary>
    public int Line => Source.Locate(Range.Start).Line;

    /// <summary>The column, counting from 1.</summary>
    public int Column => Source.Locate(Range.Start).Column;

    internal SourceFile Source { get; }

    internal TextRange Range { get; }

    /// <summary>Text that would mend the mistake in place of <see cref="Range"/>.</summary>
    internal string? Suggestion { get; }

    /// <summary>An edit that would mend a width mismatch. It may change text outside <see cref="Range"/>.</summary>
    internal TextFix? Fix { get; init; }

    /// <summary>The error in the form that compilers use, then the source line with the mistake underlined.</summary>
    public override string ToString()
    {
        string text = Source.Text;
        int start = Range.Start, end = Range.Start;
        while (start > 0 && Range.Start - start < Context && !SourceFile.IsLineBreak(text[start - 1]))
            start--;
        while (end < text.Length && end - Range.Start < 2 * Context && !SourceFile.IsLineBreak(text[end]))
            end++;
        string before = start > 0 && !SourceFile.IsLineBreak(text[start - 1]) ? "…" : "";
        string after = end < text.Length && !SourceFile.IsLineBreak(text[end]) ? "…" : "";

        // Control characters would move the underline, or talk to the terminal.
        string line = new([.. Source[new TextRange(start, end)].Select(c => char.IsControl(c) ? ' ' : c)]);
        int first = Shown(Range.Start), last = Shown(Math.Min(Range.End, end));
        string underline = new string(' ', first) + new string('^', Math.Max(1, last - first));
        string heading = $"{File.Replace('\n', '\uFFFD')}({Line},{Column}): error {Id}: {Message}";
        return InertText.Of($"{heading}\n    {before}{line}{after}\n    {underline}");

        // An escape takes room, which moves what follows it.
        int Shown(int offset) => InertText.Of((before + line).Substring(0, before.Length + offset - start)).Length;
    }
}

/// <summary>Text has mistakes. The message lists them all, each with its position.</summary>
public sealed class InvalidTextException : FormatException
{
    internal InvalidTextException(IReadOnlyList<TextError> errors) : base(string.Join("\n", errors)) => Errors = errors;

    /// <summary>The mistakes, file by file and in order of position.</summary>
    public IReadOnlyList<TextError> Errors { get; }
}
