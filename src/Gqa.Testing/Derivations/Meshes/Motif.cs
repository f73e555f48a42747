namespace Gqa.Testing.Derivations;

/// <summary>A mesh with the order in which to look for it: one node of each connected part is a choice, and the rest follow.</summary>
internal sealed class Motif
{
    public Motif(Mesh mesh)
    {
        Ports = new Ports(mesh);
        var plan = new List<Reach>();
        bool[] planned = new bool[mesh.Size];
        for (int root = 0; root < mesh.Size; root++)
        {
            if (planned[root])
                continue;
            planned[root] = true;
            plan.Add(new Reach(root, Ports.Boundary, 0));
            Parts++;
            for (int next = plan.Count - 1; next < plan.Count; next++)
                PlanNeighbours(plan[next].Node);
        }

        Plan = [.. plan];
        BareWires = [.. Enumerable.Range(0, mesh.Inputs).Where(Ports.IsBare)];

        void PlanNeighbours(int node)
        {
            for (int port = 0; port < Ports.PortCount(node); port++)
            {
                int neighbour = Ports.Neighbour(node, port);
                if (neighbour == Ports.Boundary || planned[neighbour])
                    continue;
                planned[neighbour] = true;
                plan.Add(new Reach(neighbour, node, port));
            }
        }
    }

    public Mesh Mesh => Ports.Mesh;

    public Ports Ports { get; }

    public Reach[] Plan { get; }

    /// <summary>The number of connected parts that have a node.</summary>
    public int Parts { get; }

    public int[] BareWires { get; }

    /// <summary>Whether it is one connected piece, which has at most one match at each node.</summary>
    public bool IsAnchored => Parts == 1 && BareWires.Length == 0;

    /// <summary>A node, and the port of an earlier one that leads to it, unless it is the first of its part.</summary>
    internal readonly record struct Reach(int Node, int From, int Port)
    {
        public bool IsChoice => From == Ports.Boundary;
    }
}
