namespace Gqa.Testing.Proving.Cases;

internal static class PolynomialText
{
    /// <summary>The polynomial as an expression, scaled to whole coefficients.</summary>
    public static string Scaled(Polynomial polynomial, Func<int, string> nameOf)
    {
        Number scale = polynomial.CommonDenominator();
        return string.Concat(Terms(polynomial * scale, "", nameOf).Select((term, i) =>
        {
            bool sum = term.Coefficient.Roots is { Terms.Length: > 1 }, negative = !sum && term.Coefficient.Sign < 0;
            Number size = negative ? -term.Coefficient : term.Coefficient;
            string product = size.IsPlainOne && term.Monomial != "" ? term.Monomial[1..] : (sum ? $"({size})" : size.ToString()) + term.Monomial;
            return (i == 0 ? (negative ? "-" : "") : (negative ? " - " : " + ")) + product;
        }));
    }

    private static IEnumerable<(Number Coefficient, string Monomial)> Terms(Polynomial polynomial, string higher, Func<int, string> nameOf) => polynomial.IsConstant
        ? polynomial.IsZero ? [] : [(polynomial.Constant, higher)]
        : Enumerable.Range(0, polynomial.Degree + 1).Reverse().SelectMany(power =>
            Terms(polynomial.Coefficients[power], power == 0 ? higher : $"*{nameOf(polynomial.Variable)}{(power > 1 ? $"^{power}" : "")}{higher}", nameOf));
}
