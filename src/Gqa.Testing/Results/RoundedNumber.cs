using System.Globalization;

namespace Gqa.Testing.Results;

/// <summary>What a long decimal may have been rounded from.</summary>
internal enum Original
{
    Unknown,
    Fraction,

    /// <summary>The square root of a fraction.</summary>
    Root,

    /// <summary>A fraction of π.</summary>
    Pi,
}

/// <summary>A decimal in a law that looks like the rounding of another number. No verdict depends on this.</summary>
/// <param name="Text">The decimal, without its sign.</param>
/// <param name="Original">What it is close to.</param>
/// <param name="Ratio">The fraction itself, the one under the root, or the one before π.</param>
internal sealed record RoundedNumber(string Text, Original Original, Number Ratio)
{
    private const int FloatDigits = 7, DoubleDigits = 15;

    /// <summary>Null for a number that was probably meant as it stands.</summary>
    public static RoundedNumber? Of(Number value)
    {
        if (ShortNumbers.AsDecimal(value) is not { } text)
            return null;
        int digits = text.Split('e')[0].Replace(".", "", StringComparison.Ordinal).Trim('0').Length;
        if (digits < FloatDigits)
            return null;
        double size = value.ToDouble();
        (Original, double)[] guesses = [(Original.Fraction, size), (Original.Root, size * size), (Original.Pi, size / Math.PI)];
        foreach ((Original original, double ratio) in guesses)
        {
            if (ShortNumbers.SimpleFraction(ratio, Math.Min(digits, DoubleDigits)) is { } simple)
                return simple == value ? null : new RoundedNumber(text, original, simple);
        }

        return digits >= DoubleDigits ? new RoundedNumber(text, Original.Unknown, 0) : null;
    }

    /// <summary>What to write instead, in C# or in a theory file.</summary>
    public string Advice(bool inCode)
    {
        string opening = $"{Text} is taken exactly";
        return (Original, inCode) switch
        {
            (Original.Fraction, true) => $"{opening}. If you mean {Ratio}, write {Code(Ratio)}.",
            (Original.Fraction, false) => $"{opening}. If you mean {Ratio}, write that.",
            (Original.Root, true) => $"{opening}. If you mean the root of {Ratio}, write Number.Sqrt({Code(Ratio)}).",
            (Original.Root, false) => $"{opening}. If you mean the root of {Ratio}, write sqrt({Ratio}).",
            (Original.Pi, true) => $"{opening}, and π is no Number. For an angle, write Angle.PiTimes({Arguments(Ratio)}).",
            (Original.Pi, false) => $"{opening}, and π is no number here. It can stand in an angle, as in rotate(pi/4).",
            (_, true) => $"{opening}. If it is a rounded double, use Number.Fraction, Number.Sqrt, or the Cos and Sin of an Angle.",
            (_, false) => $"{opening}. If it is rounded, write it with fractions, sqrt, cos or sin.",
        };
    }

    private static string Code(Number ratio) => ratio.IsInteger ? ratio.ToString() : $"Number.Fraction({Arguments(ratio)})";

    private static string Arguments(Number ratio) => string.Create(CultureInfo.InvariantCulture, $"{ratio.Numerator}, {ratio.Denominator}");
}
