using System.Globalization;
using System.Numerics;
using Gqa.Language;
using Gqa.Numbers;

namespace Gqa.Drawing;

/// <summary>
/// Numbers, angles, widths and relations as a paper would print them. Each is exact, unless "…" shows that digits are left out.
/// </summary>
internal static class Formulas
{
    private const int LongestFraction = 7;
    private const int MostZeros = 6;

    public static Formula Of(Number value) => value.Roots is { } roots
        ? Sum(roots.Terms.Select(term => (term.Coefficient, term.Radicand.IsOne ? null : Digits(term.Radicand).Root())))
        : Sum([(value, null)]);

    public static Formula Of(Width width)
    {
        IEnumerable<(Number Coefficient, Formula? Factor)> terms =
            width.Terms.Select(term => ((Number)term.Coefficient, (Formula?)Product(term.Unknowns.Select(unknown => unknown.Name))));
        return Sum(terms.Append((Coefficient: width.Constant, Factor: null)).OrderBy(term => term.Coefficient.Sign < 0));
    }

    public static Formula Of(Angle angle)
    {
        string text = angle.ToString();
        return text.StartsWith("atan2(", StringComparison.Ordinal)
            ? Formula.Call(Formula.Function("atan2"), text["atan2(".Length..^1].Split(',').Select(part => Of(Number.Parse(part))))
            : PiTimes(Number.Parse(text.Replace("pi", "1", StringComparison.Ordinal)));
    }

    public static Formula PiTimes(Number multiple) =>
        multiple.IsRational ? Sum([(multiple, Formula.Name("π"))]) : Of(multiple).Times(Formula.Name("π"));

    public static Formula Of(TokenKind relation) => relation switch
    {
        TokenKind.Equal => Formula.Symbol("="),
        TokenKind.NotEqual => Formula.Symbol("≠", @"\neq "),
        TokenKind.Less => Formula.Symbol("<"),
        TokenKind.LessOrEqual => Formula.Symbol("≤", @"\leq "),
        TokenKind.Greater => Formula.Symbol(">"),
        TokenKind.GreaterOrEqual => Formula.Symbol("≥", @"\geq "),
        _ => Formula.Symbol("→", @"\to "),
    };

    public static Formula Relate(Formula left, TokenKind relation, Formula right) =>
        Formula.Join(left, Formula.Symbol(" "), Of(relation), Formula.Symbol(" "), right);

    private static Formula Product(IEnumerable<string> names) => names.Select(Formula.Parameter).Aggregate((a, b) => a.Times(b));

    private static Formula Sum(IEnumerable<(Number Coefficient, Formula? Factor)> terms)
    {
        Formula? sum = null;
        foreach ((Number coefficient, Formula? factor) in terms.Where(term => !term.Coefficient.IsZero))
        {
            Formula term = Multiple(coefficient.Abs(), factor);
            if (coefficient.Sign < 0)
                sum = sum is null ? term.Negated() : sum.Minus(term);
            else
                sum = sum is null ? term : sum.Plus(term);
        }

        return sum ?? Formula.Symbol("0");
    }

    private static Formula Multiple(Number size, Formula? factor)
    {
        if (factor is null)
            return Rational(size);
        Formula top = size.Numerator.IsOne ? factor : Digits(size.Numerator).Times(factor);
        return Fraction(top, size.Denominator);
    }

    /// <summary>A long fraction is shown as a decimal when that is exact and shorter.</summary>
    private static Formula Rational(Number size)
    {
        Formula fraction = Fraction(Digits(size.Numerator), size.Denominator);
        if (fraction.Length <= LongestFraction)
            return fraction;
        int twos = (int)BigInteger.TrailingZeroCount(size.Denominator);
        BigInteger odd = size.Denominator >> twos;
        int fives = (int)Math.Round(BigInteger.Log(odd, 5));
        if (odd != BigInteger.Pow(5, fives))
            return fraction;
        int places = Math.Max(twos, fives);
        string digits = Print((size.Numerator * BigInteger.Pow(5, places - fives)) << (places - twos));
        Formula positional = Decimal(digits.TrimEnd('0'), digits.Length - places);
        return positional.Length < fraction.Length ? positional : fraction;
    }

    /// <summary>The number 0.digits × 10^point.</summary>
    private static Formula Decimal(string digits, int point)
    {
        bool hasFewZeros = point > -MostZeros && point - digits.Length < MostZeros;
        if (hasFewZeros)
            return Digits(WithPoint(digits, point));
        Formula power = Formula.Symbol("10").Raised(Of((Number)(point - 1)));
        return digits == "1" ? power : Digits(WithPoint(digits, 1)).Times(power);
    }

    private static string WithPoint(string digits, int point)
    {
        if (point <= 0)
            return $"0.{new string('0', -point)}{digits}";
        return point < digits.Length ? digits.Insert(point, ".") : digits.PadRight(point, '0');
    }

    private static Formula Fraction(Formula top, BigInteger bottom) => bottom.IsOne ? top : top.Over(Digits(bottom));

    private static Formula Digits(BigInteger value) => Digits(Print(value));

    private static string Print(BigInteger value)
    {
        // Printing takes more than linear time in the length of a number.
        long bits = value.GetBitLength();
        Resources.Work.Charge(bits * (long)Math.Sqrt(bits) / 16);
        return value.ToString(CultureInfo.InvariantCulture);
    }

    private static Formula Digits(string digits)
    {
        string shown = NumberText.Shorten(digits);
        return Formula.Symbol(shown, shown.Replace("…", @"\ldots ", StringComparison.Ordinal));
    }
}
