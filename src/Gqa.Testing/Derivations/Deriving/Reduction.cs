using Gqa.Resources;

namespace Gqa.Testing.Derivations;

/// <summary>Rewriting without a choice: the first move that fits is taken.</summary>
internal static class Reduction
{
    /// <summary>Takes nodes away for as long as a rule can.</summary>
    public static Chain Shrink(Mesh start, Rulebook book) => Run(start, book.Shrinking, start.Size);

    /// <summary>
    /// Also applies the rules that grow a term as they are written, since people write a rule towards the normal form.
    /// That need not end, so it stops after a number of steps. The rulebook is one from <see cref="OneWay"/>.
    /// </summary>
    public static Chain Distribute(Mesh start, Rulebook book)
    {
        IEnumerable<Play> growing = book.Plays.Where(play => !play.IsGuessed && Distributes(play.Sample));
        return Run(start, [.. book.Shrinking, .. growing], 20 + (8 * start.Size));
    }

    /// <summary>The rules without lemmas, and without the moves that would gather again what has been distributed.</summary>
    public static Rulebook OneWay(Rulebook book) => book.Where(play => !play.IsLemma && !Distributes(play.Sample.Converse));

    private static bool Distributes(Move move) =>
        move is { IsReversed: false, Growth: > 0, From.IsAnchored: true, Equation.IsInequality: false };

    private static Chain Run(Mesh start, Play[] plays, int mostSteps)
    {
        var hops = new List<Hop>();
        for (Mesh current = start; hops.Count < mostSteps && current.Size < Unfolder.TermSize.Maximum; current = hops[^1].Result)
        {
            if (FirstHop(current, plays) is not { } hop)
                break;
            hops.Add(hop);
        }

        return new Chain(start, hops);
    }

    private static Hop? FirstHop(Mesh mesh, Play[] plays)
    {
        Work.Charge(plays.Length / 4);
        var host = new Host(mesh);
        foreach (Play play in plays)
        {
            if (!host.MayHold(play.Sample.From))
                continue;
            foreach (Hop hop in play.Hops(host))
                return hop;
        }

        return null;
    }
}
