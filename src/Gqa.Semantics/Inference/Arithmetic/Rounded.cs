using System.Numerics;
using System.Runtime.CompilerServices;
using Gqa.Numbers;

namespace Gqa.Inference.Engine;

/// <summary>
/// The numbers of the floating-point engine: <see cref="High"/> + <see cref="Low"/> holds about 32 digits (see <see cref="DoubleDouble"/>).
/// <see cref="Drift"/> follows, to first order and with its sign, the error that plain doubles would have made; the error here is
/// some 10¹⁶ times less. A sum that is far below its drift is what rounding left of a zero, and becomes one.
/// Ranks are decided by comparing numbers with drifts of the same unit, never with a tolerance, so units have no say in them.
/// </summary>
internal readonly partial struct Rounded(double high, double low, double drift) : IScalar<Rounded>
{
    public const string OutOfRange = "A number in this model leaves the range of floating point, about 1e-280 to 1e280; "
        + "variances are squares, and leave it first. Change the units, or use exact arithmetic.";

    // A sum is zero below this share of a term, whatever its drift; and never above the second share.
    private const double AlwaysZero = 1e-28, NeverZero = 1e-13;

    // Between the two it is zero below this share of its drift, which is 100,000 times the error expected.
    private const double ZeroBelowDrift = 1e-11;

    // Making zeros of sums is an error too, which adds up. Rank decisions draw their line well above it.
    private const double NoiseBelowDrift = 1e-7;

    // Under this the low part would be subnormal, which is inexact and slow.
    private const double Smallest = 1e-290;

    public static Rounded One => new(1, 0, 0);

    public static bool IsRounded => true;

    public double High { get; } = high;

    public double Low { get; } = low;

    public double Drift { get; } = drift;

    public bool IsZero => High == 0;

    public double NoiseLevel => NoiseBelowDrift * Math.Abs(Drift);

    public bool IsNoise => Magnitude < NoiseLevel;

    public double Magnitude => Math.Abs(High);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Rounded operator +(Rounded left, Rounded right)
    {
        DoubleDouble sum = DoubleDouble.Sum(left.High, right.High);
        Rounded result = Normalise(sum.High, sum.Low + (left.Low + right.Low), left.Drift + right.Drift);
        double size = Math.Abs(result.High), term = Math.Abs(left.High), drift = Math.Abs(result.Drift);
        if (size >= Smallest && !(size < NeverZero * term && (size < AlwaysZero * term || size < ZeroBelowDrift * drift)))
            return result;

        // The zero keeps its drift: if it was no true zero, what later fails to cancel against it must still look like noise.
        if (double.IsNaN(size))
            return result;
        return new Rounded(0, 0, drift < Smallest ? 0 : result.Drift);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Rounded operator -(Rounded left, Rounded right) => left + -right;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Rounded operator -(Rounded value) => new(-value.High, -value.Low, -value.Drift);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Rounded operator *(Rounded left, Rounded right)
    {
        DoubleDouble product = DoubleDouble.Product(left.High, right.High);
        double rest = Math.FusedMultiplyAdd(left.High, right.Low, Math.FusedMultiplyAdd(left.Low, right.High, product.Low));
        return Normalise(product.High, rest, Math.FusedMultiplyAdd(left.High, right.Drift, left.Drift * right.High));
    }

    public static Rounded operator /(Rounded left, Rounded right)
    {
        double quotient = left.High / right.High;
        double remainder = Math.FusedMultiplyAdd(-quotient, right.High, left.High) + (left.Low - (quotient * right.Low));
        return Normalise(quotient, remainder / right.High, (left.Drift - (quotient * right.Drift)) / right.High);
    }

    public static Rounded From(Number value, ref Doubts doubts)
    {
        if (value.IsPlainZero)
            return default;
        Rounded nearest = Nearest(value, out bool isLong);
        if (isLong)
            doubts |= Doubts.LongInput;
        return Math.Abs(nearest.High) is >= 1e-280 and <= 1e280 ? nearest : throw new OverflowException(OutOfRange);
    }

    public static Rounded Nearest(Number value) => Nearest(value, out _);

    /// <exception cref="OverflowException">The computation left the range of double.</exception>
    public double ToDouble() => double.IsFinite(High) ? High + 0.0 : throw new OverflowException(OutOfRange);

    public Rounded Sqrt()
    {
        double root = Math.Sqrt(High);
        return IsZero ? default : Normalise(root, (Math.FusedMultiplyAdd(-root, root, High) + Low) / (2 * root), Drift / (2 * root));
    }

    /// <summary>A decision is close when plain doubles would have kept fewer than six digits of the number.</summary>
    public void CheckNotZero(ref Doubts doubts)
    {
        if (Math.Abs(Drift) > 1e-6 * Math.Abs(ToDouble()))
            doubts |= Doubts.CloseRank;
    }

    /// <summary>Whether the error may reach the tenth digit of a quantity of this size.</summary>
    public bool IsInaccurate(double size) => !IsZero && !(Math.Abs(Drift) <= 1e6 * size);

    public Rounded Round() => this;

    private static Rounded Nearest(Number value, out bool isLong)
    {
        Number rational = value.Roots?.Approximate(120) ?? value;
        BigInteger top = rational.Numerator, bottom = rational.Denominator;
        long topBits = Integers.BitLength(top), bottomBits = Integers.BitLength(bottom);
        isLong = value.IsRational && Math.Min(topBits, bottomBits) > 70;
        bool fitsLongs = Math.Max(topBits, bottomBits) <= 62;
        Rounded quotient = fitsLongs ? ShortQuotient((long)top, (long)bottom) : LongQuotient(top, bottom, topBits - bottomBits);
        return new Rounded(quotient.High, quotient.Low, quotient.Low + (quotient.High * ShareOfLastPlace(quotient.High) * 2e-16));
    }

    private static Rounded ShortQuotient(long top, long bottom) => bottom == 1 ? Split(top) : Split(top) / Split(bottom);

    /// <summary>Divides to 120 bits, given the binary exponent of the quotient to within one.</summary>
    private static Rounded LongQuotient(BigInteger top, BigInteger bottom, long exponent)
    {
        int shift = (int)(120 - exponent);
        var scaled = (Int128)(shift >= 0 ? (top << shift) / bottom : top / (bottom << -shift));
        double leading = (double)scaled;
        return new Rounded(Math.ScaleB(leading, -shift), Math.ScaleB((double)(scaled - (Int128)leading), -shift), 0);
    }

    /// <summary>A number that fills a double may well have been rounded to fit it: give it an error that equal numbers share.</summary>
    private static double ShareOfLastPlace(double value)
    {
        ulong mantissa = BitConverter.DoubleToUInt64Bits(value) << 12;
        bool endsInZeros = mantissa << 26 == 0;
        ulong hash = (mantissa >> 12) * 0x9E3779B97F4A7C15 >> 11;
        return endsInZeros ? 0 : hash / (double)(1L << 53);
    }

    private static Rounded Split(long value) => new(value, value - (long)(double)value, 0);

    /// <summary>The low part is just what a plain double would have lost in this operation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Rounded Normalise(double leading, double rest, double drift)
    {
        double high = leading + rest, low = rest - (high - leading);
        return new Rounded(high, low, drift + low);
    }
}
