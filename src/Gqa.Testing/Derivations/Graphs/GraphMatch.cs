using Gqa.Resources;
using Gqa.Syntax;

namespace Gqa.Testing.Derivations;

/// <summary>
/// A one-to-one map from the nodes and wires of a pattern to those of a host, which keeps labels and ports.
/// Ports are ordered and a wire has two ends, so placing one wire places its whole connected part.
/// </summary>
internal sealed class GraphMatch
{
    private readonly Net pattern;
    private readonly Net host;
    private readonly Func<WiringNode, WiringNode, bool> alike;

    // Nodes and wires share one numbering here: the nodes, then the wires.
    private readonly int[] images;
    private readonly bool[] taken;
    private readonly List<int> trail = [];

    private GraphMatch(Net pattern, Net host, bool ignoreNumbers = false)
    {
        (this.pattern, this.host) = (pattern, host);
        alike = ignoreNumbers ? NodeLabel.SameShape : NodeLabel.Same;
        images = new int[pattern.Nodes.Count + pattern.Wiring.WireCount];
        taken = new bool[host.Nodes.Count + host.Wiring.WireCount];
        Array.Fill(images, -1);
    }

    public int NodeImage(int node) => images[node];

    public int WireImage(int wire) => images[pattern.Nodes.Count + wire] - host.Nodes.Count;

    public bool Covers(int hostNode) => taken[hostNode];

    /// <summary>Whether two graphs are the same diagram up to the laws of symmetric monoidal categories.</summary>
    public static bool Isomorphic(Net a, Net b)
    {
        bool sameBoundary = a.Wiring.Inputs == b.Wiring.Inputs && a.Wiring.Outputs.Length == b.Wiring.Outputs.Length;
        if (a.Census != b.Census || a.Nodes.Count != b.Nodes.Count || !sameBoundary)
            return false;
        var map = new GraphMatch(a, b);
        if (!map.PlaceBoundary())
            return false;

        // What is left are parts without a boundary. Such a part covers a whole part of the host, so any fit will do.
        for (int node = 0, firstFree = 0; node < a.Nodes.Count; node++)
        {
            if (map.images[node] >= 0)
                continue;
            while (map.taken[firstFree])
                firstFree++;
            if (!Enumerable.Range(firstFree, b.Nodes.Count - firstFree).Any(image => map.Place(node, image)))
                return false;
        }

        return true;
    }

    /// <summary>
    /// Every embedding, each valid until the next is asked for. The search begins at the host's node <paramref name="start"/>.
    /// </summary>
    public static IEnumerable<GraphMatch> All(Net pattern, Net host, int start = 0, bool ignoreNumbers = false)
    {
        var map = new GraphMatch(pattern, host, ignoreNumbers);
        List<int> anchors = Anchors(pattern);
        int[] tried = new int[anchors.Count + 1], marks = new int[anchors.Count + 1];
        for (int level = 0; level >= 0;)
        {
            if (level == anchors.Count)
            {
                yield return map;
                level--;
                continue;
            }

            map.Undo(marks[level]);
            bool isNode = anchors[level] < pattern.Nodes.Count;
            int choice = tried[level]++;
            if (choice == (isNode ? host.Nodes.Count : host.Wiring.WireCount))
            {
                level--;
            }
            else if (map.Place(anchors[level], isNode ? (start + choice) % host.Nodes.Count : host.Nodes.Count + choice))
            {
                level++;
                (tried[level], marks[level]) = (0, map.trail.Count);
            }
        }
    }

    /// <summary>One node of each connected part, and then each bare wire.</summary>
    public static List<int> Anchors(Net pattern)
    {
        var map = new GraphMatch(pattern, pattern);
        return [.. Enumerable.Range(0, map.images.Length).Where(item => map.images[item] < 0 && map.Place(item, item))];
    }

    private bool PlaceBoundary() =>
        Enumerable.Range(0, pattern.Wiring.Inputs).All(wire => PlaceWire(wire, wire))
        && pattern.Wiring.Outputs.Zip(host.Wiring.Outputs).All(pair => PlaceWire(pair.First, pair.Second));

    private bool PlaceWire(int wire, int image) => Place(pattern.Nodes.Count + wire, host.Nodes.Count + image);

    /// <summary>Places an item and all that is connected to it, or changes nothing.</summary>
    private bool Place(int item, int image)
    {
        int mark = trail.Count;
        bool fits = Assign(item, image);
        for (int next = mark; fits && next < trail.Count; next++)
            fits = AssignNeighbours(trail[next]);
        if (!fits)
            Undo(mark);
        return fits;
    }

    private bool AssignNeighbours(int item)
    {
        if (item >= pattern.Nodes.Count)
        {
            int wire = item - pattern.Nodes.Count;
            int onto = WireImage(wire);
            return AssignEnd(pattern.Starts[wire], host.Starts[onto]) && AssignEnd(pattern.Ends[wire], host.Ends[onto]);
        }

        WiringNode node = pattern.Nodes[item], image = host.Nodes[images[item]];
        return alike(node, image) && AssignWires(node.Inputs, image.Inputs) && AssignWires(node.Outputs, image.Outputs);
    }

    private bool AssignEnd(WireEnd end, WireEnd image) =>
        end.Node < 0 || (image.Node >= 0 && end.Port == image.Port && Assign(end.Node, image.Node));

    private bool AssignWires(int[] wires, int[] hostWires)
    {
        for (int port = 0; port < wires.Length; port++)
        {
            if (!Assign(pattern.Nodes.Count + wires[port], host.Nodes.Count + hostWires[port]))
                return false;
        }

        return true;
    }

    private bool Assign(int item, int image)
    {
        Work.Charge(1);
        if (images[item] >= 0 || taken[image])
            return images[item] == image;
        (images[item], taken[image]) = (image, true);
        trail.Add(item);
        return true;
    }

    private void Undo(int mark)
    {
        for (int i = mark; i < trail.Count; i++)
        {
            taken[images[trail[i]]] = false;
            images[trail[i]] = -1;
        }

        trail.RemoveRange(mark, trail.Count - mark);
    }
}
