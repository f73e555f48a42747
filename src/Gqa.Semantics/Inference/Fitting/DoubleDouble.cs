using Gqa.Inference.Tables;

namespace Gqa.Inference.Fitting;

/// <summary>The unevaluated sum of two doubles, which holds about 32 digits (Dekker's double-length arithmetic).</summary>
internal readonly record struct DoubleDouble(double High, double Low = 0)
{
    private static readonly DoubleDouble[] PowersOfTen = Powers(10, 270);

    public static implicit operator DoubleDouble(double value) => new(value);

    public static DoubleDouble operator -(DoubleDouble value) => new(-value.High, -value.Low);

    public static DoubleDouble operator +(DoubleDouble left, DoubleDouble right)
    {
        DoubleDouble high = Sum(left.High, right.High);
        return Sum(high.High, high.Low + (left.Low + right.Low));
    }

    public static DoubleDouble operator -(DoubleDouble left, DoubleDouble right) => left + -right;

    public static DoubleDouble operator *(DoubleDouble left, DoubleDouble right)
    {
        double product = left.High * right.High;
        return Sum(product, Math.FusedMultiplyAdd(left.High, right.High, -product) + ((left.High * right.Low) + (left.Low * right.High)));
    }

    public static DoubleDouble operator /(DoubleDouble left, DoubleDouble right)
    {
        double quotient = left.High / right.High;
        return Sum(quotient, (left - (right * quotient)).High / right.High);
    }

    /// <summary>The sum of two doubles, without error.</summary>
    public static DoubleDouble Sum(double a, double b)
    {
        double sum = a + b, fromB = sum - a;
        return new DoubleDouble(sum, (a - (sum - fromB)) + (b - fromB));
    }

    /// <summary>The number to full length; or to a double's, if it has more digits than a long holds or lies near the ends of the range.</summary>
    public static DoubleDouble From(Numeral numeral)
    {
        if (numeral.LongMantissa is not null || Math.Abs(numeral.Exponent) >= PowersOfTen.Length)
            return numeral.ToDouble();
        DoubleDouble mantissa = Sum(numeral.Mantissa & ~0xFFFFL, numeral.Mantissa & 0xFFFFL);
        return numeral.Exponent < 0 ? mantissa / PowersOfTen[-numeral.Exponent] : mantissa * PowersOfTen[numeral.Exponent];
    }

    /// <summary>This number times a power of two.</summary>
    public DoubleDouble Scale(int exponent) => new(Math.ScaleB(High, exponent), Math.ScaleB(Low, exponent));

    private static DoubleDouble[] Powers(double radix, int count)
    {
        var powers = new DoubleDouble[count];
        powers[0] = 1;
        for (int k = 1; k < count; k++)
            powers[k] = powers[k - 1] * radix;
        return powers;
    }
}
