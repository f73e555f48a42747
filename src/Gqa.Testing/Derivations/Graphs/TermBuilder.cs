using Gqa.Resources;
using Gqa.Syntax;
using static Gqa.Diagrams;

namespace Gqa.Testing.Derivations;

/// <summary>A diagram placed on numbered wires.</summary>
internal sealed record Piece(Diagram Diagram, int[] Inputs, int[] Outputs)
{
    public static Piece Of(WiringNode node)
    {
        Diagram diagram = node.Dual ? node.Atom.Dual() : node.Atom;
        return new Piece(node.Mirrored ? diagram.Mirror() : diagram, node.Inputs, node.Outputs);
    }
}

/// <summary>Writes a graph as a term: layers of pieces, with permutations between them.</summary>
internal static class TermBuilder
{
    private const int LongestExcerpt = 400;

    /// <summary>The start of the graph's term, for a message.</summary>
    public static string Excerpt(Net net)
    {
        string text = Of(net.Wiring).ToString();
        return text.Length <= LongestExcerpt ? text : text[..LongestExcerpt] + " …";
    }

    public static Diagram Of(Wiring wiring) => Of([.. Enumerable.Range(0, wiring.Inputs)], wiring.Nodes.Select(Piece.Of), wiring.Outputs);

    /// <summary>The pieces must be in an order of use.</summary>
    public static Diagram Of(int[] inputs, IEnumerable<Piece> pieces, int[] outputs)
    {
        // A source of one wire is written just before its use, where it crosses nothing.
        var sources = new Dictionary<int, Diagram>();
        var depths = new Dictionary<int, int>();
        var layers = new List<List<Piece>>();
        foreach (Piece piece in pieces)
        {
            if (piece is { Inputs: [], Outputs: [int only] })
            {
                sources[only] = piece.Diagram;
                continue;
            }

            int depth = piece.Inputs.Select(wire => depths.GetValueOrDefault(wire)).DefaultIfEmpty().Max();
            if (depth == layers.Count)
                layers.Add([]);
            layers[depth].Add(piece);
            Array.ForEach(piece.Outputs, wire => depths[wire] = depth + 1);
        }

        Diagram term = Wires(inputs.Length);
        int[] front = inputs;
        foreach (List<Piece> layer in layers)
        {
            List<Piece> row = Arrange(front, layer);
            Diagram supply = Supply(front, [.. row.SelectMany(piece => piece.Inputs)], sources);
            term = Layout.Chain(term, supply, Stack(row.Select(piece => piece.Diagram)));
            front = [.. row.SelectMany(piece => piece.Outputs)];
        }

        return Layout.Chain(term, Supply(front, outputs, sources));
    }

    /// <summary>
    /// The permutation whose output i is input <c>sources[i]</c>, with the wires that stay put at either end written as identities.
    /// </summary>
    public static Diagram Shuffle(int[] sources)
    {
        int first = 0, end = sources.Length;
        while (first < end && sources[first] == first)
            first++;
        while (first < end && sources[end - 1] == end - 1)
            end--;
        Diagram moved = Permute([.. sources[first..end].Select(source => source - first)]);
        return Layout.Stack(Wires(first), moved, Wires(sources.Length - end));
    }

    /// <summary>A stack in which neighbouring identities are written as one.</summary>
    private static Diagram Stack(IEnumerable<Diagram> parts)
    {
        var merged = new List<Diagram>();
        foreach (Diagram part in parts)
        {
            if (part is Identity && merged is [.., Identity last])
                merged[^1] = Wires(last.Inputs + part.Inputs);
            else
                merged.Add(part);
        }

        return Layout.Stack(merged);
    }

    /// <summary>The layer from top to bottom: each piece at its topmost input, and an identity on each wire that passes by.</summary>
    private static List<Piece> Arrange(int[] front, List<Piece> layer)
    {
        Work.Charge(16L * (front.Length + layer.Count));
        Dictionary<int, Piece> users = layer.SelectMany(piece => piece.Inputs.Select(wire => (wire, piece))).ToDictionary();
        IEnumerable<Piece> onWires = front.Select(wire => users.GetValueOrDefault(wire) ?? new Piece(Id, [wire], [wire]));
        return [.. onWires.Concat(layer).Distinct<Piece>(ReferenceEqualityComparer.Instance)];
    }

    private static Diagram Supply(int[] front, int[] wanted, Dictionary<int, Diagram> sources)
    {
        Dictionary<int, int> places = front.Select((wire, place) => (wire, place)).ToDictionary();
        Diagram reordered = Shuffle([.. wanted.Where(places.ContainsKey).Select(wire => places[wire])]);
        return Layout.Chain(reordered, Stack(wanted.Select(wire => sources.GetValueOrDefault(wire, Id))));
    }
}
