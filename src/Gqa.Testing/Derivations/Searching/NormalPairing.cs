using Gqa.Algebra;
using Gqa.Resources;

namespace Gqa.Testing.Derivations;

/// <summary>
/// Finds a pairing of two cuts' normals under which their relations agree. The orthogonal projection onto a relation's equations
/// is permuted with the normals, so this is isomorphism of weighted graphs: refine colours, split into independent parts, and only
/// then branch.
/// </summary>
internal sealed class NormalPairing
{
    // The left cut's normals are the vertices 0 to count − 1, and the right cut's follow.
    private readonly int count;
    private readonly int[][] weights;
    private readonly int[] pairing;

    private NormalPairing(int[][] weights)
    {
        this.weights = weights;
        count = weights.Length / 2;
        pairing = new int[count];
    }

    /// <summary>
    /// For each normal on the left, its partner on the right; or null when no pairing can work. The cuts have equally many normals.
    /// </summary>
    public static int[]? Find(NoiseCut left, NoiseCut right)
    {
        if (left.Normals < 2 || left.Relation.Equations?.Rows != right.Relation.Equations?.Rows)
            return null;
        var names = new Dictionary<Number, int>();
        var weights = new List<int[]>();
        var marks = new List<string>();
        foreach (NoiseCut cut in (NoiseCut[])[left, right])
        {
            ExactMatrix equations = cut.Relation.Equations ?? ExactMatrix.Zero(0, cut.Relation.Inputs);
            ExactMatrix projection = Subspaces.RightInverse(equations).RowRange(cut.FirstNormal, cut.Normals) * equations;
            for (int normal = 0; normal < cut.Normals; normal++)
            {
                int[] row = [.. projection.Row(normal).Append(cut.Variances[normal]).Select(value => NameOf(names, value))];
                weights.Add(row[cut.FirstNormal..cut.Relation.Inputs]);
                marks.Add(string.Join(',', [row[cut.FirstNormal + normal], .. row[..cut.FirstNormal], .. row[cut.Relation.Inputs..]]));
            }
        }

        using var work = Work.Begin(Limits.MatchingWork);
        var search = new NormalPairing([.. weights]);
        return search.Match(Colour(Enumerable.Range(0, marks.Count), vertex => marks[vertex])) ? search.pairing : null;
    }

    private static int NameOf<T>(Dictionary<T, int> names, T value)
        where T : notnull => names.TryAdd(value, names.Count) ? names.Count - 1 : names[value];

    private static Dictionary<int, int> Colour<T>(IEnumerable<int> vertices, Func<int, T> mark)
        where T : notnull
    {
        var names = new Dictionary<T, int>();
        return vertices.ToDictionary(vertex => vertex, vertex => NameOf(names, mark(vertex)));
    }

    private bool IsLeft(int vertex) => vertex < count;

    private int Weight(int a, int b) => weights[a][b % count];

    private IEnumerable<int> Others(int vertex, IEnumerable<int> among) =>
        among.Where(other => other != vertex && IsLeft(other) == IsLeft(vertex));

    /// <summary>Pairs the left vertices among the keys with the right ones, keeping colours and weights.</summary>
    private bool Match(Dictionary<int, int> colours)
    {
        colours = Refine(colours);
        if (colours.GroupBy(entry => entry.Value).Any(group => 2 * group.Count(entry => IsLeft(entry.Key)) != group.Count()))
            return false;
        if (colours.Count == 2)
        {
            pairing[colours.Keys.Min()] = colours.Keys.Max() - count;
            return true;
        }

        List<List<int>> parts = Parts(colours);
        if (parts.Count == 2)
        {
            int chosen = parts[0].GroupBy(vertex => colours[vertex]).Where(same => same.Count() > 1).MinBy(same => same.Count())!.First();
            return parts[1].Any(partner => colours[partner] == colours[chosen] && Match(SetApart(chosen, partner)));
        }

        // Parts do not constrain each other, so a part may take the first partner that fits.
        var free = parts.Where(part => !IsLeft(part[0])).ToLookup(Palette).ToDictionary(group => group.Key, group => group.ToList());
        foreach (List<int> part in parts.Where(part => IsLeft(part[0])))
        {
            List<List<int>> partners = free.GetValueOrDefault(Palette(part), []);
            int found = partners.FindIndex(partner => Match(Colour(part.Concat(partner), vertex => colours[vertex])));
            if (found < 0)
                return false;
            partners.RemoveAt(found);
        }

        return true;

        Dictionary<int, int> SetApart(int a, int b) => Colour(colours.Keys, vertex => vertex == a || vertex == b ? -1 : colours[vertex]);

        string Palette(List<int> part) => string.Join(',', part.Select(vertex => colours[vertex]).Order());
    }

    /// <summary>Splits colours until vertices of one colour see the same weights towards each colour.</summary>
    private Dictionary<int, int> Refine(Dictionary<int, int> colours)
    {
        while (true)
        {
            Work.Charge(2L * colours.Count * colours.Count);
            Dictionary<int, int> old = colours;
            colours = Colour(old.Keys, vertex => $"{old[vertex]}:{string.Join(',', View(vertex, old))}");
            if (colours.Values.Max() == old.Values.Max())
                return colours;
        }
    }

    /// <summary>The colour of each other vertex on this one's side, with the weight towards it.</summary>
    private IEnumerable<long> View(int vertex, Dictionary<int, int> colours) =>
        Others(vertex, colours.Keys).Select(other => ((long)colours[other] << 32) + Weight(vertex, other)).Order();

    /// <summary>
    /// The connected parts, left ones first, where two vertices are joined unless their weight is the usual one between their
    /// colours.
    /// </summary>
    private List<List<int>> Parts(Dictionary<int, int> colours)
    {
        var usual = colours.Keys.DistinctBy(vertex => colours[vertex])
            .SelectMany(WeightsByColours)
            .ToDictionary(group => group.Key, group => group.CountBy(weight => weight).MaxBy(entry => entry.Value).Key);
        var parts = new List<List<int>>();
        var rest = new SortedSet<int>(colours.Keys);
        while (rest.Count > 0)
        {
            List<int> part = [rest.Min];
            rest.Remove(part[0]);
            for (int next = 0; next < part.Count; next++)
            {
                int a = part[next];
                List<int> joined = [.. Others(a, rest).Where(b => Weight(a, b) != Usual(colours[a], colours[b]))];
                part.AddRange(joined);
                rest.ExceptWith(joined);
            }

            parts.Add(part);
        }

        return parts;

        int Usual(int a, int b) => usual[(Math.Min(a, b), Math.Max(a, b))];

        IEnumerable<IGrouping<(int, int), int>> WeightsByColours(int a) =>
            Others(a, colours.Keys).Where(b => colours[a] <= colours[b]).GroupBy(b => (colours[a], colours[b]), b => Weight(a, b));
    }
}
