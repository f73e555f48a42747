using Gqa.Resources;

namespace Gqa.Inference.Engine;

/// <summary>
/// The noiseless rows of a front. Solving one for a variable with a small coefficient magnifies errors, and such steps compound:
/// it is how a decay is run backwards. So each variable carries the largest factor by which its error is magnified so far,
/// and a pivot that would take this too far waits for a later front, where a better one is at hand.
/// </summary>
internal sealed class ConstraintBlock<T>(Equations<T> equations)
    where T : struct, IScalar<T>
{
    private const double MostGrowth = 100, Least = 1e-300;

    // The first "Count" are in use; the others are kept for their memory.
    private readonly List<T[]> rows = [];
    private double[] scales = [], growth = [];
    private double[] columnScales = [];
    private int width;
    private bool hasScales;

    public int Count { get; private set; }

    /// <summary>The columns for which the first rows have been solved, in that order.</summary>
    public List<int> Pivots { get; } = [];

    public Span<T> Row(int row) => rows[row].AsSpan(0, width + 1);

    public void Reset(int columns)
    {
        width = columns;
        Count = 0;
        Pivots.Clear();
    }

    /// <summary>Adds a row of zeros, with the constant last, to fill in.</summary>
    public Span<T> NewRow()
    {
        if (Count == rows.Count)
            rows.Add([]);
        if (rows[Count].Length <= width)
            rows[Count] = new T[width + 1 + (width / 4)];
        Row(Count).Clear();
        return Row(Count++);
    }

    /// <summary>Whether a row that is not solved yet has this column.</summary>
    public bool Mentions(int column)
    {
        for (int row = Pivots.Count; row < Count; row++)
        {
            if (!rows[row][column].IsZero)
                return true;
        }

        return false;
    }

    /// <summary>Solves for as many of the first columns as is safe.</summary>
    /// <param name="columns">The variable of each column.</param>
    /// <param name="ready">How many columns appear in no row outside this front.</param>
    /// <param name="force">Whether to take unsafe pivots too, because no front follows or waiting would make the fronts too wide.</param>
    public void Solve(ReadOnlySpan<int> columns, int ready, bool force)
    {
        LookUpScales(columns);
        while (Choose(Pivots.Count, columns[..ready]) is { } best && (force || best.Growth <= MostGrowth))
        {
            Eliminate(Pivots.Count, best.Row, best.Column);
            PassOnGrowth(columns, best.Column);
            Pivots.Add(best.Column);
        }

        // More rows than columns are redundant. Echelon form makes the surplus ones zero, so that they do not pile up.
        if (Count <= width)
            return;
        for (int done = Pivots.Count; Choose(done, columns) is { } best; done++)
            Eliminate(done, best.Row, best.Column);
    }

    /// <summary>The scales are found at the first need, since many models have no constraint.</summary>
    private void LookUpScales(ReadOnlySpan<int> columns)
    {
        if (!hasScales)
        {
            hasScales = true;
            scales = Scales.Of(equations);
            growth = [.. scales.Select(_ => 1.0)];
        }

        if (columnScales.Length < width)
            columnScales = new double[2 * width];
        for (int column = 0; column < width; column++)
            columnScales[column] = scales[columns[column]];
    }

    /// <summary>The row just solved magnifies the error of each of its variables by the size of that term over the pivot's.</summary>
    private void PassOnGrowth(ReadOnlySpan<int> columns, int pivot)
    {
        int row = Pivots.Count;
        for (int column = 0; column < width; column++)
        {
            double passedOn = growth[columns[pivot]] * (Size(row, column) / Size(row, pivot));
            if (passedOn > growth[columns[column]])
                growth[columns[column]] = Math.Min(passedOn, MostGrowth);
        }
    }

    /// <summary>Never zero for a coefficient that is not, so that no scale can hide one.</summary>
    private double Size(int row, int column) =>
        rows[row][column].IsZero ? 0 : Math.Max(rows[row][column].Magnitude * columnScales[column], Least);

    /// <summary>
    /// Among the rows from one on, an entry in the first columns that is the largest of its row, or else makes for least growth.
    /// </summary>
    private (int Row, int Column, double Growth)? Choose(int from, ReadOnlySpan<int> columns)
    {
        (int Row, int Column, double Growth)? best = null;
        for (int row = from; row < Count; row++)
        {
            Work.Charge(width);
            double largest = 0;
            for (int column = 0; column < columns.Length; column++)
            {
                if (rows[row][column].IsNoise)
                    rows[row][column] = default;
                if (rows[row][column].IsZero)
                    continue;
                if (largest == 0)
                    largest = Largest(row);
                if (Size(row, column) == largest)
                    return (row, column, growth[columns[column]]);
                double result = growth[columns[column]] * (largest / Size(row, column));
                if (best is not { } known || result < known.Growth)
                    best = (row, column, result);
            }
        }

        return best;
    }

    private double Largest(int row)
    {
        double largest = 0;
        T[] entries = rows[row];
        for (int column = 0; column < width; column++)
            largest = double.MaxNative(largest, entries[column].Magnitude * columnScales[column]);
        return double.IsFinite(largest) ? Math.Max(largest, Least) : throw new OverflowException(Rounded.OutOfRange);
    }

    /// <summary>Moves a row to a place, and clears a column in the rows after it.</summary>
    private void Eliminate(int place, int pivot, int column)
    {
        (rows[place], rows[pivot]) = (rows[pivot], rows[place]);
        for (int row = place + 1; row < Count; row++)
        {
            if (rows[row][column].IsZero)
                continue;
            Work.Charge(width);
            T.SubtractMultiple(Row(row), rows[row][column] / rows[place][column], Row(place));
            rows[row][column] = default;
        }
    }
}
