using Gqa.Resources;
using Gqa.Testing.Derivations;
using Gqa.Testing.Theories;

namespace Gqa.Testing.Auditing;

/// <summary>A true equation between two wirings.</summary>
internal sealed record Conjecture(Form Left, Form Right);

/// <summary>
/// The diagrams over some generators, size by size, with the first one found for each meaning. Any diagram is a smaller one and
/// a last generator, so once the smaller equations are settled it is enough to add a generator to those first ones.
/// </summary>
internal sealed class Catalogue
{
    private const int Batch = 512;

    private readonly IReadOnlyList<Form> generators;
    private readonly Func<Diagram, QuadRel> meaningOf;
    private readonly Dictionary<int, List<Sketch>> firstByKey = [];
    private List<Sketch> newest;

    public Catalogue(IReadOnlyList<Form> generators, Func<Diagram, QuadRel> meaningOf)
    {
        this.generators = generators;
        this.meaningOf = meaningOf;
        var empty = new Sketch(Draft.Begin(0).Finish([], []), new Silhouette(meaningOf(Diagrams.Empty)));
        newest = [empty];
        firstByKey[empty.Meaning.Key] = [empty];
    }

    /// <summary>The wirings that have been evaluated.</summary>
    public int Wirings { get; private set; }

    /// <summary>The meanings that they have, up to the order of the boundary and to plain wires.</summary>
    public int Meanings { get; private set; }

    /// <summary>The equations with one generator more on their larger side, smallest first; null when the allowance runs out.</summary>
    public List<Conjecture>? Grow(Allowance allowance, int threads, Action<int> report, CancellationToken cancellation)
    {
        List<Sketch> previous = newest;
        newest = [];
        var conjectures = new List<Conjecture>();
        IEnumerable<Form> candidates = previous.SelectMany(first => generators.SelectMany(generator => Extensions.Of(first.Form, generator)));
        foreach (Form[] batch in candidates.Distinct().Chunk(Batch))
        {
            if (allowance.IsSpent)
                return null;
            foreach ((Sketch sketch, long work) in Workers.Map(batch, form => Evaluate(form, cancellation), threads, null))
            {
                allowance.Spend(work);
                conjectures.AddRange(Enter(sketch).Where(conjecture => !conjecture.Left.Equals(conjecture.Right)));
            }

            Wirings += batch.Length;
            report(Wirings);
        }

        Meanings += newest.Count;
        return [.. conjectures.OrderBy(each => each.Left.Size + each.Right.Size).ThenBy(each => each.Left.Inputs + each.Left.Outputs)];
    }

    private (Sketch Sketch, long Work) Evaluate(Form form, CancellationToken cancellation)
    {
        using Work work = ChainFinder.Meter(cancellation);
        var sketch = new Sketch(form, new Silhouette(meaningOf(form.ToDiagram())));
        return (sketch, work.Spent);
    }

    /// <summary>A known meaning gives one equation. A new one gives an equation for each of its symmetries.</summary>
    private IEnumerable<Conjecture> Enter(Sketch sketch)
    {
        if (!firstByKey.TryGetValue(sketch.Meaning.Key, out List<Sketch>? known))
            firstByKey[sketch.Meaning.Key] = known = [];
        foreach (Sketch first in known.Where(first => first.Meaning.Wires.Length <= sketch.Meaning.Wires.Length))
        {
            if (sketch.Meaning.MapTo(first.Meaning) is { } images)
                return [new Conjecture(sketch.Form, first.ArrangedAs(sketch, images))];
        }

        known.Add(sketch);
        newest.Add(sketch);
        return sketch.Meaning.Symmetries().Select(images => new Conjecture(sketch.ArrangedAs(sketch, images), sketch.Form));
    }

    private sealed record Sketch(Form Form, Silhouette Meaning)
    {
        /// <summary>This form with the boundary of another, whose core maps to this one's so. Its further plain wires are added.</summary>
        public Form ArrangedAs(Sketch other, int[] images)
        {
            int inputs = other.Form.Inputs;
            int[] boundary = new int[inputs + other.Form.Outputs];
            foreach ((int place, int port) in other.Meaning.Core.Index())
                boundary[port] = WireAt(Meaning.Core[images[place]]);
            foreach ((int place, (int input, int output)) in other.Meaning.Wires.Index())
            {
                bool isShared = place < Meaning.Wires.Length;
                boundary[input] = isShared ? WireAt(Meaning.Wires[place].Input) : Form.WireCount + place;
                boundary[output] = isShared ? WireAt(Meaning.Wires[place].Output) : Form.WireCount + place;
            }

            return Form.WithBoundary(boundary.AsSpan(0, inputs), boundary.AsSpan(inputs));
        }

        private int WireAt(int port) => port < Form.Inputs ? port : Form.OutputWires[port - Form.Inputs];
    }
}
