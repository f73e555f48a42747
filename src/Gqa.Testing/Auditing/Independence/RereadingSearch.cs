using Gqa.Resources;
using Gqa.Syntax;

namespace Gqa.Testing.Auditing;

/// <summary>
/// Looks for small diagrams to read the generators as, changing as few as it can. The generators are chosen one at a time, and
/// each rule is tried as soon as all of its own are chosen.
/// </summary>
internal sealed class RereadingSearch
{
    private const int MostKinds = 64;
    private const int Unchanged = -1;

    private readonly Specimens target;
    private readonly List<string> kinds = [];
    private readonly List<Substitute[]> options = [];
    private readonly List<bool> isBox = [];
    private readonly List<Specimens[]> dueAt = [];
    private readonly Dictionary<(Specimens Rule, string Choices), bool> tried = [];
    private readonly int[] choices = new int[MostKinds];
    private readonly long stop;

    private RereadingSearch(IReadOnlyList<Specimens> rules, Specimens target, long allowance)
    {
        this.target = target;
        stop = Work.Remaining - allowance;
        List<Specimens> waiting = [target, .. rules];
        for (Specimens? next = target; next is not null; next = waiting.MinBy(rule => rule.Kinds.Except(kinds).Count()))
        {
            foreach (WiringNode node in next.Nodes.Where(node => !kinds.Contains(Countermodel.KindOf(node))))
            {
                kinds.Add(Countermodel.KindOf(node));
                options.Add(Substitutes.For(node));
                isBox.Add(node.Atom is Box);
                dueAt.Add([.. waiting.Where(rule => rule.Kinds.All(kinds.Contains))]);
                waiting.RemoveAll(dueAt[^1].Contains);
            }

            waiting.Remove(next);
        }
    }

    public static IEnumerable<Rereading> Proposals(IReadOnlyList<Specimens> rules, Specimens target, long allowance)
    {
        if (rules.Append(target).SelectMany(rule => rule.Kinds).Distinct().Count() > MostKinds)
            return [];
        var search = new RereadingSearch(rules, target, allowance);
        return Enumerable.Range(0, search.isBox.Count(box => !box) + 1).SelectMany(changes => search.Choose(0, changes));
    }

    /// <summary>The readings that change exactly this many more generators. A box has no reading of its own, so it is no change.</summary>
    private IEnumerable<Rereading> Choose(int place, int changes)
    {
        if (place == kinds.Count)
            return changes == 0 ? [ReadingOf(Enumerable.Range(0, place))] : [];
        int first = isBox[place] ? 0 : Unchanged;
        int end = isBox[place] || changes > 0 ? options[place].Length : 0;
        return Enumerable.Range(first, end - first).TakeWhile(_ => Work.Remaining > stop).SelectMany(choice =>
        {
            choices[place] = choice;
            bool isChange = !isBox[place] && choice != Unchanged;
            bool separatesSoFar = Array.TrueForAll(dueAt[place], rule => Holds(rule) != (rule == target));
            int changesLeft = isChange ? changes - 1 : changes;
            return separatesSoFar ? Choose(place + 1, changesLeft) : [];
        });
    }

    private bool Holds(Specimens rule)
    {
        Work.Charge(64);
        int[] places = [.. rule.Kinds.Select(kind => kinds.IndexOf(kind))];
        (Specimens, string) key = (rule, string.Join(' ', places.Select(place => choices[place])));
        if (!tried.TryGetValue(key, out bool holds))
        {
            Work.Charge(4_000);
            tried[key] = holds = rule.HoldUnder(ReadingOf(places));
        }

        return holds;
    }

    private Rereading ReadingOf(IEnumerable<int> places) =>
        new([.. places.Where(place => choices[place] != Unchanged).Select(place => (kinds[place], options[place][choices[place]]))]);
}
