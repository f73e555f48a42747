namespace Gqa.Drawing;

/// <summary>
/// The height of every port. A link that crosses nothing is always level: forks and boxes stretch to meet their wires.
/// What freedom is left goes to centre each fork and to keep the picture small.
/// </summary>
internal sealed class Heights
{
    /// <summary>The least distance between two wires.</summary>
    public const double Pitch = 24;

    private const double Clearance = 6;
    private const double Symmetry = 6;
    private const double Tightness = 0.15;
    private const double Closeness = 0.03;

    private readonly Dictionary<Item, Unknowns> unknowns = [];
    private readonly List<int> parents = [];
    private readonly double[] values;

    public Heights(Grid grid)
    {
        foreach (Item item in grid.Order)
            unknowns[item] = Declare(item);
        HashSet<Link> bent = Bent(grid);
        foreach (Link link in grid.Links.SelectMany(links => links).Where(link => !bent.Contains(link)))
            parents[Find(Start(link))] = Find(End(link));

        var springs = new Springs(parents.Count);
        foreach (Link link in grid.Links.SelectMany(links => links).Where(bent.Contains))
            springs.Pull(Closeness, 0, (Find(Start(link)), 1), (Find(End(link)), -1));
        foreach (Vertex vertex in grid.Order.OfType<Vertex>().Where(vertex => unknowns[vertex].Top != unknowns[vertex].Bottom))
            Shape(springs, vertex.Glyph!, unknowns[vertex]);
        foreach ((Item upper, Item lower) in grid.Cells.SelectMany(cells => cells.Zip(cells.Skip(1))).Distinct())
            Hold(springs, unknowns[upper].Bottom, unknowns[lower].Top, LeastDistance(upper, lower), Closeness);
        values = springs.Solve();
    }

    public double Input(ItemPort port) => At(unknowns[port.Item].Inputs[port.Index]);

    public double Output(ItemPort port) => At(unknowns[port.Item].Outputs[port.Index]);

    public double Top(Item item) => At(unknowns[item].Top) - Margin(item);

    public double Bottom(Item item) => At(unknowns[item].Bottom) + Margin(item);

    /// <summary>
    /// Of two links that cross, one stays level only if it has fewer crossings. So level links never cross, and a lone swap is an even X.
    /// </summary>
    private static HashSet<Link> Bent(Grid grid)
    {
        var counts = new Dictionary<Link, int>(ReferenceEqualityComparer.Instance);
        foreach ((Link one, Link other) in grid.Crossings())
        {
            counts[one] = counts.GetValueOrDefault(one) + 1;
            counts[other] = counts.GetValueOrDefault(other) + 1;
        }

        var bent = new HashSet<Link>(ReferenceEqualityComparer.Instance);
        foreach ((Link one, Link other) in grid.Crossings())
        {
            if (counts[one] >= counts[other])
                bent.Add(one);
            if (counts[other] >= counts[one])
                bent.Add(other);
        }

        return bent;
    }

    private static bool Stretches(Item item) => item.Left.Length > 1 || item.Right.Length > 1;

    /// <summary>How far an item reaches beyond the heights of its top and bottom.</summary>
    private static double Margin(Item item) => item switch
    {
        Vertex { Glyph: { IsFork: false } glyph } when Stretches(item) => Painter.Overhang(glyph),
        Vertex { Glyph: { IsFork: false } glyph } => Painter.Height(glyph) / 2,
        _ => 0,
    };

    private static double LeastDistance(Item upper, Item lower) => Math.Max(Pitch, Margin(upper) + Margin(lower) + Clearance);

    private Unknowns Declare(Item item)
    {
        int top = Fresh();
        if (!Stretches(item))
            return new Unknowns(top, top, [top], [top]);
        if (item is not Vertex { Glyph.IsFork: true })
            return new Unknowns(top, Fresh(), [.. item.Left.Select(_ => Fresh())], [.. item.Right.Select(_ => Fresh())]);
        int[] arms = [top, Fresh()], stem = [Fresh()];
        return item.Left.Length == 1 ? new Unknowns(top, arms[1], stem, arms) : new Unknowns(top, arms[1], arms, stem);
    }

    private void Shape(Springs springs, Glyph glyph, Unknowns node)
    {
        double span = glyph.IsFork ? Pitch : Math.Max(0, Painter.Height(glyph) - (2 * Painter.Overhang(glyph)));
        Hold(springs, node.Top, node.Bottom, span, Tightness);
        foreach (int[] side in new[] { node.Inputs, node.Outputs }.Where(side => side.Length > 0 && side[0] != node.Top))
        {
            springs.Separate(Find(node.Top), Find(side[0]), glyph.IsFork ? Pitch / 2 : 0);
            springs.Separate(Find(side[^1]), Find(node.Bottom), glyph.IsFork ? Pitch / 2 : 0);
            springs.Pull(Symmetry, 0, (Find(side[0]), 0.5), (Find(side[^1]), 0.5), (Find(node.Top), -0.5), (Find(node.Bottom), -0.5));
            foreach ((int upper, int lower) in side.Zip(side.Skip(1)))
                Hold(springs, upper, lower, Pitch, Closeness);
        }
    }

    private void Hold(Springs springs, int upper, int lower, double distance, double weight)
    {
        springs.Separate(Find(upper), Find(lower), distance);
        springs.Pull(weight, distance, (Find(lower), 1), (Find(upper), -1));
    }

    private int Start(Link link) => unknowns[link.From.Item].Outputs[link.From.Index];

    private int End(Link link) => unknowns[link.To.Item].Inputs[link.To.Index];

    private double At(int unknown) => Math.Round(values[Find(unknown)] * 2) / 2;

    private int Fresh()
    {
        parents.Add(parents.Count);
        return parents.Count - 1;
    }

    private int Find(int unknown)
    {
        while (parents[unknown] != unknown)
            unknown = parents[unknown] = parents[parents[unknown]];
        return unknown;
    }

    /// <summary>The numbers of an item's unknown heights.</summary>
    private sealed record Unknowns(int Top, int Bottom, int[] Inputs, int[] Outputs);
}
