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
        List<Atom[]> alternatives = [];
        foreach (Area area in wanted.OrderBy(area => area.Region.AllFacts.Count(fact => fact.IsEquation)))
        {
            if (alternatives.Count > 0 && area.IsCoveredBy(alternatives))
                continue;
            if (Grow(area) is not { } conjunction)
                return null;
            alternatives.Add(conjunction);
        }

        foreach (Atom[] longest in alternatives.OrderByDescending(Weight).ToArray())
        {
            List<Atom[]> others = [.. alternatives.Where(other => other != longest)];
            if (Array.TrueForAll(wanted, area => area.IsCoveredBy(others)))
                alternatives = others;
        }

        return alternatives;
    }

    private static int Weight(Atom[] conjunction) => conjunction.Sum(atom => atom.Weight);

    private Atom[]? Grow(Area area)
    {
        IEnumerable<Atom[]> singles = vocabulary.Select(atom => new[] { atom });
        IEnumerable<Atom[]> pairs = vocabulary.SelectMany((first, i) => vocabulary.Skip(i + 1).Select(second => new[] { first, second }));
        return Best(singles, area) ?? Best(pairs, area) ?? Pruned(area);
    }

    /// <summary>Of those that fit, the one that covers the most areas, and then the shortest.</summary>
    private Atom[]? Best(IEnumerable<Atom[]> conjunctions, Area area) => conjunctions
        .Where(atoms => !IsSeenToFail(atoms) && Array.TrueForAll(atoms, area.Implies) && IsSafe(atoms))
        .OrderByDescending(atoms => wanted.Count(other => Array.TrueForAll(atoms, other.Implies)))
        .ThenBy(Weight)
        .FirstOrDefault();

    /// <summary>Starts from all that is true of the area. The longest comparisons go first, and a strong one before its weaker forms.</summary>
    private Atom[]? Pruned(Area area)
    {
        Atom[] implied = [.. vocabulary.Where(area.Implies)];
        Atom[] kept = [.. implied.Where(atom => !implied.Any(atom.IsWeakerThan))];
        if (!IsSafe(kept))
            return null;
        foreach (Atom atom in kept.OrderByDescending(atom => atom.Weight).ToArray())
        {
            Atom[] rest = [.. kept.Where(other => other != atom)];
            IEnumerable<Atom[]> weakened = implied.Where(other => other.IsWeakerThan(atom)).Select(other => (Atom[])[.. rest, other]);
            kept = weakened.Prepend(rest).FirstOrDefault(IsSafe) ?? kept;
        }

        return kept;
    }

    private bool IsSeenToFail(Atom[] atoms) => Array.Exists(forbidden, area => area.IsSeenToMeet(atoms));

    private bool IsSafe(Atom[] atoms) => !IsSeenToFail(atoms) && Array.TrueForAll(forbidden, area => area.Avoids(atoms));
}
