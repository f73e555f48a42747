namespace Gqa.Testing.Proving.Cases;

/// <summary>
/// A product of powers of monic polynomials, which is never multiplied out. A common multiple is then a matter of exponents,
/// and cancelling is a trial division by each small factor in place of a gcd of two large polynomials.
/// </summary>
internal sealed class Denominator
{
    private readonly List<(Polynomial Factor, int Power)> parts;

    private Denominator(List<(Polynomial Factor, int Power)> parts) => this.parts = parts;

    public static Denominator One { get; } = new([]);

    public IReadOnlyList<(Polynomial Factor, int Power)> Parts => parts;

    public bool IsOne => parts.Count == 0;

    public static Denominator operator *(Denominator a, Denominator b) => a.Merge(b, (first, second) => first + second);

    /// <summary>The product of some powers of monic polynomials.</summary>
    public static Denominator Of(IEnumerable<(Polynomial Factor, int Power)> powers) =>
        One * new Denominator([.. powers.Where(part => part.Power > 0)]);

    /// <summary>A common multiple, which is the least one if different factors are coprime.</summary>
    public Denominator CommonMultiple(Denominator other) => Merge(other, Math.Max);

    public Polynomial Expand() => Over(One);

    /// <summary>The quotient by a denominator that it was made a <see cref="CommonMultiple"/> of.</summary>
    public Polynomial Over(Denominator divisor) =>
        Polynomial.Product(parts.Select(part => part.Factor.Pow(part.Power - divisor.PowerOf(part.Factor))));

    /// <summary>The fraction with this denominator, in lowest terms.</summary>
    public (Polynomial Top, Denominator Bottom) Cancel(Polynomial top)
    {
        if (top.IsZero)
            return (top, One);
        if (top.IsConstant || parts.TrueForAll(part => ModularImage.ShowsCoprime(top, part.Factor)))
            return (top, this);

        var kept = new List<(Polynomial, int)>();
        var pending = new Stack<(Polynomial Factor, int Power)>(Enumerable.Reverse(parts));
        while (pending.TryPop(out (Polynomial Factor, int Power) part))
        {
            if (part.Power == 0 || part.Factor.IsConstant)
                continue;
            (Polynomial common, Polynomial rest) = DivideOut(top, part.Factor);
            if (common.IsConstant)
            {
                kept.Add(part);
                continue;
            }

            top = rest;
            pending.Push((part.Factor / common, part.Power));
            pending.Push((common, part.Power - 1));
        }

        return (top, Of(kept));
    }

    /// <summary>The gcd, and the first polynomial divided by it.</summary>
    private static (Polynomial Common, Polynomial Quotient) DivideOut(Polynomial top, Polynomial factor)
    {
        if (ModularImage.ShowsCoprime(top, factor))
            return (Polynomial.One, top);
        if (top.Over(factor) is { } quotient)
            return (factor, quotient);
        Polynomial common = Polynomial.Gcd(top, factor);
        return (common, top / common);
    }

    private int PowerOf(Polynomial factor) => parts.Find(part => part.Factor.Equals(factor)).Power;

    private Denominator Merge(Denominator other, Func<int, int, int> combine)
    {
        if (other.IsOne)
            return this;
        List<(Polynomial Factor, int Power)> merged = [.. parts];
        foreach ((Polynomial factor, int power) in other.parts)
        {
            Resources.Work.Charge(1 + merged.Count);
            int place = merged.FindIndex(part => part.Factor.Equals(factor));
            if (place < 0)
                merged.Add((factor, power));
            else
                merged[place] = (factor, combine(merged[place].Power, power));
        }

        return new Denominator(merged);
    }
}
