using System.Diagnostics;
using Gqa.Syntax;

namespace Gqa.Drawing;

/// <summary>
/// Lays a sketch out. Nodes stand in columns, where every wire is level; wires bend and cross only between columns,
/// so none runs through a node.
/// </summary>
internal sealed class Placement
{
    private const double Gap = 14;
    private const double Stub = 4;
    private const double ShortestWire = 40;
    private const double WidthLabelSize = 11;

    private readonly Heights heights;
    private readonly bool flipped;

    // A column's nodes are between Left and Right. The widths of bundles are written from there to End.
    private readonly (double Left, double Right, double End)[] columns;

    private Placement(Graph graph, bool flipped)
    {
        this.flipped = flipped;
        Grid grid = Sifting.Arrange(graph, Columns.Assign(graph));
        heights = new Heights(grid);
        columns = new (double, double, double)[grid.Cells.Length];
        double x = 0;
        foreach ((int column, List<Item> cells) in grid.Cells.Index())
        {
            Vertex[] nodes = [.. cells.OfType<Vertex>()];
            double right = x + nodes.Select(Width).DefaultIfEmpty().Max();
            double end = right + nodes.SelectMany(node => node.Outputs).Where(IsLabelled).Select(LabelRoom).DefaultIfEmpty().Max();
            double rise = grid.Links[column].Select(Rise).DefaultIfEmpty().Max();
            double levelGap = grid.Cells.Length == 2 ? ShortestWire : Gap;
            columns[column] = (x, right, end);
            x = Math.Ceiling(end + (rise > 0 ? Math.Max(Gap, 8 * Math.Sqrt(rise)) : levelGap));
        }
    }

    public static Figure Draw(Sketch sketch)
    {
        if (sketch is { Size: 0, Inputs: [] })
            return Painter.Nothing;

        // Of a sketch and its mirror image the same one is laid out, so their pictures are mirror images too.
        Graph plain = new(sketch), mirrored = new(sketch.Turn(Orientation.Mirror, 1));
        bool flipped = string.CompareOrdinal(Signature(mirrored), Signature(plain)) < 0;
        Graph graph = flipped ? mirrored : plain;
        var placement = new Placement(graph, flipped);
        IEnumerable<Vertex> nodes = graph.Vertices.Where(vertex => vertex.Glyph is not null);
        return Figure.Around([.. graph.Wires.SelectMany(placement.Draw), .. nodes.SelectMany(placement.Draw)]);
    }

    private static string Signature(Graph graph)
    {
        Dictionary<Vertex, int> numbers = graph.Vertices.Index().ToDictionary(each => each.Item, each => each.Index);
        return string.Join(';', graph.Vertices.Select(Describe));

        string Describe(Vertex vertex)
        {
            string sources = string.Join(',', vertex.Inputs.Select(wire => $"{numbers[wire.Source]}.{wire.From.Index}"));
            return $"{vertex.Outputs.Length} {sources} {(int?)vertex.Glyph?.Outline} {vertex.Glyph?.Label?.Length}";
        }
    }

    /// <summary>A bundle shows its width, unless a fork or a scalar only passes it on.</summary>
    private static bool IsLabelled(Wire wire) =>
        wire.Width != 1 && wire.Source.Glyph is not ({ IsFork: true } or { Outline: Outline.Scalar });

    private static double LabelRoom(Wire wire) => Metrics.Width(Formulas.Of(wire.Width), WidthLabelSize) + (2 * Stub);

    private double Rise(Link link) => Math.Abs(heights.Output(link.From) - heights.Input(link.To));

    private double Width(Vertex node) => node.Glyph switch
    {
        null => Stub,
        { IsFork: true } => Painter.DotRadius + Math.Round(3 * Math.Sqrt(heights.Bottom(node) - heights.Top(node))),
        var glyph => Painter.Width(glyph),
    };

    /// <summary>A node with wires on one side only stands on that side of its column, and any other in the middle.</summary>
    private (double Left, double Right) Extent(Vertex node)
    {
        (double left, double right, _) = columns[node.Column];
        left += (right - left - Width(node)) * (1 + Math.Sign(node.Outputs.Length) - Math.Sign(node.Inputs.Length)) / 2;
        return (left, left + Width(node));
    }

    /// <summary>The centre of a dot.</summary>
    private Point Centre(Vertex node) => node.Inputs.Length == 1
        ? new Point(Extent(node).Left + Painter.DotRadius, heights.Input(new ItemPort(node, 0)))
        : new Point(Extent(node).Right - Painter.DotRadius, heights.Output(new ItemPort(node, 0)));

    private Point Flip(Point point) => flipped ? point with { X = -point.X } : point;

    private IEnumerable<Mark> Draw(Vertex node)
    {
        Debug.Assert(node.Glyph is not null, "The ends of the diagram are not drawn.");
        Glyph glyph = flipped ? node.Glyph.Mirror() : node.Glyph;
        if (glyph.IsDot)
            return [Painter.Dot(glyph, Flip(Centre(node)))];
        (double left, double right) = Extent(node);
        Point topLeft = new(left, heights.Top(node)), bottomRight = new(right, heights.Bottom(node));
        return Painter.Paint(glyph, Bounds.Of([Flip(topLeft), Flip(bottomRight)]));
    }

    /// <summary>Where a wire that reaches a port really ends: at the edge of the picture, in the centre of a dot, or at the port.</summary>
    private Point Terminus(Vertex node, Point port, double edge) => node.Glyph switch
    {
        null => port with { X = edge },
        { IsDot: true } => Centre(node),
        _ => port,
    };

    private IEnumerable<Mark> Draw(Wire wire)
    {
        Vertex source = wire.Source, target = wire.Target;
        Point start = new(Extent(source).Right, heights.Output(wire.From)), end = new(Extent(target).Left, heights.Input(wire.To));
        var route = new Route(Terminus(source, start, columns[0].Left));
        route.Leave(start);
        route.LineTo(start with { X = columns[source.Column].End });
        if (wire.IsLong)
        {
            double level = heights.Input(new ItemPort(wire, 0));
            route.Sway(new Point(columns[wire.FirstColumn].Left, level));
            route.LineTo(new Point(columns[wire.LastColumn].End, level));
        }

        route.Sway(end with { X = columns[target.Column].Left });
        route.LineTo(end);
        route.Arrive(Terminus(target, end, columns[^1].Right));
        yield return new Stroke(route.ToCurve().Select(Flip), wire.Width == 1 ? Pen.Wire : Pen.Bundle);
        if (IsLabelled(wire))
        {
            var place = new Point((columns[source.Column].Right + columns[source.Column].End) / 2, start.Y - 8);
            yield return new Label(Formulas.Of(wire.Width), Flip(place), Palette.Ink, WidthLabelSize);
        }
    }
}
