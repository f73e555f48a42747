using System.Globalization;
using System.Numerics;

namespace Gqa.Inference;

/// <summary>Prints numbers as rounded decimals for people, such as <c>6.4</c> and <c>1.5e-400</c>, the same in every locale.</summary>
internal static class DecimalFormat
{
    /// <summary>The number rounded to some significant digits, without trailing zeros. It may lie beyond the range of double.</summary>
    public static string Of(Number value, int digits = 10)
    {
        if (value.IsZero)
            return "0";
        Number rational = value.Roots?.Approximate((4 * digits) + 40) ?? value;
        BigInteger top = BigInteger.Abs(rational.Numerator), bottom = rational.Denominator;

        // The logarithm may be out by one, so start below the leading digit and move up.
        for (int exponent = (int)Math.Floor(BigInteger.Log10(top) - BigInteger.Log10(bottom)) - 1; ; exponent++)
        {
            int shift = digits - 1 - exponent;
            BigInteger scale = BigInteger.Pow(10, Math.Abs(shift));
            (BigInteger dividend, BigInteger divisor) = shift < 0 ? (top, bottom * scale) : (top * scale, bottom);
            string rounded = (((2 * dividend) + divisor) / (2 * divisor)).ToString(CultureInfo.InvariantCulture);
            if (rounded.Length <= digits)
                return Place(rational.Sign < 0, rounded, exponent);
        }
    }

    /// <summary>The same for a double; <c>inf</c>, <c>-inf</c> or <c>nan</c> when it is not finite.</summary>
    public static string Of(double value, int digits = 10) => value switch
    {
        0 => "0",
        double.NaN => "nan",
        double.PositiveInfinity => "inf",
        double.NegativeInfinity => "-inf",
        _ => OfFinite(value, digits),
    };

    private static string OfFinite(double value, int digits)
    {
        string[] parts = Math.Abs(value).ToString($"e{digits - 1}", CultureInfo.InvariantCulture).Split('e');
        int exponent = int.Parse(parts[1], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture);
        return Place(value < 0, parts[0].Replace(".", "", StringComparison.Ordinal), exponent);
    }

    /// <summary>Places the point in digits whose first stands for a multiple of ten to the exponent.</summary>
    private static string Place(bool negative, string digits, int exponent)
    {
        string kept = digits.TrimEnd('0');
        bool isScientific = exponent < -5 || exponent >= Math.Max(digits.Length, 6);
        string text = exponent switch
        {
            _ when isScientific => $"{WithPointAfter(1, kept)}e{exponent.ToString(CultureInfo.InvariantCulture)}",
            < 0 => $"0.{new string('0', -exponent - 1)}{kept}",
            _ => WithPointAfter(exponent + 1, kept),
        };
        return negative ? "-" + text : text;
    }

    private static string WithPointAfter(int count, string digits) =>
        digits.Length > count ? digits.Insert(count, ".") : digits.PadRight(count, '0');
}
