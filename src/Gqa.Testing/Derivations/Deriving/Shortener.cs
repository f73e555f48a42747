using Gqa.Resources;

namespace Gqa.Testing.Derivations;

/// <summary>Cuts the detours out of a chain.</summary>
internal static class Shortener
{
    private const long Allowance = 30_000_000;
    private const long StretchWork = 100_000;
    private const int ShortestStretch = 5;

    /// <summary>The chain has no shortcuts, and nor has the result.</summary>
    public static Chain Shorten(Chain chain, Rulebook book)
    {
        Rulebook plain = book.Where(play => play.Sample.Equation is { IsInequality: false, Warrant: not Warrant.Shortcut });
        long stop = Work.Remaining - Allowance;
        while (chain.Hops.Count > 1 && Work.Remaining > stop)
        {
            Chain shorter = ThroughNeighbours(chain, plain.Plays, stop).Spelled();
            if (shorter.Hops.Count >= chain.Hops.Count)
                shorter = ByStretches(chain, plain, stop).Spelled();
            if (shorter.Hops.Count >= chain.Hops.Count)
                break;
            chain = shorter;
        }

        return chain;
    }

    /// <summary>Searches again between the ends of each stretch, the long ones first, and keeps what is shorter.</summary>
    private static Chain ByStretches(Chain chain, Rulebook book, long stop)
    {
        for (int length = chain.Hops.Count; length >= ShortestStretch; length = 2 * length / 3)
        {
            for (int first = 0; first + length <= chain.Hops.Count && Work.Remaining > stop; first += 1 + (length / 4))
            {
                var meeting = new Meeting(book, chain.Before(first), chain.Before(first + length), Taste.Short);
                if (meeting.Run(StretchWork)?.Spelled() is { } found && found.Hops.Count < length)
                    chain = new Chain(chain.Start, [.. chain.Hops.Take(first), .. found.Hops, .. chain.Hops.Skip(first + length)]);
            }
        }

        return chain;
    }

    /// <summary>The shortest way along the chain's meshes and those that are one step from them.</summary>
    private static Chain ThroughNeighbours(Chain chain, Play[] plays, long stop)
    {
        int largest = 2 + chain.Hops.Max(hop => hop.Result.Size);
        var best = new Dictionary<Mesh, Route> { [chain.Start] = new Route(0, null, default) };
        for (int place = 0; place <= chain.Hops.Count; place++)
        {
            Mesh mesh = chain.Before(place);
            Hop[] hops = Work.Remaining > stop ? HopsFrom(mesh) : [];
            foreach (Hop hop in hops)
            {
                if (best.TryGetValue(hop.Result, out Route? toNeighbour))
                    Offer(toNeighbour, new Hop(hop.Move.Converse, mesh));
            }

            Route here = best[mesh];
            foreach (Hop hop in place < chain.Hops.Count ? [chain.Hops[place], .. hops] : (Hop[])[])
                Offer(here, hop);
        }

        var path = new List<Hop>();
        for (Route route = best[chain.End]; route.Before is { } before; route = before)
            path.Add(route.Last);
        path.Reverse();
        return new Chain(chain.Start, path);

        Hop[] HopsFrom(Mesh mesh)
        {
            var host = new Host(mesh);
            return [.. plays.Where(play => mesh.Size + play.Sample.Growth <= largest).SelectMany(play => play.Hops(host))];
        }

        void Offer(Route before, Hop hop)
        {
            if (!best.TryGetValue(hop.Result, out Route? known) || known.Length > before.Length + 1)
                best[hop.Result] = new Route(before.Length + 1, before, hop);
        }
    }

    private sealed record Route(int Length, Route? Before, Hop Last);
}
