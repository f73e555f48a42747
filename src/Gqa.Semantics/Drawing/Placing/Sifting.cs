using Gqa.Resources;

namespace Gqa.Drawing;

/// <summary>
/// Removes crossings by moving one node, or one whole wire, at a time to its best place in the order of all items.
/// The order as written is kept unless another has fewer crossings.
/// </summary>
internal static class Sifting
{
    private const int MostRounds = 24;
    private const int Patience = 6;

    // A round compares all pairs of items, so a large diagram gets fewer rounds.
    private const long Comparisons = 6_000_000;

    public static Grid Arrange(Graph graph, int columns)
    {
        (List<Item> Order, int Crossings) best = ([], int.MaxValue);
        Func<Wire, int>[] starts = [wire => ((wire.FirstColumn + wire.LastColumn) / 2) - 1, _ => -1, _ => int.MaxValue];
        foreach (List<Item> order in starts.Select(graph.Order))
        {
            int crossings = new Grid(order, columns).Crossings().Count();
            long size = order.Sum(item => Math.Max(item.Left.Length, item.Right.Length));
            long rounds = Math.Min(MostRounds, Comparisons / Math.Max(1, size * size));
            for (int round = 0, idle = 0; ; round++)
            {
                if (crossings < best.Crossings)
                    best = ([.. order], crossings);
                if (crossings == 0 || round == rounds || idle == Patience)
                    break;
                int gain = SiftAll(order, rightwards: round % 2 == 0, Drift(idle));
                crossings -= gain;
                idle = gain > 0 ? 0 : idle + 1;
            }

            if (best.Crossings == 0)
                break;
        }

        return new Grid(best.Order, columns);
    }

    /// <summary>When no move gains, moves that cost nothing take a chain of nodes across a wire one by one.</summary>
    private static int Drift(int idleRounds) => idleRounds switch
    {
        0 => 0,
        _ when (idleRounds - 1) % 4 < 2 => 1,
        _ => -1,
    };

    private static int SiftAll(List<Item> order, bool rightwards, int drift)
    {
        IEnumerable<Item> movable = order.Where(item => item is not Vertex { Glyph: null });
        List<Item> turns = [.. movable.OrderBy(item => rightwards ? item.FirstColumn : -item.LastColumn)];
        int gain = 0;
        foreach (Item item in turns)
            gain += Sift(order, item, drift);
        return gain;
    }

    /// <summary>
    /// Returns the crossings saved. Of equally good places, the item takes the lowest, the highest or its own, as the drift is 1, -1 or 0.
    /// </summary>
    private static int Sift(List<Item> order, Item item, int drift)
    {
        Work.Charge(order.Count);
        int from = item.Rank, to = from, least = 0;
        foreach (int step in (ReadOnlySpan<int>)[-1, 1])
        {
            for (int place = from + step, cost = 0; place >= 0 && place < order.Count; place += step)
            {
                cost += step * CostOfSinking(item, order[place]);
                if (cost < least || (cost == least && step == drift))
                    (least, to) = (cost, place);
            }
        }

        order.RemoveAt(from);
        order.Insert(to, item);
        for (int place = Math.Min(from, to); place <= Math.Max(from, to); place++)
            order[place].Rank = place;
        return -least;
    }

    /// <summary>
    /// The change in crossings when the item goes from just above the other to just below.
    /// Only the two ends of their common columns matter.
    /// </summary>
    private static int CostOfSinking(Item item, Item other)
    {
        int first = Math.Max(item.FirstColumn, other.FirstColumn), last = Math.Min(item.LastColumn, other.LastColumn);
        if (first > last)
            return 0;

        // A wire that runs on meets itself, and either of the two is then at the other's rank.
        ReadOnlySpan<ItemPort> itself = [new ItemPort(other, 0)];
        ReadOnlySpan<ItemPort> ownLeft = item.FirstColumn == first ? item.Left : itself;
        ReadOnlySpan<ItemPort> otherLeft = other.FirstColumn == first ? other.Left : itself;
        ReadOnlySpan<ItemPort> ownRight = item.LastColumn == last ? item.Right : itself;
        ReadOnlySpan<ItemPort> otherRight = other.LastColumn == last ? other.Right : itself;
        return Balance(ownLeft, otherLeft) + Balance(ownRight, otherRight);
    }

    private static int Balance(ReadOnlySpan<ItemPort> own, ReadOnlySpan<ItemPort> others)
    {
        int balance = 0;
        foreach (ItemPort port in own)
        {
            foreach (ItemPort other in others)
                balance += port.Order < other.Order ? 1 : -1;
        }

        return balance;
    }
}
