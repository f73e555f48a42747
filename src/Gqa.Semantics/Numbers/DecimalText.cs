using System.Globalization;
using System.Numerics;

namespace Gqa.Numbers;

/// <summary>Reads decimal notation exactly.</summary>
internal static class DecimalText
{
    public static Number From(decimal value) => Parse(value.ToString(CultureInfo.InvariantCulture));

    public static Number From(float value)
    {
        string shortest = value.ToString("R", CultureInfo.InvariantCulture);
        return From(double.Parse(shortest, CultureInfo.InvariantCulture));
    }

    public static Number From(double value)
    {
        if (double.IsNaN(value) || double.IsInfinity(value))
            throw new ArgumentOutOfRangeException(nameof(value), "An exact number is finite.");
#if NET
        // Data arrive as doubles by the million, and most need no string and no big integer.
        Span<char> text = stackalloc char[19];
        if (value.TryFormat(text, out int length, "R", CultureInfo.InvariantCulture) && !text[..length].Contains('E'))
        {
            long digits = 0, scale = 0;
            foreach (char c in text[..length].TrimStart('-'))
                (digits, scale) = c == '.' ? (digits, 1) : ((10 * digits) + (c - '0'), 10 * scale);
            return Number.Reduce(value < 0 ? -digits : digits, Math.Max(scale, 1));
        }
#endif
        return Parse(value.ToString("R", CultureInfo.InvariantCulture));
    }

    /// <summary>Reads well-formed text: an optional sign, digits with at most one point, and an optional exponent.</summary>
    public static Number Parse(string text)
    {
        int mark = text.IndexOfAny(['e', 'E']);
        string digits = mark < 0 ? text : text.Substring(0, mark);
        Limits.Digits.Check(digits.Length - 2);
        long exponent = mark < 0 ? 0 : ParseExponent(text.Remove(0, mark + 1));
        if (digits.IndexOf('.') is >= 0 and var point)
        {
            exponent -= digits.Length - point - 1;
            digits = digits.Remove(point, 1);
        }

        Number mantissa = long.TryParse(digits, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long small)
            ? (Number)small
            : BigInteger.Parse(digits, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture);
        if (exponent == 0)
            return mantissa;
        Resources.Work.Charge(exponent * exponent / 4000);
        Number scale = BigInteger.Pow(10, (int)Math.Abs(exponent));
        return exponent > 0 ? mantissa * scale : mantissa / scale;
    }

    private static long ParseExponent(string text)
    {
        bool fitsLong = long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long exponent);
        if (!fitsLong || Math.Abs((double)exponent) > Limits.Exponent.Maximum)
            throw new LimitExceededException(Limits.Exponent);
        return exponent;
    }
}
