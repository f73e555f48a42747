namespace Gqa.Inference.Engine;

/// <summary>
/// The plan of an elimination. A front is a dense block that eliminates some variables and hands what is left to its parent.
/// Every front comes straight after its descendants.
/// </summary>
internal sealed class FrontTree
{
    private readonly int[] columns, columnStarts, pivotCounts, firstRows, nextRows;

    public FrontTree(Pattern pattern)
    {
        MinimumDegree order = MinimumDegree.Of(pattern);
        Count = order.Fronts.Count;
        Variables = pattern.Variables;
        Parents = new int[Count];
        columns = new int[order.Members.Count];
        columnStarts = new int[Count + 2];
        pivotCounts = new int[Count + 1];
        int[] frontOf = new int[Variables];
        int[] sequence = PostOrder(order, frontOf);
        CopyColumns(order, sequence, frontOf);

        // With the same order of columns in every front, a child's triangle is one in its parent too.
        Comparison<int> byTurn = (a, b) => frontOf[a] != frontOf[b] ? frontOf[a] - frontOf[b] : b - a;
        for (int front = 0; front < Count; front++)
        {
            Span<int> own = columns.AsSpan(columnStarts[front]..columnStarts[front + 1]);
            own.Sort(byTurn);
            Parents[front] = own.Length > pivotCounts[front] ? frontOf[own[pivotCounts[front]]] : Count;
            Widest = Math.Max(Widest, own.Length);
            Cost += (double)own.Length * own.Length * pivotCounts[front];
        }

        firstRows = new int[Count + 1];
        nextRows = new int[pattern.FirstOutput];
        IsWanted = new bool[Count + 1];
        AssignRows(pattern, frontOf);
        for (int front = 0; front < Count; front++)
            IsWanted[Parents[front]] |= IsWanted[front];
    }

    public int Count { get; }

    /// <summary>The most columns in a front.</summary>
    public int Widest { get; }

    /// <summary>Roughly, the operations that the elimination takes.</summary>
    public double Cost { get; }

    public int Variables { get; }

    /// <summary>The parent of each front; <see cref="Count"/> for a root.</summary>
    public int[] Parents { get; }

    /// <summary>Whether an output depends on a front's pivots. The rows of the others need not be kept.</summary>
    public bool[] IsWanted { get; }

    /// <summary>The variables of a front, its pivots first.</summary>
    public ReadOnlySpan<int> ColumnsOf(int front) => columns.AsSpan(columnStarts[front]..columnStarts[front + 1]);

    public int PivotsOf(int front) => pivotCounts[front];

    /// <summary>The first equation of a front, or −1.</summary>
    public int FirstRow(int front) => firstRows[front];

    /// <summary>The next equation of the same front, or −1.</summary>
    public int NextRow(int row) => nextRows[row];

    /// <summary>Lays out the variables of the fronts in their new sequence, and notes the front that eliminates each.</summary>
    private void CopyColumns(MinimumDegree order, int[] sequence, int[] frontOf)
    {
        for (int front = 0; front < Count; front++)
        {
            (int start, int others, int end) = order.Fronts[sequence[front]];
            columnStarts[front + 1] = columnStarts[front + 2] = columnStarts[front] + end - start;
            pivotCounts[front] = others - start;
            for (int i = start; i < end; i++)
                columns[columnStarts[front] + i - start] = order.Members[i];
            for (int i = start; i < others; i++)
                frontOf[order.Members[i]] = front;
        }
    }

    /// <summary>A row joins the front of its first variable. One without variables joins an empty last front.</summary>
    private void AssignRows(Pattern pattern, int[] frontOf)
    {
        Array.Fill(firstRows, -1);
        for (int row = pattern.Rows - 1; row >= 0; row--)
        {
            int front = Count;
            for (int entry = pattern.Start(row); entry < pattern.End(row); entry++)
                front = Math.Min(front, frontOf[pattern.VariableAt(entry)]);
            if (row < pattern.FirstOutput)
                (nextRows[row], firstRows[front]) = (firstRows[front], row);
            else
                IsWanted[front] = true;
        }
    }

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
            room[front]++;
            room[parents[front]] += room[front];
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
