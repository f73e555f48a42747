using System.Runtime.InteropServices;

namespace Gqa.Inference.Engine;

/// <summary>
/// The dense block that is being eliminated. It takes its noiseless rows first and chooses pivots for them, which settles the order
/// of its columns: those solved by a constraint, those left to the noisy rows, those delayed, and those of later fronts.
/// </summary>
internal sealed class Front<T>(Equations<T> equations, FrontTree tree)
    where T : struct, IScalar<T>
{
    private readonly ConstraintBlock<T> constraints = new(equations);
    private readonly List<int> columns = [], order = [];
    private readonly int[] columnOf = new int[equations.Variables];

    /// <summary>The variable of each column.</summary>
    public ReadOnlySpan<int> Columns => CollectionsMarshal.AsSpan(columns);

    public Triangle<T> Triangle { get; } = new();

    /// <summary>The number of columns that it eliminates.</summary>
    public int Pivots { get; private set; }

    private int Delayed { get; set; }

    public int ColumnOf(int variable) => columnOf[variable];

    /// <summary>Takes the planned columns of a front, after any that its children have delayed.</summary>
    public void Open(int front, Leftovers<T> leftovers, int firstChild)
    {
        columns.Clear();
        for (int child = firstChild; child < leftovers.Count; child++)
            columns.AddRange(leftovers.Delayed(child));
        Pivots = columns.Count + tree.PivotsOf(front);
        Delayed = 0;
        columns.AddRange(tree.ColumnsOf(front));
        Index();
        constraints.Reset(columns.Count);
        Triangle.Reset(columns.Count);
    }

    /// <summary>A row of zeros, with the constant last, to fill in before <see cref="Commit"/>.</summary>
    public Span<T> NewRow(bool noisy) => noisy ? Triangle.NewRow() : constraints.NewRow();

    public void Commit(T variance)
    {
        if (!variance.IsZero)
            Triangle.Insert(variance);
    }

    /// <summary>Comes between the noiseless rows and the noisy ones.</summary>
    public void SolveConstraints()
    {
        if (constraints.Count == 0)
            return;
        int ready = Pivots;
        bool isLast = ready == columns.Count;
        bool isTooWide = columns.Count > 32 + (3 * tree.Widest);
        constraints.Solve(Columns, ready, force: isLast || isTooWide);
        SettleOrder(ready);
        for (int row = 0; row < constraints.Pivots.Count; row++)
        {
            Arrange(row);
            Triangle.Insert(variance: default);
        }
    }

    /// <summary>Reorders the columns. One that was ready, and that an unsolved constraint still mentions, is delayed.</summary>
    private void SettleOrder(int ready)
    {
        order.Clear();
        order.AddRange(constraints.Pivots);
        for (int column = 0; column < ready; column++)
        {
            if (!constraints.Pivots.Contains(column) && !constraints.Mentions(column))
                order.Add(column);
        }

        Pivots = order.Count;
        Delayed = ready - order.Count;
        for (int column = 0; column < columns.Count; column++)
        {
            if (column >= ready || (Delayed > 0 && constraints.Mentions(column)))
                order.Add(column);
        }

        for (int i = 0; i < order.Count; i++)
            columns.Add(columns[order[i]]);
        columns.RemoveRange(0, order.Count);
        Index();
    }

    /// <summary>Hands on the rows that have none of the pivots. A constraint without variables is checked here.</summary>
    public void Close(Leftovers<T> leftovers, int parent)
    {
        leftovers.Push(parent, Columns[Pivots..], Delayed);
        for (int column = Pivots; column < columns.Count; column++)
        {
            if (Triangle.HasRow(column))
                leftovers.Add(Triangle.Row(column), Triangle.Variance(column));
        }

        for (int index = constraints.Pivots.Count; index < constraints.Count; index++)
        {
            Span<T> row = Arrange(index);
            while (row.Length > 1 && row[0].IsZero)
                row = row[1..];
            T variance = default;
            if (row.Length == 1)
            {
                Triangle.Insert(variance);
                continue;
            }

            T.Rescale(row, ref variance);
            leftovers.Add(row, variance);
        }
    }

    /// <summary>A constraint in the settled order of the columns, as the triangle's next row.</summary>
    private Span<T> Arrange(int constraint)
    {
        Span<T> from = constraints.Row(constraint), row = Triangle.NewRow();
        for (int i = 0; i < order.Count; i++)
            row[i] = from[order[i]];
        row[^1] = from[^1];
        return row;
    }

    private void Index()
    {
        for (int i = 0; i < columns.Count; i++)
            columnOf[columns[i]] = i;
    }
}
