using System.Numerics;
using Gqa.Resources;

namespace Gqa.Testing.Derivations;

/// <summary>What a search minimises: these many points for each node of a mesh, each step to it, and each unlike mark.</summary>
internal sealed record Taste(int Node, int Step, int Unlikeness)
{
    /// <summary>Whether a move may add nodes.</summary>
    public bool Grows { get; init; } = true;

    public static Taste Small { get; } = new(3, 1, 0);

    public static Taste Short { get; } = new(2, 3, 0);

    public static Taste Guided { get; } = new(3, 1, 2);

    public static Taste Level { get; } = Guided with { Grows = false };
}

/// <summary>
/// A best-first search from both ends until they reach the same mesh. A move that adds nodes waits in the queue at the
/// price of its result, so the many ways to make a term larger are made only when their turn comes.
/// </summary>
internal sealed class Meeting
{
    private readonly Rulebook book;
    private readonly Taste taste;
    private readonly bool allowsInequalities;
    private readonly ulong familiar;
    private readonly Dictionary<Mesh, Visit> visits = [];
    private readonly Frontier[] frontiers;
    private Chain? found;

    public Meeting(Rulebook book, Mesh left, Mesh right, Taste taste, bool allowsInequalities = false)
    {
        this.book = book;
        this.taste = taste;
        this.allowsInequalities = allowsInequalities;
        familiar = left.Kinds | right.Kinds;
        frontiers = [new Frontier(left, isLeft: true), new Frontier(right, isLeft: false)];
        foreach (Frontier frontier in frontiers)
            Reach(frontier.Smallest, frontier);
    }

    /// <summary>The number of different meshes that it has reached.</summary>
    public int Meshes => visits.Count;

    /// <summary>The most nodes in one of them.</summary>
    public int Largest { get; private set; }

    /// <summary>Whether no move leads to a mesh that is new.</summary>
    public bool IsExhausted => Array.TrueForAll(frontiers, frontier => frontier.Queue.Count == 0);

    /// <summary>The steps from the left end, and from the right one, to the smallest mesh that each has reached.</summary>
    public (Chain Left, Chain Right) Descents => (frontiers[0].Smallest.Path(), frontiers[1].Smallest.Path());

    /// <summary>Searches for about this many more steps of work. The result is the chain from the left end to the right one.</summary>
    public Chain? Run(long allowance)
    {
        long stop = Work.Remaining - allowance;
        while (found is null && !IsExhausted && Work.Remaining > stop)
        {
            // The ends share the work evenly, so that one with many neighbours does not starve the other.
            (Frontier left, Frontier right) = (frontiers[0], frontiers[1]);
            bool isLeftsTurn = right.Queue.Count == 0 || (left.Queue.Count > 0 && left.Spent <= right.Spent);
            Frontier turn = isLeftsTurn ? left : right;
            long before = Work.Remaining;
            Expand(turn);
            turn.Spent += before - Work.Remaining;
        }

        return found;
    }

    private void Expand(Frontier frontier)
    {
        (Visit visit, int rise) = frontier.Queue.Dequeue();
        Work.Charge(32 + (book.Plays.Length / 2));
        var host = new Host(visit.Mesh);
        int nextRise = int.MaxValue;
        foreach (Play play in book.Plays)
        {
            if (!host.MayHold(play.Sample.From) || !Allows(play.Sample, frontier))
                continue;
            int toll = TollOf(play, visit.Mesh), price = Math.Max(0, taste.Node * play.Sample.Growth) + toll;
            if (price > rise)
                nextRise = Math.Min(nextRise, price);
            if (price != rise)
                continue;
            foreach (Hop hop in play.Hops(host))
            {
                Reach(new Visit(hop.Result, frontier.IsLeft, visit, hop.Move, visit.Cost + taste.Step + toll), frontier);
                if (found is not null)
                    return;
            }
        }

        if (nextRise != int.MaxValue)
            frontier.Enqueue(visit, nextRise);
    }

    /// <summary>An inequality leads up from the left end, and down from the right one.</summary>
    private bool Allows(Move move, Frontier frontier) =>
        (taste.Grows || move.Growth <= 0) && (!move.Equation.IsInequality || (allowsInequalities && move.IsReversed != frontier.IsLeft));

    /// <summary>The price of a move that rarely helps: it guesses, fits anywhere, or brings in generators that the goal lacks.</summary>
    private int TollOf(Play play, Mesh mesh)
    {
        Move move = play.Sample;
        if (move.Growth < 0)
            return 0;
        int strangers = BitOperations.PopCount(move.To.Mesh.Kinds & ~(familiar | mesh.Kinds));
        int guess = play.IsGuessed ? 2 : 0;
        int anywhere = move.From.IsAnchored ? 0 : 1;
        return strangers + guess + anywhere;
    }

    private void Reach(Visit visit, Frontier frontier)
    {
        Work.Charge(16);
        if (visits.TryGetValue(visit.Mesh, out Visit? earlier))
        {
            if (earlier.IsLeft != visit.IsLeft)
                found = visit.IsLeft ? visit.Path().Then(earlier.Path().Reversed()) : earlier.Path().Then(visit.Path().Reversed());
            return;
        }

        Work.Charge(32);
        visits[visit.Mesh] = visit;
        Largest = Math.Max(Largest, visit.Mesh.Size);
        if (visit.Mesh.Size < frontier.Smallest.Mesh.Size)
            frontier.Smallest = visit;
        visit.Price = visit.Cost + (taste.Node * visit.Mesh.Size);
        if (taste.Unlikeness > 0)
            visit.Price += taste.Unlikeness * frontiers[frontier.IsLeft ? 1 : 0].Likeness.DistanceOf(visit.Mesh);
        if (visit.Mesh.Size <= Unfolder.TermSize.Maximum)
            frontier.Enqueue(visit, 0);
    }

    private sealed class Visit(Mesh mesh, bool isLeft, Visit? parent, Move? move, int cost)
    {
        public Mesh Mesh { get; } = mesh;

        public bool IsLeft { get; } = isLeft;

        /// <summary>The points for the steps that lead here.</summary>
        public int Cost { get; } = cost;

        /// <summary>Those, and the points for the mesh.</summary>
        public int Price { get; set; }

        private Visit? Parent { get; } = parent;

        private Move? Move { get; } = move;

        public Chain Path()
        {
            var hops = new List<Hop>();
            Visit at = this;
            for (; at is { Parent: { } before, Move: { } step }; at = before)
                hops.Add(new Hop(step, at.Mesh));
            hops.Reverse();
            return new Chain(at.Mesh, hops);
        }
    }

    private sealed class Frontier(Mesh start, bool isLeft)
    {
        private Likeness? likeness;
        private int entered;

        public bool IsLeft { get; } = isLeft;

        public PriorityQueue<(Visit Visit, int Rise), long> Queue { get; } = new();

        public long Spent { get; set; }

        public Visit Smallest
        {
            get;
            set
            {
                field = value;
                likeness = null;
            }
        } = new(start, isLeft, null, null, 0);

        /// <summary>The other end aims at this one's smallest mesh.</summary>
        public Likeness Likeness => likeness ??= new Likeness(Smallest.Mesh);

        /// <summary>Of equal prices, the first to come is the first to go.</summary>
        public void Enqueue(Visit visit, int rise) => Queue.Enqueue((visit, rise), ((long)(visit.Price + rise) << 32) + entered++);
    }
}
