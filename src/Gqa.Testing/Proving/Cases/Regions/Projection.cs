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

    /// <summary>Polynomials in the lower variables that vanish where a root meets another's root, doubles or leaves.</summary>
    private static IEnumerable<Polynomial> Shadows(Polynomial polynomial, IEnumerable<Polynomial> others) =>
        others.Append(polynomial.Derivative()).Select(other => Eliminate(polynomial, other)).Append(polynomial.Leading);

    /// <summary>
    /// A non-zero polynomial without the main variable that vanishes wherever two coprime polynomials have a common root.
    /// </summary>
    private static Polynomial Eliminate(Polynomial a, Polynomial b)
    {
        int variable = a.Variable;
        while (b.Variable == variable)
            (a, b) = (b, a.PseudoRemainder(b).Monic());
        return b;
    }
}
