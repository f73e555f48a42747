using System.Runtime.InteropServices;

namespace Gqa.Inference.Engine;

/// <summary>The rows that fronts hand to their parents, a block for each. Fronts come in post-order, so this is a stack.</summary>
internal sealed class Leftovers<T>
    where T : struct, IScalar<T>
{
    private readonly List<(int Parent, int Delayed, int Columns, int Rows, int Entries)> blocks = [];
    private readonly List<int> columns = [];
    private readonly List<(int Length, T Variance)> rows = [];
    private readonly List<T> entries = [];

    public int Count => blocks.Count;

    /// <summary>Starts a block over some variables. The first are delayed: its front was meant to eliminate them.</summary>
    public void Push(int parent, ReadOnlySpan<int> variables, int delayed)
    {
        blocks.Add((parent, delayed, columns.Count, rows.Count, entries.Count));
        columns.AddRange(variables);
    }

    /// <summary>Adds a row to the last block: the coefficients of its last columns, and the constant.</summary>
    public void Add(ReadOnlySpan<T> row, T variance)
    {
        rows.Add((row.Length, variance));
        entries.AddRange(row);
    }

    /// <summary>The blocks of a front's children are those from here on.</summary>
    public int FirstChild(int front)
    {
        int first = blocks.Count;
        while (first > 0 && blocks[first - 1].Parent == front)
            first--;
        return first;
    }

    public ReadOnlySpan<int> Delayed(int block) => CollectionsMarshal.AsSpan(columns).Slice(blocks[block].Columns, blocks[block].Delayed);

    /// <summary>Hands a block's noiseless rows, or else its noisy ones, to a front.</summary>
    public void CopyRows(int block, bool noisy, Front<T> front)
    {
        bool isLast = block + 1 == blocks.Count;
        int columnEnd = isLast ? columns.Count : blocks[block + 1].Columns;
        int rowEnd = isLast ? rows.Count : blocks[block + 1].Rows;
        for (int index = blocks[block].Rows, start = blocks[block].Entries; index < rowEnd; start += rows[index++].Length)
        {
            (int length, T variance) = rows[index];
            if (variance.IsZero == noisy)
                continue;
            Span<T> row = front.NewRow(noisy);
            for (int i = 0; i < length - 1; i++)
                row[front.ColumnOf(columns[columnEnd - (length - 1) + i])] = entries[start + i];
            row[^1] = entries[start + length - 1];
            front.Commit(variance);
        }
    }

    /// <summary>Removes the blocks from one on.</summary>
    public void Drop(int first)
    {
        if (first == blocks.Count)
            return;
        CollectionsMarshal.SetCount(columns, blocks[first].Columns);
        CollectionsMarshal.SetCount(rows, blocks[first].Rows);
        CollectionsMarshal.SetCount(entries, blocks[first].Entries);
        CollectionsMarshal.SetCount(blocks, first);
    }
}
