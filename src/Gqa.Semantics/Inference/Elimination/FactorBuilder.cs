using System.Runtime.InteropServices;

namespace Gqa.Inference.Engine;

/// <summary>
/// Collects the pivot rows of fronts. A variable's position is known only when its turn comes, so rows are sorted at the end.
/// </summary>
internal sealed class FactorBuilder<T>
    where T : struct, IScalar<T>
{
    private readonly int[] positions;
    private readonly List<int> columns;
    private readonly List<(int Column, int Entry)> starts;
    private readonly List<T> weights, offsets, variances;
    private readonly HashSet<int> free = [];

    /// <summary>Makes room for the plan; only delayed pivots need more.</summary>
    public FactorBuilder(FrontTree tree)
    {
        long entries = 0;
        int rows = 0, width = 0;
        for (int front = 0; front < tree.Count; front++)
        {
            if (!tree.IsWanted[front])
                continue;
            int pivots = tree.PivotsOf(front), length = tree.ColumnsOf(front).Length;
            rows += pivots;
            width += length;
            entries += ((long)pivots * length) - (pivots * (pivots + 1) / 2);
        }

        Limits.FactorEntries.Check(entries);
        positions = new int[tree.Variables];
        columns = new(width);
        starts = new(rows + 1);
        weights = new((int)entries);
        offsets = new(rows);
        variances = new(rows);
    }

    /// <summary>Solves each pivot row for its leading variable. Without a row, the variable is free.</summary>
    public void Add(Front<T> front)
    {
        for (int column = 0; column < front.Pivots; column++)
        {
            positions[front.Columns[column]] = starts.Count;
            bool solved = front.Triangle.HasRow(column);
            if (!solved)
                free.Add(starts.Count);
            starts.Add((columns.Count + column + 1, weights.Count));
            ReadOnlySpan<T> row = front.Triangle.Row(column);
            T scale = solved ? -T.One / row[0] : default;
            foreach (T coefficient in row[1..^1])
                weights.Add(solved ? coefficient * scale : default);
            offsets.Add(solved ? row[^1] * scale : default);
            variances.Add(solved ? front.Triangle.Variance(column) * scale * scale : default);
        }

        Limits.FactorEntries.Check(weights.Count);
        if (front.Pivots > 0)
            columns.AddRange(front.Columns);
    }

    public Factor<T> Build(T sumOfSquares)
    {
        starts.Add((columns.Count, weights.Count));
        Span<int> all = CollectionsMarshal.AsSpan(columns);
        foreach (ref int column in all)
            column = positions[column];

        // The rows of a front share their last columns. Each but the last row sorts its weights by a copy of them.
        var keys = new List<int>();
        for (int row = 0; row + 1 < starts.Count; row++)
        {
            Span<T> entries = CollectionsMarshal.AsSpan(weights)[starts[row].Entry..starts[row + 1].Entry];
            Span<int> parents = all.Slice(starts[row].Column, entries.Length);
            bool sharesWithNextRow = starts[row + 1].Column == starts[row].Column + 1 && row + 2 < starts.Count;
            if (sharesWithNextRow && !parents.IsEmpty)
            {
                keys.Clear();
                keys.AddRange(parents);
                parents = CollectionsMarshal.AsSpan(keys);
            }

            if (!IsRising(parents))
                parents.Sort(entries);
        }

        return new Factor<T>(new FactorShape(positions, columns, starts, free), weights, offsets, variances, sumOfSquares);
    }

    private static bool IsRising(ReadOnlySpan<int> values)
    {
        for (int i = 1; i < values.Length; i++)
        {
            if (values[i - 1] > values[i])
                return false;
        }

        return true;
    }
}
