namespace Gqa.Inference.Tables;

/// <summary>Finds a table's delimiter and header by a name that the header holds, since a title can look like anything.</summary>
internal static class HeaderSearch
{
    private const string Delimiters = ",;\t|";

    // How far down the header may be.
    private const int RowsSearched = 500;
    private const int MostCandidates = 20;

    /// <summary>The delimiter and the row under which a column has this name and numbers.</summary>
    /// <exception cref="InvalidTextException">No row holds the name.</exception>
    /// <exception cref="IOException">The file is empty, or is not text.</exception>
    public static TableHeader Find(string file, string sample, string name)
    {
        List<TableRow> Read(char delimiter) => [.. RowParser.Split(file, sample, delimiter).Take(RowsSearched)];
        string? declared = Declared(sample);
        List<TableRow>[] readings = [.. (declared ?? Delimiters).Select(Read)];
        Candidate? delimited = Best(readings.SelectMany(rows => Candidates(rows, name)));
        if (delimited is { RowsThatFit: > 0, Header.Names.Length: > 1 })
            return delimited.Header;

        // Spaces also stand inside names and numbers, so they separate columns only where that explains more rows.
        List<TableRow> spacedRows = declared is null ? Read(SpacedCells.Delimiter) : [];
        Candidate? spaced = Best(Candidates(spacedRows, name).Where(each => !HoldsDelimiter(each.Header.Row)));
        if (spaced is not null && Beats(spaced, delimited))
            return spaced.Header;
        if (delimited is not null)
            return delimited.Header;

        if (readings.All(rows => rows.Count == 0))
            throw new IOException($"'{file}' is empty. A table needs a header and rows of numbers.");
        if (sample.Contains('\0'))
            throw new IOException($"'{file}' is not text. Save the table as CSV, in UTF-8.");
        throw new InvalidTextException([Missing(MostLikeATable(readings, spacedRows), name)]);
    }

    /// <summary>The delimiter that a first line such as <c>sep=;</c> declares for Excel.</summary>
    private static string? Declared(string sample)
    {
        if (sample.AsSpan().TrimStart('"') is not ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var delimiter, ..])
            return null;
        return Delimiters.Contains(delimiter) ? delimiter.ToString() : null;
    }

    // Of rows that do equally well, the last is the header and the others are titles.
    private static Candidate? Best(IEnumerable<Candidate> candidates) =>
        candidates.MaxBy(each => (each.RowsThatFit, each.Header.Names.Length, each.Header.Row.Number));

    private static bool HoldsDelimiter(TableRow row) => row.Raw.Any(cell => !Cells.IsQuoted(cell) && cell.AsSpan().ContainsAny(Delimiters));

    private static bool Beats(Candidate spaced, Candidate? delimited)
    {
        // Read as spaces, the tabs round an empty cell would merge, and shift the cells after it.
        bool headerHasTabs = delimited is { Header.Names.Length: > 1 } && delimited.Header.Row.Number == spaced.Header.Row.Number;
        return !headerHasTabs && spaced.RowsThatFit > (delimited?.RowsThatFit ?? 0);
    }

    /// <summary>The rows that hold the name. One that holds numbers and fits no later row is data, labelled with the name.</summary>
    private static IEnumerable<Candidate> Candidates(List<TableRow> rows, string name) =>
        from row in rows.DistinctBy(row => row.Text).Where(row => Holds(row, name)).Take(MostCandidates)
        let below = rows.FindAll(each => each.Number > row.Number)
        from header in Headers(row, below)
        where header.Matches(name).Length > 0
        let rowsThatFit = header.CountFitting(below, header.Matches(name)[0])
        where rowsThatFit > 0 || row == rows[0] || row.Numbers == 0
        select new Candidate(header, rowsThatFit);

    private static bool Holds(TableRow row, string name) =>
        new TableHeader(row).Matches(name).Length > 0 || new TableHeader(row.WithSingleQuotesJoined()).Matches(name).Length > 0;

    /// <summary>The ways in which a row's names may stand over the cells below.</summary>
    private static IEnumerable<TableHeader> Headers(TableRow row, List<TableRow> below)
    {
        TableRow joined = row.WithSingleQuotesJoined();
        foreach (TableRow names in new[] { joined, row }.Distinct())
            yield return new TableHeader(names);
        if (row is { IsSpaced: true, Raw: ["#" or "%", _, ..] })
            yield return new TableHeader(row.WithoutFirstCell());
        if (RowLabels.LackHeading(joined, below))
            yield return new TableHeader(joined.WithEmptyFirstCell()) { IsOneNameShort = true };
    }

    private static List<TableRow> MostLikeATable(List<TableRow>[] readings, List<TableRow> spaced)
    {
        static int Numbers(List<TableRow> rows) => rows.Sum(row => row.Raw.Length == rows[^1].Raw.Length ? row.Numbers : 0);
        List<TableRow> delimited = readings.Where(rows => rows.Count > 0).MaxBy(rows => (Numbers(rows), rows[0].Width))!;
        return Numbers(spaced) > Numbers(delimited) && delimited[^1].Width == 1 ? spaced : delimited;
    }

    /// <summary>Explains why no row is a header that holds the name.</summary>
    private static TextError Missing(List<TableRow> rows, string name)
    {
        if (rows[0].Text.Length > Limits.RowLength.Maximum)
            return rows[0].Error(0, TableReader.TooLong(rows[0].Number));

        int most = rows.Max(row => row.Numbers);
        int data = most == 0 ? rows.Count : rows.FindIndex(row => row.Numbers == most);
        if (rows.Take(data + 1).FirstOrDefault(row => row.StrayQuote >= 0) is { } quoted)
            return quoted.StrayQuoteError();
        if (data == 0)
        {
            const string Remedy = "If the table has no header, add a row that names its columns.";
            return rows[0].Error(0, $"No column is named {Cells.Show(name)}, and the first row holds numbers. {Remedy}");
        }

        TableRow likeliest = most == 0 ? rows.MaxBy(row => row.Width)! : rows.Take(data).Reverse().MaxBy(row => row.Width - row.Numbers)!;
        return likeliest.IsSpaced ? SpacedMismatch(likeliest, rows[^1], name) : new TableHeader(likeliest).UnknownColumn(name);
    }

    private static TextError SpacedMismatch(TableRow names, TableRow data, string name)
    {
        var header = new TableHeader(names);
        int[] matches = header.Matches(name);
        if (matches.Length == 0 && names.Width <= data.Width)
            return header.UnknownColumn(name);
        if (names.Width == data.Width && !HoldsDelimiter(names))
            return names.Error(matches[0], $"The column {Cells.Show(name)} holds no numbers. Choose another.");
        string counts = $"Split at spaces, row {names.Number} has {names.Width} names and row {data.Number} has {data.Width} cells.";
        return names.Error(0, $"{counts} Name every column, separate all rows alike, and put quotes round text that holds a space.");
    }

    /// <param name="Header">A row that holds the name.</param>
    /// <param name="RowsThatFit">The number of later rows that are as wide and have a number under the name.</param>
    private sealed record Candidate(TableHeader Header, int RowsThatFit);
}
