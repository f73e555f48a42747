namespace Gqa.Testing.Proving.Cases;

/// <summary>
/// The first half of a cylindrical decomposition, for open cells only. Over a connected set on which no leading coefficient, discriminant
/// or resultant vanishes, the roots in the next variable neither meet nor leave, so one point stands for the whole set.
/// </summary>
internal static class Projection
{
    /// <summary>The polynomials whose zeros part the cells. The variables are those of the facts, in rising order.</summary>
    public static List<Polynomial> Walls(List<Fact> facts, int[] variables)
    {
        List<Polynomial> walls = [.. facts.Where(fact => fact.Signs != Signs.NonZero).Select(fact => fact.Polynomial)];
        foreach (int variable in variables.Skip(1).Reverse())
        {
            walls = Factoring.CoprimeBasis(walls);
            Polynomial[] top = [.. walls.Where(polynomial => polynomial.Variable == variable)];
            for (int i = 0; i < top.Length; i++)
                walls.AddRange(Shadows(top[i], top.Take(i)));
        }

        // A polynomial that must merely not vanish cannot fill an open set. It is enough to keep its leading coefficients from vanishing.
        foreach (Fact fact in facts.Where(fact => fact.Signs == Signs.NonZero))
        {
            for (Polynomial polynomial = fact.Polynomial; !polynomial.IsConstant; polynomial = polynomial.Leading)
                walls.Add(polynomial);
        }

        return walls;
    }

    /// <summary>
    /// Two polynomials that vanish wherever both of these do: one of low degree in a variable that they share, and one without it.
    /// </summary>
    public static Polynomial[] Consequences(Polynomial a, Polynomial b, int variable)
    {
        int highest = Math.Max(a.Variable, b.Variable) + 1;
        (Polynomial low, Polynomial without) = LastSubresultants(Raised(a), Raised(b));
        return [low.Substitute(highest, Polynomial.Of(variable)), without];

        Polynomial Raised(Polynomial polynomial) => polynomial.Substitute(variable, Polynomial.Of(highest));
    }

    /// <summary>Polynomials in the lower variables that vanish where a root meets another's root, doubles or leaves.</summary>
    private static IEnumerable<Polynomial> Shadows(Polynomial polynomial, IEnumerable<Polynomial> others) =>
        others.Append(polynomial.Derivative()).Select(other => LastSubresultants(polynomial, other).Without).Append(polynomial.Leading);

    /// <summary>
    /// The last remainder with the main variable, and the one without it, which is not zero if the polynomials are coprime. Both vanish
    /// at a common root. Each remainder has a known factor, and dividing it out keeps the degrees from doubling.
    /// </summary>
    private static (Polynomial With, Polynomial Without) LastSubresultants(Polynomial a, Polynomial b)
    {
        int variable = a.Variable;
        if (b.Variable == variable && b.Degree > a.Degree)
            (a, b) = (b, a);
        Polynomial lead = Polynomial.One, scale = Polynomial.One;
        while (b.Variable == variable)
        {
            int drop = a.Degree - b.Degree;
            (a, b) = (b, FullPseudoRemainder(a, b) / (lead * scale.Pow(drop)));
            lead = a.Leading;
            scale = drop == 0 ? scale : lead.Pow(drop) / scale.Pow(drop - 1);
        }

        return (a, b);
    }

    /// <summary>The remainder of a times the leading coefficient of b to the power deg a − deg b + 1, with no step skipped.</summary>
    private static Polynomial FullPseudoRemainder(Polynomial a, Polynomial b)
    {
        Polynomial[] rest = [.. a.Coefficients];
        for (int top = a.Degree; top >= b.Degree; top--)
        {
            Polynomial factor = -rest[top];
            for (int i = 0; i < top; i++)
                rest[i] *= b.Leading;
            for (int j = 0; j < b.Degree; j++)
                rest[top - b.Degree + j] += factor * b.Coefficients[j];
        }

        return Polynomial.Build(a.Variable, rest[..b.Degree]);
    }
}
