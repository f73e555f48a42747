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
            double end = right + nodes.SelectMany(node => node.Outputs).Where(IsLabelled).Select(wire => Metrics.Width(Formulas.Of(wire.Width), WidthLabelSize) + (2 * Stub)).DefaultIfEmpty().Max();
            double rise = grid.Links[column].Select(link => Math.Abs(heights.Output(link.From) - heights.Input(link.To))).DefaultIfEmpty().Max();
            columns[column] = (x, right, end);
            x = Math.Ceiling(end + (rise > 0 ? Math.Max(Gap, 8 * Math.Sqrt(rise)) : grid.Cells.Length == 2 ? ShortestWire : Gap));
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
        return Figure.Around([.. graph.Wires.SelectMany(placement.Draw), .. graph.Vertices.Where(vertex => vertex.Glyph is not null).SelectMany(placement.Draw)]);
    }

    private static string Signature(Graph graph)
    {
        Dictionary<Vertex, int> numbers = graph.Vertices.Index().ToDictionary(each => each.Item, each => each.Index);
        return string.Join(';', graph.Vertices.Select(vertex =>
            $"{vertex.Outputs.Length} {string.Join(',', vertex.Inputs.Select(wire => $"{numbers[wire.Source]}.{wire.From.Index}"))} {(int?)vertex.Glyph?.Outline} {vertex.Glyph?.Label?.Length}"));
    }

    /// <summary>A bundle shows its width, unless a fork or a scalar only passes it on.</summary>
    private static bool IsLabelled(Wire wire) => wire.Width != 1 && wire.Source.Glyph is not ({ IsFork: true } or { Outline: Outline.Scalar });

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
        ? new Point(Extent(node).Left + Painter.DotRadius, heights.Input(new Port(node, 0)))
        : new Point(Extent(node).Right - Painter.DotRadius, heights.Output(new Port(node, 0)));

    private Point Flip(Point point) => flipped ? point with { X = -point.X } : point;

    private IEnumerable<Mark> Draw(Vertex node)
    {
        Glyph glyph = flipped ? node.Glyph!.Mirror() : node.Glyph!;
        (double left, double right) = Extent(node);
        return glyph.IsDot ? [Painter.Dot(glyph, Flip(Centre(node)))] : Painter.Paint(glyph, Bounds.Of([Flip(new Point(left, heights.Top(node))), Flip(new Point(right, heights.Bottom(node)))]));
    }

    private IEnumerable<Mark> Draw(Wire wire)
    {
        (Vertex source, Vertex target) = (wire.Source, wire.Target);
        Point start = new(Extent(source).Right, heights.Output(wire.From)), end = new(Extent(target).Left, heights.Input(wire.To));
        var route = new Route(source.Glyph is null ? start with { X = columns[0].Left } : source.Glyph.IsDot ? Centre(source) : start);
        route.Leave(start);
        route.LineTo(start with { X = columns[source.Column].End });
        if (wire.IsLong)
        {
            double level = heights.Input(new Port(wire, 0));
            route.Sway(new Point(columns[wire.FirstColumn].Left, level));
            route.LineTo(new Point(columns[wire.LastColumn].End, level));
        }

        route.Sway(end with { X = columns[target.Column].Left });
        route.LineTo(end);
        route.Arrive(target.Glyph is null ? end with { X = columns[^1].Right } : target.Glyph.IsDot ? Centre(target) : end);
        yield return new Stroke(route.ToCurve().Select(Flip), wire.Width == 1 ? Pen.Wire : Pen.Bundle);
        if (IsLabelled(wire))
        {
            var place = new Point((columns[source.Column].Right + columns[source.Column].End) / 2, start.Y - 8);
            yield return new Label(Formulas.Of(wire.Width), Flip(place), Palette.Ink, WidthLabelSize);
        }
    }
}
