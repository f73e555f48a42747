using Gqa.Resources;

namespace Gqa.Inference.Tables;

/// <summary>Counts the rows that are left out because a value is missing from a column in use.</summary>
/// <param name="names">The columns in use.</param>
internal sealed class Gaps(IReadOnlyList<string> names)
{
    private const int MostListed = 5;

    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> Spellings =
        new HashSet<string>(["", "NA", "N/A", "N.A.", "#N/A", "<NA>", "NaN"], StringComparer.OrdinalIgnoreCase)
            .GetAlternateLookup<ReadOnlySpan<char>>();

    private readonly long[] inColumn = new long[names.Count];
    private readonly List<int> firstRows = [];
    private int lastRow;

    public long Rows { get; private set; }

    public string Warning
    {
        get
        {
            string count = Rows == 1 ? "1 row is left out, since it has" : $"{Rows} rows are left out, since they have";
            string rows = $"{Plural.Of("row", isOne: Rows == 1)} {List(firstRows.Select(row => $"{row}"), Rows)}";
            return $"{count} a missing value ({ByColumn()}): {rows}. To make that an error, give --refuse-missing.";
        }
    }

    public string NothingLeft =>
        $"Every row has a missing value ({ByColumn()}), so none is left to fit. Fill them in, or choose other columns with --predictors.";

    public static bool IsGap(ReadOnlySpan<char> content) => content is not [>= '0' and <= '9', ..] && Spellings.Contains(content);

    public static string Refusal(ReadOnlySpan<char> content)
    {
        string cause = content.IsEmpty ? "the cell is empty" : $"'{content}' is a missing value";
        return $"{cause}. Fill it in, or drop --refuse-missing to leave the row out.";
    }

    public void Add(int row, int column)
    {
        inColumn[column]++;
        if (row == lastRow)
            return;
        lastRow = row;
        if (++Rows <= MostListed)
            firstRows.Add(row);
    }

    public bool LeavesOut(int row) => row == lastRow;

    private static string List(IEnumerable<string> items, long count) =>
        string.Join(", ", items.Take(MostListed)) + (count > MostListed ? $" and {count - MostListed} more" : "");

    private string ByColumn()
    {
        int[] columns = [.. Enumerable.Range(0, names.Count).Where(i => inColumn[i] > 0).OrderByDescending(i => inColumn[i])];
        return List(columns.Select(i => $"{inColumn[i]} in {Cells.Show(names[i])}"), columns.Length);
    }
}
