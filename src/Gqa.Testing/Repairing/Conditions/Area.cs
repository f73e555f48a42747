using Gqa.Resources;
using Gqa.Testing.Proving.Cases;

namespace Gqa.Testing.Repairing;

/// <summary>A region that is not known to be empty. The points met in it answer most questions without symbols.</summary>
internal sealed class Area(TruthMap map, Region region)
{
    private readonly List<Sample> samples = [];
    private readonly Dictionary<Atom, bool> implied = [];

    public Region Region => region;

    /// <summary>The coordinates of a point of it, if one can be written.</summary>
    public Func<int, Number>? Point => samples.FirstOrDefault()?.ValueOf;

    public static Area[] Of(TruthMap map, IEnumerable<Region> regions) =>
        [.. regions.Select(region => new Area(map, region)).Where(area => area.MayHave(_ => true))];

    /// <summary>Whether a point already met satisfies all these.</summary>
    public bool IsSeenToMeet(Atom[] atoms) => samples.Exists(sample => Array.TrueForAll(atoms, sample.Satisfies));

    public bool Avoids(Atom[] atoms) => !MayHave(holds => atoms.All(holds));

    public bool Implies(Atom atom)
    {
        if (!implied.TryGetValue(atom, out bool isImplied))
            implied[atom] = isImplied = !MayHave(holds => !holds(atom));
        return isImplied;
    }

    public bool IsCoveredBy(IReadOnlyList<Atom[]> alternatives) => !MayHave(holds => !alternatives.Any(atoms => atoms.All(holds)));

    public Area[] CutAlong(Atom atom) => Of(map, TruthMap.Cut(region, atom.HoldsAt).Select(part => part.Region));

    /// <summary>False only if it is shown that no point passes the test, which is told which comparisons hold there.</summary>
    private bool MayHave(Func<Func<Atom, bool>, bool> passes)
    {
        if (samples.Exists(sample => passes(sample.Satisfies)))
            return true;
        (Region part, Finding finding) = map.Search(region, valueOf => passes(atom => atom.HoldsAt(valueOf)));
        if (finding is Finding.Point { Inexact: null } point)
            samples.Add(new Sample(part.Values(point.ValueOf)));
        return finding is not Finding.Empty;
    }

    private sealed class Sample(Func<int, Number> valueOf)
    {
        private readonly Dictionary<Atom, bool> known = [];

        public Func<int, Number> ValueOf => valueOf;

        public bool Satisfies(Atom atom)
        {
            Work.Charge(1);
            if (!known.TryGetValue(atom, out bool holds))
                known[atom] = holds = atom.HoldsAt(valueOf);
            return holds;
        }
    }
}
