using Gqa.Language;

namespace Gqa.Inference.Tables;

/// <summary>A copy of one row, for working out the layout and for messages. Its cells are raw: they keep their quotes and spaces.</summary>
internal sealed class TableRow(SourceFile source, int number, char delimiter, Range[] cells)
{
    public int Number => number;

    public char Delimiter => delimiter;

    public string Text => source.Text;

    public string[] Raw { get; } = Cut(source.Text, cells);

    public bool IsSpaced => delimiter == SpacedCells.Delimiter;

    /// <summary>The number of cells up to the last one that is not empty.</summary>
    public int Width => Array.FindLastIndex(Raw, cell => !Cells.Content(cell).IsEmpty) + 1;

    public int Numbers => Enumerable.Range(0, Raw.Length).Count(HasNumberAt);

    public int StrayQuote => Array.FindIndex(Raw, cell => Cells.HasStrayQuote(cell, Delimiter));

    public bool HasNumberAt(int cell) => cell < Raw.Length && Numeral.IsNumber(Cells.Content(Raw[cell]));

    /// <summary>An error that underlines a cell, or the end of the row if it has no such cell.</summary>
    public TextError Error(int cell, string message)
    {
        Range range = cell < cells.Length ? cells[cell] : Text.Length..Text.Length;
        return new TextError(source, new TextRange(range.Start.Value, range.End.Value), ErrorIds.InvalidText, message);
    }

    public TableRow WithEmptyFirstCell() => new(source, number, delimiter, [0..0, .. cells]);

    public TableRow WithoutFirstCell() => new(source, number, delimiter, cells[1..]);

    /// <summary>The row with each name in single quotes made whole again, where a delimiter inside it has cut it.</summary>
    public TableRow WithSingleQuotesJoined()
    {
        var joined = new List<Range>();
        for (int first = 0, last; first < cells.Length; first = last + 1)
        {
            bool opens = Raw[first].TrimStart().StartsWith('\'') && !Cells.IsQuoted(Raw[first]);
            last = opens ? Array.FindIndex(Raw, first + 1, cell => cell.Contains('\'')) : first;
            if (last < 0 || !Cells.IsQuoted(Text.AsSpan(cells[first].Start..cells[last].End)))
                last = first;
            joined.Add(cells[first].Start..cells[last].End);
        }

        return joined.Count == cells.Length ? this : new TableRow(source, number, delimiter, [.. joined]);
    }

    public TextError StrayQuoteError() => Error(StrayQuote,
        $"Row {Number} has a quote that does not enclose a whole cell, so it joins cells or rows. "
        + "Put the whole cell in quotes, and double each quote inside it.");

    private static string[] Cut(string text, Range[] ranges) => [.. ranges.Select(range => text[range])];
}
