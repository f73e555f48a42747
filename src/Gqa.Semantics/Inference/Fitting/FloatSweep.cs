namespace Gqa.Inference.Fitting;

/// <summary>
/// Goodnight's sweep operator on a matrix of inner products. Once some columns are swept, the matrix holds the regression of each
/// other column on them, its residual sum of squares, and the diagonal of the inverse of their own inner products.
/// </summary>
internal sealed class FloatSweep(int size, Func<int, int, DoubleDouble> innerProduct, CancellationToken cancellation)
{
    private readonly DoubleDouble[][] lower =
        [.. Enumerable.Range(0, size).Select(i => Enumerable.Range(0, i + 1).Select(j => innerProduct(i, j)).ToArray())];

    private readonly bool[] isSwept = new bool[size];
    private readonly List<int> swept = [];

    public IReadOnlyList<int> Swept => swept;

    /// <summary>The coefficients of all columns but the last in its regression on them. They must be independent.</summary>
    public static DoubleDouble[] Regress(int size, Func<int, int, DoubleDouble> innerProduct, CancellationToken cancellation)
    {
        var sweep = new FloatSweep(size, innerProduct, cancellation);
        for (int k = 0; k < size - 1; k++)
            sweep.Sweep(k);
        return sweep.Coefficients(size - 1)[..^1];
    }

    /// <summary>The regression of a column on those swept; the others' coefficients are zero.</summary>
    public DoubleDouble[] Coefficients(int column) => [.. Enumerable.Range(0, size).Select(i => isSwept[i] ? At(i, column) : default)];

    public double SquaredResidual(int column) => Math.Max(At(column, column).High, 0);

    /// <summary>The variance of a swept column's coefficient, for noise of variance one.</summary>
    public double Variance(int column) => -At(column, column).High;

    public void Sweep(int pivot)
    {
        cancellation.ThrowIfCancellationRequested();
        DoubleDouble[] column = [.. Enumerable.Range(0, size).Select(i => At(i, pivot))];
        DoubleDouble inverse = 1 / column[pivot];
        for (int i = 0; i < size; i++)
        {
            DoubleDouble factor = column[i] * inverse;
            DoubleDouble[] row = lower[i];
            for (int j = 0; j <= i && factor.High != 0; j++)
            {
                // Nothing reads the inverse off its diagonal.
                if (j == i || !(isSwept[i] && isSwept[j]))
                    row[j] -= factor * column[j];
            }
        }

        for (int i = 0; i < size; i++)
            At(i, pivot) = i == pivot ? -inverse : column[i] * inverse;
        isSwept[pivot] = true;
        swept.Add(pivot);
    }

    private ref DoubleDouble At(int i, int j) => ref lower[Math.Max(i, j)][Math.Min(i, j)];
}
