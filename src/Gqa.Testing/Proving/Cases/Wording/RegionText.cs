namespace Gqa.Testing.Proving.Cases;

/// <summary>Puts regions, and the facts that bound them, into words.</summary>
internal static class RegionText
{
    private const int MostFacts = 6;
    private const int LongestPolynomial = 400;

    /// <summary>The first facts of a region, briefly. Those that only exclude a value come last.</summary>
    public static string Summary(Region region, Coordinates coordinates)
    {
        Fact[] facts = [.. region.AllFacts.OrderBy(fact => fact.Signs == Signs.NonZero)];
        if (facts.Length == 0)
            return "the parameters are arbitrary";
        IEnumerable<string> shown = facts.Take(MostFacts).Select(fact => $"{Excerpt(fact.Polynomial, coordinates)} {Relation(fact.Signs)} 0");
        return string.Join(", ", facts.Length > MostFacts ? shown.Append("…") : shown);
    }

    /// <summary>The facts of a region as a person would write them, without the excluded values that its signs exclude anyway.</summary>
    public static string Conditions(Region region, Coordinates coordinates)
    {
        var signs = new Region([], [.. region.Facts.Where(fact => fact.Signs != Signs.NonZero)]);
        string[] facts = [.. region.AllFacts
            .Where(fact => fact.Signs != Signs.NonZero || signs.SignsOf(fact.Polynomial).HasFlag(Signs.Zero))
            .Select(fact => Condition(fact with { Polynomial = fact.Polynomial.Monic() }, coordinates))];
        return facts.Length == 0 ? "any values" : string.Join(", ", facts.Length > MostFacts ? [.. facts[..MostFacts], "…"] : facts);
    }

    /// <summary>A fact about a monic polynomial, whole, as a person would write the condition.</summary>
    public static string Condition(Fact fact, Coordinates coordinates)
    {
        if (!fact.ComparesWithValue)
            return $"{PolynomialText.Scaled(fact.Polynomial, coordinates.NameOf)} {Relation(fact.Signs)} 0";
        (string name, string value) = coordinates.Reading(fact.Polynomial.Variable, -fact.Polynomial.At(0));
        return $"{name} {Relation(fact.Signs)} {value}";
    }

    /// <summary>Says that a coordinate is a root, by the root's polynomial and interval.</summary>
    public static string Root(RealRoot root, Coordinates coordinates)
    {
        string name = coordinates.NameOf(root.Polynomial.Variable);
        return $"{name} is the root of {Excerpt(root.Polynomial, coordinates)} between {root.Low} and {root.High}";
    }

    public static string Relation(Signs signs) => signs switch
    {
        Signs.Zero => "=",
        Signs.Positive => ">",
        Signs.Negative => "<",
        Signs.Positive | Signs.Zero => ">=",
        Signs.Negative | Signs.Zero => "<=",
        _ => "!=",
    };

    private static string Excerpt(Polynomial polynomial, Coordinates coordinates)
    {
        string text = PolynomialText.Scaled(polynomial, coordinates.NameOf);
        return text.Length > LongestPolynomial ? text[..LongestPolynomial] + "…" : text;
    }
}
