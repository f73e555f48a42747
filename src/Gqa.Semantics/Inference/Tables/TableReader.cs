using Gqa.Language;
using Gqa.Resources;

namespace Gqa.Inference.Tables;

/// <summary>
/// Streams the numbers in some columns of a CSV file. Each row with content below the header is read, counted as a gap, or an error.
/// </summary>
internal sealed class TableReader : IDisposable
{
    // Kinds of mistake that belong to no one column.
    private const int BadQuote = -1, BadLength = -2, BadPlace = -3;

    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> SummaryLabels =
        new HashSet<string>(["total", "totals", "subtotal", "grand total", "sum", "mean", "average"], StringComparer.OrdinalIgnoreCase)
            .GetAlternateLookup<ReadOnlySpan<char>>();

    private readonly string file;
    private readonly TableText text;
    private readonly TableHeader header;
    private readonly int[] columns;
    private readonly int[] unused;
    private readonly bool usesAllNamed;
    private readonly bool refusesGaps;
    private readonly Gaps gaps;
    private readonly NumberReader numbers;
    private readonly Numeral[] values;
    private readonly TableErrors errors = new();
    private readonly List<string> warnings = [];
    private readonly RowParser row;
    private readonly HashSet<Doubt> doubts = [];
    private readonly HashSet<int> labelsReported = [];
    private int firstRowCells;
    private bool hasData;

    /// <summary>Finds the header and the columns; see <see cref="ColumnChoice.Of"/>. The stream stays open.</summary>
    public TableReader(Stream stream, string file, TableRequest request, CancellationToken cancellation)
    {
        this.file = file;
        (string response, IReadOnlyList<string>? predictors, DecimalMark mark, refusesGaps) = request;
        text = new TableText(stream, file, cancellation);
        header = HeaderSearch.Find(file, text.Sample, response);
        columns = ColumnChoice.Of(header, response, predictors);
        unused = [.. Enumerable.Range(0, header.Names.Length).Except(columns)];
        usesAllNamed = predictors is null;
        gaps = new Gaps(Names);
        values = new Numeral[columns.Length];
        row = new RowParser(file, text, Delimiter);
        numbers = new NumberReader(mark, Delimiter, warnings);
        if (columns.All(header.Row.HasNumberAt))
        {
            warnings.Add($"Row {header.Row.Number} is taken for the header, although it holds numbers. "
                + "If it is data, add a row that names the columns.");
        }

        if (header.IsOneNameShort)
            warnings.Add("The header has one name fewer than the rows have cells, so column 1 is taken for row labels and left out.");

        LookAheadForDecimalMark();
    }

    /// <summary>What may recur in many rows, and is worth one warning.</summary>
    private enum Doubt
    {
        NumbersInTitle,
        SummaryRow,
        RowsInCell,
    }

    /// <summary>The names of the predictors, then that of the response.</summary>
    public IReadOnlyList<string> Names => [.. columns.Select(column => header.Names[column])];

    /// <summary>The current row, in the order of <see cref="Names"/>.</summary>
    public ReadOnlySpan<Numeral> Values => values;

    /// <summary>The guesses made so far that the user should know of.</summary>
    public IEnumerable<string> Warnings => gaps.Rows > 0 ? warnings.Append(gaps.Warning) : warnings;

    /// <summary>The rows left out so far for a missing value.</summary>
    public long OmittedRows => gaps.Rows;

    public bool HasErrors => errors.Any;

    private char Delimiter => header.Row.Delimiter;

    private string DelimiterInCell => Delimiter switch
    {
        ',' => "a comma, such as a decimal comma",
        SpacedCells.Delimiter => "a space",
        _ => "the delimiter",
    };

    public static string TooLong(int row) =>
        $"Row {row} passes {Limits.RowLength}. Look for a quote that is never closed, or missing line breaks.";

    /// <summary>Moves to the next row of numbers. After a mistake it only looks for more.</summary>
    /// <exception cref="InvalidTextException">The table has mistakes, or no data.</exception>
    public bool MoveNext()
    {
        while (!errors.IsFull && NextRow())
        {
            if (row.IsEmptyFrom(0) || !HasSoundQuotes())
                continue;
            if (row.Number < header.Row.Number)
            {
                CheckTitle(row.Copy());
            }
            else if (row.Number > header.Row.Number && FitsHeader() && ReadCells())
            {
                hasData = true;
                return true;
            }
        }

        errors.ThrowIfAny();
        if (!hasData)
            throw HeaderError(gaps.Rows > 0 ? gaps.NothingLeft : "The table has a header but no rows. Add the data below it.");
        return false;
    }

    public InvalidTextException HeaderError(string message) => new([header.Row.Error(0, message)]);

    /// <summary>Reports one of the current <see cref="Values"/> as a mistake, which <see cref="MoveNext"/> will throw.</summary>
    public void Reject(int value, string problem)
    {
        int column = columns[value];
        if (errors.Count(column))
            errors.Add(column, row.Copy().Error(column, $"Row {row.Number}, column {Cells.Show(header.Names[column])}: {problem}"));
    }

    public void Dispose()
    {
        row.Dispose();
        text.Dispose();
    }

    private void LookAheadForDecimalMark()
    {
        IEnumerable<TableRow> below = RowParser.Split(file, text.Sample, Delimiter).Where(each => each.Number > header.Row.Number);
        foreach (TableRow ahead in below.TakeWhile(_ => !numbers.IsSettled))
        {
            foreach (int column in columns.Where(column => column < ahead.Raw.Length))
                numbers.Observe(Cells.Content(ahead.Raw[column]), ahead.Number);
        }
    }

