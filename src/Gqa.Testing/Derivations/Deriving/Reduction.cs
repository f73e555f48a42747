using Gqa.Resources;

namespace Gqa.Testing.Derivations;

/// <summary>Rewriting without a choice: the first move that fits is taken.</summary>
internal static class Reduction
{
    /// <summary>Takes nodes away for as long as a rule can.</summary>
    public static Chain Shrink(Form start, Rulebook book) => Run(start, book.Shrinking, start.Size);

    /// <summary>
    /// Also applies the rules that grow a term as they are written, since people write a rule towards the normal form.
    /// That need not end, so it stops after a number of steps.
    /// </summary>
    public static Chain Distribute(Form start, Rulebook book)
    {
        IEnumerable<Entry> growing = book.Entries.Where(entry => !entry.IsLemma && !entry.IsGuessed && Distributes(entry.Sample));
        return Run(start, [.. book.Shrinking, .. growing], 20 + (8 * start.Size));
    }

    private static bool Distributes(Move move) => move is { IsReversed: false, Growth: > 0, From.IsAnchored: true, Equation.IsInequality: false };

    private static Chain Run(Form start, Entry[] entries, int mostSteps)
    {
        var links = new List<Link>();
        for (Form current = start; links.Count < mostSteps && current.Size < Unfolder.TermSize.Maximum; current = links[^1].Result)
        {
            if (FirstLink(current, entries) is not { } link)
                break;
            links.Add(link);
        }

        return new Chain(start, links);
    }

    private static Link? FirstLink(Form form, Entry[] entries)
    {
        Work.Charge(entries.Length / 4);
        var host = new Host(form);
        foreach (Entry entry in entries)
        {
            if (!host.MayHold(entry.Sample.From))
                continue;
            foreach (Link link in entry.Links(host))
                return link;
        }

        return null;
    }
}
