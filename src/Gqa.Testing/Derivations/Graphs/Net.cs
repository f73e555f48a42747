using Gqa.Resources;
using Gqa.Syntax;

namespace Gqa.Testing.Derivations;

/// <summary>One end of a wire: a port of a node, or the boundary when the node is −1.</summary>
internal readonly record struct WireEnd(int Node, int Port);

/// <summary>A wiring graph that can be walked in both directions.</summary>
internal sealed class Net
{
    public Net(Wiring wiring)
    {
        Work.Charge(wiring.WireCount + (4L * wiring.Nodes.Count));
        Wiring = wiring;
        Starts = new WireEnd[wiring.WireCount];
        Ends = new WireEnd[wiring.WireCount];
        Array.Fill(Starts, new WireEnd(-1, 0));
        Array.Fill(Ends, new WireEnd(-1, 0));
        for (int index = 0; index < Nodes.Count; index++)
        {
            WiringNode node = Nodes[index];
            for (int port = 0; port < node.Inputs.Length; port++)
                Ends[node.Inputs[port]] = new WireEnd(index, port);
            for (int port = 0; port < node.Outputs.Length; port++)
                Starts[node.Outputs[port]] = new WireEnd(index, port);
            Census += NodeLabel.Hash(node);
        }
    }

    public Wiring Wiring { get; }

    public IReadOnlyList<WiringNode> Nodes => Wiring.Nodes;

    /// <summary>Where each wire starts.</summary>
    public WireEnd[] Starts { get; }

    /// <summary>Where each wire ends.</summary>
    public WireEnd[] Ends { get; }

    /// <summary>The sum of the labels' hashes, which tells quickly that two graphs do not have the same nodes.</summary>
    public long Census { get; }
}

/// <summary>What a node is, apart from its wires.</summary>
internal static class NodeLabel
{
    /// <summary>Whether the nodes are the same but for their numbers.</summary>
    public static bool SameShape(WiringNode a, WiringNode b) =>
        ReferenceEquals(Kind(a.Atom), Kind(b.Atom)) && IsMirrored(a) == IsMirrored(b) && a.Dual == b.Dual && a.Inputs.Length == b.Inputs.Length && a.Outputs.Length == b.Outputs.Length;

    public static bool Same(WiringNode a, WiringNode b) => SameShape(a, b) && (ReferenceEquals(a.Atom, b.Atom) || Numbers(a).SequenceEqual(Numbers(b)));

    public static int Hash(WiringNode node) => Numbers(node).Aggregate(System.Runtime.CompilerServices.RuntimeHelpers.GetHashCode(Kind(node.Atom)), HashCode.Combine);

    public static IReadOnlyList<Number> Numbers(WiringNode node) => node.Atom switch
    {
        Primitive { Info.TakesScalar: true } scalar => [scalar.Factor],
        MatrixAtom matrix => matrix.Matrix.Entries,
        ConstAtom constant => constant.Values,
        GaussianAtom gaussian => [gaussian.Mean, gaussian.Variance],
        ScoreAtom score => [score.Cost],
        _ => [],
    };

    private static object Kind(Atom atom) => atom switch { Primitive primitive => primitive.Info, Box => atom, _ => atom.GetType() };

    // A score is its own mirror image.
    private static bool IsMirrored(WiringNode node) => node.Mirrored && node.Atom is not ScoreAtom;
}
