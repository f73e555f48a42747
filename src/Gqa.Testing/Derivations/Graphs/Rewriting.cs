using Gqa.Resources;
using Gqa.Syntax;

namespace Gqa.Testing.Derivations;

/// <summary>
/// Convex rewriting: the host is cut into <c>before ; left * id(n) ; after</c>, and the right side takes the left one's place.
/// </summary>
internal static class Rewriting
{
    /// <summary>Whether one application of left → right turns the one graph into the other.</summary>
    public static bool Relates(Net left, Net right, Net from, Net to)
    {
        if (from.Census - left.Census != to.Census - right.Census)
            return false;

        // The question is symmetric, and the side with fewer connected parts has fewer matches.
        if (GraphMatch.Anchors(right).Count < GraphMatch.Anchors(left).Count)
            (left, right, from, to) = (right, left, to, from);

        // The change most likely starts at the first node at which the terms differ, or else shortly before it.
        int common = FirstDifference(from, to);
        IEnumerable<Net> likeliest = Results(left, right, from, common).Take(1);
        IEnumerable<Net> all = Results(left, right, from, Math.Max(0, common - left.Nodes.Count));
        return likeliest.Concat(all).Any(result => GraphMatch.Isomorphic(result, to));
    }

    public static int FirstDifference(Net from, Net to) =>
        from.Nodes.Zip(to.Nodes).TakeWhile(pair => SameNodeOnSameWires(pair.First, pair.Second)).Count();

    /// <summary>The result of the rule at each convex match.</summary>
    public static IEnumerable<Net> Results(Net left, Net right, Net host, int start = 0) =>
        GraphMatch.All(left, host, start).Select(match => Replace(match, left.Wiring, right.Wiring, host.Wiring)).OfType<Net>();

    /// <summary>Null when the match is not convex, that is, when a path leaves it and comes back.</summary>
    private static Net? Replace(GraphMatch match, Wiring left, Wiring right, Wiring host)
    {
        Work.Charge(host.WireCount + (8L * host.Nodes.Count));
        int[] inputs = [.. Enumerable.Range(0, left.Inputs).Select(match.WireImage)];
        int[] outputs = Array.ConvertAll(left.Outputs, match.WireImage);
        bool[] entersMatch = new bool[host.WireCount], isAfter = new bool[host.WireCount];
        Array.ForEach(inputs, wire => entersMatch[wire] = true);
        Array.ForEach(outputs, wire => isAfter[wire] = true);

        var builder = new NetBuilder(host.Inputs);
        int[] names = [.. Enumerable.Range(0, host.WireCount)];
        var after = new List<WiringNode>();
        foreach (WiringNode node in host.Nodes.Where((_, index) => !match.Covers(index)))
        {
            if (!Array.Exists(node.Inputs, wire => isAfter[wire]))
            {
                builder.Add(node, names);
                continue;
            }

            if (Array.Exists(node.Outputs, wire => entersMatch[wire]))
                return null;
            Array.ForEach(node.Outputs, wire => isAfter[wire] = true);
            after.Add(node);
        }

        int[] replaced = builder.Add(right, NetBuilder.Rename(inputs, names));
        for (int port = 0; port < outputs.Length; port++)
            names[outputs[port]] = replaced[port];
        after.ForEach(node => builder.Add(node, names));
        return new Net(builder.Finish(NetBuilder.Rename(host.Outputs, names)));
    }

    private static bool SameNodeOnSameWires(WiringNode a, WiringNode b) =>
        NodeLabel.Same(a, b) && a.Inputs.AsSpan().SequenceEqual(b.Inputs);
}
