namespace Gqa.Inference.Tables;

/// <summary>Splits a row whose columns are separated by runs of spaces and tabs. Those in quotes separate nothing.</summary>
internal static class SpacedCells
{
    /// <summary>What stands for such a run where a delimiter is asked for.</summary>
    public const char Delimiter = ' ';

    public static void Split(ReadOnlySpan<char> row, List<Range> cells)
    {
        cells.Clear();
        for (int at = 0; at < row.Length; at++)
        {
            if (IsSpace(row[at]))
                continue;
            int end = at + CellLength(row[at..]);
            cells.Add(at..end);
            at = end;
        }
    }

    private static bool IsSpace(char c) => c is ' ' or '\t';

    private static int CellLength(ReadOnlySpan<char> rest)
    {
        if (SingleQuotedLength(rest) is { } length)
            return length;
        bool inQuotes = false;
        for (int at = 0; at < rest.Length; at++)
        {
            inQuotes ^= rest[at] == '"';
            if (!inQuotes && IsSpace(rest[at]))
                return at;
        }

        return rest.Length;
    }

    /// <summary>A single quote may be an apostrophe, so it opens a cell only if the next lone one ends a word.</summary>
    private static int? SingleQuotedLength(ReadOnlySpan<char> rest)
    {
        if (rest[0] != '\'')
            return null;
        for (int at = 1; at < rest.Length; at++)
        {
            if (rest[at] != '\'')
                continue;
            if (++at == rest.Length || IsSpace(rest[at]))
                return at;
            if (rest[at] != '\'')
                break;
        }

        return null;
    }
}
