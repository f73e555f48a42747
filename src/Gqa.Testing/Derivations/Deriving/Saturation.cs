using System.Numerics;
using Gqa.Resources;

namespace Gqa.Testing.Derivations;

/// <summary>
/// Finds lemmas, as Knuth and Bendix do for terms. Where two equations overlap, their two results are equal; the smallest
/// such pairs that do not plainly follow are kept, and overlap in their turn.
/// </summary>
internal sealed class Saturation
{
    private const int LargestLemma = 14;
    private const int LargestVariant = 4;
    private const int MostResults = 4;
    private const long JoiningWork = 12_000;

    private readonly ulong familiar;
    private readonly Queue<Equation> rules;
    private readonly List<Move> overlapping = [];
    private readonly PriorityQueue<Chain, long> pending = new();
    private readonly HashSet<(Mesh, Mesh)> proposed = [];

    /// <summary>Lemmas about generators that are not among the familiar kinds wait longer.</summary>
    public Saturation(Rulebook book, ulong familiar)
    {
        this.familiar = familiar;
        Book = book.Where(play => !IsScatteredLemma(play.Sample.Equation));
        IEnumerable<Equation> instances = Book.Plays.Where(play => play.Sample.From.Mesh.Size > 0)
            .SelectMany(play => play.Equations(book.Guesses.Numbers.SkipLast(1))).Where(equation => !equation.IsInequality);
        rules = new Queue<Equation>(instances.DistinctBy(equation => (equation.Forward.From.Mesh, equation.Forward.To.Mesh)));
    }

    /// <summary>The rules, and the lemmas so far.</summary>
    public Rulebook Book { get; private set; }

    public int Lemmas { get; private set; }

    /// <summary>Whether every small overlap has been looked at.</summary>
    public bool IsSaturated => rules.Count + pending.Count == 0;

    /// <summary>Goes on for about this many steps of work.</summary>
    public void Run(long allowance)
    {
        long stop = Work.Remaining - allowance;
        while (Work.Remaining > stop)
        {
            if (rules.TryDequeue(out Equation? rule))
            {
                Propose(new Chain(rule.Forward.From.Mesh, [new Hop(rule.Forward, rule.Forward.To.Mesh)]));
                Overlap(rule);
            }
            else if (pending.TryDequeue(out Chain? candidate, out _))
            {
                Consider(candidate);
            }
            else
            {
                return;
            }
        }
    }

    /// <summary>A lemma in several parts on both sides is most often several smaller ones, and has very many matches.</summary>
    private static bool IsScatteredLemma(Equation equation) =>
        equation is { Warrant: not (Warrant.Cited or Warrant.Assumed), Forward: { From.IsAnchored: false, To.IsAnchored: false } }
        && equation.Forward.From.Mesh.Size + equation.Forward.To.Mesh.Size > LargestVariant;

    private static Chain Extended(Chain proof, (Chain Left, Chain Right) descents) =>
        descents.Left.Reversed().Then(proof).Then(descents.Right);

    private Chain Shrunk(Chain proof) => Extended(proof, (Reduction.Shrink(proof.Start, Book), Reduction.Shrink(proof.End, Book)));

    private void Consider(Chain candidate)
    {
        Chain proof = Shrunk(candidate);
        if (proof.Start.Equals(proof.End))
            return;

        // A small rule with its ports in another order is worth having, since shrinking reorders nothing.
        bool isSmallVariant = proof.Start.Size != proof.End.Size && proof.Start.Size + proof.End.Size <= LargestVariant;
        if (!isSmallVariant)
        {
            var nearby = new Meeting(Book, proof.Start, proof.End, Taste.Level);
            if (nearby.Run(JoiningWork) is not null)
                return;
            proof = Extended(proof, nearby.Descents);
        }

        var lemma = Equation.Shortcut(proof);
        Book = Book.WithLemmas(lemma);
        Lemmas++;
        Work.Charge(4L * Book.Plays.Length);
        Overlap(lemma);
    }

    private void Overlap(Equation equation)
    {
        foreach (Move move in ((Move[])[equation.Forward, equation.Backward]).Where(TakesPart))
        {
            overlapping.Add(move);
            foreach (Move other in overlapping)
            {
                foreach (Mesh peak in Overlaps.Of(other.From.Ports, move.From.Ports))
                    ProposeResults(peak, move, other);
            }
        }
    }

    private static bool TakesPart(Move move)
    {
        bool isWrittenSo = !move.IsReversed && move.Equation.Warrant is not Warrant.Shortcut;
        bool isWanted = move.Growth <= 0 || (isWrittenSo && move.From.Mesh.Size > 1);
        return isWanted && move.From.BareWires.Length == 0;
    }

    private void ProposeResults(Mesh peak, Move first, Move second)
    {
        if ((2 * peak.Size) + first.Growth + second.Growth > LargestLemma + 6)
            return;
        var host = new Host(peak);
        Hop[] others = [.. second.Hops(host).Take(MostResults)];
        foreach (Hop one in first.Hops(host).Take(MostResults))
        {
            foreach (Hop other in others)
                Propose(new Chain(one.Result, [new Hop(first.Converse, peak), other]));
        }
    }

    private void Propose(Chain candidate)
    {
        if (candidate.Start.Equals(candidate.End))
            return;
        Chain proof = Shrunk(candidate);
        int size = proof.Start.Size + proof.End.Size;
        if (size > LargestLemma || proof.Start.Equals(proof.End) || !proposed.Add((proof.Start, proof.End)))
            return;
        int strangers = BitOperations.PopCount((proof.Start.Kinds | proof.End.Kinds) & ~familiar);
        int novelScalars = proof.Start.Nodes.Concat(proof.End.Nodes).Count(IsNovelScalar);
        long weight = size + Math.Max(proof.Start.Size, proof.End.Size) + strangers + (2 * novelScalars);
        pending.Enqueue(proof, (weight << 32) + proposed.Count);
    }

    /// <summary>Arithmetic gives lemmas without end, so those about numbers that the goal does not suggest wait longer.</summary>
    private bool IsNovelScalar(Tag tag) =>
        NodeLabel.Numbers(tag.Node).Any(number => !number.IsZero && !Book.Guesses.Numbers.Contains(number));
}
