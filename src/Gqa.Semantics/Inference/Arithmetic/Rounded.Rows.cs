using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Gqa.Inference.Engine;

internal readonly partial struct Rounded
{
    // Inlined into a caller, a kernel runs out of room to inline its own arithmetic.
    private const MethodImplOptions Kernel = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;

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
    [MethodImpl(Kernel)]
    public static void Rotate(Span<Rounded> pivot, ref Rounded pivotVariance, Span<Rounded> row, ref Rounded rowVariance)
    {
        Rescale(row, ref rowVariance);
        Rounded scale = PowerOfTwoNearInverse(Math.Max(Math.Abs(pivot[0].High), Math.Abs(row[0].High)));
        Rounded a = pivot[0] * scale, b = row[0] * scale;
        Rounded length = ((a * a) + (b * b)).Sqrt(), cos = a / length, sin = b / length;
        pivot[0] = length / scale;

        // Any rotation is as good as another, so the error of the angle is no error of the rows.
        cos = new Rounded(cos.High, cos.Low, 0);
        sin = new Rounded(sin.High, sin.Low, 0);
        int i = 1;
        if (Vector256.IsHardwareAccelerated && row.Length > Four.Count)
        {
            Four cosines = new(cos), sines = new(sin), negated = new(-sin);
            for (; i + Four.Count <= row.Length; i += Four.Count)
            {
                Four p = Four.Load(pivot[i..]), q = Four.Load(row[i..]);
                ((cosines * p) + (sines * q)).CopyTo(pivot[i..]);
                ((cosines * q) + (negated * p)).CopyTo(row[i..]);
            }
        }

        for (; i < row.Length; i++)
            (pivot[i], row[i]) = ((cos * pivot[i]) + (sin * row[i]), (cos * row[i]) + (-sin * pivot[i]));
    }

    [MethodImpl(Kernel)]
    public static void SubtractMultiple(Span<Rounded> row, Rounded factor, ReadOnlySpan<Rounded> other)
    {
        int i = 0;
        if (Vector256.IsHardwareAccelerated)
        {
            for (Four negated = new(-factor); i + Four.Count <= row.Length; i += Four.Count)
                (Four.Load(row[i..]) + (negated * Four.Load(other[i..]))).CopyTo(row[i..]);
        }

        for (; i < row.Length; i++)
            row[i] += -factor * other[i];
    }

    /// <summary>Sums in four strands, with or without vector instructions.</summary>
    [MethodImpl(Kernel)]
    public static Rounded Dot(ReadOnlySpan<Rounded> left, ReadOnlySpan<Rounded> right)
    {
        Span<Rounded> strands = [default, default, default, default];
        int i = 0;
        if (Vector256.IsHardwareAccelerated && left.Length >= Four.Count)
        {
            Four sums = default;
            for (; i + Four.Count <= left.Length; i += Four.Count)
                sums += Four.Load(left[i..]) * Four.Load(right[i..]);
            sums.CopyTo(strands);
        }

        for (; i < left.Length; i++)
            strands[i % Four.Count] += left[i] * right[i];
        return left.Length < 2 ? strands[0] : strands[0] + strands[1] + (strands[2] + strands[3]);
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
}
