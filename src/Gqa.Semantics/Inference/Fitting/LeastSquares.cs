using Gqa.Inference.Fitting;
using Gqa.Syntax;
using MathNet.Numerics.LinearAlgebra;
using static Gqa.Diagrams;

namespace Gqa.Inference;

/// <summary>Ordinary least squares: the x that makes ‖y − Ax‖ least. For data in a CSV file, see <see cref="Regression"/>.</summary>
public static class LeastSquares
{
    /// <summary>The diagram from x to y that costs ½‖y − Ax‖²: the matrix, with standard normal noise added to each output.</summary>
    public static Diagram Problem(ExactMatrix a) => (Matrix(a) * Layout.Repeat(Normal, a.Rows)) >> Add.Thick(a.Rows);

    /// <summary>
    /// The problem with y observed and a flat prior on x, which is its output. In <see cref="QuadRel"/> its mean is the
    /// coefficients, its fibre is theirs, and its score is half the residual sum of squares.
    /// </summary>
    /// <exception cref="ArgumentException">The length of y is not the number of rows of A.</exception>
    public static Diagram Problem(ExactMatrix a, IReadOnlyList<Number> y)
    {
        CheckRows(a.Rows, y.Count);
        return Const([.. y]) >> Problem(a).Mirror();
    }

    /// <summary>Solves the problem exactly.</summary>
    /// <exception cref="ArgumentException">The length of y is not the number of rows of A.</exception>
    /// <exception cref="LimitExceededException">There are too many terms, or the numbers grow too long.</exception>
    public static LeastSquaresFit<Number> Fit(ExactMatrix a, IReadOnlyList<Number> y, CancellationToken cancellation = default)
    {
        CheckRows(a.Rows, y.Count);
        return ExactSolver.Solve(y.Select((response, i) => (Number[])[.. a.Row(i), response]), Names(a.Columns), cancellation);
    }

    /// <summary>Solves the problem exactly, reading each double as the shortest decimal that rounds to it.</summary>
    /// <exception cref="ArgumentException">The length of y is not the number of rows of A, or an entry is not finite.</exception>
    /// <exception cref="LimitExceededException">There are too many terms, or the numbers grow too long.</exception>
    public static LeastSquaresFit<Number> Fit(Matrix<double> a, Vector<double> y, CancellationToken cancellation = default) =>
        ExactSolver.Solve(Rows(a, y, value => (Number)value).Select(row => row.ToArray()), Names(a.ColumnCount), cancellation);

    /// <summary>Solves the problem in floating point. A close decision about rank is among the result's warnings.</summary>
    /// <exception cref="ArgumentException">The length of y is not the number of rows of A, or an entry is not finite.</exception>
    /// <exception cref="LimitExceededException">There are too many terms.</exception>
    /// <exception cref="UnrepresentableNumberException">A result lies beyond the range of double.</exception>
    public static LeastSquaresFit<double> FitFloat(Matrix<double> a, Vector<double> y, CancellationToken cancellation = default)
    {
        var sums = new FloatSums(a.ColumnCount, cancellation);
        foreach (DoubleDouble[] row in Rows(a, y, value => new DoubleDouble(value)))
            sums.Add(row);
        return FloatSolver.Solve(sums, Names(a.ColumnCount), knownRank: 0, cancellation);
    }

    /// <summary>The coefficients as a new MathNet vector.</summary>
    public static Vector<double> ToVector(this LeastSquaresFit<double> fit) => Vector<double>.Build.DenseOfEnumerable(fit.Coefficients);

    /// <summary>The coefficients, rounded, as a new MathNet vector.</summary>
    public static Vector<double> ToVector(this LeastSquaresFit<Number> fit) =>
        Vector<double>.Build.DenseOfEnumerable(fit.Coefficients.Select(each => each.ToDouble()));

    private static string[] Names(int count) => [.. Enumerable.Range(1, count).Select(i => $"x{i}")];

    /// <summary>The rows of [A y], each in the same array.</summary>
    private static IEnumerable<T[]> Rows<T>(Matrix<double> a, Vector<double> y, Func<double, T> convert)
    {
        CheckRows(a.RowCount, y.Count);
        var row = new T[a.ColumnCount + 1];
        for (int i = 0; i < y.Count; i++)
        {
            for (int j = 0; j < row.Length; j++)
            {
                double value = j < a.ColumnCount ? a.At(i, j) : y.At(i);
                row[j] = double.IsFinite(value) ? convert(value) : throw NotFinite(i, j, a.ColumnCount);
            }

            yield return row;
        }
    }

    private static ArgumentException NotFinite(int row, int column, int terms)
    {
        string entry = column < terms ? $"A[{row}, {column}]" : $"y[{row}]";
        return new ArgumentException($"{entry} is not finite. Correct it or remove the row.");
    }

    private static void CheckRows(int rows, int responses)
    {
        if (rows != responses)
            throw new ArgumentException($"A has {rows} rows, but y has {responses} entries. Give one response for each row.");
    }
}
