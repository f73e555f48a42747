namespace Gqa.Testing.Proving.Cases;

/// <summary>
/// One evaluation of a law on symbolic parameters. It answers each question about a sign for a part of its region, narrows the region
/// to that part, and sets the rest aside as new cases. The final region and those cases together cover the region that it began with.
/// </summary>
internal sealed class SymbolicRun : IDisposable
{
    /// <summary>Polynomials recurse on their variables, so there can be only so many parameters, and as many roots.</summary>
    public const int MostVariables = 256;

    private const int HighDegree = 24;

    [ThreadStatic]
    private static SymbolicRun? current;

    private readonly SymbolicRun? outer = current;
    private readonly Action<Case> setAside;

    // Variable MostVariables + i is the positive root of radicands[i].
    private readonly List<Polynomial> radicands = [];

    public SymbolicRun(Region region, Action<Case> setAside)
    {
        Region = region;
        this.setAside = setAside;
        current = this;
    }

    /// <summary>Whether this thread is evaluating on symbols.</summary>
    public static bool IsUnderWay => current is not null;

    /// <summary>
    /// Whether a question such as x ≥ 0 may leave x = 0 in the region, as a weak fact, until some other question depends on it.
    /// </summary>
    public bool DefersBoundaries { get; init; }

    /// <summary>Told the numerator of each number that is asked whether it is zero.</summary>
    public Action<Polynomial>? Asked { get; init; }

    public Region Region { get; private set; }

    /// <summary>
    /// Whether code did something that symbols cannot stand for. The run then proves nothing, even if that code caught the exception.
    /// </summary>
    public bool HasGivenUp { get; private set; }

    public Number Free(int variable) =>
        variable < MostVariables ? SymbolicNumber.Of(this, Polynomial.Of(variable)) : throw GiveUp();

    public Exception GiveUp()
    {
        // A value that leaked from this run spoils the run that met it, too.
        HasGivenUp = true;
        current?.HasGivenUp = true;
        return new NotSupportedException("The prover's symbolic numbers have arithmetic and comparisons, but no digits.");
    }

    /// <summary>Only the run under way can answer a question, as only its region is still narrowed.</summary>
    public void RequireCurrent()
    {
        if (current != this)
            throw GiveUp();
    }

    /// <summary>
    /// Whether the polynomial is not negative in the region, once a case where one of its factors has the wrong sign is set aside.
    /// If not, nothing has been assumed.
    /// </summary>
    public bool TryAssumeNotNegative(Polynomial polynomial)
    {
        if (polynomial.Variable >= MostVariables)
            return false;
        polynomial = Region.Simplify(polynomial);
        SignedFactor[] parts = SignedFactors(polynomial, needsSign: true);
        ILookup<bool, SignedFactor> isOpen = parts.ToLookup(part => part.Signs == Signs.Any && part.Power % 2 == 1);
        Signs others = isOpen[false].Aggregate(
            SignRules.Of(polynomial.LeadingNumber.Sign), (signs, part) => signs.Times(part.Signs.Pow(part.Power)));
        if (!isOpen.Contains(true))
            return !others.HasFlag(Signs.Negative);
        Signs needed = others & Signs.NonZero;
        if (!DefersBoundaries || isOpen[true].ToArray() is not [var open] || needed is not (Signs.Positive or Signs.Negative))
            return false;
        setAside(new Case(Region.Where(open.Factor, Signs.NonZero & ~needed)));
        Region = Region.Where(open.Factor, needed | Signs.Zero);
        return true;
    }

    public bool IsZero(Polynomial polynomial) => polynomial.Variable < MostVariables
        ? Decide(polynomial, needsSign: false) == 0
        : IsZero(Norm(polynomial)) && Sign(polynomial) == 0;

    public int Sign(Polynomial polynomial)
    {
        if (polynomial.Variable < MostVariables)
            return Decide(polynomial, needsSign: true);

        // When the parts of a + b√q have opposite signs, a² − b²q tells which is larger.
        int plain = Sign(polynomial.Coefficients[0]);
        int rooted = Sign(polynomial.Coefficients[1]);
        return plain * rooted < 0 ? plain * Sign(Norm(polynomial)) : Math.Sign(plain + rooted);
    }

