using Gqa.Resources;

namespace Gqa.Inference.Engine;

/// <summary>
/// The posterior as a causal model: the variable at each position is offset + Σ weight · later variable + independent noise.
/// A variable that no equation solves for is free; it is held at 0 here. Rows that no output depends on are left empty.
/// </summary>
internal sealed class Factor<T>
    where T : struct, IScalar<T>
{
    private readonly int[] columns, columnStarts, starts;
    private readonly T[] weights;

    public Factor(FrontTree tree)
    {
        int size = tree.Positions.Length, position = 0;
        columns = tree.Columns;
        columnStarts = new int[size];
        starts = new int[size + 1];
        for (int front = 0; front < tree.Count; front++)
        {
            for (int i = 1; i <= tree.PivotsOf(front); i++, position++)
            {
                columnStarts[position] = tree.FirstColumn(front) + i;
                starts[position + 1] = starts[position] + (tree.IsWanted[front] ? tree.ColumnsOf(front).Length - i : 0);
                Limits.FactorEntries.Check(starts[position + 1]);
            }
        }

        weights = new T[starts[size]];
        Offsets = new T[size];
        Variances = new T[size];
    }

    private Factor(int[] columns, int[] columnStarts, int[] starts, T[] weights, T[] offsets, T[] variances) =>
        (this.columns, this.columnStarts, this.starts, this.weights, Offsets, Variances) = (columns, columnStarts, starts, weights, offsets, variances);

    public int Size => Offsets.Length;

    public int Entries => weights.Length;

    public T[] Offsets { get; }

    public T[] Variances { get; }

    public HashSet<int> Free { get; } = [];

    public T SumOfSquares { get; set; }

    /// <summary>The row's entries are numbered from here.</summary>
    public int Start(int position) => starts[position];

    /// <summary>The later positions that a variable depends on, rising.</summary>
    public ReadOnlySpan<int> Parents(int position) => columns.AsSpan(columnStarts[position], starts[position + 1] - starts[position]);

    public ReadOnlySpan<T> Weights(int position) => weights.AsSpan(starts[position]..starts[position + 1]);

    /// <summary>Solves a row for its leading variable. Without a row, the variable is free.</summary>
    public void Set(int position, ReadOnlySpan<T> row, T variance)
    {
        if (row.IsEmpty)
        {
            Free.Add(position);
            return;
        }

        T scale = -T.One / row[0];
        for (int i = 1; i < row.Length - 1; i++)
            weights[starts[position] + i - 1] = row[i] * scale;
        Offsets[position] = row[^1] * scale;
        Variances[position] = variance * scale * scale;
    }

    /// <summary>The same model in floating point, where square roots can be taken.</summary>
    public Factor<Rounded> Round() => this as Factor<Rounded> ?? new(columns, columnStarts, starts, Round(weights), Round(Offsets), Round(Variances));

    /// <summary>Back substitution: replaces each variable's own share by its value.</summary>
    public void Propagate(T[] values)
    {
        Work.Charge(Size + Entries);
        for (int position = Size - 1; position >= 0; position--)
        {
            ReadOnlySpan<int> parents = Parents(position);
            for (int i = 0, start = starts[position]; i < parents.Length; i++)
                values[position] += weights[start + i] * values[parents[i]];
        }
    }

    /// <summary>Forward substitution: writes a combination of variables as one of their independent noises, by rising position.</summary>
    public List<Term<T>> InNoises(ReadOnlySpan<Term<T>> combination)
    {
        var noises = new List<Term<T>>();
        var pending = new Dictionary<int, T>();
        var queue = new PriorityQueue<int, int>();
        foreach ((int position, T coefficient) in combination)
            Add(position, coefficient);
        while (queue.TryDequeue(out int position, out _))
        {
            pending.Remove(position, out T coefficient);
            if (coefficient.IsZero)
                continue;
            noises.Add(new Term<T>(position, coefficient));
            ReadOnlySpan<int> parents = Parents(position);
            Work.Charge(8 * (1 + parents.Length));
            for (int i = 0; i < parents.Length; i++)
                Add(parents[i], coefficient * Weights(position)[i]);
        }

        return noises;

        void Add(int position, T amount)
        {
            if (pending.TryAdd(position, amount))
                queue.Enqueue(position, position);
            else
                pending[position] += amount;
        }
    }

    /// <summary>The covariance of two combinations of variables. It costs a path to the root of the tree for each.</summary>
    public T Covariance(ReadOnlySpan<Term<T>> left, ReadOnlySpan<Term<T>> right)
    {
        List<Term<T>> first = InNoises(left), second = left == right ? first : InNoises(right);
        T sum = default;
        int j = 0;
        foreach ((int position, T coefficient) in first)
        {
            while (j < second.Count && second[j].Variable < position)
                j++;
            if (j < second.Count && second[j].Variable == position)
                sum += coefficient * Variances[position] * second[j].Coefficient;
        }

        return sum;
    }

    private static Rounded[] Round(T[] values) => Array.ConvertAll(values, value => value.Round());
}
