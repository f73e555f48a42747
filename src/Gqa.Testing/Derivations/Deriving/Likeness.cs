using Gqa.Resources;

namespace Gqa.Testing.Derivations;

/// <summary>
/// Estimates how far a mesh is from a target. A node is marked by all that leads to it, by all that it leads to, and by which
/// boundary wires those reach; the distance is the number of marks that no node of the target has.
/// </summary>
internal sealed class Likeness(Mesh target)
{
    private readonly HashSet<ulong> marks = [.. MarksOf(target)];

    public int DistanceOf(Mesh mesh)
    {
        int distance = 0;
        foreach (ulong mark in MarksOf(mesh))
            distance += marks.Contains(mark) ? 0 : 1;
        return distance;
    }

    private static ulong[] MarksOf(Mesh mesh)
    {
        Work.Charge(16 + (4L * mesh.WireCount));
        var ports = new Ports(mesh);
        int[] order = ports.OrderOfUse();
        ulong[] marks = new ulong[3 * mesh.Size];
        var cones = new Cone[mesh.WireCount];
        for (int wire = 0; wire < mesh.Inputs; wire++)
            cones[wire] = Cone.At(wire, 1);
        foreach (int node in order)
        {
            Cone before = Pass(mesh.Nodes[node], ports.InputsOf(node), ports.OutputsOf(node), cones, 3);
            marks[3 * node] = before.Shape;
            marks[(3 * node) + 2] = StableHash.Mix(mesh.Nodes[node].Hash, before.Ends);
        }

        for (int port = 0; port < mesh.Outputs; port++)
            cones[mesh.OutputWires[port]] = Cone.At(port, 2);
        for (int place = order.Length - 1; place >= 0; place--)
        {
            int node = order[place];
            Cone after = Pass(mesh.Nodes[node], ports.OutputsOf(node), ports.InputsOf(node), cones, 4);
            marks[(3 * node) + 1] = after.Shape;
            marks[(3 * node) + 2] = StableHash.Mix(marks[(3 * node) + 2], after.Ends);
        }

        return marks;
    }

    /// <summary>Joins the cones on one side of a node, and hands the result to the wires on its other side.</summary>
    private static Cone Pass(Tag tag, ReadOnlySpan<int> from, ReadOnlySpan<int> to, Cone[] cones, ulong salt)
    {
        ulong shape = tag.Hash + salt, ends = 0;
        foreach (int wire in from)
        {
            shape = StableHash.Mix(shape, cones[wire].Shape);
            ends += cones[wire].Ends;
        }

        for (int port = 0; port < to.Length; port++)
            cones[to[port]] = new Cone(StableHash.Mix(shape, (ulong)port), ends);
        return new Cone(shape, ends);
    }

    /// <summary>Hashes of all that lies on one side of a wire, and of the boundary wires in that, in any order.</summary>
    private readonly record struct Cone(ulong Shape, ulong Ends)
    {
        public static Cone At(int port, ulong side) => new(StableHash.Mix(side, (ulong)port), StableHash.Mix(side, (ulong)port));
    }
}
