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
    // A discriminant has up to the square of this many terms.
    private const int MostTermsForDiscriminant = 600;

    public static Region Everywhere { get; } = new([], []);

    /// <summary>The equations of the solved variables, and then the facts.</summary>
    public IEnumerable<Fact> AllFacts => Solved.Select(solved => solved.AsFact).Concat(Facts);

    public bool HasWeakFacts => Facts.Any(fact => fact.IsWeak);

    public Region Without(Fact fact) => this with { Facts = [.. Facts.Where(other => !ReferenceEquals(other, fact))] };

    /// <summary>The part where every weak inequality is strict.</summary>
    public Region Interior() =>
        this with { Facts = [.. Facts.Select(fact => fact.IsWeak ? fact with { Signs = fact.Signs & Signs.NonZero } : fact)] };

    /// <summary>Its interior, and the boundaries that the weak inequalities have put off. Together they cover it.</summary>
    public IEnumerable<Case> Sharpened()
    {
        yield return new Case(Interior());
        Region rest = this;
        foreach (Fact weak in Facts.Where(fact => fact.IsWeak))
        {
            yield return new Case(rest.Without(weak)).And(weak with { Signs = Signs.Zero });
            rest = rest.Where(weak.Polynomial, Signs.NonZero);
        }
    }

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

    /// <summary>The <see cref="Factoring.Factors"/>, split further by what they share with the facts.</summary>
    public List<(Polynomial Factor, int Power)> FactorsOf(Polynomial polynomial)
    {
        List<(Polynomial Factor, int Power)> factors = polynomial.Factors();
        for (int i = 0; i < factors.Count; i++)
        {
            (Polynomial factor, int power) = factors[i];

            // A factor has no content, so each of its divisors has all its variables; and if it is linear in one, it has none.
            if (factor.IsUnivariate || factor.Degree == 1)
                continue;
            foreach (Fact fact in Facts.Where(fact => fact.Polynomial.Variable == factors[i].Factor.Variable))
            {
                Polynomial common = Polynomial.Gcd(factor, fact.Polynomial);
                if (common.IsConstant || common.Equals(factor))
                    continue;
                factors.Add((factor / common, power));
                factors[i] = (factor = common, power);
            }
        }

        return factors;
    }

    /// <summary>The signs that a polynomial in the free variables may have.</summary>
    public Signs SignsOf(Polynomial polynomial) => FactorsOf(polynomial).Aggregate(
        SignRules.Of(polynomial.LeadingNumber.Sign), (signs, part) => signs.Times(SignsOfFactor(part.Factor).Pow(part.Power)));

    /// <summary>
    /// The signs that a monic polynomial may have. The answer is exact when it, and every fact about its variable, is in one variable.
    /// </summary>
    public Signs SignsOfFactor(Polynomial factor)
    {
        Resources.Work.Charge(20 + (4 * Facts.Count));
        Signs stated = Stated(factor);
        if (stated is Signs.None or Signs.Negative or Signs.Zero or Signs.Positive)
            return stated;
        if (Facts.Any(fact => fact.IsEquation && factor.Over(fact.Polynomial) is not null))
            return stated & Signs.Zero;
        if (factor.IsUnivariate)
            return stated & RealLine.SignsOf(factor, FactsOn(factor.Variable));
        if (IsOddInUnboundVariable(factor))
            return stated;
        Signs signs = stated & ByMonomials(factor, []);
        if (signs is not (Signs.Negative or Signs.Positive))
            signs &= ByTerms(factor);
        return signs is Signs.Negative or Signs.Positive ? signs : signs & ByDiscriminant(factor);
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

    /// <summary>The signs that a fact on this very polynomial allows.</summary>
    public Signs Stated(Polynomial monic) => Facts.FirstOrDefault(fact => fact.Polynomial.Equals(monic))?.Signs ?? Signs.Any;

    /// <summary>Such a polynomial takes every sign, as a rule, so it is not worth a closer look.</summary>
    private bool IsOddInUnboundVariable(Polynomial polynomial) => polynomial.Image is { } image
        && polynomial.Variables.Any(variable => image.DegreeIn(variable) % 2 == 1 && !IsBound(variable));

    private bool IsBound(int variable) => Facts.Any(fact => fact.Polynomial.Mentions(variable));

    /// <summary>The signs of a sum, from those of its monomials, which takes no factoring.</summary>
    private Signs ByMonomials(Polynomial polynomial, Dictionary<int, Signs> ofVariables)
    {
        if (polynomial.IsConstant)
            return SignRules.Of(polynomial.Constant.Sign);
        Resources.Work.Charge(4 + polynomial.Degree);
        if (!ofVariables.TryGetValue(polynomial.Variable, out Signs variable))
            ofVariables[polynomial.Variable] = variable = SignsOfFactor(Polynomial.Of(polynomial.Variable));
        Signs sum = Signs.Zero;
        for (int power = polynomial.Degree; power >= 0 && sum != Signs.Any; power--)
            sum = sum.Plus(ByMonomials(polynomial.Coefficients[power], ofVariables).Times(variable.Pow(power)));
        return sum;
    }

    // 4a(ax² + bx + c) = (2ax + b)² − D. Where a = 0, D ≤ 0 forces b = 0 and leaves c.
    private Signs ByDiscriminant(Polynomial polynomial)
    {
        if (polynomial.Coefficients is not [var c, var b, var a] || polynomial.Size > MostTermsForDiscriminant)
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
