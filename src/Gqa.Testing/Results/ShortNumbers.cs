using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;

namespace Gqa.Testing.Results;

/// <summary>Short forms for the long fractions that a rounded double leaves in a counterexample.</summary>
internal static partial class ShortNumbers
{
    private const int LongestKept = 12;
    private const int CloseDigits = 13;

    /// <summary>The fractions in a printed diagram, without their signs.</summary>
    public static IEnumerable<Number> FractionsIn(string text) => Fraction().Matches(text).Select(Read);

    /// <summary>The text with decimals for long fractions, where they are equal. It parses back.</summary>
    public static string Exactly(string text) => ReplaceLong(text, AsDecimal);

    /// <summary>The text with a short form for every long fraction.</summary>
    public static string Roughly(string text) => ReplaceLong(text, value => AsDecimal(value) ?? Approximation(value));

    /// <summary>The digits of a double that converts to exactly this number, or null.</summary>
    public static string? AsDecimal(Number value)
    {
        double rounded = value.ToDouble();
        return double.IsFinite(rounded) && (Number)rounded == value ? Print(rounded, "R") : null;
    }

    /// <summary>A fraction that agrees with a positive number to so many digits, and is too simple to do so by chance; or null.</summary>
    public static Number? SimpleFraction(double value, int digits)
    {
        double tolerance = value * Math.Pow(10, 1 - digits), mostComplex = Math.Pow(10, Math.Min(digits - 4, 8));

        // The convergents of the continued fraction.
        (double top, double bottom, double lastTop, double lastBottom) = (1, 0, 0, 1);
        for (double rest = value; double.IsFinite(rest); rest = 1 / (rest - Math.Floor(rest)))
        {
            double whole = Math.Floor(rest);
            (top, bottom, lastTop, lastBottom) = ((whole * top) + lastTop, (whole * bottom) + lastBottom, top, bottom);
            if (top * bottom > mostComplex)
                return null;
            if (top > 0 && Math.Abs((top / bottom) - value) <= tolerance)
                return Number.Fraction((long)top, (long)bottom);
        }

        return null;
    }

    /// <summary>A number that just misses a simple one shows by how much, because that is why the sides differ.</summary>
    private static string? Approximation(Number value)
    {
        double rounded = value.ToDouble();
        if (!double.IsNormal(rounded))
            return null;
        if (SimpleFraction(rounded, CloseDigits) is not { } simple)
            return "≈" + Print(rounded, "G17");
        Number miss = value - simple;
        return $"({simple} {(miss.Sign < 0 ? '-' : '+')} {Print(miss.Abs().ToDouble(), "0.#e0")})";
    }

    private static string ReplaceLong(string text, Func<Number, string?> shorten) =>
        Fraction().Replace(text, fraction => fraction.Length > LongestKept ? shorten(Read(fraction)) ?? fraction.Value : fraction.Value);

    private static string Print(double value, string format) => value.ToString(format, CultureInfo.InvariantCulture).Replace('E', 'e');

    private static Number Read(Match fraction) => Number.Fraction(Whole(fraction.Groups[1]), Whole(fraction.Groups[2]));

    private static BigInteger Whole(Group digits) => BigInteger.Parse(digits.ValueSpan, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"(?<![\w.])([0-9]{1,400})/([1-9][0-9]{0,399})(?![0-9.])")]
    private static partial Regex Fraction();
}
