using Gqa.Resources;
using Gqa.Testing.Proving.Cases;

namespace Gqa.Testing.Repairing;

/// <summary>A region that is not known to be empty. The points met in it answer most questions without symbols.</summary>
internal sealed class Area(TruthMap map, Region region)
{
    private readonly List<Sample> samples = [];
    private readonly Dictionary<Literal, bool> implied = [];

    public Region Region => region;

    /// <summary>The coordinates of a point of it, if one can be written.</summary>
    public Func<int, Number>? Point => samples.FirstOrDefault()?.ValueOf;

    public static Area[] Of(TruthMap map, IEnumerable<Region> regions) =>
        [.. regions.Select(region => new Area(map, region)).Where(area => area.MayHave(_ => true))];

    /// <summary>Whether a point already met satisfies all these.</summary>
    public bool IsSeenToMeet(Literal[] literals) => samples.Exists(sample => Array.TrueForAll(literals, sample.Satisfies));

    public bool Avoids(Literal[] literals) => !MayHave(holds => literals.All(holds));

    public bool Implies(Literal literal)
    {
        if (!implied.TryGetValue(literal, out bool isImplied))
            implied[literal] = isImplied = !MayHave(holds => !holds(literal));
        return isImplied;
    }

    public bool IsCoveredBy(IReadOnlyList<Literal[]> alternatives) => !MayHave(holds => !alternatives.Any(literals => literals.All(holds)));

    public Area[] CutAlong(Literal literal) => Of(map, TruthMap.Cut(region, literal.HoldsAt).Select(part => part.Region));

    /// <summary>False only if it is shown that no point passes the test, which is told which comparisons hold there.</summary>
    private bool MayHave(Func<Func<Literal, bool>, bool> passes)
    {
        if (samples.Exists(sample => passes(sample.Satisfies)))
            return true;
        (Region part, Finding finding) = map.Search(region, valueOf => passes(literal => literal.HoldsAt(valueOf)));
        if (finding is Finding.Point { Inexact: null } point)
            samples.Add(new Sample(part.Values(point.ValueOf)));
        return finding is not Finding.Empty;
    }

    private sealed class Sample(Func<int, Number> valueOf)
    {
        private readonly Dictionary<Literal, bool> known = [];

        public Func<int, Number> ValueOf => valueOf;

        public bool Satisfies(Literal literal)
        {
            Work.Charge(1);
            if (!known.TryGetValue(literal, out bool holds))
                known[literal] = holds = literal.HoldsAt(valueOf);
            return holds;
        }
    }
}
