using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Gqa.Drawing;

namespace Gqa.Tests.Drawing;

/// <summary>What a reader sees in an SVG, recovered from its coordinates alone.</summary>
internal sealed partial class Scene
{
    private const double Touch = 0.05;

    public Scene(string svg)
    {
        XElement root = XElement.Parse(svg, LoadOptions.PreserveWhitespace);
        Page = new Bounds(0, 0, Read(root, "width"), Read(root, "height"));
        Labels = [.. root.Elements().Where(element => element.Name.LocalName == "text").Select(text => new Text(text.Value, TextBounds(text)))];
        Wires = [.. Classed("wire").Select(Flatten).Select(wire => wire[0].X < wire[^1].X ? wire : [.. Enumerable.Reverse(wire)])];
        Nodes = [.. Classed("node").Concat(Classed("line")).Select(ReadNode)];

        IEnumerable<XElement> Classed(string name) => root.Elements().Where(element => (string?)element.Attribute("class") == name);
    }

    public Bounds Page { get; }

    public List<Text> Labels { get; }

    /// <summary>Each wire as a fine chain of points, from left to right.</summary>
    public List<Point[]> Wires { get; }

    public List<Shape> Nodes { get; }

    public IEnumerable<string> Texts => Labels.Select(label => label.Value);

    public static Scene Of(Diagram diagram) => new(Picture.Of(diagram).ToSvg());

    public static Scene OfTheory(string text) => new(Picture.OfTheory(text, captions: false).ToSvg());

    public static bool Holds(Bounds bounds, Point point, double margin = Touch) =>
        point.X >= bounds.Left - margin && point.X <= bounds.Right + margin && point.Y >= bounds.Top - margin && point.Y <= bounds.Bottom + margin;

    public int Crossings() => Pairs(Wires).Sum(pair => Crossings(pair.First, pair.Second));

    /// <summary>Every way in which marks collide or leave the page.</summary>
    public IEnumerable<string> Collisions()
    {
        List<Bounds> loose = [.. Labels.Select(label => label.Bounds).Where(label => !Nodes.Exists(node => Contains(node.Bounds, label)))];
        List<Bounds> solids = [.. Nodes.Select(node => node.Bounds), .. loose];
        foreach ((Bounds one, Bounds other) in Pairs(solids).Concat(Pairs([.. Labels.Select(label => label.Bounds)])).Where(pair => Overlap(pair.First, pair.Second)))
            yield return $"{one} overlaps {other}";
        foreach (Bounds bounds in solids.Concat(Wires.Select(Bounds.Of)).Where(bounds => !Contains(Page, bounds)))
            yield return $"{bounds} is clipped";
        foreach (Point[] wire in Wires)
        {
            foreach (Bounds solid in solids.Where(solid => !Holds(solid, wire[0]) && !Holds(solid, wire[^1]) && wire.Zip(wire.Skip(1)).Any(step => Overlap(solid, Bounds.Of([step.First, step.Second])))))
                yield return $"the wire from {wire[0]} runs through {solid}";
        }
    }

    private static IEnumerable<(T First, T Second)> Pairs<T>(List<T> items) => items.SelectMany((item, i) => items.Take(i).Select(other => (item, other)));

    private static bool Contains(Bounds outer, Bounds inner) => Holds(outer, new Point(inner.Left, inner.Top)) && Holds(outer, new Point(inner.Right, inner.Bottom));

    private static bool Overlap(Bounds a, Bounds b) => a.Left < b.Right && b.Left < a.Right && a.Top < b.Bottom && b.Top < a.Bottom;

    /// <summary>How often the upper of two wires becomes the lower.</summary>
    private static int Crossings(Point[] one, Point[] other)
    {
        double from = Math.Max(one[0].X, other[0].X) + 1, to = Math.Min(one[^1].X, other[^1].X) - 1;
        int[] sides = [.. one.Concat(other).Select(point => point.X).Where(x => x > from && x < to).Concat(from < to ? [from, to] : []).Order()
            .Select(x => Math.Sign(HeightAt(one, x) - HeightAt(other, x))).Where(side => side != 0)];
        return sides.Zip(sides.Skip(1)).Count(pair => pair.First != pair.Second);
    }

    private static double HeightAt(Point[] wire, double x)
    {
        int next = Array.FindIndex(wire, point => point.X >= x);
        (Point a, Point b) = (wire[next - 1], wire[next]);
        return a.Y + ((b.Y - a.Y) * (x - a.X) / (b.X - a.X));
    }

    private static double Read(XElement element, string name) => (double)element.Attribute(name)!;

    private static Bounds TextBounds(XElement text)
    {
        double size = Read(text, "font-size");
        double width = text.Nodes().Sum(run => run is XElement span
            ? Metrics.Width(Formula.Text(span.Value), (double?)span.Attribute("font-size") ?? size)
            : Metrics.Width(Formula.Text(((XText)run).Value), size));
        double left = Read(text, "x") - (text.Attribute("text-anchor") is null ? 0 : width / 2), baseline = Read(text, "y");
        return new Bounds(left, baseline - (0.75 * size), left + width, baseline + (0.25 * size));
    }

    private static Point[] Flatten(XElement path)
    {
        var points = new List<Point>();
        foreach (Match step in Step().Matches((string)path.Attribute("d")!))
        {
            Point[] given = [.. step.Value[1..].Split(' ', ',').Select(number => double.Parse(number, CultureInfo.InvariantCulture)).Chunk(2).Select(pair => new Point(pair[0], pair[1]))];
            Point start = points.LastOrDefault();
            points.AddRange(given.Length == 1 ? given : Enumerable.Range(1, 8).Select(i => Bezier([start, .. given], i / 8.0)));
        }

        return [.. points];
    }

    private static Point Bezier(Point[] points, double t) =>
        points.Length == 1 ? points[0] : Bezier([.. points.Zip(points.Skip(1), (a, b) => new Point(((1 - t) * a.X) + (t * b.X), ((1 - t) * a.Y) + (t * b.Y)))], t);

    [GeneratedRegex("[MLC][^MLCZ]+")]
    private static partial Regex Step();

    private Shape ReadNode(XElement element)
    {
        string? fill = (string?)element.Attribute("fill");
        if (element.Name.LocalName == "circle")
            return new Shape(fill == "#000000" ? "black" : "white", Bounds.Of([new Point(Read(element, "cx"), Read(element, "cy"))]).Grown(Read(element, "r"), Read(element, "r")));
        Point[] outline = Flatten(element);
        var bounds = Bounds.Of(outline);
        string label = string.Join(' ', Labels.Where(text => Holds(bounds, text.Bounds.Centre)).OrderBy(text => text.Bounds.Top).ThenBy(text => text.Bounds.Left).Select(text => text.Value));

        // A box faces away from its square top corner.
        bool squareLeft = outline.Contains(new Point(bounds.Left, bounds.Top)), squareRight = outline.Contains(new Point(bounds.Right, bounds.Top));
        return new Shape(fill is null ? "bar" : label + (squareLeft == squareRight ? "" : squareLeft ? ">" : "<"), bounds);
    }

    internal sealed record Text(string Value, Bounds Bounds);

    /// <summary>A node, described by its colour, or by its label and the way it faces.</summary>
    internal sealed record Shape(string Look, Bounds Bounds);
}
