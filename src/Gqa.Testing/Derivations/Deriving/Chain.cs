using System.Diagnostics;
using Gqa.Language;
using Gqa.Resources;

namespace Gqa.Testing.Derivations;

/// <summary>One application of a move, and what it gives.</summary>
internal readonly record struct Link(Move Move, Form Result);

/// <summary>A derivation between forms.</summary>
internal sealed record Chain(Form Start, IReadOnlyList<Link> Links)
{
    public Form End => Links.Count == 0 ? Start : Links[^1].Result;

    public IEnumerable<Ground> Grounds => Links.Select(link => link.Move.Equation.Ground);

    public bool IsInequality => Links.Any(link => link.Move.Equation.IsInequality);

    public static Chain At(Form form) => new(form, []);

    /// <summary>The form before a link; with the number of links, the last one.</summary>
    public Form Before(int link) => link == 0 ? Start : Links[link - 1].Result;

    public Chain Then(Chain next)
    {
        Debug.Assert(End.Equals(next.Start), "The chains meet.");
        return new Chain(Start, [.. Links, .. next.Links]);
    }

    public Chain Reversed() => new(End, [.. Links.Select((link, i) => new Link(link.Move.Converse, Before(i))).Reverse()]);

    /// <summary>The same derivation with the steps of each shortcut in its place, and without a form that comes twice.</summary>
    public Chain Spelled()
    {
        var done = new List<Link>();
        var reached = new Dictionary<Form, int> { [Start] = 0 };
        var pending = new Stack<(Form Before, Link Link)>(Links.Select((link, i) => (Before(i), link)).Reverse());
        while (pending.TryPop(out (Form Before, Link Link) next))
        {
            if (reached.TryGetValue(next.Link.Result, out int length))
            {
                done[length..].ForEach(link => reached.Remove(link.Result));
                done.RemoveRange(length, done.Count - length);
            }
            else if (next.Link.Move.Equation.Ground is Ground.Shortcut shortcut)
            {
                Chain inner = InContext(next.Link.Move.IsReversed ? shortcut.Proof.Reversed() : shortcut.Proof, next.Before, next.Link);
                for (int i = inner.Links.Count - 1; i >= 0; i--)
                    pending.Push((inner.Before(i), inner.Links[i]));
            }
            else
            {
                done.Add(next.Link);
                reached[next.Link.Result] = done.Count;
            }
        }

        return new Chain(Start, done);
    }

    /// <summary>The same derivation with the steps of a rule's own in the place of each use of it. The rule has no parameters.</summary>
    public Chain Without(RuleDefinition rule, Chain proof)
    {
        Equation shortcut = Equation.Shortcut(proof);
        return new Chain(Start, [.. Links.Select(Replaced)]).Spelled();

        Link Replaced(Link link)
        {
            bool usesRule = link.Move.Equation.Ground is Ground.Cited cited && cited.Use.Rule == rule;
            Move instead = link.Move.IsReversed ? shortcut.Backward : shortcut.Forward;
            return usesRule ? link with { Move = instead } : link;
        }
    }

    /// <summary>Whether it joins the two, and the checker's own rewriting accepts each of its steps, those of shortcuts included.</summary>
    public bool Proves(Form left, Form right) => Start.Equals(left) && End.Equals(right) && Spelled().HasSoundLinks();

    private bool HasSoundLinks() => Links.Index().All(step =>
    {
        Move move = step.Item.Move;
        return Rewriting.Relates(NetOf(move.From.Form), NetOf(move.To.Form), NetOf(Before(step.Index)), NetOf(step.Item.Result));
    });

    private static Net NetOf(Form form) => new(form.ToWiring());

    /// <summary>A move's own derivation, carried out at the place where the move was applied.</summary>
    private static Chain InContext(Chain proof, Form before, Link applied)
    {
        Work.Charge(proof.Links.Count);
        var host = new Host(before);
        Move move = applied.Move;
        if (host.Sites(move.From).FirstOrDefault(each => host.Replace(each, move.To.Ports).Equals(applied.Result)) is { } site)
            return new Chain(before, [.. proof.Links.Select(link => link with { Result = host.Replace(site, new Ports(link.Result)) })]);

        // The search lists only so many matches, and found this one from the other end.
        host = new Host(applied.Result);
        site = host.Sites(move.To).First(each => host.Replace(each, move.From.Ports).Equals(before));
        return new Chain(before, [.. proof.Links.Select(link => link with { Result = host.Replace(site, new Ports(link.Result)) })]);
    }
}
