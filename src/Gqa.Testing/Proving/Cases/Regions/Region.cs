using Gqa.Testing.Claims;

namespace Gqa.Testing.Proving.Cases;

/// <summary>Variable = Top / Bottom, in variables that were free when it was solved for. Bottom is not zero.</summary>
internal sealed record SolvedVariable(int Variable, Polynomial Top, Polynomial Bottom)
{
    public Fact AsFact => new((Polynomial.Of(Variable) * Bottom) - Top, Signs.Zero);
}

/// <summary>
/// A set of values of the parameters: some are solved for, in order, and facts bound the free ones.
/// It may be empty without knowing it, and what it says of signs errs only towards allowing too many.
/// </summary>
internal sealed record Region(IReadOnlyList<SolvedVariable> Solved, IReadOnlyList<Fact> Facts)
{
    public static Region Everywhere { get; } = new([], []);

    /// <summary>The equations of the solved variables, and then the facts.</summary>
    public IEnumerable<Fact> AllFacts => Solved.Select(solved => solved.AsFact).Concat(Facts);

    /// <summary>The part where a monic polynomial has one of these signs.</summary>
    public Region Where(Polynomial monic, Signs signs) =>
        this with { Facts = [.. Facts.Where(fact => !fact.Polynomial.Equals(monic)), new Fact(monic, signs & Stated(monic))] };

    /// <summary>The value of any variable, given those of the free ones.</summary>
    public Func<int, Number> Values(Func<int, Number> free)
    {
        var known = new Dictionary<int, Number>();
        foreach ((int variable, Polynomial top, Polynomial bottom) in Solved.Reverse())
        {
            // The region says that the divisor is not zero, so a symbolic one need not be asked.
            Number divisor = bottom.At(ValueOf);
            known[variable] = top.At(ValueOf) * (divisor.Symbolic?.Invert() ?? divisor.Invert());
        }

        return ValueOf;

        Number ValueOf(int variable) => known.TryGetValue(variable, out Number value) ? value : free(variable);
    }

    /// <summary>A polynomial in the free variables that has the same sign all over the region.</summary>
    public Polynomial Simplify(Polynomial polynomial)
    {
        foreach ((int variable, Polynomial top, Polynomial bottom) in Solved)
        {
            if (!polynomial.Mentions(variable))
                continue;

            // Substitution multiplies by a power of the divisor, and only an even one keeps the sign.
            Polynomial substituted = polynomial.Substitute(variable, top, bottom);
            bool hasOddDegree = polynomial.In(variable).Count % 2 == 0;
            polynomial = substituted * (hasOddDegree ? bottom : Polynomial.One);
        }

        foreach (Fact fact in Facts.Where(fact => fact.IsEquation && fact.Polynomial.Leading.IsConstant))
            polynomial = polynomial.PseudoRemainder(fact.Polynomial);
        return polynomial;
    }

    /// <summary>Whether the equations show a polynomial to be zero all over the region.</summary>
    public bool MakesZero(Polynomial polynomial)
    {
        Polynomial simplified = Simplify(polynomial);
        return simplified.IsZero || Facts.Any(fact => fact.IsEquation && simplified.Over(fact.Polynomial) is not null);
    }

    /// <summary>The signs that a polynomial in the free variables may have.</summary>
    public Signs SignsOf(Polynomial polynomial) => polynomial.Factors().Aggregate(
        SignRules.Of(polynomial.LeadingNumber.Sign), (signs, part) => signs.Times(SignsOfFactor(part.Factor).Pow(part.Power)));

    /// <summary>
    /// The signs that a monic polynomial may have. The answer is exact when it, and every fact about its variable, is in one variable.
    /// </summary>
    public Signs SignsOfFactor(Polynomial factor)
    {
        Resources.Work.Charge(20 + (4 * Facts.Count));
        Signs stated = Stated(factor);
        if (stated is not (Signs.Any or Signs.NonZero))
            return stated;
        if (Facts.Any(fact => fact.IsEquation && factor.Over(fact.Polynomial) is not null))
            return stated & Signs.Zero;
        if (factor.IsUnivariate)
            return stated & RealLine.SignsOf(factor, FactsOn(factor.Variable));
        return stated & ByTerms(factor) & ByDiscriminant(factor);
    }

    /// <summary>The facts that mention one variable and no other.</summary>
    public Fact[] FactsOn(int variable) => [.. Facts.Where(fact => fact.Polynomial.Variable == variable && fact.Polynomial.IsUnivariate)];

    /// <summary>The signs of a sum, from those of its terms in the main variable.</summary>
    public Signs ByTerms(Polynomial polynomial)
    {
        Signs variable = SignsOfFactor(Polynomial.Of(polynomial.Variable));
        Signs sum = Signs.Zero;
        for (int power = polynomial.Degree; power >= 0 && sum != Signs.Any; power--)
            sum = sum.Plus(SignsOf(polynomial.Coefficients[power]).Times(variable.Pow(power)));
        return sum;
    }

    private Signs Stated(Polynomial monic) => Facts.FirstOrDefault(fact => fact.Polynomial.Equals(monic))?.Signs ?? Signs.Any;

    // 4a(ax² + bx + c) = (2ax + b)² − D. Where a = 0, D ≤ 0 forces b = 0 and leaves c.
    private Signs ByDiscriminant(Polynomial polynomial)
    {
        if (polynomial.Coefficients is not [var c, var b, var a])
            return Signs.Any;
        Signs discriminant = SignsOf((b * b) - (a * c * (Number)4));
        if (discriminant.HasFlag(Signs.Positive))
            return Signs.Any;
        Signs leading = SignsOf(a);
        if (discriminant == Signs.Negative)
            return leading & Signs.NonZero;
        return leading.HasFlag(Signs.Zero) ? leading | SignsOf(c) : leading | Signs.Zero;
    }
}
