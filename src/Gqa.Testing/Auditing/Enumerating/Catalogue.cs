using Gqa.Resources;
using Gqa.Testing.Derivations;
using Gqa.Testing.Theories;

namespace Gqa.Testing.Auditing;

/// <summary>A true equation between two wirings.</summary>
internal sealed record Conjecture(Mesh Left, Mesh Right)
{
    /// <summary>
    /// Its generators, then its boundary, and then its crossings: of two equations that give each other, the plainer is reported.
    /// </summary>
    public (int, int, int) Complexity => (Left.Size + Right.Size, Left.Inputs + Left.Outputs, Crossings(Left) + Crossings(Right));

    private static int Crossings(Mesh side) => side.ToString().AsSpan().Count("sw");
}

/// <summary>
/// The diagrams over some generators, size by size, with the first one found for each meaning. Any diagram is a smaller one and
/// a last generator, so once the smaller equations are settled it is enough to add a generator to those first ones.
/// </summary>
internal sealed class Catalogue
{
    private const int Batch = 512;

    private readonly IReadOnlyList<Mesh> generators;
    private readonly Func<Diagram, QuadRel> meaningOf;
    private readonly Dictionary<int, List<Exhibit>> firstByKey = [];
    private List<Exhibit> newest;

    public Catalogue(IReadOnlyList<Mesh> generators, Func<Diagram, QuadRel> meaningOf)
    {
        this.generators = generators;
        this.meaningOf = meaningOf;
        var empty = new Exhibit(Draft.Begin(0).Finish([], []), new Silhouette(meaningOf(Diagrams.Empty)));
        newest = [empty];
        firstByKey[empty.Meaning.Key] = [empty];
    }

    /// <summary>The wirings that have been evaluated.</summary>
    public int Wirings { get; private set; }

    /// <summary>The meanings that they have, up to the order of the boundary and to plain wires.</summary>
    public int Meanings { get; private set; }

    /// <summary>The equations with one generator more on their larger side, smallest first; null when the allowance runs out.</summary>
    public List<Conjecture>? Grow(Quota allowance, int threads, Action<int> report, CancellationToken cancellation)
    {
        List<Exhibit> previous = newest;
        newest = [];
        var conjectures = new List<Conjecture>();
        IEnumerable<Mesh> candidates =
            from first in previous
            from generator in generators
            from extension in Extensions.Of(first.Mesh, generator)
            select extension;
        foreach (Mesh[] batch in candidates.Distinct().Chunk(Batch))
        {
            if (allowance.IsSpent)
                return null;
            foreach ((Exhibit exhibit, long work) in Workers.Map(batch, mesh => Evaluate(mesh, cancellation), threads, null))
            {
                allowance.Spend(work);
                conjectures.AddRange(Enter(exhibit).Where(conjecture => !conjecture.Left.Equals(conjecture.Right)));
            }

            Wirings += batch.Length;
            report(Wirings);
        }

        Meanings += newest.Count;
        return [.. conjectures.OrderBy(conjecture => conjecture.Complexity)];
    }

    private (Exhibit Exhibit, long Work) Evaluate(Mesh mesh, CancellationToken cancellation)
    {
        using Work work = ChainFinder.Meter(cancellation);
        var exhibit = new Exhibit(mesh, new Silhouette(meaningOf(mesh.ToDiagram())));
        return (exhibit, work.Spent);
    }

    /// <summary>A known meaning gives one equation. A new one gives an equation for each of its symmetries.</summary>
    private IEnumerable<Conjecture> Enter(Exhibit exhibit)
    {
        if (!firstByKey.TryGetValue(exhibit.Meaning.Key, out List<Exhibit>? known))
            firstByKey[exhibit.Meaning.Key] = known = [];
        foreach (Exhibit first in known.Where(first => first.Meaning.Wires.Length <= exhibit.Meaning.Wires.Length))
        {
            if (exhibit.Meaning.MapTo(first.Meaning) is { } images)
                return [new Conjecture(exhibit.Mesh, first.ArrangedAs(exhibit, images))];
        }

        known.Add(exhibit);
        newest.Add(exhibit);
        return exhibit.Meaning.Symmetries().Select(images => new Conjecture(exhibit.ArrangedAs(exhibit, images), exhibit.Mesh));
    }

    private sealed record Exhibit(Mesh Mesh, Silhouette Meaning)
    {
        /// <summary>This mesh with the boundary of another, whose core maps to this one's so. Its further plain wires are added.</summary>
        public Mesh ArrangedAs(Exhibit other, int[] images)
        {
            int inputs = other.Mesh.Inputs;
            int[] boundary = new int[inputs + other.Mesh.Outputs];
            foreach ((int place, int port) in other.Meaning.Core.Index())
                boundary[port] = WireAt(Meaning.Core[images[place]]);
            foreach ((int place, (int input, int output)) in other.Meaning.Wires.Index())
            {
                bool isShared = place < Meaning.Wires.Length;
                boundary[input] = isShared ? WireAt(Meaning.Wires[place].Input) : Mesh.WireCount + place;
                boundary[output] = isShared ? WireAt(Meaning.Wires[place].Output) : Mesh.WireCount + place;
            }

            return Mesh.WithBoundary(boundary.AsSpan(0, inputs), boundary.AsSpan(inputs));
        }

        private int WireAt(int port) => port < Mesh.Inputs ? port : Mesh.OutputWires[port - Mesh.Inputs];
    }
}
