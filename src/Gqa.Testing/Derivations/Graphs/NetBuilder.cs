using Gqa.Syntax;

namespace Gqa.Testing.Derivations;

/// <summary>Builds a graph from the nodes of others. An array of names maps another graph's wires to the new ones.</summary>
internal sealed class NetBuilder(int inputs)
{
    private readonly List<WiringNode> nodes = [];
    private readonly int inputs = inputs;
    private int wires = inputs;

    /// <summary>Whether a derived atom is added as the generators that it stands for.</summary>
    public bool ExpandsAtoms { get; init; }

    /// <summary>Adds a whole graph on these wires, and returns its outputs.</summary>
    public int[] Add(Wiring part, int[] on)
    {
        int[] names = new int[part.WireCount];
        on.CopyTo(names, 0);
        foreach (WiringNode node in part.Nodes)
            Add(node, names);
        return Rename(part.Outputs, names);
    }

    /// <summary>Adds a node whose inputs have names, and names its outputs.</summary>
    public void Add(WiringNode node, int[] names)
    {
        int[] from = Rename(node.Inputs, names), to;
        if (ExpandsAtoms && Expansion(node) is { } expansion)
        {
            to = Add(Wiring.Of(expansion), from);
        }
        else
        {
            to = [.. Enumerable.Range(wires, node.Outputs.Length)];
            wires += to.Length;
            nodes.Add(node with { Inputs = from, Outputs = to });
        }

        for (int port = 0; port < to.Length; port++)
            names[node.Outputs[port]] = to[port];
    }

    public Wiring Finish(int[] outputs) => new(inputs, nodes, outputs, wires);

    public static int[] Rename(int[] wires, int[] names) => Array.ConvertAll(wires, wire => names[wire]);

    private static Diagram? Expansion(WiringNode node)
    {
        try
        {
            return node.Atom switch
            {
                DerivedAtom derived and not ScoreAtom when node.Mirrored => derived.Expand().Mirror(),
                DerivedAtom derived => derived.Expand(),
                _ => null,
            };
        }
        catch (UnrepresentableNumberException)
        {
            // Its standard deviation is a nested root, so it stays whole.
            return null;
        }
    }
}
