using System.Globalization;
using System.Numerics;
using Gqa.Numbers;

namespace Gqa.Inference.Tables;

/// <summary>The number in a cell: an integer times a power of ten.</summary>
/// <param name="Mantissa">The integer, unless it is long.</param>
/// <param name="LongMantissa">The sign and digits of an integer that does not fit in <paramref name="Mantissa"/>; otherwise null.</param>
/// <param name="Exponent">The power of ten.</param>
/// <param name="IsGrouped">Whether it was written with thousands separators.</param>
internal readonly record struct Numeral(long Mantissa, string? LongMantissa, int Exponent, bool IsGrouped)
{
    private const long LargestExtensible = (long.MaxValue - 9) / 10;

    // Far past the limit on exponents, and far from overflow.
    private const int ExponentCap = 100_000_000;

    private static readonly Number[] PowersOfTen = [.. Enumerable.Range(0, 40).Select(k => (Number)BigInteger.Pow(10, k))];
    private static readonly DoubleDouble[] RoundedPowersOfTen = DoubleDouble.Powers(10, 270);

    /// <summary>The limit that the number passes, if any.</summary>
    public Limit? PassedLimit => this switch
    {
        { LongMantissa.Length: var length } when length - 1 > Limits.Digits.Maximum => Limits.Digits,
        _ when Math.Abs(Exponent) > Limits.Exponent.Maximum => Limits.Exponent,
        _ => null,
    };

    public bool IsZero => LongMantissa is null && Mantissa == 0;

    /// <summary>Whether the text is a number with either decimal mark.</summary>
    public static bool IsNumber(ReadOnlySpan<char> text) => TryRead(text, '.', out _) || TryRead(text, ',', out _);

    /// <summary>Reads a sign, digits that may be grouped in threes, a fraction after the given mark, and an exponent.</summary>
    public static bool TryRead(ReadOnlySpan<char> text, char mark, out Numeral numeral)
    {
        numeral = default;
        bool negative = ReadSign(ref text);
        long mantissa = 0;
        bool isLong = false;
        char separator = '\0';
        int at = 0, digits = 0, groupStart = 0, markAt = -1;
        for (; at < text.Length; at++)
        {
            char c = text[at];
            if (char.IsAsciiDigit(c))
            {
                isLong |= mantissa > LargestExtensible;
                mantissa = isLong ? mantissa : (mantissa * 10) + (c - '0');
                digits++;
            }
            else if (c == mark && markAt < 0)
            {
                markAt = at;
            }
            else if (markAt < 0 && IsSeparator(c) && EndsGroup(text[..at], groupStart, c, separator))
            {
                separator = c;
                groupStart = at + 1;
            }
            else
            {
                break;
            }
        }

        int exponent = 0;
        bool grouped = separator != '\0';
        int wholeEnd = markAt < 0 ? at : markAt;
        if (digits == 0 || (grouped && wholeEnd - groupStart != 3))
            return false;
        if (at < text.Length && (grouped || !TryReadExponent(text[at..], out exponent)))
            return false;
        int decimals = markAt < 0 ? 0 : at - markAt - 1;
        string? longMantissa = isLong ? SignedDigits(text[..at], negative) : null;
        numeral = new Numeral(negative ? -mantissa : mantissa, longMantissa, exponent - decimals, grouped);
        return true;
    }

    public Number ToNumber()
    {
        if (LongMantissa is not null || Math.Abs(Exponent) >= PowersOfTen.Length)
            return DecimalText.Parse(ToString());
        return Exponent < 0 ? Mantissa / PowersOfTen[-Exponent] : Mantissa * PowersOfTen[Exponent];
    }

    /// <summary>
    /// The number to full length; or to a double's, if it has more digits than a long holds or lies near the ends of the range.
    /// </summary>
    public DoubleDouble ToDoubleDouble()
    {
        if (LongMantissa is not null || Math.Abs(Exponent) >= RoundedPowersOfTen.Length)
            return ToDouble();
        DoubleDouble mantissa = DoubleDouble.Sum(Mantissa & ~0xFFFFL, Mantissa & 0xFFFFL);
        return Exponent < 0 ? mantissa / RoundedPowersOfTen[-Exponent] : mantissa * RoundedPowersOfTen[Exponent];
    }

    public double ToDouble() => double.Parse(ToString(), CultureInfo.InvariantCulture);

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{LongMantissa ?? (object)Mantissa}e{Exponent}");

    private static bool IsSeparator(char c) => c is '.' or ',' or '\'' or '\u2019' or ' ' or '\u00A0' or '\u2009' or '\u202F';

    /// <summary>The first group has up to three digits and no leading zero. Each later one has three, and the same separator.</summary>
    private static bool EndsGroup(ReadOnlySpan<char> before, int groupStart, char found, char separator) => separator == '\0'
        ? before.Length is >= 1 and <= 3 && before[0] != '0'
        : found == separator && before.Length - groupStart == 3;

    private static string SignedDigits(ReadOnlySpan<char> text, bool negative) =>
        string.Concat(text.ToArray().Where(char.IsAsciiDigit).Prepend(negative ? '-' : '+'));

    /// <summary>Takes off a sign, which may be any dash that word processors put for a minus, and says whether it was negative.</summary>
    private static bool ReadSign(ref ReadOnlySpan<char> text)
    {
        bool negative = text is ['-' or '\u2212' or (>= '\u2010' and <= '\u2013'), ..];
        if (negative || text is ['+', ..])
            text = text[1..];
        return negative;
    }

    private static bool TryReadExponent(ReadOnlySpan<char> text, out int exponent)
    {
        exponent = 0;
        if (text is not ['e' or 'E', .. var digits])
            return false;
        bool negative = ReadSign(ref digits);
        if (digits.IsEmpty || digits.ContainsAnyExceptInRange('0', '9'))
            return false;
        foreach (char digit in digits)
            exponent = Math.Min((exponent * 10) + (digit - '0'), ExponentCap);
        exponent = negative ? -exponent : exponent;
        return true;
    }
}
