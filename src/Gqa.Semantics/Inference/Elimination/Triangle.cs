using Gqa.Resources;

namespace Gqa.Inference.Engine;

/// <summary>
/// A dense block of equations in echelon form, with independent noises: at most one row leads in each column.
/// Noiseless rows must come first. They are substituted into the noisy ones, so a hard constraint is never a large weight.
/// </summary>
internal sealed class Triangle<T>
    where T : struct, IScalar<T>
{
    private T[] entries = [], variances = [], incoming = [];
    private bool[] occupied = [];

    // For each column, the highest noise level among the entries that have vanished there.
    private double[] noise = [];
    private int width;
    private Doubts doubts;

    /// <summary>Twice the cost of the rows that were left without variables.</summary>
    public T SumOfSquares { get; private set; }

    public bool IsFeasible { get; private set; } = true;

    public Doubts Doubts => doubts;

    /// <summary>Empties the block for the next front. The sum of squares carries over.</summary>
    public void Reset(int columns)
    {
        width = columns;
        if (columns < incoming.Length)
        {
            Array.Clear(occupied, 0, columns);
            Array.Clear(noise, 0, columns);
            return;
        }

        Limits.MatrixEntries.Check((long)columns * columns / 2);
        int room = columns + 1 + (columns / 4);
        entries = new T[room * (room + 1) / 2];
        variances = new T[room];
        incoming = new T[room];
        occupied = new bool[room];
        noise = new double[room];
    }

    /// <summary>A row of zeros, with the constant last, to fill in before <see cref="Insert"/>.</summary>
    public Span<T> NewRow()
    {
        Span<T> row = incoming.AsSpan(0, width + 1);
        row.Clear();
        return row;
    }

    public bool HasRow(int column) => occupied[column];

    /// <summary>The row that leads in a column, from there on.</summary>
    public Span<T> Row(int column) => entries.AsSpan((column * (width + 1)) - (column * (column - 1) / 2), width + 1 - column);

    public T Variance(int column) => variances[column];

    public void Insert(T variance)
    {
        Work.Charge(width);
        for (int column = 0; column < width; column++)
        {
            if (incoming[column].IsNoise && !variance.IsZero)
                noise[column] = Math.Max(noise[column], incoming[column].NoiseLevel);
            if (incoming[column].IsZero || (variance.IsZero && incoming[column].IsNoise))
                continue;
            Span<T> row = incoming.AsSpan(column..(width + 1)), pivot = Row(column);
            if (!occupied[column])
            {
                T.Rescale(row, ref variance);
                row.CopyTo(pivot);
                variances[column] = variance;
                occupied[column] = true;
                return;
            }

            Work.Charge(row.Length);
            Reduce(pivot, ref variances[column], row, ref variance);
        }

        Absorb(incoming[width], variance);
    }

    /// <summary>A row without variables adds to the cost if it is noisy. If not, it is redundant or contradictory.</summary>
    private void Absorb(T residual, T variance)
    {
        if (!variance.IsZero)
        {
            SumOfSquares += residual * residual / variance;
            return;
        }

        doubts |= Doubts.Dependent;
        if (residual.IsZero || residual.IsNoise)
            return;
        residual.CheckNotZero(ref doubts);
        IsFeasible = false;
    }

    /// <summary>
    /// Once all rows are in, a leading entry that is only noise becomes zero, and its row moves on to later columns. True if so.
    /// A rotation by an angle that is noise leaves entries that look sound, so the column's other rows are heard too.
    /// </summary>
    public bool DropNoise(int column)
    {
        if (!occupied[column] || variances[column].IsZero)
            return false;
        T leading = Row(column)[0];
        bool isNoise = leading.Magnitude < Math.Max(noise[column], leading.NoiseLevel);
        if (!isNoise)
            return false;
        Row(column)[1..].CopyTo(NewRow()[(column + 1)..]);
        occupied[column] = false;
        Insert(variances[column]);
        return true;
    }

    private static void Reduce(Span<T> pivot, ref T pivotVariance, Span<T> row, ref T variance)
    {
        if (!pivotVariance.IsZero)
        {
            T.Rotate(pivot, ref pivotVariance, row, ref variance);
            return;
        }

        if (variance.IsZero && T.IsBetterPivot(row, pivot))
        {
            T.Rescale(row, ref variance);
            for (int i = 0; i < row.Length; i++)
                (pivot[i], row[i]) = (row[i], pivot[i]);
        }

        T.SubtractMultiple(row[1..], row[0] / pivot[0], pivot[1..]);
    }
}
