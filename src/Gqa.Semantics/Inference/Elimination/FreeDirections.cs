using Gqa.Resources;

namespace Gqa.Inference.Engine;

/// <summary>How each variable moves with the free ones. Such moves cost nothing, so they span the fibre.</summary>
internal sealed class FreeDirections<T>
    where T : struct, IScalar<T>
{
    private readonly Term<T>[]?[] moves;

    public FreeDirections(Factor<T> factor)
    {
        moves = new Term<T>[]?[factor.Free.Count == 0 ? 0 : factor.Size];
        var sum = new Dictionary<int, T>();
        long entries = 0;
        for (int position = moves.Length - 1; position >= 0; position--)
        {
            // Clearing costs as much as the dictionary has ever held.
            if (sum.Count > 64)
                sum = [];
            sum.Clear();
            if (factor.Free.Contains(position))
                sum[position] = T.One;
            ReadOnlySpan<int> parents = factor.Parents(position);
            for (int i = 0; i < parents.Length; i++)
                Accumulate(sum, factor.Weights(position)[i], parents[i]);
            moves[position] = NonZero(sum);
            entries += sum.Count;
            Limits.FactorEntries.Check(entries);
        }
    }

    /// <summary>The rate at which a combination moves with each free variable that it moves with at all.</summary>
    public Term<T>[] Of(ReadOnlySpan<Term<T>> combination)
    {
        if (moves.Length == 0)
            return [];
        var sum = new Dictionary<int, T>();
        foreach ((int position, T coefficient) in combination)
            Accumulate(sum, coefficient, position);
        return [.. (NonZero(sum) ?? []).Where(move => !move.Coefficient.IsNoise)];
    }

    private static Term<T>[]? NonZero(Dictionary<int, T> sum) =>
        sum.Count == 0 ? null : [.. sum.Where(entry => !entry.Value.IsZero).Select(entry => new Term<T>(entry.Key, entry.Value))];

    private void Accumulate(Dictionary<int, T> sum, T weight, int position)
    {
        if (weight.IsZero || moves[position] is not { } move)
            return;
        Work.Charge(8 * move.Length);
        foreach ((int free, T rate) in move)
            sum[free] = sum.GetValueOrDefault(free) + (weight * rate);
    }
}
