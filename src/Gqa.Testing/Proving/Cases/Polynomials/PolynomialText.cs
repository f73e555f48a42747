namespace Gqa.Testing.Proving.Cases;

internal static class PolynomialText
{
    /// <summary>The polynomial as an expression, scaled to whole coefficients.</summary>
    public static string Scaled(Polynomial polynomial, Func<int, string> nameOf)
    {
        Number scale = polynomial.CommonDenominator();
        return Sum(Terms(polynomial * scale, [], [], nameOf));
    }

    /// <summary>A quotient as a person would write it: <c>a + b</c>, <c>1 - a</c>, <c>a/(2*b)</c>.</summary>
    public static string Quotient(Polynomial top, Polynomial bottom, Func<int, string> nameOf)
    {
        Number scale = bottom.CommonDenominator();
        scale *= (top * scale).CommonDenominator();
        Term[] below = InReadingOrder(bottom * scale, nameOf);
        bool isAllMinusAbove = InReadingOrder(top * scale, nameOf).All(IsNegative);
        if (below.All(IsNegative) || (isAllMinusAbove && below.Any(IsNegative)))
        {
            scale = -scale;
            below = InReadingOrder(bottom * scale, nameOf);
        }

        Term[] above = InReadingOrder(top * scale, nameOf);
        string numerator = above.Length == 0 ? "0" : Sum(above);
        string denominator = Sum(below);
        if (denominator == "1")
            return numerator;
        bool isOneFactor = below is [{ Powers.Length: 0, Coefficient.IsRational: true } or { Powers.Length: 1, Coefficient.IsPlainOne: true }];
        return $"{Bracketed(numerator, above.Length > 1)}/{Bracketed(denominator, !isOneFactor)}";
    }

    private static string Bracketed(string text, bool needsBrackets) => needsBrackets ? $"({text})" : text;

    private static string Sum(IEnumerable<Term> terms) => string.Concat(terms.Select((term, i) => Text(term, isFirst: i == 0)));

    private static bool IsNegative(Term term) => term.Coefficient.Sign < 0;

    /// <summary>Higher degrees first, then as in a dictionary; but a sum begins with a positive term if it has one.</summary>
    private static Term[] InReadingOrder(Polynomial polynomial, Func<int, string> nameOf)
    {
        Comparer<int[]> dictionaryOrder = Comparer<int[]>.Create((a, b) => a.AsSpan().SequenceCompareTo(b));
        Term[] terms = [.. Terms(polynomial, [], [], nameOf)
            .OrderByDescending(term => term.Letters.Length).ThenBy(term => term.Letters, dictionaryOrder)];
        int lead = Array.FindIndex(terms, term => !IsNegative(term));
        return lead <= 0 ? terms : [terms[lead], .. terms[..lead], .. terms[(lead + 1)..]];
    }

    private static string Text(Term term, bool isFirst)
    {
        bool isSum = term.Coefficient.Roots is { Terms.Length: > 1 };
        bool isNegative = !isSum && term.Coefficient.Sign < 0;
        string sign = (isFirst, isNegative) switch
        {
            (true, true) => "-",
            (true, false) => "",
            (false, true) => " - ",
            (false, false) => " + ",
        };
        Number size = isNegative ? -term.Coefficient : term.Coefficient;
        if (size.IsPlainOne && term.Powers.Length > 0)
            return sign + string.Join('*', term.Powers);
        string coefficient = isSum ? $"({size})" : size.ToString();
        return sign + string.Join('*', term.Powers.Prepend(coefficient));
    }

    /// <summary>The terms, highest first, each times some powers of higher variables.</summary>
    private static IEnumerable<Term> Terms(Polynomial polynomial, string[] higher, int[] letters, Func<int, string> nameOf)
    {
        if (polynomial.IsConstant)
            return polynomial.IsZero ? [] : [new Term(polynomial.Constant, higher, letters)];
        IEnumerable<int> powers = Enumerable.Range(0, polynomial.Degree + 1).Reverse();
        return powers.SelectMany(power => Terms(polynomial.Coefficients[power], WithPower(power), WithLetters(power), nameOf));

        int[] WithLetters(int power) => [.. Enumerable.Repeat(polynomial.Variable, power), .. letters];

        string[] WithPower(int power) => power switch
        {
            0 => higher,
            1 => [nameOf(polynomial.Variable), .. higher],
            _ => [$"{nameOf(polynomial.Variable)}^{power}", .. higher],
        };
    }

    /// <summary>A term. Its letters are its variables in rising order, each as often as its power says.</summary>
    private readonly record struct Term(Number Coefficient, string[] Powers, int[] Letters);
}
