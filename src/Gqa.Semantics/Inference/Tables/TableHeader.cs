using Gqa.Language;

namespace Gqa.Inference.Tables;

/// <summary>The row that names the columns.</summary>
internal sealed class TableHeader
{
    public TableHeader(TableRow row)
    {
        Row = row;
        Names = [.. row.Raw.Take(row.Width).Select(cell => Cells.Name(cell))];
    }

    public TableRow Row { get; }

    /// <summary>The names up to the last one; those before it may be empty.</summary>
    public string[] Names { get; }

    /// <summary>Whether the file has no cell for the first of the <see cref="Names"/>, which is empty.</summary>
    public bool IsOneNameShort { get; init; }

    /// <summary>The columns that hold row labels.</summary>
    public HashSet<int> LabelColumns => field ??= RowLabels.Columns(Names);

    /// <summary>
    /// The columns of this name: those spelt exactly so, or else those that differ in case or by a comment mark before the header.
    /// </summary>
    public int[] Matches(string name)
    {
        string wanted = Names.Contains(Cells.Tidy(name)) ? Cells.Tidy(name) : Cells.Name(name);
        int[] Where(Func<string, bool> test) => [.. Enumerable.Range(0, Names.Length).Where(i => Names[i].Length > 0 && test(Names[i]))];
        return Where(each => each == wanted) is { Length: > 0 } exact ? exact
            : Where(each => each.Equals(wanted, StringComparison.OrdinalIgnoreCase)) is { Length: > 0 } anyCase ? anyCase
            : Names is [['#', .. var first], ..] && first.TrimStart().Equals(wanted, StringComparison.OrdinalIgnoreCase) ? [0] : [];
    }

    public TextError UnknownColumn(string name)
    {
        string[] known = [.. Names.Where(each => each.Length > 0)];
        string remedy = Spelling.Nearest(name, known) is { } nearest ? $"Did you mean {Cells.Show(nearest)}?"
            : known.Length == 1 ? $"The only column is {Cells.Show(known[0])}. Separate columns by commas, semicolons, tabs or spaces."
            : $"The columns are {string.Join(", ", known.Take(20).Select(Cells.Show))}{(known.Length > 20 ? ", …" : ".")}";
        return Row.Error(0, $"No column is named {Cells.Show(name)}. {remedy}");
    }

    /// <summary>The number of rows that are as wide as the header and have a number in the column.</summary>
    public int CountFitting(IEnumerable<TableRow> rows, int column) =>
        rows.Count(row => row.Raw.Length >= Names.Length && row.Width <= Names.Length && row.HasNumberAt(column));
}
