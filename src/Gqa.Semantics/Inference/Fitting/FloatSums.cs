using System.Numerics;

namespace Gqa.Inference.Fitting;

/// <summary>
/// The inner products of the columns of [A y], summed in double length as the rows stream by. Forming them squares the
/// condition number, and double length squares the rounding unit to match.
/// </summary>
internal sealed class FloatSums
{
    private const int BlockRows = 128;

    // Below the exponent of any double.
    private const int NoExponent = -1100;

    private readonly double[][] high, low;
    private readonly RunningSum[][] sums;
    private readonly int[] exponents;
    private readonly CancellationToken cancellation;
    private int filled;

    public FloatSums(int terms, CancellationToken cancellation)
    {
        Limits.Terms.Check(terms);
        this.cancellation = cancellation;
        high = [.. Enumerable.Range(0, terms + 1).Select(_ => new double[BlockRows])];
        low = [.. high.Select(_ => new double[BlockRows])];
        sums = [.. high.Select((_, i) => new RunningSum[i + 1])];
        exponents = [.. high.Select(_ => NoExponent)];
    }

    public long Rows { get; private set; }

    /// <summary>The number of columns of A, which is also the index of y.</summary>
    public int Terms => sums.Length - 1;

    /// <summary>The inner product of two columns, each in its <see cref="Unit"/>, as of the last <see cref="Flush"/>.</summary>
    public DoubleDouble this[int i, int j] => At(i, j).Value;

    /// <summary>A column is held in units of two to this power, so that no square overflows or vanishes.</summary>
    public int Unit(int column) => exponents[column];

    public double Norm(int column) => Math.Sqrt(this[column, column].High);

    /// <summary>Adds a row of finite numbers: the terms, then the response.</summary>
    public void Add(ReadOnlySpan<DoubleDouble> row)
    {
        for (int i = 0; i < row.Length; i++)
            (high[i][filled], low[i][filled]) = row[i];
        Rows++;
        if (++filled == BlockRows)
            Flush();
    }

    public void Flush()
    {
        cancellation.ThrowIfCancellationRequested();
        for (int i = 0; i < sums.Length; i++)
        {
            high[i].AsSpan(filled).Clear();
            low[i].AsSpan(filled).Clear();
            Rescale(i);
        }

        for (int i = 0; i < sums.Length; i++)
        {
            for (int j = 0; j <= i; j++)
                sums[i][j] = sums[i][j].Plus(Dot(high[i], low[i], high[j], low[j]));
        }

        filled = 0;
    }

    /// <summary>Each lane keeps a sum and, beside it, what rounding took from every product and addition.</summary>
    private static DoubleDouble Dot(double[] aHigh, double[] aLow, double[] bHigh, double[] bLow)
    {
        Vector<double> sum = default, lost = default;
        for (int row = 0; row < BlockRows; row += Vector<double>.Count)
        {
            Vector<double> a = new(aHigh, row), b = new(bHigh, row);
            Vector<double> product = a * b, next = sum + product, added = next - sum;
            Vector<double> crossTerms = (a * new Vector<double>(bLow, row)) + (b * new Vector<double>(aLow, row));
            Vector<double> productError = Vector.FusedMultiplyAdd(a, b, -product) + crossTerms;
            lost += (sum - (next - added)) + (product - added) + productError;
            sum = next;
        }

        DoubleDouble total = default;
        for (int lane = 0; lane < Vector<double>.Count; lane++)
            total += new DoubleDouble(sum[lane], lost[lane]);
        return total;
    }

    private ref RunningSum At(int i, int j) => ref sums[Math.Max(i, j)][Math.Min(i, j)];

    private void Rescale(int column)
    {
        double largest = 0;
        foreach (double value in high[column])
            largest = double.MaxNative(largest, Math.Abs(value));
        if (largest == 0)
            return;
        int growth = Math.ILogB(largest) - exponents[column];
        if (growth > 0)
        {
            exponents[column] += growth;
            for (int other = 0; other < sums.Length; other++)
                At(column, other) = At(column, other).Scale(other == column ? -2 * growth : -growth);
        }

        // Two factors, since one would overflow for a column of subnormal numbers.
        int half = exponents[column] / 2;
        double first = Math.ScaleB(1, -half), second = Math.ScaleB(1, half - exponents[column]);
        foreach (double[] part in (ReadOnlySpan<double[]>)[high[column], low[column]])
        {
            for (int row = 0; row < BlockRows; row += Vector<double>.Count)
                (new Vector<double>(part, row) * first * second).CopyTo(part, row);
        }
    }

    /// <summary>A sum in triple length, so that its error does not grow with the number of rows.</summary>
    private readonly record struct RunningSum(double Head, DoubleDouble Tail)
    {
        public DoubleDouble Value => Head + Tail;

        public RunningSum Plus(DoubleDouble term)
        {
            (double head, double carry) = DoubleDouble.Sum(Head, term.High);
            return new RunningSum(head, Tail + DoubleDouble.Sum(carry, term.Low));
        }

        public RunningSum Scale(int exponent) => new(Math.ScaleB(Head, exponent), Tail.Scale(exponent));
    }
}
