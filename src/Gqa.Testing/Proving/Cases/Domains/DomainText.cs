namespace Gqa.Testing.Proving.Cases;

/// <summary>Says where a law is defined, as a person would write the condition.</summary>
internal static class DomainText
{
    private const int MostConditions = 12;

    /// <summary>
    /// Conditions that hold on every defined region, one of which fails on each undefined region. Null when none are found.
    /// </summary>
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
        return isReadable ? string.Join(", ", conditions.Select(fact => RegionText.Condition(fact, map.Coordinates))) : null;
    }

    /// <summary>The equations of some regions, as alternatives.</summary>
    public static string Equations(IEnumerable<Region> regions, Coordinates coordinates)
    {
        List<string[]> alternatives = [];
        foreach (Region region in regions)
        {
            IEnumerable<Fact> equations = region.AllFacts.Where(fact => fact.IsEquation).Select(Monic);
            string[] texts = [.. equations.Select(fact => RegionText.Condition(fact, coordinates)).Order(StringComparer.Ordinal)];
            if (!alternatives.Exists(wider => wider.All(texts.Contains)))
                alternatives.Add(texts);
        }

        string listed = string.Join(" or ", alternatives.Take(MostConditions).Select(texts => string.Join(", ", texts)));
        return alternatives.Count > MostConditions ? listed + " or …" : listed;
    }

    private static bool Avoids(Region region, Fact fact) =>
        (region.SignsOf(region.Simplify(fact.Polynomial)) & fact.Signs) == Signs.None;

    /// <summary>What is true all over a region, the latest finding first: its equations, its signs, and products of two signs.</summary>
    private static IEnumerable<Fact> Suspects(Region region)
    {
        Fact[] facts = [.. region.AllFacts.Reverse()];
        Fact[] signed = [.. facts.Where(fact => fact.Signs is Signs.Negative or Signs.Positive)];
        IEnumerable<Fact> products =
            from i in Enumerable.Range(0, signed.Length)
            from other in signed.Skip(i + 1)
            select new Fact(signed[i].Polynomial * other.Polynomial, signed[i].Signs.Times(other.Signs));
        return facts.Select(Monic).Concat(products);
    }

    private static Fact Monic(Fact fact) => fact with { Polynomial = fact.Polynomial.Monic() };

    /// <summary>Of an angle, a person can only say that it differs from a value.</summary>
    private static bool IsReadable(Fact fact, Coordinates coordinates)
    {
        if (fact.Signs == Signs.None)
            return false;
        bool isAboutAngle = fact.Polynomial.Variables.Any(coordinates.IsOfAngle);
        return !isAboutAngle || (fact.ComparesWithValue && fact.Signs == Signs.NonZero);
    }
}
