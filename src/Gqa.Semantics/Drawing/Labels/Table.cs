namespace Gqa.Drawing;

/// <summary>Formulas in rows and columns: the entries of a matrix, or one label.</summary>
internal sealed class Table
{
    private const double ColumnGap = 10;

    private readonly Formula[][] rows;
    private readonly double[] widths;

    public Table(params Formula[][] rows)
    {
        this.rows = rows;
        widths = [.. rows[0].Select((_, column) => rows.Max(row => Metrics.Width(row[column])))];
        Width = widths.Sum() + (ColumnGap * (widths.Length - 1));
        Length = rows.Sum(row => row.Sum(cell => (long)cell.Length));
    }

    public double Width { get; }

    public double Height => rows.Length * Metrics.LineHeight;

    /// <summary>Its characters.</summary>
    public long Length { get; }

    public static Table Of(ExactMatrix matrix)
    {
        Limits.DrawingArea.Check((long)matrix.Rows * matrix.Columns);
        return new([.. matrix.ToRows().Select(row => row.Select(Formulas.Of).ToArray())]);
    }

    public Table Transposed() => new([.. widths.Select((_, column) => rows.Select(row => row[column]).ToArray())]);

    public Table Select(Func<Formula, Formula> change) => new([.. rows.Select(row => row.Select(change).ToArray())]);

    /// <summary>Each formula with its centre, when the table's centre is at this place.</summary>
    public IEnumerable<(Formula Formula, double X, double Y)> CellsAround(double x, double y)
    {
        double left = x - (Width / 2), top = y - ((Height - Metrics.LineHeight) / 2);
        for (int column = 0; column < widths.Length; column++)
        {
            for (int row = 0; row < rows.Length; row++)
                yield return (rows[row][column], left + (widths[column] / 2), top + (row * Metrics.LineHeight));
            left += widths[column] + ColumnGap;
        }
    }
}
