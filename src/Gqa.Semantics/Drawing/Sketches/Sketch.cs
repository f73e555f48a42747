using Gqa.Language;
using Gqa.Resources;
using Gqa.Syntax;

namespace Gqa.Drawing;

/// <summary>
/// A term of glyphs. Unlike a <see cref="Diagram"/>, its labels may be formulas and its wires bundles of unknown width.
/// Unlike a <see cref="Wiring"/>, it knows what was written above what.
/// </summary>
internal abstract class Sketch
{
    private Sketch(Width[] inputs, Width[] outputs, int size, int depth)
    {
        Limits.DrawingSize.Check(Math.Max(size, Math.Max(inputs.Length, outputs.Length)));
        Work.Charge(inputs.Length + outputs.Length + 1);
        Inputs = inputs;
        Outputs = outputs;
        Size = size;
        Depth = depth;
    }

    public Width[] Inputs { get; }

    public Width[] Outputs { get; }

    /// <summary>Its glyphs and permutations.</summary>
    public int Size { get; }

    /// <summary>The columns that it takes as written.</summary>
    public int Depth { get; }

    public static Sketch Of(Glyph glyph) => new Leaf(glyph);

    public static Sketch Wires(params Width[] widths) => new Straight(widths);

    public static Sketch Permute(Width[] widths, IReadOnlyList<int> sources)
    {
        bool isIdentity = sources.Index().All(source => source.Index == source.Item);
        return isIdentity ? Wires(widths) : new Crossing(widths, sources);
    }

    public static Sketch Stack(IEnumerable<Sketch> parts) => parts.Aggregate(Wires(), (stack, part) => stack.Above(part));

    public Sketch Then(Sketch next)
    {
        Sketch fitted = Outputs.SequenceEqual(next.Inputs) ? this : Chain(this, Regroup(Outputs, next.Inputs));
        return Chain(fitted, next);
    }

    public Sketch Above(Sketch below) => Size + below.Size == 0 ? Wires([.. Inputs, .. below.Inputs]) : new Beside(this, below);

    /// <summary>The sketch under a symmetry, with each wire so many times as wide.</summary>
    public Sketch Turn(Orientation by, Width count)
    {
        Width[] inputs = [.. Inputs.Select(width => width * count)], outputs = [.. Outputs.Select(width => width * count)];
        if ((by & Orientation.Mirror) != 0)
            (inputs, outputs) = (outputs, inputs);
        return this switch
        {
            { Size: 0 } => Wires(inputs),
            Changed inner => new Changed(inner.Body, by ^ inner.By, count * inner.Count, inputs, outputs),
            _ => new Changed(this, by, count, inputs, outputs),
        };
    }

    private static Sketch Chain(Sketch first, Sketch second) => (first.Size, second.Size) switch
    {
        (0, _) => second,
        (_, 0) => first,
        _ => new After(first, second),
    };

    /// <summary>Joins two ways to bundle the same wires, with a bar across each shortest run of bundles on which they differ.</summary>
    private static Sketch Regroup(Width[] from, Width[] to)
    {
        Dictionary<Width, int> bundlesWithin = PrefixLengths(to);
        var parts = new List<Sketch>();
        int left = 0, right = 0;
        Width sum = 0;
        foreach ((int index, Width width) in from.Index().SkipLast(1))
        {
            sum += width;
            if (bundlesWithin.TryGetValue(sum, out int end) && end > right && end < to.Length)
            {
                parts.Add(Bar(from[left..(index + 1)], to[right..end]));
                left = index + 1;
                right = end;
            }
        }

        return Stack([.. parts, Bar(from[left..], to[right..])]);

        static Sketch Bar(Width[] from, Width[] to) => from.SequenceEqual(to) ? Wires(from) : Of(new Glyph(Outline.Regrouping, from, to));
    }

    /// <summary>How many of the first bundles make up each total width.</summary>
    private static Dictionary<Width, int> PrefixLengths(Width[] bundles)
    {
        var lengths = new Dictionary<Width, int>();
        Width sum = 0;
        foreach ((int index, Width width) in bundles.Index())
        {
            sum += width;
            lengths[sum] = index + 1;
        }

        return lengths;
    }

    public sealed class Leaf(Glyph glyph) : Sketch(glyph.Inputs, glyph.Outputs, 1, 1)
    {
        public Glyph Glyph { get; } = glyph;
    }

    public sealed class Crossing(Width[] widths, IReadOnlyList<int> sources)
        : Sketch(widths, [.. sources.Select(source => widths[source])], 1, 0)
    {
        public Permutation Permutation { get; } = new([.. sources]);
    }

    public sealed class After(Sketch first, Sketch second)
        : Sketch(first.Inputs, second.Outputs, first.Size + second.Size, first.Depth + second.Depth)
    {
        public Sketch First { get; } = first;

        public Sketch Second { get; } = second;
    }

    public sealed class Beside(Sketch top, Sketch bottom) : Sketch(
        [.. top.Inputs, .. bottom.Inputs], [.. top.Outputs, .. bottom.Outputs], top.Size + bottom.Size, Math.Max(top.Depth, bottom.Depth))
    {
        public Sketch Top { get; } = top;

        public Sketch Bottom { get; } = bottom;
    }

    public sealed class Changed(Sketch body, Orientation by, Width count, Width[] inputs, Width[] outputs)
        : Sketch(inputs, outputs, body.Size, body.Depth)
    {
        public Sketch Body { get; } = body;

        public Orientation By { get; } = by;

        public Width Count { get; } = count;
    }

    private sealed class Straight(Width[] widths) : Sketch(widths, widths, 0, 0);
}
