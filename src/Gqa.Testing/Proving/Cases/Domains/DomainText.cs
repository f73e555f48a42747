namespace Gqa.Testing.Proving.Cases;

/// <summary>Says where a law is defined, as a person would write the condition.</summary>
internal static class DomainText
{
    private const int MostConditions = 12;

    /// <summary>Conditions that hold on every defined region, one of which fails on each undefined region. Null when none are found.</summary>
    public static string? Conditions(DomainMap map)
    {
        var allowed = new OrderedDictionary<Polynomial, Signs>();
        foreach (Region region in map.Undefined)
        {
            if (allowed.Any(condition => Avoids(region, new Fact(condition.Key, condition.Value))))
                continue;
            if (Suspects(region).FirstOrDefault(suspect => map.Defined.All(defined => Avoids(defined, suspect))) is { } culprit)
                allowed[culprit.Polynomial] = allowed.GetValueOrDefault(culprit.Polynomial, Signs.Any) & ~culprit.Signs;
            else if (PointSearch.Find(region) is not Finding.Empty)
                return null;
        }

        Fact[] conditions = [.. allowed.Select(condition => new Fact(condition.Key, condition.Value))
            .OrderBy(fact => fact.Polynomial.Variable).ThenBy(fact => fact.Allows(-1))];
        bool isReadable = conditions.Length is > 0 and <= MostConditions && conditions.All(fact => IsReadable(fact, map.Coordinates));
        return isReadable ? string.Join(", ", conditions.Select(fact => Text(fact, map.Coordinates))) : null;
    }

    /// <summary>The equations of some regions, as alternatives.</summary>
    public static string Equations(IEnumerable<Region> regions, Coordinates coordinates)
    {
        List<string[]> alternatives = [];
        foreach (Region region in regions)
        {
            IEnumerable<Fact> equations = region.Solved.Select(solution => solution.AsFact).Concat(region.Facts.Where(fact => fact.IsEquation));
            string[] texts = [.. equations.Select(fact => Text(fact with { Polynomial = fact.Polynomial.Monic() }, coordinates)).Order(StringComparer.Ordinal)];
            if (!alternatives.Exists(wider => wider.All(texts.Contains)))
                alternatives.Add(texts);
        }

        string listed = string.Join(" or ", alternatives.Take(MostConditions).Select(texts => string.Join(", ", texts)));
        return alternatives.Count > MostConditions ? listed + " or …" : listed;
    }

    private static bool Avoids(Region region, Fact fact) => (region.SignsOf(region.Simplify(fact.Polynomial)) & fact.Signs) == Signs.None;

    /// <summary>What is true all over a region, the latest finding first: its equations, its signs, and products of two signs.</summary>
    private static IEnumerable<Fact> Suspects(Region region)
    {
        Fact[] facts = [.. region.Solved.Select(solution => solution.AsFact).Concat(region.Facts).Reverse()];
        Fact[] signed = [.. facts.Where(fact => fact.Signs is Signs.Negative or Signs.Positive)];
        IEnumerable<Fact> products =
            from i in Enumerable.Range(0, signed.Length)
            from other in signed.Skip(i + 1)
            select new Fact(signed[i].Polynomial * other.Polynomial, signed[i].Signs.Times(other.Signs));
        return facts.Select(fact => fact with { Polynomial = fact.Polynomial.Monic() }).Concat(products);
    }

    private static bool IsReadable(Fact fact, Coordinates coordinates) =>
        fact.Signs != Signs.None && (!fact.Polynomial.Variables.Any(coordinates.IsOfAngle) || (IsValue(fact) && fact.Signs == Signs.NonZero));

    private static bool IsValue(Fact fact) => fact.Polynomial is { IsUnivariate: true, Degree: 1 };

    /// <summary>A fact about a monic polynomial.</summary>
    private static string Text(Fact fact, Coordinates coordinates)
    {
        string relation = fact.Signs switch
        {
            Signs.Zero => "=",
            Signs.Positive => ">",
            Signs.Negative => "<",
            Signs.NonZero => "!=",
            Signs.Positive | Signs.Zero => ">=",
            _ => "<=",
        };
        if (!IsValue(fact))
            return $"{PolynomialText.Scaled(fact.Polynomial, coordinates.NameOf)} {relation} 0";
        (string name, string value) = coordinates.Reading(fact.Polynomial.Variable, -fact.Polynomial.At(0));
        return $"{name} {relation} {value}";
    }
}
