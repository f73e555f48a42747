using MathNet.Numerics.LinearAlgebra;

namespace Gqa.Inference;

/// <summary>
/// Conversions to and from MathNet.Numerics. Exact numbers are rounded to doubles, and a double is read as its shortest decimal.
/// </summary>
public static class MathNetConversions
{
    /// <summary>The numbers, such as a mean, as a vector.</summary>
    public static Vector<double> ToVector(this IEnumerable<Number> values) => values.Select(value => value.ToDouble()).ToVector();

    /// <inheritdoc cref="ToVector(IEnumerable{Number})"/>
    public static Vector<double> ToVector(this IEnumerable<double> values) => Vector<double>.Build.DenseOfEnumerable(values);

    /// <summary>The rows, such as those of a covariance, as a matrix.</summary>
    public static Matrix<double> ToMatrix(this IReadOnlyList<IReadOnlyList<Number>> rows) => Build(rows, value => value.ToDouble());

    /// <inheritdoc cref="ToMatrix(IReadOnlyList{IReadOnlyList{Number}})"/>
    public static Matrix<double> ToMatrix(this IReadOnlyList<IReadOnlyList<double>> rows) => Build(rows, value => value);

    /// <summary>The matrix in doubles.</summary>
    public static Matrix<double> ToMatrix(this ExactMatrix matrix) =>
        Matrix<double>.Build.Dense(matrix.Rows, matrix.Columns, (i, j) => matrix[i, j].ToDouble());

    /// <summary>The vector in exact numbers.</summary>
    /// <exception cref="ArgumentOutOfRangeException">An entry is not finite.</exception>
    public static Number[] ToExact(this Vector<double> vector) => [.. vector.Select(value => (Number)value)];

    /// <summary>The matrix in exact numbers.</summary>
    /// <exception cref="ArgumentOutOfRangeException">An entry is not finite.</exception>
    public static ExactMatrix ToExact(this Matrix<double> matrix) => new(matrix.RowCount, matrix.ColumnCount, (i, j) => matrix[i, j]);

    private static Matrix<double> Build<T>(IReadOnlyList<IReadOnlyList<T>> rows, Func<T, double> convert)
    {
        if (!rows.All(row => row.Count == rows[0].Count))
            throw new ArgumentException("The rows differ in length.", nameof(rows));
        int columns = rows.Count == 0 ? 0 : rows[0].Count;
        return Matrix<double>.Build.Dense(rows.Count, columns, (i, j) => convert(rows[i][j]));
    }
}
