using Gqa.Syntax;

namespace Gqa.Testing.Derivations;

/// <summary>
/// A wiring graph in canonical form: two are equal exactly when their diagrams are wired alike. Wires are numbered by where
/// they start, the inputs first and then the outputs of each node.
/// </summary>
internal sealed class Mesh : IEquatable<Mesh>
{
    private readonly int hash;

    /// <summary>Only <see cref="Draft"/> knows the canonical order.</summary>
    public Mesh(int inputs, int outputs, Tag[] nodes, int[] links)
    {
        (Inputs, Outputs) = (inputs, outputs);
        Nodes = nodes;
        Links = links;
        ulong mixed = (ulong)inputs;
        foreach (Tag node in nodes)
        {
            mixed = StableHash.Mix(mixed, node.Hash);
            Kinds |= node.KindBit;
        }

        foreach (int wire in links)
            mixed = (mixed * 1_000_003) + (ulong)wire;
        hash = (int)StableHash.Mix(mixed, 0);
    }

    public int Inputs { get; }

    public int Outputs { get; }

    public Tag[] Nodes { get; }

    /// <summary>The wire at each input of each node, and then at each output of the whole.</summary>
    public int[] Links { get; }

    public int Size => Nodes.Length;

    public int WireCount => Links.Length;

    public ReadOnlySpan<int> OutputWires => Links.AsSpan(Links.Length - Outputs);

    /// <summary>The union of its nodes' <see cref="Tag.KindBit"/>.</summary>
    public ulong Kinds { get; }

    public bool Equals(Mesh? other)
    {
        if (other is null || hash != other.hash || Inputs != other.Inputs || Size != other.Size)
            return false;
        for (int node = 0; node < Nodes.Length; node++)
        {
            if (Nodes[node] != other.Nodes[node])
                return false;
        }

        return Links.AsSpan().SequenceEqual(other.Links);
    }

    public override bool Equals(object? obj) => Equals(obj as Mesh);

    public override int GetHashCode() => hash;

    public override string ToString() => ToDiagram().ToString();

    public Diagram ToDiagram() => TermBuilder.Of(ToWiring());

    public Wiring ToWiring()
    {
        var ports = new Ports(this);
        WiringNode[] nodes = Array.ConvertAll(ports.OrderOfUse(), node => Nodes[node].Node with
        {
            Inputs = ports.InputsOf(node).ToArray(),
            Outputs = ports.OutputsOf(node).ToArray(),
        });
        return new Wiring(Inputs, nodes, OutputWires.ToArray(), WireCount);
    }

    /// <summary>The same nodes with the boundary in another order. A number past the last wire is a new bare wire.</summary>
    public Mesh WithBoundary(ReadOnlySpan<int> inputs, ReadOnlySpan<int> outputs)
    {
        var ports = new Ports(this);
        var draft = Draft.Begin(WireCount + inputs.Length);
        for (int node = 0; node < Size; node++)
            draft.Add(Nodes[node], ports.InputsOf(node), ports.OutputsOf(node));
        return draft.Finish(inputs, outputs);
    }
}
