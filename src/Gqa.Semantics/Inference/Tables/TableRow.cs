using Gqa.Language;

namespace Gqa.Inference.Tables;

/// <summary>A copy of one row, for working out the layout and for messages. Its cells are raw: they keep their quotes and spaces.</summary>
internal sealed record TableRow(SourceFile Source, int Number, char Delimiter, string[] Raw)
{
    public string Text => Source.Text;

    /// <summary>The number of cells up to the last one that is not empty.</summary>
    public int Width => Array.FindLastIndex(Raw, cell => !Cells.Content(cell).IsEmpty) + 1;

    public int Numbers => Enumerable.Range(0, Raw.Length).Count(HasNumberAt);

    public int StrayQuote => Array.FindIndex(Raw, cell => Cells.HasStrayQuote(cell, Delimiter));

    public bool HasNumberAt(int cell) => cell < Raw.Length && Numeral.IsNumber(Cells.Content(Raw[cell]));

    /// <summary>An error that underlines a cell, or the end of the row if it has no such cell.</summary>
    public TextError Error(int cell, string message)
    {
        int start = Math.Min(Raw.Take(cell).Sum(before => before.Length + 1), Text.Length);
        return new TextError(Source, new TextRange(start, start + (cell < Raw.Length ? Raw[cell].Length : 0)), ErrorIds.InvalidText, message);
    }

    public TextError StrayQuoteError() => Error(StrayQuote,
        $"Row {Number} has a quote that does not enclose a whole cell, so it joins cells or rows. Put the whole cell in quotes, and double each quote inside it.");
}
