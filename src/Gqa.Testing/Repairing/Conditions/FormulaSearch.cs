using Gqa.Testing.Proving.Cases;

namespace Gqa.Testing.Repairing;

/// <summary>
/// Finds a short formula that is true all over some areas and false all over others. Each area that is not yet covered grows into
/// the shortest conjunction that meets no forbidden one, and the conjunctions that the rest make needless are dropped.
/// </summary>
internal sealed class FormulaSearch(Literal[] vocabulary, Area[] wanted, Area[] forbidden)
{
    /// <summary>Alternatives, each a conjunction. Null when the vocabulary is not shown to part the areas.</summary>
    public List<Literal[]>? Find()
    {
        // A system of several equations has many degenerate areas, and none of them needs a word of its own.
        if (Pruned(wanted, IsEquation) is { Length: > 2 } system)
            return [system];
        List<Literal[]>? byAreas = Cover();
        if (byAreas is [_] || Pruned(wanted) is not { } forAll)
            return byAreas;
        return byAreas is null || forAll.Length < byAreas.Sum(conjunction => conjunction.Length) ? [forAll] : byAreas;
    }

    private static bool IsEquation(Literal literal) => literal.Signs == Signs.Zero;

    private static int Weight(Literal[] conjunction) => conjunction.Sum(literal => literal.Weight);

    private List<Literal[]>? Cover()
    {
        List<Literal[]> alternatives = [];
        var pending = new Stack<Area>(wanted.OrderBy(area => area.Region.AllFacts.Count(fact => fact.IsEquation)).Reverse());
        while (pending.TryPop(out Area? area))
        {
            if (alternatives.Count > 0 && area.IsCoveredBy(alternatives))
                continue;
            if (Grow(area) is { } conjunction)
                alternatives.Add(conjunction);
            else if (Crossing(area) is { } wall)
                Array.ForEach(area.CutAlong(wall), pending.Push);
            else
                return null;
        }

        return WithoutNeedless(alternatives);
    }

    /// <summary>An alternative may be needless only once another is widened, as k = 1 is beside k > 1.</summary>
    private List<Literal[]> WithoutNeedless(List<Literal[]> alternatives)
    {
        IEnumerable<List<Literal[]>> fewer = alternatives.OrderByDescending(Weight)
            .Select(dropped => alternatives.Where(other => other != dropped).ToList());
        List<Literal[]>? enough = fewer.Concat(fewer.SelectMany(WithOneWidened))
            .FirstOrDefault(formula => Array.TrueForAll(wanted, area => area.IsCoveredBy(formula)));
        return enough is null ? alternatives : WithoutNeedless(enough);
    }

    private IEnumerable<List<Literal[]>> WithOneWidened(List<Literal[]> alternatives) =>
        from narrow in alternatives
        from literal in narrow
        from weaker in vocabulary.Where(other => other.IsWeakerThan(literal))
        let wide = Array.ConvertAll(narrow, each => each == literal ? weaker : each)
        where IsSafe(wide)
        select alternatives.ConvertAll(each => each == narrow ? wide : each);

    /// <summary>An area such as k² > 1 has parts that no one conjunction of bounds holds.</summary>
    private Literal? Crossing(Area area) =>
        Array.Find(vocabulary, literal => literal.Signs == Signs.Positive && !area.Implies(literal) && !area.Avoids([literal]));

    private Literal[]? Grow(Area area)
    {
        IEnumerable<Literal[]> singles = vocabulary.Select(literal => new[] { literal });
        IEnumerable<Literal[]> pairs = vocabulary.SelectMany((first, i) => vocabulary.Skip(i + 1).Select(second => new[] { first, second }));
        return Best(singles, area) ?? Best(pairs, area) ?? Pruned([area]);
    }

    /// <summary>Of those that fit, the one that covers the most areas, and then the shortest and widest.</summary>
    private Literal[]? Best(IEnumerable<Literal[]> conjunctions, Area area) => conjunctions
        .Where(literals => !IsSeenToFail(literals) && Array.TrueForAll(literals, area.Implies) && IsSafe(literals))
        .OrderByDescending(literals => wanted.Count(other => Array.TrueForAll(literals, other.Implies)))
        .ThenBy(Weight)
        .ThenByDescending(literals => wanted.Count(other => !other.Avoids(literals)))
        .FirstOrDefault();

    private Literal[]? Pruned(Area[] areas) =>
        Pruned(areas, IsEquation) ?? Pruned(areas, literal => literal.Signs is Signs.Zero or Signs.NonZero) ?? Pruned(areas, _ => true);

    /// <summary>Starts from all that is true of the areas, and drops or weakens one comparison at a time, the longest first.</summary>
    private Literal[]? Pruned(Area[] areas, Func<Literal, bool> isOffered)
    {
        Literal[] implied = [.. vocabulary.Where(isOffered).Where(literal => Array.TrueForAll(areas, area => area.Implies(literal)))];
        Literal[] kept = [.. implied.Where(literal => !implied.Any(literal.IsWeakerThan))];
        if (!IsSafe(kept))
            return null;
        foreach (Literal literal in kept.OrderByDescending(literal => literal.Weight).ToArray())
        {
            Literal[] rest = [.. kept.Where(other => other != literal)];
            IEnumerable<Literal> weaker = implied.Where(other => other.IsWeakerThan(literal) && !IsEquation(literal));
            IEnumerable<Literal[]> weakened = weaker.Select(other => (Literal[])[.. rest, other]);
            kept = weakened.Prepend(rest).FirstOrDefault(IsSafe) ?? kept;
        }

        return kept;
    }

    private bool IsSeenToFail(Literal[] literals) => Array.Exists(forbidden, area => area.IsSeenToMeet(literals));

    private bool IsSafe(Literal[] literals) => !IsSeenToFail(literals) && Array.TrueForAll(forbidden, area => area.Avoids(literals));
}
