namespace Gqa.Inference.Tables;

/// <summary>
/// Reads the numbers of one table, which all have the same decimal mark. A cell such as <c>2,5</c> shows which it is;
/// one such as <c>1,234</c> does not, and is read by what the others show.
/// </summary>
internal sealed class NumberReader(DecimalMark given, char delimiter, ICollection<string> warnings)
{
    private const string Remedy = "Say which with --decimal point or --decimal comma.";

    private char? mark = given switch { DecimalMark.Point => '.', DecimalMark.Comma => ',', _ => null };

    // The cell that set the mark, unless the caller did.
    private string? witness;
    private bool warned;

    public bool IsSettled => mark is not null;

    /// <summary>Settles the mark if the cell is a number with one of the two only.</summary>
    public void Observe(ReadOnlySpan<char> cell, int row)
    {
        if (IsSettled || !HasMark(cell))
            return;
        bool readsWithPoint = Numeral.TryRead(cell, '.', out _), readsWithComma = Numeral.TryRead(cell, ',', out _);
        if (readsWithPoint != readsWithComma)
            Settle(readsWithPoint ? '.' : ',', cell, row);
    }

    /// <summary>Reads the content of a cell. The result is null, or what is wrong with the cell and how to mend it.</summary>
    public string? Read(ReadOnlySpan<char> cell, int row, out Numeral numeral)
    {
        Observe(cell, row);
        if (!Numeral.TryRead(cell, mark ?? '.', out numeral))
            return Unreadable(cell);
        if (!IsSettled && HasMark(cell))
            return Doubtful(cell, row);
        bool restsOnWitness = numeral.IsGrouped && witness is not null;
        if (restsOnWitness && !warned && HasMark(cell) && Numeral.TryRead(cell, OtherMark, out _))
            Warn($"{Show(cell)} in row {row} is read as {numeral.Mantissa}, since {witness} has a decimal {MarkName}.");
        return numeral.PassedLimit is { } limit ? $"{Show(cell)} passes {limit}. Check the number." : null;
    }

    private string MarkName => mark == '.' ? "point" : "comma";

    private char OtherMark => mark == '.' ? ',' : '.';

    private static bool HasMark(ReadOnlySpan<char> cell) => cell.ContainsAny('.', ',');

    private static string Show(ReadOnlySpan<char> cell) => Cells.Show(cell.ToString());

    /// <summary>
    /// A cell that is a number with either mark. Only a point is taken on trust, and not among semicolons, which go with decimal commas.
    /// </summary>
    private string? Doubtful(ReadOnlySpan<char> cell, int row)
    {
        if (cell.Contains(',') || delimiter == ';')
            return $"{Show(cell)} may have a decimal mark or a thousands separator, and no number near it shows which. {Remedy}";
        Settle('.', cell, row);
        if (delimiter != ',')
            Warn($"{witness} is read as having a decimal point, not a thousands separator.");
        return null;
    }

    private string Unreadable(ReadOnlySpan<char> cell)
    {
        if (!Numeral.IsNumber(cell))
            return $"{Show(cell)} is not a number. Correct it, write NA if it is missing, or leave the column out with --predictors.";
        if (witness is null)
            return $"{Show(cell)} is not a number with a decimal {MarkName}. Correct it, or change --decimal.";
        return $"{Show(cell)} does not have a decimal {MarkName}, as {witness} does. "
            + "Use one decimal mark throughout, and name it with --decimal.";
    }

    private void Settle(char found, ReadOnlySpan<char> cell, int row)
    {
        mark = found;
        witness = $"{Show(cell)} in row {row}";
    }

    private void Warn(string reading)
    {
        warned = true;
        warnings.Add($"{reading} To be sure, give --decimal point or --decimal comma.");
    }
}
