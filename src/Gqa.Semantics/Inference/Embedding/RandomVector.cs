using System.Collections;
using MathNet.Numerics.LinearAlgebra;

namespace Gqa.Inference;

/// <summary>Random variables of one model, with the arithmetic of MathNet's vectors and matrices. Operands must fit in size.</summary>
public sealed class RandomVector : IReadOnlyList<RandomVariable>
{
    private readonly GaussianModel model;
    private readonly RandomVariable[] components;

    internal RandomVector(GaussianModel model, IEnumerable<RandomVariable> components)
    {
        this.model = model;
        this.components = [.. components.Select(component => new RandomVariable(model.Circuit, model.GateOf(component)))];
    }

    /// <inheritdoc/>
    public int Count => components.Length;

    /// <inheritdoc/>
    public RandomVariable this[int index] => components[index];

    /// <summary>The sum.</summary>
    public static RandomVector operator +(RandomVector left, RandomVector right) => left.Zip(right, (a, b) => a + b);

    /// <summary>The sum.</summary>
    public static RandomVector operator +(RandomVector left, Vector<double> right) => left + left.model.Constant(right);

    /// <summary>The difference.</summary>
    public static RandomVector operator -(RandomVector left, RandomVector right) => left.Zip(right, (a, b) => a - b);

    /// <summary>The difference.</summary>
    public static RandomVector operator -(RandomVector left, Vector<double> right) => left - left.model.Constant(right);

    /// <summary>A multiple.</summary>
    public static RandomVector operator *(Number factor, RandomVector vector) =>
        new(vector.model, vector.Select(component => factor * component));

    /// <summary>The inner product.</summary>
    public static RandomVariable operator *(Vector<double> weights, RandomVector vector)
    {
        CheckLength(weights.Count, vector.Count);
        IEnumerable<(int Index, double Weight)> entries = weights.EnumerateIndexed(Zeros.AllowSkip);
        return vector.model.Combine(entries.Select(entry => ((Number)entry.Weight, vector[entry.Index])));
    }

    /// <summary>The product by a matrix. A sparse matrix gives a sparse model.</summary>
    public static RandomVector operator *(Matrix<double> matrix, RandomVector vector)
    {
        CheckLength(matrix.ColumnCount, vector.Count);
        IEnumerable<(int Row, int Column, double Weight)> entries = matrix.EnumerateIndexed(Zeros.AllowSkip);
        var rows = entries.ToLookup(entry => entry.Row, entry => ((Number)entry.Weight, vector[entry.Column]));
        return new RandomVector(vector.model, Enumerable.Range(0, matrix.RowCount).Select(row => vector.model.Combine(rows[row])));
    }

    /// <inheritdoc/>
    public IEnumerator<RandomVariable> GetEnumerator() => components.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    internal static void CheckLength(int found, int expected)
    {
        if (found != expected)
            throw new ArgumentException($"The sizes do not fit: {found} against a vector of {expected} variables.");
    }

    private RandomVector Zip(RandomVector other, Func<RandomVariable, RandomVariable, RandomVariable> combine)
    {
        CheckLength(other.Count, Count);
        return new RandomVector(model, components.Zip(other.components, combine));
    }
}
