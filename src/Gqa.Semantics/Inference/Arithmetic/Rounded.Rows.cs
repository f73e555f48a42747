using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Gqa.Inference.Engine;

internal readonly partial struct Rounded
{
    /// <summary>A noisy row gets unit variance, which is the square-root information form. A noiseless one gets entries near 1.</summary>
    public static void Rescale(Span<Rounded> row, ref Rounded variance)
    {
        if (variance is { High: 1, Low: 0 })
            return;
        Rounded scale = variance.IsZero ? PowerOfTwoNearInverse(Largest(row)) : One / variance.Sqrt();
        foreach (ref Rounded entry in row)
            entry *= scale;
        variance = variance.IsZero ? default : One;
    }

    /// <summary>A Givens rotation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Rotate(Span<Rounded> pivot, ref Rounded pivotVariance, Span<Rounded> row, ref Rounded rowVariance)
    {
        Rescale(row, ref rowVariance);
        Rounded scale = PowerOfTwoNearInverse(Math.Max(Math.Abs(pivot[0].High), Math.Abs(row[0].High))), a = pivot[0] * scale, b = row[0] * scale;
        Rounded length = ((a * a) + (b * b)).Sqrt(), cos = a / length, sin = b / length;
        pivot[0] = length / scale;
        int i = 1;
        if (Vector256.IsHardwareAccelerated && row.Length > Four.Count)
        {
            Four cosines = new(cos), sines = new(sin), negated = new(-sin);
            for (; i + Four.Count <= row.Length; i += Four.Count)
            {
                Four p = new(pivot[i..]), q = new(row[i..]);
                ((cosines * p) + (sines * q)).CopyTo(pivot[i..]);
                ((cosines * q) + (negated * p)).CopyTo(row[i..]);
            }
        }

        for (; i < row.Length; i++)
            (pivot[i], row[i]) = ((cos * pivot[i]) + (sin * row[i]), (cos * row[i]) + (-sin * pivot[i]));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void SubtractMultiple(Span<Rounded> row, Rounded factor, ReadOnlySpan<Rounded> other)
    {
        int i = 0;
        if (Vector256.IsHardwareAccelerated)
        {
            for (Four negated = new(-factor); i + Four.Count <= row.Length; i += Four.Count)
                (new Four(row[i..]) + (negated * new Four(other[i..]))).CopyTo(row[i..]);
        }

        for (; i < row.Length; i++)
            row[i] += -factor * other[i];
    }

    /// <summary>Scaled partial pivoting.</summary>
    public static bool IsBetterPivot(ReadOnlySpan<Rounded> row, ReadOnlySpan<Rounded> pivot) =>
        Math.Abs(row[0].High) / Largest(row) > 2 * Math.Abs(pivot[0].High) / Largest(pivot);

    private static double Largest(ReadOnlySpan<Rounded> row)
    {
        double largest = 0;
        foreach (Rounded coefficient in row[..^1])
            largest = Math.Max(largest, Math.Abs(coefficient.High));
        return largest;
    }

    private static Rounded PowerOfTwoNearInverse(double size) =>
        new(BitConverter.Int64BitsToDouble((2046 - (BitConverter.DoubleToInt64Bits(size) >> 52)) << 52), 0, 0);

    /// <summary>Four numbers at once. The operations are those of one, in the same order, so every processor gives the same bits.</summary>
    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly struct Four(Vector256<double> high, Vector256<double> low, Vector256<double> drift)
    {
        public const int Count = 4;

        private readonly Vector256<double> high = high, low = low, drift = drift;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Four(Rounded each) : this(Vector256.Create(each.High), Vector256.Create(each.Low), Vector256.Create(each.Drift))
        {
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Four(ReadOnlySpan<Rounded> from) : this(
            Vector256.Create(from[0].High, from[1].High, from[2].High, from[3].High),
            Vector256.Create(from[0].Low, from[1].Low, from[2].Low, from[3].Low),
            Vector256.Create(from[0].Drift, from[1].Drift, from[2].Drift, from[3].Drift))
        {
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Four operator +(Four left, Four right)
        {
            Vector256<double> sum = left.high + right.high, part = sum - left.high;
            Four result = Normalise(sum, (left.high - (sum - part)) + (right.high - part) + (left.low + right.low), left.drift + right.drift);
            Vector256<double> size = Vector256.Abs(result.high), term = Vector256.Abs(left.high);
            Vector256<double> zero = Vector256.LessThan(size, Vector256.Create(Smallest))
                | (Vector256.LessThan(size, NeverZero * term) & (Vector256.LessThan(size, AlwaysZero * term) | Vector256.LessThan(size, ZeroBelowDrift * Vector256.Abs(result.drift))));
            return new Four(Vector256.AndNot(result.high, zero), Vector256.AndNot(result.low, zero), Vector256.AndNot(result.drift, zero));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Four operator *(Four left, Four right)
        {
            Vector256<double> product = left.high * right.high;
            Vector256<double> rest = Vector256.FusedMultiplyAdd(left.high, right.high, -product) + ((left.high * right.low) + (left.low * right.high));
            return Normalise(product, rest, (left.high * right.drift) + (left.drift * right.high));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void CopyTo(Span<Rounded> to)
        {
            to[3] = new Rounded(high[3], low[3], drift[3]);
            to[2] = new Rounded(high[2], low[2], drift[2]);
            to[1] = new Rounded(high[1], low[1], drift[1]);
            to[0] = new Rounded(high[0], low[0], drift[0]);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static Four Normalise(Vector256<double> leading, Vector256<double> rest, Vector256<double> drift)
        {
            Vector256<double> high = leading + rest, low = rest - (high - leading);
            return new Four(high, low, drift + low);
        }
    }
}