    /// <summary>The root of a polynomial that is positive in the region, as a product of the roots of its factors.</summary>
    public Number Sqrt(Polynomial positive)
    {
        Number scale = positive.LeadingNumber.Abs();
        Polynomial root = scale.IsRational ? Number.Sqrt(scale) : RootOf(scale);
        foreach ((Polynomial factor, int power) in positive.Factors())
        {
            Polynomial size = factor * (Number)Sign(ReduceRoots(factor));
            root *= size.Pow(power / 2) * (power % 2 == 1 ? RootOf(ReduceRoots(size)) : Polynomial.One);
        }

        return SymbolicNumber.Of(this, root);
    }

    /// <summary>Replaces the square of each root by its radicand, which holds only earlier roots.</summary>
    public Polynomial ReduceRoots(Polynomial polynomial)
    {
        for (int i = polynomial.Variable - MostVariables; i >= 0; i--)
            polynomial = polynomial.PseudoRemainder(Polynomial.Of(MostVariables + i).Pow(2) - radicands[i]);
        return polynomial;
    }

    /// <summary>The name of a coordinate, or a root written out.</summary>
    public string NameOf(int variable, Func<int, string> nameOfCoordinate)
    {
        if (variable < MostVariables)
            return nameOfCoordinate(variable);
        return $"sqrt({PolynomialText.Quotient(radicands[variable - MostVariables], Polynomial.One, Name)})";

        string Name(int inner) => NameOf(inner, nameOfCoordinate);
    }

    public void Dispose() => current = outer;

    private Polynomial RootOf(Polynomial radicand)
    {
        if (!radicands.Contains(radicand))
        {
            if (radicands.Count >= MostVariables)
                throw GiveUp();
            radicands.Add(radicand);
        }

        return Polynomial.Of(MostVariables + radicands.IndexOf(radicand));
    }

    /// <summary>a² − b²q, for a + b√q.</summary>
    private Polynomial Norm(Polynomial polynomial)
    {
        Polynomial radicand = radicands[polynomial.Variable - MostVariables];
        return ReduceRoots(polynomial.Coefficients[0].Pow(2) - (polynomial.Coefficients[1].Pow(2) * radicand));
    }

    /// <summary>The sign; or, when only zero matters, some non-zero value in place of any other.</summary>
    private int Decide(Polynomial polynomial, bool needsSign)
    {
        RequireCurrent();
        polynomial = Region.Simplify(polynomial);
        SignedFactor[] parts = SignedFactors(polynomial, needsSign);
        if (Array.Exists(parts, part => part.Signs == Signs.Zero))
            return 0;

        int sign = polynomial.LeadingNumber.Sign;
        foreach ((Polynomial factor, int power, Signs known) in parts)
        {
            if (known.HasFlag(Signs.Zero))
                AssumeNotZero(factor);
            if (!needsSign || power % 2 == 0)
                continue;

            // The sign chosen for an earlier factor may have settled this one.
            Signs possible = parts.Length == 1 ? known : Region.SignsOfFactor(factor);
            if (possible.HasFlag(Signs.NonZero))
                AssumePositive(factor);
            else if (possible.HasFlag(Signs.Negative))
                sign = -sign;
        }

        return sign;
    }

    private void AssumeNotZero(Polynomial factor)
    {
        setAside(new Case(Region).And(new Fact(factor, Signs.Zero)));
        Region = Region.Where(factor, Signs.NonZero);
    }

    private void AssumePositive(Polynomial nonZero)
    {
        setAside(new Case(Region.Where(nonZero, Signs.Negative)));
        Region = Region.Where(nonZero, Signs.Positive);
    }

    private SignedFactor[] SignedFactors(Polynomial polynomial, bool needsSign)
    {
        return [.. Region.FactorsOf(polynomial).Select(part => new SignedFactor(part.Factor, part.Power, SignsOf(part.Factor)))];

        // Whether a polynomial of high degree has roots is costly to learn. It can wait until the case of its zeros comes up.
        Signs SignsOf(Polynomial factor)
        {
            bool canWait = !needsSign && factor is { IsUnivariate: true, Degree: > HighDegree };
            return canWait && Region.Facts.All(fact => fact.Signs == Signs.NonZero || !fact.Polynomial.Mentions(factor.Variable))
                ? Region.Stated(factor)
                : Region.SignsOfFactor(factor);
        }
    }

    private readonly record struct SignedFactor(Polynomial Factor, int Power, Signs Signs);
}
