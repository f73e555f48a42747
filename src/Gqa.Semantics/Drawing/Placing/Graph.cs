using Gqa.Language;
using Gqa.Resources;
using Gqa.Syntax;

namespace Gqa.Drawing;

/// <summary>
/// The nodes and wires of a sketch, with what is needed to draw it as it was written: an order from top to bottom,
/// and which nodes must wait for a fork that encloses them. A term without swaps is then drawn without crossings.
/// </summary>
internal sealed class Graph
{
    // Everything from top to bottom. A wire is listed again after each permutation, and an entry without an item marks a gap.
    private readonly LinkedList<(Item? Item, int Stage)> written = [];
    private readonly List<Entry> front = [];

    // Gap i is above wire i of the front, and the last is below them all.
    private readonly List<Gap> gaps = [];
    private long characters;

    public Graph(Sketch sketch)
    {
        gaps.Add(new Gap(written.AddLast((null, 0)), [], []));
        foreach (Width width in sketch.Inputs)
            Add(null, 0, [width], front.Count, -1);
        Walk(sketch);
        while (front.Count > 0)
            Add(null, 1, [], 0, -1);
    }

    /// <summary>Each node comes after those that it must follow.</summary>
    public List<Vertex> Vertices { get; } = [];

    public IEnumerable<Wire> Wires => Vertices.SelectMany(vertex => vertex.Outputs);

    /// <summary>
    /// The items from top to bottom, each wire where it was written at the stage chosen for it. The columns must be known.
    /// </summary>
    public List<Item> Order(Func<Wire, int> stage)
    {
        var chosen = new Dictionary<Item, (int Stage, int Place)>();
        foreach ((int place, (Item? item, int since)) in written.Index())
        {
            if (item is Vertex || (item is Wire { IsLong: true } wire && IsLatestSoFar(wire, since)))
                chosen[item] = (since, place);
        }

        return [.. chosen.OrderBy(entry => entry.Value.Place).Select(entry => entry.Key)];

        bool IsLatestSoFar(Wire wire, int since) =>
            since <= stage(wire) && (!chosen.TryGetValue(wire, out (int Stage, int) known) || known.Stage <= since);
    }

    private void Walk(Sketch sketch)
    {
        var pending = new Stack<(Sketch Sketch, Orientation By, Width Count, int Offset, int Stage)>();
        pending.Push((sketch, Orientation.Plain, 1, 0, 0));
        while (pending.Count > 0)
        {
            (Sketch next, Orientation by, Width count, int offset, int stage) = pending.Pop();
            bool mirrored = (by & Orientation.Mirror) != 0;
            switch (next)
            {
                case Sketch.After after:
                    (Sketch first, Sketch second) = mirrored ? (after.Second, after.First) : (after.First, after.Second);
                    pending.Push((second, by, count, offset, stage + first.Depth));
                    pending.Push((first, by, count, offset, stage));
                    break;
                case Sketch.Beside beside:
                    int wiresAbove = (mirrored ? beside.Top.Inputs : beside.Top.Outputs).Length;
                    pending.Push((beside.Bottom, by, count, offset + wiresAbove, stage));
                    pending.Push((beside.Top, by, count, offset, stage));
                    break;
                case Sketch.Changed changed:
                    pending.Push((changed.Body, by ^ changed.By, count * changed.Count, offset, stage));
                    break;
                case Sketch.Crossing crossing:
                    Permute((mirrored ? crossing.Permutation.Inverse() : crossing.Permutation).Sources, offset, stage);
                    break;
                case Sketch.Leaf { Glyph: var glyph }:
                    glyph = (by & Orientation.Dual) != 0 ? glyph.Dual() : glyph;
                    glyph = count == 1 ? glyph : glyph.Times(count);
                    glyph = mirrored ? glyph.Mirror() : glyph;
                    Occupy(glyph.Inputs.Length + (glyph.Label?.Length ?? 0));
                    Add(glyph, glyph.Inputs.Length, glyph.Outputs, offset, stage);
                    break;
            }
        }
    }

