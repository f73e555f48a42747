using System.Diagnostics;
using Gqa.Language;

namespace Gqa.Testing.Derivations;

/// <summary>One application of a move, and what it gives.</summary>
internal readonly record struct Hop(Move Move, Mesh Result);

/// <summary>A derivation between meshes.</summary>
internal sealed record Chain(Mesh Start, IReadOnlyList<Hop> Hops)
{
    public Mesh End => Hops.Count == 0 ? Start : Hops[^1].Result;

    public IEnumerable<Warrant> Grounds => Hops.Select(hop => hop.Move.Equation.Warrant);

    public bool IsInequality => Hops.Any(hop => hop.Move.Equation.IsInequality);

    public static Chain At(Mesh mesh) => new(mesh, []);

    /// <summary>The mesh before a hop; with the number of hops, the last one.</summary>
    public Mesh Before(int hop) => hop == 0 ? Start : Hops[hop - 1].Result;

    public Chain Then(Chain next)
    {
        Debug.Assert(End.Equals(next.Start), "The chains meet.");
        return new Chain(Start, [.. Hops, .. next.Hops]);
    }

    public Chain Reversed() => new(End, [.. Hops.Select((hop, i) => new Hop(hop.Move.Converse, Before(i))).Reverse()]);

    /// <summary>The same derivation with the steps of each shortcut in its place, and without a mesh that comes twice.</summary>
    public Chain Spelled()
    {
        var done = new List<Hop>();
        var reached = new Dictionary<Mesh, int> { [Start] = 0 };
        var pending = new Stack<(Mesh Before, Hop Hop)>(Hops.Select((hop, i) => (Before(i), hop)).Reverse());
        while (pending.TryPop(out (Mesh Before, Hop Hop) next))
        {
            if (reached.TryGetValue(next.Hop.Result, out int length))
            {
                done[length..].ForEach(hop => reached.Remove(hop.Result));
                done.RemoveRange(length, done.Count - length);
            }
            else if (next.Hop.Move.Equation.Warrant is Warrant.Shortcut shortcut)
            {
                Chain inner = InContext(next.Hop.Move.IsReversed ? shortcut.Proof.Reversed() : shortcut.Proof, next.Before, next.Hop);
                for (int i = inner.Hops.Count - 1; i >= 0; i--)
                    pending.Push((inner.Before(i), inner.Hops[i]));
            }
            else
            {
                done.Add(next.Hop);
                reached[next.Hop.Result] = done.Count;
            }
        }

        return new Chain(Start, done);
    }

    /// <summary>The same derivation with the steps of a rule's own in the place of each use of it. The rule has no parameters.</summary>
    public Chain Without(RuleDefinition rule, Chain proof)
    {
        Equation shortcut = Equation.Shortcut(proof);
        return new Chain(Start, [.. Hops.Select(Replaced)]).Spelled();

        Hop Replaced(Hop hop)
        {
            bool usesRule = hop.Move.Equation.Warrant is Warrant.Cited cited && cited.Use.Rule == rule;
            Move instead = hop.Move.IsReversed ? shortcut.Backward : shortcut.Forward;
            return usesRule ? hop with { Move = instead } : hop;
        }
    }

    /// <summary>Whether it joins the two, and the checker's own rewriting accepts each of its steps, those of shortcuts included.</summary>
    public bool Proves(Mesh left, Mesh right) => Start.Equals(left) && End.Equals(right) && Spelled().HasSoundHops();

    private bool HasSoundHops() => Hops.Index().All(step =>
    {
        Move move = step.Item.Move;
        return Rewriting.Relates(NetOf(move.From.Mesh), NetOf(move.To.Mesh), NetOf(Before(step.Index)), NetOf(step.Item.Result));
    });

    private static Net NetOf(Mesh mesh) => new(mesh.ToWiring());

    /// <summary>A move's own derivation, carried out at the place where the move was applied.</summary>
    private static Chain InContext(Chain proof, Mesh before, Hop applied)
    {
        // A host lists only so many matches, and the search may have found this one from either end.
        (Host host, Site site) = Find(before, applied) ?? Find(applied.Result, new Hop(applied.Move.Converse, before))
            ?? throw new UnreachableException("A hop is a match at one of its ends.");
        return new Chain(before, [.. proof.Hops.Select(hop => hop with { Result = host.Replace(site, new Ports(hop.Result)) })]);
    }

    private static (Host Host, Site Site)? Find(Mesh from, Hop hop)
    {
        var host = new Host(from);
        Site? site = host.Sites(hop.Move.From).FirstOrDefault(each => host.Replace(each, hop.Move.To.Ports).Equals(hop.Result));
        return site is null ? null : (host, site);
    }
}
