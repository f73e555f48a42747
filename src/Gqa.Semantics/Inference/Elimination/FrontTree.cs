namespace Gqa.Inference.Engine;

/// <summary>
/// The plan of an elimination. Variables get positions in the order in which they go. A front is a dense block that eliminates
/// consecutive positions and hands what is left to its parent; every front comes straight after its descendants.
/// </summary>
internal sealed class FrontTree
{
    private readonly int[] columnStarts, pivotStarts, firstRows, nextRows;

    public FrontTree(Pattern pattern, bool newestFirst = false)
    {
        MinimumDegree order = MinimumDegree.Of(pattern, newestFirst);
        Count = order.Fronts.Count;
        Positions = new int[pattern.Variables];
        Parents = new int[Count];
        Columns = new int[order.Members.Count];
        columnStarts = new int[Count + 1];
        pivotStarts = new int[Count + 1];
        int[] frontAt = new int[pattern.Variables], sequence = PostOrder(order, frontAt);
        for (int front = 0; front < Count; front++)
        {
            (int start, int rest, int end) = order.Fronts[sequence[front]];
            columnStarts[front + 1] = columnStarts[front] + end - start;
            pivotStarts[front + 1] = pivotStarts[front] + rest - start;
            for (int i = start; i < rest; i++)
                frontAt[Positions[order.Members[i]] = pivotStarts[front] + i - start] = front;
        }

        for (int front = 0; front < Count; front++)
        {
            Span<int> columns = Columns.AsSpan(columnStarts[front]..columnStarts[front + 1]);
            for (int i = 0, start = order.Fronts[sequence[front]].Start; i < columns.Length; i++)
                columns[i] = Positions[order.Members[start + i]];
            columns.Sort();
            Parents[front] = columns.Length > PivotsOf(front) ? frontAt[columns[PivotsOf(front)]] : Count;
            Widest = Math.Max(Widest, columns.Length);
        }

        // A row joins the front of its first variable. One without variables joins an empty last front.
        firstRows = new int[Count + 1];
        nextRows = new int[pattern.FirstOutput];
        Array.Fill(firstRows, -1);
        IsWanted = new bool[Count + 1];
        for (int row = pattern.Rows - 1; row >= 0; row--)
        {
            int front = Count;
            for (int entry = pattern.Start(row); entry < pattern.End(row); entry++)
                front = Math.Min(front, frontAt[Positions[pattern.VariableAt(entry)]]);
            if (row < pattern.FirstOutput)
                (nextRows[row], firstRows[front]) = (firstRows[front], row);
            else
                IsWanted[front] = true;
        }

        for (int front = 0; front < Count; front++)
            IsWanted[Parents[front]] |= IsWanted[front];
    }

    public int Count { get; }

    /// <summary>The most columns in a front.</summary>
    public int Widest { get; }

    /// <summary>The position of each variable.</summary>
    public int[] Positions { get; }

    /// <summary>The parent of each front; <see cref="Count"/> for a root.</summary>
    public int[] Parents { get; }

    /// <summary>The positions in each front in turn, rising.</summary>
    public int[] Columns { get; }

    /// <summary>Whether an output depends on a front's pivots. The rows of the others need not be kept.</summary>
    public bool[] IsWanted { get; }

    public int FirstColumn(int front) => columnStarts[front];

    public ReadOnlySpan<int> ColumnsOf(int front) => front == Count ? [] : Columns.AsSpan(columnStarts[front]..columnStarts[front + 1]);

    public int PivotsOf(int front) => front == Count ? 0 : pivotStarts[front + 1] - pivotStarts[front];

    /// <summary>The first equation of a front, or −1.</summary>
    public int FirstRow(int front) => firstRows[front];

    /// <summary>The next equation of the same front, or −1.</summary>
    public int NextRow(int row) => nextRows[row];

    /// <summary>The fronts, rearranged so that each subtree is one stretch that ends in its root.</summary>
    private static int[] PostOrder(MinimumDegree order, int[] frontOf)
    {
        int count = order.Fronts.Count;
        for (int front = 0; front < count; front++)
        {
            for (int i = order.Fronts[front].Start; i < order.Fronts[front].Others; i++)
                frontOf[order.Members[i]] = front;
        }

        // "room" is first the size of each subtree, and then the end of the part of its stretch that is still vacant.
        int[] parents = new int[count], room = new int[count + 1], sequence = new int[count];
        for (int front = 0; front < count; front++)
        {
            parents[front] = count;
            for (int i = order.Fronts[front].Others; i < order.Fronts[front].End; i++)
                parents[front] = Math.Min(parents[front], frontOf[order.Members[i]]);
            room[parents[front]] += ++room[front];
        }

        for (int front = count - 1; front >= 0; front--)
        {
            int place = room[parents[front]] - 1;
            room[parents[front]] -= room[front];
            room[front] = place;
            sequence[place] = front;
        }

        return sequence;
    }
}
