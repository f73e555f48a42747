using Gqa.Language;

namespace Gqa.Inference.Tables;

/// <summary>The row that names the columns. It is found by a name that it must hold, since a title above it can look like anything.</summary>
internal sealed class TableHeader
{
    private const string Delimiters = ",;\t|";

    // How far down the header may be.
    private const int RowsSearched = 500;
    private const int MostCandidates = 20;

    private TableHeader(TableRow row)
    {
        Row = row;
        Names = [.. row.Raw.Take(row.Width).Select(cell => Cells.Name(cell))];
    }

    public TableRow Row { get; }

    /// <summary>The names up to the last one; those before it may be empty.</summary>
    public string[] Names { get; }

    /// <summary>The delimiter and the row under which a column has this name and numbers.</summary>
    /// <exception cref="InvalidTextException">No row holds the name.</exception>
    /// <exception cref="IOException">The file is empty, or is not text.</exception>
    public static TableHeader Find(string file, string sample, string name)
    {
        string delimiters = Declared(sample) ?? Delimiters;
        List<TableRow>[] readings = [.. delimiters.Select(delimiter => RowParser.Split(file, sample, delimiter).Take(RowsSearched).ToList())];

        // Of rows that do equally well, the last is the header and the others are titles.
        return readings.SelectMany(rows => Candidates(rows, name)).OrderByDescending(each => (each.RowsThatFit, each.Header.Names.Length, each.Header.Row.Number)).FirstOrDefault().Header
            ?? throw (readings.All(rows => rows.Count == 0) ? new IOException($"'{file}' is empty. A table needs a header and rows of numbers.")
                : sample.Contains('\0') ? new IOException($"'{file}' is not text. Save the table as CSV, in UTF-8.")
                : (Exception)new InvalidTextException([Missing(readings, name)]));
    }

    /// <summary>The columns of this name: those spelt exactly so, or else those that differ in case or by a comment mark before the header.</summary>
    public int[] Matches(string name)
    {
        string wanted = Cells.Tidy(name);
        int[] Where(Func<string, bool> test) => [.. Enumerable.Range(0, Names.Length).Where(i => Names[i].Length > 0 && test(Names[i]))];
        return Where(each => each == wanted) is { Length: > 0 } exact ? exact
            : Where(each => each.Equals(wanted, StringComparison.OrdinalIgnoreCase)) is { Length: > 0 } anyCase ? anyCase
            : Names is [['#', .. var first], ..] && first.TrimStart().Equals(wanted, StringComparison.OrdinalIgnoreCase) ? [0] : [];
    }

    public TextError UnknownColumn(string name)
    {
        string[] known = [.. Names.Where(each => each.Length > 0)];
        string remedy = Spelling.Nearest(name, known) is { } nearest ? $"Did you mean {Cells.Show(nearest)}?"
            : known.Length == 1 ? $"The only column is {Cells.Show(known[0])}. Separate columns by commas, semicolons or tabs."
            : $"The columns are {string.Join(", ", known.Take(20).Select(Cells.Show))}{(known.Length > 20 ? ", …" : ".")}";
        return Row.Error(0, $"No column is named {Cells.Show(name)}. {remedy}");
    }

    /// <summary>The delimiter that a first line such as <c>sep=;</c> declares for Excel.</summary>
    private static string? Declared(string sample) =>
        sample.AsSpan().TrimStart('"') is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var delimiter, ..] && Delimiters.Contains(delimiter) ? delimiter.ToString() : null;

    /// <summary>
    /// The rows that hold the name, each with the number of later rows that are as wide and have a number under it.
    /// One that has none, and holds numbers itself, is data with the name as a label.
    /// </summary>
    private static IEnumerable<(TableHeader Header, int RowsThatFit)> Candidates(List<TableRow> rows, string name) =>
        rows.DistinctBy(row => row.Text).Select(row => new TableHeader(row)).Where(header => header.Matches(name).Length > 0).Take(MostCandidates)
            .Select(header => (Header: header, RowsThatFit: header.CountFitting(rows, header.Matches(name)[0])))
            .Where(each => each.RowsThatFit > 0 || each.Header.Row == rows[0] || each.Header.Row.Numbers == 0);

    /// <summary>Explains why no row holds the name, by the reading that looks most like a table.</summary>
    private static TextError Missing(List<TableRow>[] readings, string name)
    {
        List<TableRow> rows = readings.Where(each => each.Count > 0).MaxBy(each => (each.Sum(row => row.Raw.Length == each[^1].Raw.Length ? row.Numbers : 0), each[0].Width))!;
        if (rows[0].Text.Length > Limits.RowLength.Maximum)
            return rows[0].Error(0, TableReader.TooLong(rows[0].Number));

        int most = rows.Max(row => row.Numbers), data = most == 0 ? rows.Count : rows.FindIndex(row => row.Numbers == most);
        if (rows.Take(data + 1).FirstOrDefault(row => row.StrayQuote >= 0) is { } quoted)
            return quoted.StrayQuoteError();
        return data == 0
            ? rows[0].Error(0, $"No column is named {Cells.Show(name)}, and the first row holds numbers. If the table has no header, add a row that names its columns.")
            : new TableHeader(most == 0 ? rows.MaxBy(row => row.Width)! : rows.Take(data).Reverse().MaxBy(row => row.Width - row.Numbers)!).UnknownColumn(name);
    }

    private int CountFitting(List<TableRow> rows, int column) =>
        rows.Count(row => row.Number > Row.Number && row.Raw.Length >= Names.Length && row.Width <= Names.Length && row.HasNumberAt(column));
}
