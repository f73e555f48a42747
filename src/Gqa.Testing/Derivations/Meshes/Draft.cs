using System.Runtime.InteropServices;
using Gqa.Resources;

namespace Gqa.Testing.Derivations;

/// <summary>
/// A graph under construction, with its nodes and wires numbered in any way. Ports are ordered, so a walk from the boundary
/// numbers the nodes canonically; a part that the boundary does not reach starts wherever its description is least.
/// </summary>
internal sealed class Draft
{
    private const int Unplaced = -1;

    [ThreadStatic]
    private static Draft? reused;

    private readonly List<Tag> tags = [];
    private readonly List<int> firstPort = [];
    private readonly List<int> ports = [];
    private readonly List<int> order = [];
    private int[] starts = [], ends = [], names = [], places = [];

    /// <summary>An empty draft, which lasts until the next one on this thread. Its wires must be below the count.</summary>
    public static Draft Begin(int wires)
    {
        Draft draft = reused ??= new Draft();
        draft.Clear(wires);
        return draft;
    }

    public void Add(Tag tag, ReadOnlySpan<int> inputs, ReadOnlySpan<int> outputs)
    {
        Add(tag);
        foreach (int wire in inputs)
            AddInput(wire);
        foreach (int wire in outputs)
            AddOutput(wire);
    }

    /// <summary>Starts a node. Its inputs must follow, and then its outputs.</summary>
    public void Add(Tag tag)
    {
        tags.Add(tag);
        firstPort.Add(ports.Count);
    }

    public void AddInput(int wire)
    {
        ends[wire] = tags.Count - 1;
        ports.Add(wire);
    }

    public void AddOutput(int wire)
    {
        starts[wire] = tags.Count - 1;
        ports.Add(wire);
    }

    public Mesh Finish(ReadOnlySpan<int> inputs, ReadOnlySpan<int> outputs)
    {
        Work.Charge(16 + (2L * ports.Count) + inputs.Length + outputs.Length);
        if (places.Length < tags.Count)
            places = new int[2 * tags.Count];
        Array.Fill(places, Unplaced, 0, tags.Count);
        foreach (int wire in inputs)
            Place(ends[wire]);
        foreach (int wire in outputs)
            Place(starts[wire]);
        Spread(0);
        if (order.Count < tags.Count)
            PlaceClosedParts();
        return Write(inputs, outputs);
    }

    private void Clear(int wires)
    {
        tags.Clear();
        firstPort.Clear();
        ports.Clear();
        order.Clear();
        if (starts.Length < wires)
            (starts, ends, names) = (new int[2 * wires], new int[2 * wires], new int[2 * wires]);
        Array.Fill(starts, Ports.Boundary, 0, wires);
        Array.Fill(ends, Ports.Boundary, 0, wires);
    }

    private ReadOnlySpan<int> InputsOf(int node) => CollectionsMarshal.AsSpan(ports).Slice(firstPort[node], tags[node].Inputs);

    private ReadOnlySpan<int> OutputsOf(int node) =>
        CollectionsMarshal.AsSpan(ports).Slice(firstPort[node] + tags[node].Inputs, tags[node].Outputs);

    private void Place(int node)
    {
        if (node == Ports.Boundary || places[node] != Unplaced)
            return;
        places[node] = order.Count;
        order.Add(node);
    }

    /// <summary>Places all that is connected to the nodes from this place on, breadth first.</summary>
    private void Spread(int from)
    {
        for (int next = from; next < order.Count; next++)
        {
            foreach (int wire in InputsOf(order[next]))
                Place(starts[wire]);
            foreach (int wire in OutputsOf(order[next]))
                Place(ends[wire]);
        }
    }

    private void PlaceClosedParts()
    {
        var parts = new List<(ulong Description, int Root)>();
        bool[] seen = new bool[tags.Count];
        for (int node = 0; node < tags.Count; node++)
        {
            if (places[node] != Unplaced || seen[node])
                continue;
            int[] members = Try(node).Members;
            ulong rarest = members.Min(member => tags[member].Hash);
            parts.Add(members.Where(member => tags[member].Hash == rarest).Min(root => (Try(root).Description, root)));
            Array.ForEach(members, member => seen[member] = true);
        }

        parts.Sort();
        foreach ((_, int root) in parts)
            PlacePart(root);
    }

    private void PlacePart(int root)
    {
        Place(root);
        Spread(order.Count - 1);
    }

    /// <summary>The nodes of a closed part, and a hash of it as numbered from this root. Nothing stays placed.</summary>
    private (int[] Members, ulong Description) Try(int root)
    {
        int first = order.Count;
        PlacePart(root);
        int[] members = [.. CollectionsMarshal.AsSpan(order)[first..]];
        Work.Charge(16 + (4L * members.Length));
        ulong description = 0;
        foreach (int node in members)
        {
            description = StableHash.Mix(description, tags[node].Hash);
            foreach (int wire in InputsOf(node))
            {
                description = StableHash.Mix(description, (ulong)(places[starts[wire]] - first));
                description = StableHash.Mix(description, (ulong)OutputsOf(starts[wire]).IndexOf(wire));
            }
        }

        Array.ForEach(members, member => places[member] = Unplaced);
        order.RemoveRange(first, members.Length);
        return (members, description);
    }

    private Mesh Write(ReadOnlySpan<int> inputs, ReadOnlySpan<int> outputs)
    {
        var nodes = new Tag[order.Count];
        int wires = 0, linked = 0;
        foreach (int wire in inputs)
            names[wire] = wires++;
        foreach (int node in order)
        {
            nodes[places[node]] = tags[node];
            foreach (int wire in OutputsOf(node))
                names[wire] = wires++;
        }

        int[] links = new int[wires];
        foreach (int node in order)
        {
            foreach (int wire in InputsOf(node))
                links[linked++] = names[wire];
        }

        foreach (int wire in outputs)
            links[linked++] = names[wire];
        return new Mesh(inputs.Length, outputs.Length, nodes, links);
    }
}
