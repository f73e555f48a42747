using Gqa.Drawing;
using Gqa.Syntax;

namespace Gqa.Tests.Drawing;

/// <summary>A fingerprint of which port meets which, taken from a picture or from the wiring graph that the models evaluate.</summary>
internal static class Connections
{
    public static int[] Of(Diagram diagram)
    {
        var wiring = Wiring.Of(diagram);
        List<Node> nodes = [new("inputs", [], [.. Enumerable.Range(0, wiring.Inputs)]), new("outputs", wiring.Outputs, [])];
        foreach (WiringNode node in wiring.Nodes)
        {
            if (node.Atom is ConstAtom constant)
                nodes.AddRange(constant.Values.Select((value, i) => new Node(Show(value), node.Mirrored ? [node.Inputs[i]] : [], node.Mirrored ? [] : [node.Outputs[i]])));
            else
                nodes.Add(new Node(Look(node), node.Inputs, node.Outputs));
        }

        return Refine(nodes);
    }

    public static int[] Of(Scene scene)
    {
        return Refine(
        [
            new("inputs", [], Starting(point => IsFree(point))),
            new("outputs", Ending(point => IsFree(point)), []),
            .. scene.Nodes.Select(node => new Node(node.Look, Ending(point => Scene.Holds(node.Bounds, point)), Starting(point => Scene.Holds(node.Bounds, point)))),
        ]);

        bool IsFree(Point point) => !scene.Nodes.Exists(node => Scene.Holds(node.Bounds, point));

        // The two arms of a dot meet at its centre, and are told apart by the way they leave it.
        int[] Starting(Predicate<Point> there) => [.. scene.Wires.Index().Where(wire => there(wire.Item[0])).OrderBy(wire => (wire.Item[0].Y, wire.Item[1].Y)).Select(wire => wire.Index)];

        int[] Ending(Predicate<Point> there) => [.. scene.Wires.Index().Where(wire => there(wire.Item[^1])).OrderBy(wire => (wire.Item[^1].Y, wire.Item[^2].Y)).Select(wire => wire.Index)];
    }

    private static string Show(Number value) => Formulas.Of(value).ToString();

    private static string Look(WiringNode node) => node.Atom switch
    {
        Primitive primitive => primitive.Generator switch
        {
            Generator.Copy or Generator.Cocopy or Generator.Discard or Generator.Codiscard => "black",
            Generator.Add or Generator.Coadd or Generator.Zero or Generator.Cozero => "white",
            Generator.One or Generator.Coone => "bar",
            Generator.Normal => "<",
            Generator.Conormal => ">",
            _ => Show(primitive.Factor) + (primitive.Generator == Generator.Scalar ? ">" : "<"),
        },
        MatrixAtom matrix => string.Join(' ', matrix.Matrix.Entries.Select(Show)) + (node.Mirrored ? "<" : ">"),
        GaussianAtom gaussian => $"N({Show(gaussian.Mean)}, {Show(gaussian.Variance)}){(node.Mirrored ? ">" : "<")}",
        ScoreAtom score => $"score({Show(score.Cost)})",
        _ => BoxLook(((Box)node.Atom).Name, node),
    };

    private static string BoxLook(string name, WiringNode node) => (node.Dual, node.Mirrored) switch
    {
        (false, false) => $"{name}>",
        (false, true) => $"{name}op<",
        (true, false) => $"{name}∗>",
        (true, true) => $"({name}∗)op<",
    };

    /// <summary>Colour refinement. Ports are ordered, so a colour soon stands for all that a node is connected to.</summary>
    private static int[] Refine(List<Node> nodes)
    {
        Dictionary<int, (int Node, int Port)> sources = Ends(node => node.Outputs), targets = Ends(node => node.Inputs);
        int[] colours = [.. nodes.Select(node => HashCode.Combine(node.Look, node.Inputs.Length, node.Outputs.Length))];
        for (int round = 0; round < nodes.Count; round++)
        {
            colours = [.. nodes.Select((node, i) => node.Inputs.Select(wire => sources[wire]).Concat(node.Outputs.Select(wire => targets[wire]))
                .Aggregate(colours[i], (colour, end) => HashCode.Combine(colour, colours[end.Node], end.Port)))];
        }

        return [.. colours.Order()];

        Dictionary<int, (int, int)> Ends(Func<Node, int[]> side) => nodes.SelectMany((node, i) => side(node).Select((wire, port) => (wire, (i, port)))).ToDictionary();
    }

    private sealed record Node(string Look, int[] Inputs, int[] Outputs);
}
