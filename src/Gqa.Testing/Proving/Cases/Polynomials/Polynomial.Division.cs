using Gqa.Resources;

namespace Gqa.Testing.Proving.Cases;

internal sealed partial class Polynomial
{
    /// <summary>The quotient of a division that is known to be exact.</summary>
    public static Polynomial operator /(Polynomial a, Polynomial b) =>
        a.Over(b) ?? throw new InvalidOperationException("The division is not exact.");

    /// <summary>The monic greatest common divisor.</summary>
    public static Polynomial Gcd(Polynomial a, Polynomial b)
    {
        if (a.IsZero || b.IsZero)
            return (a + b).Monic();
        if (a.IsConstant || b.IsConstant)
            return One;
        if (GcdByImages(a, b) is { } quick)
            return quick;
        if (a.IsLowerThan(b))
            (a, b) = (b, a);
        if (a.Variable > b.Variable)
            return Gcd(a.coefficients.Prepend(b));

        // Euclid's algorithm on the primitive parts (Gauss's lemma).
        int variable = a.Variable;
        Polynomial content = Gcd(a.coefficients.Concat(b.coefficients));
        if ((a.Image is null || b.Image is null) && HaveCoprimeValues(a, b))
            return content;
        b = b.PrimitivePart();
        while (true)
        {
            Polynomial remainder = a.PseudoRemainder(b);
            if (remainder.Variable != variable)
                return remainder.IsZero ? content * b : content;
            (a, b) = (b, remainder.PrimitivePart());
        }
    }

    public static Polynomial Gcd(IEnumerable<Polynomial> all)
    {
        Polynomial common = Zero;
        foreach (Polynomial next in all.Where(next => !next.IsZero).OrderBy(next => (next.Size, next.Variable)))
        {
            common = Gcd(common, next);
            if (common.IsConstant)
                break;
        }

        return common;
    }

    /// <summary>The exact quotient by a non-zero divisor, or null when there is none.</summary>
    public Polynomial? Over(Polynomial divisor)
    {
        if (IsZero)
            return this;
        if (divisor.IsConstant)
            return this * divisor.Constant.Invert();
        int span = Variable == divisor.Variable ? divisor.Degree : 0;
        if (Variable < divisor.Variable || Degree < span)
            return null;

        Polynomial lead = span == 0 ? divisor : divisor.Leading;
        Polynomial[] rest = [.. coefficients];
        var quotient = new Polynomial[Degree - span + 1];
        for (int i = quotient.Length - 1; i >= 0; i--)
        {
            Work.Charge(2 + span);
            if (rest[i + span].Over(lead) is not { } next)
                return null;
            quotient[i] = next;
            for (int j = 0; j < span; j++)
                rest[i + j] -= next * divisor.coefficients[j];
        }

        return rest.Take(span).All(remainder => remainder.IsZero) ? Build(Variable, quotient) : null;
    }

    /// <summary>
    /// The remainder, in the divisor's variable, of this times a power of the divisor's leading coefficient.
    /// It is the true remainder when that coefficient is 1.
    /// </summary>
    public Polynomial PseudoRemainder(Polynomial divisor)
    {
        if (Variable < divisor.Variable)
            return this;
        Polynomial[] rest = [.. In(divisor.Variable)];
        if (rest.Length <= divisor.Degree)
            return this;
        bool monic = divisor.Leading.Equals(One);
        for (int top = rest.Length - 1; top >= divisor.Degree; top--)
        {
            if (rest[top].IsZero)
                continue;
            Work.Charge(monic ? divisor.Degree : top);
            for (int i = 0; i < top && !monic; i++)
                rest[i] *= divisor.Leading;
            Polynomial factor = -rest[top];
            for (int j = 0; j < divisor.Degree; j++)
                rest[top - divisor.Degree + j] += factor * divisor.coefficients[j];
        }

        return Variable == divisor.Variable
            ? Build(Variable, rest[..divisor.Degree])
            : rest.Take(divisor.Degree).Reverse().Aggregate((sum, next) => (sum * Of(divisor.Variable)) + next);
    }

    /// <summary>
    /// Most gcds are 1, or one of the two polynomials, or lack some variable and so divide every coefficient of its powers.
    /// Null for the others.
    /// </summary>
    private static Polynomial? GcdByImages(Polynomial a, Polynomial b)
    {
        if (a.Size < b.Size)
            (a, b) = (b, a);
        if (a.Image is not { } first || b.Image is not { } second)
            return null;
        Dictionary<int, int> most = b.Variables.ToDictionary(variable => variable, variable => first.CommonDegreeAtMost(second, variable));
        if (most.Values.All(degree => degree == 0))
            return One;
        if (MayDivide(b, second) && a.Over(b) is not null)
            return b.Monic();
        if (MayDivide(a, first) && b.Over(a) is not null)
            return a.Monic();
        int lacking = b.Variables.Concat(a.Variables).FirstOrDefault(variable => most.GetValueOrDefault(variable) == 0, NoVariable);
        return lacking == NoVariable ? null : Gcd(a.In(lacking).Concat(b.In(lacking)));

        bool MayDivide(Polynomial divisor, ModularImage image) =>
            divisor.Variables.All(variable => most.GetValueOrDefault(variable) == image.DegreeIn(variable));
    }

    private Polynomial PrimitivePart() => (this / Gcd(coefficients)).Monic();

    /// <summary>
    /// A common factor in the main variable survives any choice of the others that keeps a leading coefficient. Most pairs have none.
    /// </summary>
    private static bool HaveCoprimeValues(Polynomial a, Polynomial b)
    {
        if (a.IsUnivariate && b.IsUnivariate)
            return false;
        Polynomial first = Value(a);
        return first.Degree == a.Degree && Gcd(first, Value(b)).IsConstant;

        static Polynomial Value(Polynomial whole) =>
            Build(whole.Variable, Array.ConvertAll(whole.coefficients, coefficient => (Polynomial)coefficient.At(Scattered)));

        static Number Scattered(int variable) => 3 + (((variable * variable * 7) + (4 * variable)) % 61);
    }
}
