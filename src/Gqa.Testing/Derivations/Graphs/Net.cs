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
