namespace Gqa.Inference.Engine;

/// <summary>The numbers of the exact engine. Its rotations keep variances apart from the rows, and so take no square root.</summary>
internal readonly record struct Exact(Number Value) : IScalar<Exact>
{
    public static Exact One => new(1);

    public static bool IsRounded => false;

    public bool IsZero => Value.IsZero;

    public double NoiseLevel => 0;

    public bool IsNoise => false;

    public double Magnitude => IsZero ? 0 : 1;

    public static Exact operator +(Exact left, Exact right) => new(left.Value + right.Value);

    public static Exact operator -(Exact left, Exact right) => new(left.Value - right.Value);

    public static Exact operator -(Exact value) => new(-value.Value);

    public static Exact operator *(Exact left, Exact right) => new(left.Value * right.Value);

    public static Exact operator /(Exact left, Exact right) => new(left.Value / right.Value);

    public static Exact From(Number value, ref Doubts doubts) => new(value);

    /// <summary>A leading 1 leaves no common factor to grow.</summary>
    public static void Rescale(Span<Exact> row, ref Exact variance)
    {
        Exact scale = One / row[0];
        row[0] = One;
        foreach (ref Exact entry in row[1..])
            entry *= scale;
        variance = variance * scale * scale;
    }

    public static void Rotate(Span<Exact> pivot, ref Exact pivotVariance, Span<Exact> row, ref Exact rowVariance)
    {
        // Cancel the leading entry; then take from the pivot its regression on what is left, which makes the two independent.
        Exact factor = row[0] / pivot[0];
        Exact shared = factor * pivotVariance;
        Exact total = rowVariance + (factor * shared);
        SubtractMultiple(row[1..], factor, pivot[1..]);
        SubtractMultiple(pivot[1..], -shared / total, row[1..]);
        pivotVariance *= rowVariance / total;
        rowVariance = total;
    }

    public static void SubtractMultiple(Span<Exact> row, Exact factor, ReadOnlySpan<Exact> other)
    {
        for (int i = 0; i < row.Length; i++)
            row[i] -= factor * other[i];
    }

    public static Exact Dot(ReadOnlySpan<Exact> left, ReadOnlySpan<Exact> right)
    {
        Exact sum = default;
        for (int i = 0; i < left.Length; i++)
            sum += left[i] * right[i];
        return sum;
    }

    public static bool IsBetterPivot(ReadOnlySpan<Exact> row, ReadOnlySpan<Exact> pivot) => false;

    public void CheckNotZero(ref Doubts doubts)
    {
        // Exact arithmetic leaves no doubt.
    }

    public Rounded Round() => Rounded.Nearest(Value);
}
