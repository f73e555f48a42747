using Gqa.Testing.Proving.Cases;

namespace Gqa.Testing.Repairing;

/// <summary>
/// Finds a short formula that is true all over some areas and false all over others. Each area that is not yet covered grows into
/// the shortest conjunction that meets no forbidden one, and the conjunctions that the rest make needless are dropped.
/// </summary>
internal sealed class FormulaSearch(Atom[] vocabulary, Area[] wanted, Area[] forbidden)
{
    /// <summary>Alternatives, each a conjunction. Null when the vocabulary is not shown to part the areas.</summary>
    public List<Atom[]>? Find()
    {
        // A system of several equations has many degenerate areas, and none of them needs a word of its own.
        if (Pruned(wanted, IsEquation) is { Length: > 2 } system)
            return [system];
        List<Atom[]>? byAreas = Cover();
        if (byAreas is [_] || Pruned(wanted) is not { } forAll)
            return byAreas;
        return byAreas is null || forAll.Length < byAreas.Sum(conjunction => conjunction.Length) ? [forAll] : byAreas;
    }

    private static bool IsEquation(Atom atom) => atom.Signs == Signs.Zero;

    private static int Weight(Atom[] conjunction) => conjunction.Sum(atom => atom.Weight);

    private List<Atom[]>? Cover()
    {
        List<Atom[]> alternatives = [];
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
    private List<Atom[]> WithoutNeedless(List<Atom[]> alternatives)
    {
        IEnumerable<List<Atom[]>> fewer = alternatives.OrderByDescending(Weight)
            .Select(dropped => alternatives.Where(other => other != dropped).ToList());
        List<Atom[]>? enough = fewer.Concat(fewer.SelectMany(WithOneWidened))
            .FirstOrDefault(formula => Array.TrueForAll(wanted, area => area.IsCoveredBy(formula)));
        return enough is null ? alternatives : WithoutNeedless(enough);
    }

    private IEnumerable<List<Atom[]>> WithOneWidened(List<Atom[]> alternatives) =>
        from narrow in alternatives
        from atom in narrow
        from weaker in vocabulary.Where(other => other.IsWeakerThan(atom))
        let wide = Array.ConvertAll(narrow, each => each == atom ? weaker : each)
        where IsSafe(wide)
        select alternatives.ConvertAll(each => each == narrow ? wide : each);

    /// <summary>An area such as k² > 1 has parts that no one conjunction of bounds holds.</summary>
    private Atom? Crossing(Area area) =>
        Array.Find(vocabulary, atom => atom.Signs == Signs.Positive && !area.Implies(atom) && !area.Avoids([atom]));

    private Atom[]? Grow(Area area)
    {
        IEnumerable<Atom[]> singles = vocabulary.Select(atom => new[] { atom });
        IEnumerable<Atom[]> pairs = vocabulary.SelectMany((first, i) => vocabulary.Skip(i + 1).Select(second => new[] { first, second }));
        return Best(singles, area) ?? Best(pairs, area) ?? Pruned([area]);
    }

    /// <summary>Of those that fit, the one that covers the most areas, and then the shortest and widest.</summary>
    private Atom[]? Best(IEnumerable<Atom[]> conjunctions, Area area) => conjunctions
        .Where(atoms => !IsSeenToFail(atoms) && Array.TrueForAll(atoms, area.Implies) && IsSafe(atoms))
        .OrderByDescending(atoms => wanted.Count(other => Array.TrueForAll(atoms, other.Implies)))
        .ThenBy(Weight)
        .ThenByDescending(atoms => wanted.Count(other => !other.Avoids(atoms)))
        .FirstOrDefault();

    private Atom[]? Pruned(Area[] areas) =>
        Pruned(areas, IsEquation) ?? Pruned(areas, atom => atom.Signs is Signs.Zero or Signs.NonZero) ?? Pruned(areas, _ => true);

    /// <summary>Starts from all that is true of the areas, and drops or weakens one comparison at a time, the longest first.</summary>
    private Atom[]? Pruned(Area[] areas, Func<Atom, bool> isOffered)
    {
        Atom[] implied = [.. vocabulary.Where(isOffered).Where(atom => Array.TrueForAll(areas, area => area.Implies(atom)))];
        Atom[] kept = [.. implied.Where(atom => !implied.Any(atom.IsWeakerThan))];
        if (!IsSafe(kept))
            return null;
        foreach (Atom atom in kept.OrderByDescending(atom => atom.Weight).ToArray())
        {
            Atom[] rest = [.. kept.Where(other => other != atom)];
            IEnumerable<Atom> weaker = implied.Where(other => other.IsWeakerThan(atom) && !IsEquation(atom));
            IEnumerable<Atom[]> weakened = weaker.Select(other => (Atom[])[.. rest, other]);
            kept = weakened.Prepend(rest).FirstOrDefault(IsSafe) ?? kept;
        }

        return kept;
    }

    private bool IsSeenToFail(Atom[] atoms) => Array.Exists(forbidden, area => area.IsSeenToMeet(atoms));

    private bool IsSafe(Atom[] atoms) => !IsSeenToFail(atoms) && Array.TrueForAll(forbidden, area => area.Avoids(atoms));
}