    private bool IsFirst(Doubt doubt) => doubts.Add(doubt);

    private bool NextRow()
    {
        try
        {
            text.StartRow();
            return row.MoveNext(Limits.RowLength);
        }
        catch (LimitExceededException)
        {
            errors.Count(BadLength);
            var place = new SourceFile(file, "", row.NextLine);
            errors.Add(BadLength, new TextError(place, default, ErrorIds.InvalidText, TooLong(row.Number + 1)));
            return false;
        }
    }

    private bool HasSoundQuotes()
    {
        for (int i = row.Text.Contains('"') ? 0 : row.Count; i < row.Count; i++)
        {
            if (!Cells.HasStrayQuote(row[i], Delimiter))
                continue;
            if (errors.Count(BadQuote))
                errors.Add(BadQuote, row.Copy().StrayQuoteError());
            return false;
        }

        return true;
    }

    private void CheckTitle(TableRow title)
    {
        if (title.Width <= header.Names.Length && columns.All(title.HasNumberAt))
        {
            if (!errors.Count(BadPlace))
                return;
            string problem = $"Row {title.Number} looks like data, but is above the header in row {header.Row.Number}.";
            errors.Add(BadPlace, title.Error(0, $"{problem} Move it below, or delete it."));
        }
        else if (title.Numbers > 1 && IsFirst(Doubt.NumbersInTitle))
        {
            warnings.Add($"Row {title.Number} holds numbers, but is left out with all else above the header in row {header.Row.Number}. "
                + "If it belongs to the table, move it below.");
        }
    }

    private bool FitsHeader()
    {
        int width = header.Names.Length, cells = row.Count;
        if (firstRowCells == 0)
            firstRowCells = cells;
        if (cells == width || (cells > width && HasHarmlessSurplus(width)))
            return true;
        if (errors.Count(BadLength))
            errors.Add(BadLength, WrongLength(cells, width));
        return false;
    }

    /// <summary>Empty cells at the end are harmless, unless a stray delimiter may have pushed an empty last cell there.</summary>
    private bool HasHarmlessSurplus(int width)
    {
        bool isUsualLength = row.Count == firstRowCells || row.Count == header.Row.Raw.Length;
        return row.IsEmptyFrom(width) && (isUsualLength || !unused.Contains(width - 1));
    }

    private TextError WrongLength(int cells, int width)
    {
        string problem = $"Row {row.Number} has {Plural.Count(cells, "cell")}, but the header in row {header.Row.Number} has {width}.";
        if (cells > width)
            return row.Copy().Error(width, $"{problem} Name every column, and put quotes round a cell that holds {DelimiterInCell}.");
        string missing = Cells.Show(header.Names.Skip(cells).First(name => name.Length > 0));
        const string Remedy = "Complete the row, with NA for a missing value, or delete it.";
        return row.Copy().Error(cells, $"{problem} It has no cell for {missing}. {Remedy}");
    }

    private bool ReadCells()
    {
        for (int i = 0; i < columns.Length; i++)
        {
            if (ReadCell(i) is { } problem)
                Reject(i, problem);
        }

        foreach (int column in unused)
            CheckUnused(column, row[column]);
        return !errors.Any && !gaps.LeavesOut(row.Number);
    }

    /// <summary>Reads one of the <see cref="Values"/> or notes a gap. The result is null, or what is wrong with the cell.</summary>
    private string? ReadCell(int value)
    {
        ReadOnlySpan<char> cell = Cells.Content(row[columns[value]]);
        if (!Gaps.IsGap(cell))
            return numbers.Read(cell, row.Number, out values[value]);
        if (refusesGaps)
            return Gaps.Refusal(cell);
        gaps.Add(row.Number, value);
        return null;
    }

    private void CheckUnused(int column, ReadOnlySpan<char> raw)
    {
        ReadOnlySpan<char> cell = Cells.Content(raw);
        bool isPassedOver = usesAllNamed && !cell.IsEmpty;
        bool holdsLabels = header.LabelColumns.Contains(column);
        if (isPassedOver && holdsLabels && !header.IsOneNameShort && labelsReported.Add(column))
            warnings.Add(RowLabels.Warning(column, header.Names[column]));
        if (isPassedOver && !holdsLabels && errors.Count(column))
            errors.Add(column, UnnamedColumn(column));
        if (SummaryLabels.Contains(cell.TrimEnd(':')) && !gaps.LeavesOut(row.Number) && IsFirst(Doubt.SummaryRow))
            warnings.Add($"Row {row.Number} is labelled '{cell}' and is fitted like any other. If it sums up other rows, delete it.");

        // Two lone quotes, such as ditto marks, make one well-formed cell of all that lies between them.
        if (raw.ContainsAny('\r', '\n') && raw.Count(Delimiter) >= header.Names.Length - 1 && IsFirst(Doubt.RowsInCell))
            warnings.Add($"Row {row.Number} has a quoted cell whose lines may be rows of the table. If they are, remove the quotes.");
    }

    private TextError UnnamedColumn(int column)
    {
        const string Remedy = "Name the column, or choose the others with --predictors.";
        return row.Copy().Error(column, $"Row {row.Number} has a value in column {column + 1}, which has no name. {Remedy}");
    }
}
