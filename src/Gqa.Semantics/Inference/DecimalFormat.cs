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
            BigInteger scale = BigInteger.Pow(10, Math.Abs(shift)), divisor = shift < 0 ? bottom * scale : bottom;
            string rounded = (((2 * (shift < 0 ? top : top * scale)) + divisor) / (2 * divisor)).ToString(CultureInfo.InvariantCulture);
            if (rounded.Length <= digits)
                return Place(rational.Sign < 0, rounded, exponent);
        }
    }

    /// <summary>The same for a double; <c>inf</c>, <c>-inf</c> or <c>nan</c> when it is not finite.</summary>
    public static string Of(double value, int digits = 10)
    {
        if (value == 0 || !double.IsFinite(value))
            return value == 0 ? "0" : double.IsNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
        string[] parts = Math.Abs(value).ToString($"e{digits - 1}", CultureInfo.InvariantCulture).Split('e');
        return Place(value < 0, parts[0].Replace(".", "", StringComparison.Ordinal), int.Parse(parts[1], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture));
    }

    /// <summary>Places the point in digits whose first stands for a multiple of ten to the exponent.</summary>
    private static string Place(bool negative, string digits, int exponent)
    {
        string kept = digits.TrimEnd('0');
        string text = exponent < -5 || exponent >= Math.Max(digits.Length, 6)
            ? $"{(kept.Length > 1 ? kept.Insert(1, ".") : kept)}e{exponent.ToString(CultureInfo.InvariantCulture)}"
            : exponent < 0 ? $"0.{new string('0', -exponent - 1)}{kept}"
            : kept.Length > exponent + 1 ? kept.Insert(exponent + 1, ".") : kept.PadRight(exponent + 1, '0');
        return negative ? "-" + text : text;
    }
}
