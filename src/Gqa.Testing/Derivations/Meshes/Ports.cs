using Gqa.Resources;

namespace Gqa.Testing.Derivations;

/// <summary>A mesh that can be walked in both directions. A search keeps many meshes, and only a few of these.</summary>
internal sealed class Ports
{
    private readonly int[] firstInput;
    private readonly int[] firstOutput;
    private readonly int[] wires;

    public Ports(Mesh mesh)
    {
        Work.Charge(8 + mesh.WireCount);
        Mesh = mesh;
        firstInput = new int[mesh.Size + 1];
        firstOutput = new int[mesh.Size + 1];
        wires = new int[mesh.WireCount];
        Starts = new int[mesh.WireCount];
        Ends = new int[mesh.WireCount];
        for (int wire = 0; wire < wires.Length; wire++)
        {
            wires[wire] = wire;
            Starts[wire] = Ends[wire] = Boundary;
        }

        firstOutput[0] = mesh.Inputs;
        for (int node = 0; node < mesh.Size; node++)
        {
            firstInput[node + 1] = firstInput[node] + mesh.Nodes[node].Inputs;
            firstOutput[node + 1] = firstOutput[node] + mesh.Nodes[node].Outputs;
            foreach (int wire in InputsOf(node))
                Ends[wire] = node;
            foreach (int wire in OutputsOf(node))
                Starts[wire] = node;
        }
    }

    /// <summary>Stands for a node where a wire starts or ends at none.</summary>
    public static int Boundary => -1;

    public Mesh Mesh { get; }

    /// <summary>The node at which each wire starts.</summary>
    public int[] Starts { get; }

    /// <summary>The node at which each wire ends.</summary>
    public int[] Ends { get; }

    public ReadOnlySpan<int> InputsOf(int node) => Mesh.Links.AsSpan(firstInput[node], firstInput[node + 1] - firstInput[node]);

    public ReadOnlySpan<int> OutputsOf(int node) => wires.AsSpan(firstOutput[node], firstOutput[node + 1] - firstOutput[node]);

    /// <summary>The wire at a port, counting the node's inputs and then its outputs.</summary>
    public int WireAt(int node, int port)
    {
        int inputs = firstInput[node + 1] - firstInput[node];
        return port < inputs ? Mesh.Links[firstInput[node] + port] : firstOutput[node] + port - inputs;
    }

    public int PortCount(int node) => Mesh.Nodes[node].Inputs + Mesh.Nodes[node].Outputs;

    /// <summary>The node at the far end of the wire at a port.</summary>
    public int Neighbour(int node, int port) => (port < Mesh.Nodes[node].Inputs ? Starts : Ends)[WireAt(node, port)];

    public bool IsBare(int wire) => Starts[wire] == Boundary && Ends[wire] == Boundary;

    /// <summary>The nodes, each after those that feed it. Any on a cycle are left out.</summary>
    public int[] OrderOfUse()
    {
        int[] waiting = new int[Mesh.Size], order = new int[Mesh.Size];
        for (int wire = Mesh.Inputs; wire < Ends.Length; wire++)
        {
            if (Ends[wire] != Boundary)
                waiting[Ends[wire]]++;
        }

        int count = 0;
        for (int node = 0; node < waiting.Length; node++)
        {
            if (waiting[node] == 0)
                order[count++] = node;
        }

        for (int next = 0; next < count; next++)
        {
            foreach (int wire in OutputsOf(order[next]))
            {
                if (Ends[wire] != Boundary && --waiting[Ends[wire]] == 0)
                    order[count++] = Ends[wire];
            }
        }

        return count == order.Length ? order : order[..count];
    }
}
