using Gqa.Resources;

namespace Gqa.Testing.Derivations;

/// <summary>Cuts the detours out of a chain: two of its forms may be one or two steps apart.</summary>
internal static class Shortener
{
    private const long Allowance = 20_000_000;

    /// <summary>The chain has no shortcuts, and nor has the result.</summary>
    public static Chain Shorten(Chain chain, Rulebook book)
    {
        Entry[] entries = [.. book.Entries.Where(entry => entry.Sample.Equation is { IsInequality: false, Ground: not Ground.Shortcut })];
        long stop = Work.Remaining - Allowance;
        while (chain.Links.Count > 1 && Work.Remaining > stop)
        {
            Chain shorter = ThroughNeighbours(chain, entries, stop).Spelled();
            if (shorter.Links.Count >= chain.Links.Count)
                break;
            chain = shorter;
        }

        return chain;
    }

    /// <summary>The shortest way along the chain's forms and those that are one step from them.</summary>
    private static Chain ThroughNeighbours(Chain chain, Entry[] entries, long stop)
    {
        int largest = 2 + chain.Links.Max(link => link.Result.Size);
        var best = new Dictionary<Form, Route> { [chain.Start] = new Route(0, null, default) };
        for (int place = 0; place <= chain.Links.Count; place++)
        {
            Form form = chain.Before(place);
            Link[] links = Work.Remaining > stop ? LinksFrom(form) : [];
            foreach (Link link in links)
            {
                if (best.TryGetValue(link.Result, out Route? toNeighbour))
                    Offer(toNeighbour, new Link(link.Move.Converse, form));
            }

            Route here = best[form];
            foreach (Link link in place < chain.Links.Count ? [chain.Links[place], .. links] : (Link[])[])
                Offer(here, link);
        }

        var path = new List<Link>();
        for (Route route = best[chain.End]; route.Before is { } before; route = before)
            path.Add(route.Last);
        path.Reverse();
        return new Chain(chain.Start, path);

        Link[] LinksFrom(Form form)
        {
            var host = new Host(form);
            return [.. entries.Where(entry => form.Size + entry.Sample.Growth <= largest).SelectMany(entry => entry.Links(host))];
        }

        void Offer(Route before, Link link)
        {
            if (!best.TryGetValue(link.Result, out Route? known) || known.Length > before.Length + 1)
                best[link.Result] = new Route(before.Length + 1, before, link);
        }
    }

    private sealed record Route(int Length, Route? Before, Link Last);
}
