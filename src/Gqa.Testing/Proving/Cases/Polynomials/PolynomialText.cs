namespace Gqa.Testing.Proving.Cases;

internal static class PolynomialText
{
    /// <summary>The polynomial as an expression, scaled to whole coefficients.</summary>
    public static string Scaled(Polynomial polynomial, Func<int, string> nameOf)
    {
        Number scale = polynomial.CommonDenominator();
        return string.Concat(Terms(polynomial * scale, [], nameOf).Select((term, i) => Text(term, isFirst: i == 0)));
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
    private static IEnumerable<Term> Terms(Polynomial polynomial, string[] higher, Func<int, string> nameOf)
    {
        if (polynomial.IsConstant)
            return polynomial.IsZero ? [] : [new Term(polynomial.Constant, higher)];
        IEnumerable<int> powers = Enumerable.Range(0, polynomial.Degree + 1).Reverse();
        return powers.SelectMany(power => Terms(polynomial.Coefficients[power], WithPower(power), nameOf));

        string[] WithPower(int power) => power switch
        {
            0 => higher,
            1 => [nameOf(polynomial.Variable), .. higher],
            _ => [$"{nameOf(polynomial.Variable)}^{power}", .. higher],
        };
    }

    private readonly record struct Term(Number Coefficient, string[] Powers);
}
