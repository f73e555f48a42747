using System.Runtime.CompilerServices;

namespace Gqa.Inference;

/// <summary>
/// The unevaluated sum of two doubles, which holds about 32 digits (Dekker's double-length arithmetic). Fitting uses the operators.
/// The sparse engine shares the steps beneath them, and normalises in the quicker way, which gives other last bits.
/// </summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct DoubleDouble(double high, double low = 0)
{
    // Fields, so that the row kernels have no accessors to inline.
    public readonly double High = high, Low = low;

    public static implicit operator DoubleDouble(double value) => new(value);

    public static DoubleDouble operator -(DoubleDouble value) => new(-value.High, -value.Low);

    public static DoubleDouble operator +(DoubleDouble left, DoubleDouble right)
    {
        DoubleDouble leading = Sum(left.High, right.High);
        return Sum(leading.High, leading.Low + (left.Low + right.Low));
    }

    public static DoubleDouble operator -(DoubleDouble left, DoubleDouble right) => left + -right;

    public static DoubleDouble operator *(DoubleDouble left, DoubleDouble right)
    {
        DoubleDouble leading = Product(left.High, right.High);
        return Sum(leading.High, leading.Low + ((left.High * right.Low) + (left.Low * right.High)));
    }

    public static DoubleDouble operator /(DoubleDouble left, DoubleDouble right)
    {
        double quotient = left.High / right.High;
        return Sum(quotient, (left - (right * quotient)).High / right.High);
    }

    /// <summary>The sum of two doubles, without error.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble Sum(double a, double b)
    {
        double sum = a + b, fromB = sum - a;
        return new DoubleDouble(sum, (a - (sum - fromB)) + (b - fromB));
    }

    /// <summary>The product of two doubles, without error.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble Product(double a, double b)
    {
        double product = a * b;
        return new DoubleDouble(product, Math.FusedMultiplyAdd(a, b, -product));
    }

    /// <summary>The first powers of a number, from 1 on.</summary>
    public static DoubleDouble[] Powers(double radix, int count)
    {
        var powers = new DoubleDouble[count];
        powers[0] = 1;
        for (int k = 1; k < count; k++)
            powers[k] = powers[k - 1] * radix;
        return powers;
    }

    /// <summary>This number times a power of two.</summary>
    public DoubleDouble Scale(int exponent) => new(Math.ScaleB(High, exponent), Math.ScaleB(Low, exponent));

    public void Deconstruct(out double leading, out double rest) => (leading, rest) = (High, Low);
}
