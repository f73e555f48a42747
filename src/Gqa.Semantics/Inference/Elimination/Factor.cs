using System.Runtime.InteropServices;
using Gqa.Resources;

namespace Gqa.Inference.Engine;

/// <summary>Where the entries of a <see cref="Factor{T}"/> are.</summary>
/// <param name="Positions">The row of each variable that has one.</param>
/// <param name="Columns">The positions in each front in turn, rising.</param>
/// <param name="Starts">For each row and for the end, where its columns and its weights start.</param>
/// <param name="Free">The rows of the variables that no equation solves for.</param>
internal sealed record FactorShape(int[] Positions, List<int> Columns, List<(int Column, int Entry)> Starts, HashSet<int> Free);

/// <summary>
/// The posterior as a causal model: the variable at each position is offset + Σ weight · later variable + independent noise.
/// A free variable is held at 0 here. Variables on which no output depends are left out.
/// </summary>
internal sealed class Factor<T>(FactorShape shape, List<T> weights, List<T> offsets, List<T> variances, T sumOfSquares)
    where T : struct, IScalar<T>
{
    public int Size => offsets.Count;

    public int Entries => weights.Count;

    public Span<T> Offsets => CollectionsMarshal.AsSpan(offsets);

    public List<T> Variances => variances;

    public HashSet<int> Free => shape.Free;

    public T SumOfSquares => sumOfSquares;

    public int PositionOf(int variable) => shape.Positions[variable];

    /// <summary>The row's entries are numbered from here.</summary>
    public int Start(int position) => shape.Starts[position].Entry;

    /// <summary>The later positions that a variable depends on, rising.</summary>
    public ReadOnlySpan<int> Parents(int position) =>
        CollectionsMarshal.AsSpan(shape.Columns).Slice(shape.Starts[position].Column, Start(position + 1) - Start(position));

    public ReadOnlySpan<T> Weights(int position) => CollectionsMarshal.AsSpan(weights)[Start(position)..Start(position + 1)];

    /// <summary>The same model in floating point, where square roots can be taken.</summary>
    public Factor<Rounded> Round() =>
        this as Factor<Rounded> ?? new(shape, Round(weights), Round(offsets), Round(variances), sumOfSquares.Round());

    /// <summary>Back substitution: replaces each variable's own share by its value.</summary>
    public void Propagate(Span<T> values)
    {
        Work.Charge(Size + Entries);
        for (int position = Size - 1; position >= 0; position--)
        {
            ReadOnlySpan<int> parents = Parents(position);
            for (int i = 0, start = Start(position); i < parents.Length; i++)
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
        List<Term<T>> first = InNoises(left);
        List<Term<T>> second = left == right ? first : InNoises(right);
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

    private static List<Rounded> Round(List<T> values) => values.ConvertAll(value => value.Round());
}
