using nietras.SeparatedValues;

namespace Gqa.Inference.Tables;

/// <summary>Splits text into rows and cells. Quotes stay in place, so that positions are those of the file.</summary>
internal sealed class RowParser(string file, TextReader text, char delimiter) : IDisposable
{
    private readonly List<Range>? spaced = delimiter == SpacedCells.Delimiter ? [] : null;
    private SepReader? reader;
    private int line;

    /// <summary>The current row's number in a spreadsheet, which counts titles and empty rows.</summary>
    public int Number { get; private set; }

    /// <summary>The line on which the next row starts. Sep's own count is wrong for the first row.</summary>
    public int NextLine { get; private set; } = 1;

    public int Count => spaced?.Count ?? Row.ColCount;

    public ReadOnlySpan<char> Text => Row.Span;

    private SepReader.Row Row => reader!.Current;

    public ReadOnlySpan<char> this[int cell] => spaced is null ? Row[cell].Span : Text[spaced[cell]];

    /// <summary>The rows that are not empty.</summary>
    public static IEnumerable<TableRow> Split(string file, string text, char delimiter)
    {
        using var parser = new RowParser(file, new StringReader(text), delimiter);
        while (parser.MoveNext())
        {
            if (!parser.IsEmptyFrom(0))
                yield return parser.Copy();
        }
    }

    /// <exception cref="LimitExceededException">The row is too long.</exception>
    public bool MoveNext(Limit? length = null)
    {
        reader ??= Sep.New(delimiter).Reader(options => options with { HasHeader = false, DisableColCountCheck = true }).From(text);
        if (!reader.MoveNext())
            return false;
        ReadOnlySpan<char> row = Text;
        length?.Check(row.Length);
        if (spaced is not null)
            SpacedCells.Split(row, spaced);
        line = NextLine;
        Number++;
        NextLine += row.ContainsAny('\r', '\n') ? 1 + row.Count('\r') + row.Count('\n') - row.Count("\r\n") : 1;
        return true;
    }

    public bool IsEmptyFrom(int start)
    {
        for (int i = start; i < Count; i++)
        {
            if (!Cells.Content(this[i]).IsEmpty)
                return false;
        }

        return true;
    }

    public TableRow Copy()
    {
        var cells = new Range[Count];
        for (int i = 0, start = 0; i < cells.Length; start = cells[i++].End.Value + 1)
            cells[i] = spaced?[i] ?? start..(start + this[i].Length);
        return new TableRow(new Language.SourceFile(file, Text.ToString(), line), Number, delimiter, cells);
    }

    public void Dispose() => reader?.Dispose();
}
