using Gqa.Resources;

namespace Gqa.Inference.Engine;

/// <summary>
/// The covariances between each variable and its parents, by Takahashi's recurrence. The parents of a variable are parents of one
/// another, so the recurrence never needs an entry outside the factor's own pattern, and no dense inverse is formed.
/// </summary>
internal sealed class SelectedInverse<T>
    where T : struct, IScalar<T>
{
    private readonly Factor<T> factor;
    private readonly T[] variances, covariances;
    private T[] gathered = [];

    public SelectedInverse(Factor<T> factor)
    {
        this.factor = factor;
        variances = new T[factor.Size];
        covariances = new T[factor.Entries];
        for (int position = factor.Size - 1; position >= 0; position--)
        {
            ReadOnlySpan<int> parents = factor.Parents(position);
            Span<T> withParents = covariances.AsSpan(factor.Start(position), parents.Length);
            variances[position] = Variance(parents, factor.Weights(position), factor.Variances[position], withParents);
        }
    }

    /// <summary>The variance of a combination whose variables share a front, given by rising position.</summary>
    public T Variance(ReadOnlySpan<Term<T>> combination)
    {
        if (combination is [var only])
            return only.Coefficient * variances[only.Variable] * only.Coefficient;
        int[] positions = new int[combination.Length];
        var weights = new T[combination.Length];
        for (int i = 0; i < positions.Length; i++)
            (positions[i], weights[i]) = combination[i];
        return Variance(positions, weights, default, new T[positions.Length]);
    }

    /// <summary>
    /// The variance of Σ weight · variable + noise. Its covariance with each of the variables is added to <paramref name="shared"/>.
    /// </summary>
    private T Variance(ReadOnlySpan<int> positions, ReadOnlySpan<T> weights, T noise, Span<T> shared)
    {
        Work.Charge(1 + ((long)positions.Length * positions.Length));
        T variance = noise, scale = default;
        for (int i = 0; i < positions.Length; i++)
        {
            T own = weights[i] * variances[positions[i]];
            shared[i] += own;
            if (i + 1 < positions.Length)
            {
                ReadOnlySpan<T> row = Covariances(positions[i], positions[(i + 1)..]);
                shared[i] += T.Dot(weights[(i + 1)..], row);
                T.SubtractMultiple(shared[(i + 1)..], -weights[i], row);
            }

            variance += weights[i] * shared[i];
            if (T.IsRounded)
                scale += weights[i] * own;
        }

        // Variances are squares, so cancellation among them costs twice the digits that it costs in the factor.
        if (!T.IsRounded || variance.Round().High >= 1e-16 * scale.Round().High)
            return variance;
        var combination = new Term<T>[positions.Length];
        for (int i = 0; i < combination.Length; i++)
            combination[i] = new Term<T>(positions[i], weights[i]);
        return noise + factor.Covariance(combination, combination);
    }

    /// <summary>The covariances of a variable with some of its parents, side by side.</summary>
    private ReadOnlySpan<T> Covariances(int position, ReadOnlySpan<int> some)
    {
        ReadOnlySpan<int> parents = factor.Parents(position);
        ReadOnlySpan<T> row = covariances.AsSpan(factor.Start(position), parents.Length);
        if (parents[some.Length - 1] == some[^1])
            return row[..some.Length];
        if (gathered.Length < some.Length)
            gathered = new T[2 * some.Length];
        for (int i = 0, at = 0; i < some.Length; i++, at++)
        {
            while (parents[at] != some[i])
                at++;
            gathered[i] = row[at];
        }

        return gathered.AsSpan(0, some.Length);
    }
}
