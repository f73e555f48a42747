namespace Gqa.Drawing;

/// <summary>Puts the nodes in as few columns as their order allows, and then slides them to shorten the wires.</summary>
internal static class Columns
{
    private const int Passes = 4;

    /// <summary>Returns the number of columns. The first holds the diagram's inputs, and the last its outputs.</summary>
    public static int Assign(Graph graph)
    {
        List<Vertex> nodes = graph.Vertices.FindAll(vertex => vertex.Glyph is not null);
        nodes.ForEach(node => node.Column = Earliest(node));
        int last = nodes.Select(node => node.Column).DefaultIfEmpty().Max() + 1;
        graph.Vertices.FindAll(vertex => vertex is { Glyph: null, Outputs: [] }).ForEach(output => output.Column = last);
        Slide(nodes, last);
        Limits.DrawingArea.Check(nodes.Count + graph.Wires.Sum(wire => (long)wire.Target.Column - wire.Source.Column));
        FindNeighbours(graph);
        return last + 1;
    }

    private static void Slide(List<Vertex> nodes, int last)
    {
        List<Vertex> backwards = [.. Enumerable.Reverse(nodes)];

        // A tree that hangs on one wire follows wherever that wire leads, so the wire pulls on nothing.
        HashSet<Vertex> sources = [], sinks = [];
        sources.UnionWith(nodes.Where(node => node.Outputs.Length == 1 && node.Inputs.All(wire => sources.Contains(wire.Source))));
        sinks.UnionWith(backwards.Where(node => node.Inputs.Length == 1 && node.Outputs.All(wire => sinks.Contains(wire.Target))));
        for (int pass = 0; pass < Passes; pass++)
        {
            foreach (Vertex node in backwards.Concat(nodes))
            {
                bool pulledRight = node.Outputs.Length > node.Inputs.Count(wire => !sources.Contains(wire.Source));
                bool pulledLeft = node.Inputs.Length > node.Outputs.Count(wire => !sinks.Contains(wire.Target));
                int latest = node.Later.Select(later => later.Column).DefaultIfEmpty(last).Min() - 1;
                node.Column = (pulledLeft, pulledRight) switch
                {
                    (true, false) => Earliest(node),
                    (false, true) => latest,
                    _ => Middle(Earliest(node), latest, node.Stage + 1),
                };
            }
        }
    }

    private static void FindNeighbours(Graph graph)
    {
        foreach (Vertex vertex in graph.Vertices)
        {
            vertex.Left = [.. vertex.Inputs.Select(wire => wire.IsLong ? new ItemPort(wire, 0) : wire.From)];
            vertex.Right = [.. vertex.Outputs.Select(wire => wire.IsLong ? new ItemPort(wire, 0) : wire.To)];
        }

        foreach (Wire wire in graph.Wires)
        {
            wire.Left = [wire.From];
            wire.Right = [wire.To];
        }
    }

    /// <summary>Of two middle columns, the one nearer to where the node was written.</summary>
    private static int Middle(int earliest, int latest, int written) =>
        Math.Clamp(written, (earliest + latest) / 2, (earliest + latest + 1) / 2);

    private static int Earliest(Vertex node) => node.Earlier.Select(earlier => earlier.Column).DefaultIfEmpty().Max() + 1;
}