    private void Occupy(long cells)
    {
        characters += cells;
        Limits.DrawingArea.Check(characters);
    }

    private void Add(Glyph? glyph, int inputs, Width[] outputs, int offset, int stage)
    {
        var vertex = new Vertex(glyph, stage, [.. front.GetRange(offset, inputs).Select(entry => entry.Wire)]);
        vertex.Outputs = [.. outputs.Select((width, port) => new Wire(vertex, port, width))];
        Vertices.Add(vertex);
        foreach ((int port, Wire wire) in vertex.Inputs.Index())
        {
            wire.Attach(vertex, port);
            vertex.Follow(wire.Source);
        }

        // A state comes after what opened its gap or ended in it, and a node that closes a gap comes after what ended inside.
        Gap above = gaps[offset], below = gaps[offset + inputs];
        IEnumerable<Vertex> ended = inputs == 0 ? above.Ended : gaps.GetRange(offset + 1, inputs - 1).SelectMany(gap => gap.Ended);
        foreach (Vertex earlier in ended.Distinct().Where(earlier => earlier.Stage < stage))
            vertex.Follow(earlier);
        if (inputs == 0)
        {
            Array.ForEach(above.Openers, vertex.Follow);
            above = above with { Place = written.AddBefore(below.Place, (null, 0)) };
        }

        LinkedListNode<(Item?, int)> previous = inputs == 0 ? above.Place : front[offset + inputs - 1].Place;
        LinkedListNode<(Item?, int)> place = written.AddAfter(previous, (vertex, stage));
        if (outputs.Length == 0)
            below = below with { Ended = glyph is null ? [] : [.. above.Ended.Union(below.Ended), vertex] };
        Replace(offset, inputs, vertex.Outputs, place, -1, (above, above with { Openers = [vertex], Ended = [] }, below));
    }

    private void Permute(IReadOnlyList<int> sources, int offset, int stage)
    {
        // The wires that stay in place at either edge keep their gaps.
        IEnumerable<int> moved = Enumerable.Range(0, sources.Count).Where(i => sources[i] != i);
        int first = moved.First();
        int count = moved.Last() + 1 - first;
        Wire[] wires = [.. sources.Skip(first).Take(count).Select(source => front[offset + source].Wire)];
        Occupy(count);
        offset += first;
        Vertex[] openers = [.. wires.Select(wire => wire.Source).Distinct()];
        Vertex[] ended = [.. gaps.GetRange(offset + 1, count - 1).SelectMany(gap => gap.Ended).Distinct()];
        Gap inside = gaps[offset] with { Openers = openers, Ended = ended };
        Replace(offset, count, wires, front[offset + count - 1].Place, stage, (gaps[offset], inside, gaps[offset + count]));
    }

    private void Replace(
        int offset, int count, Wire[] wires, LinkedListNode<(Item?, int)> place, int stage, (Gap Above, Gap Inside, Gap Below) around)
    {
        Work.Charge(front.Count);
        var entries = new List<Entry>();
        var between = new List<Gap>();
        foreach (Wire wire in wires)
        {
            if (between.Count == 0)
            {
                between.Add(around.Above);
            }
            else
            {
                place = written.AddAfter(place, (null, 0));
                between.Add(around.Inside with { Place = place });
            }

            place = written.AddAfter(place, (wire, stage));
            entries.Add(new Entry(wire, place));
        }

        front.RemoveRange(offset, count);
        front.InsertRange(offset, entries);
        gaps.RemoveRange(offset, count + 1);
        gaps.InsertRange(offset, [.. between, around.Below]);
    }

    private sealed record Entry(Wire Wire, LinkedListNode<(Item?, int)> Place);

    /// <summary>The room between two wires, with the nodes that opened it and the nodes without outputs that ended in it.</summary>
    private sealed record Gap(LinkedListNode<(Item?, int)> Place, Vertex[] Openers, Vertex[] Ended);
}
