using Gqa.Resources;

namespace Gqa.Drawing;

/// <summary>
/// Finds heights that keep their least distances and, within that, strain some springs least. This is a convex quadratic
/// program, solved by the alternating direction method of multipliers with one Gauss-Seidel sweep a step.
/// </summary>
internal sealed class Springs(int count)
{
    private const double Stiffness = 2;
    private const double Settled = 0.0005;
    private const int MostSweeps = 3_000;
    private const int Updates = 20_000_000;

    private readonly Dictionary<(int Upper, int Lower), double> distances = [];
    private readonly List<Spring> springs = [];

    /// <summary>Keeps one height at least this far below another. These demands must form no cycle.</summary>
    public void Separate(int upper, int lower, double distance) =>
        distances[(upper, lower)] = Math.Max(distance, distances.GetValueOrDefault((upper, lower)));

    /// <summary>Adds weight · (Σ factor · height − rest)² to the energy.</summary>
    public void Pull(double weight, double rest, params (int Height, double Factor)[] terms)
    {
        (int, double)[] merged = [.. terms.GroupBy(term => term.Height, (height, same) => (height, same.Sum(term => term.Factor)))];
        springs.Add(new Spring(weight, merged) { Rest = rest });
    }

    public double[] Solve()
    {
        (int Upper, int Lower, double Distance)[] sorted = SortDownwards();
        double[] heights = Spread(new double[count], sorted);
        (Spring Spring, double Distance)[] stops = [.. sorted.Select(each => (Stop(each.Upper, each.Lower), each.Distance))];
        Spring[] all = [.. springs, .. stops.Select(stop => stop.Spring)];
        (Spring Spring, double Factor)[][] uses = UsesOfHeights(all);
        foreach (Spring spring in all)
            spring.Length = spring.Terms.Sum(term => term.Factor * heights[term.Height]);
        double[] pressures = new double[stops.Length];
        for (int sweep = Math.Min(MostSweeps, Updates / (all.Length + 1) / 4); sweep > 0; sweep--)
        {
            Work.Charge(all.Length);
            double unrest = 0;
            for (int i = 0; i < stops.Length; i++)
            {
                (Spring stop, double distance) = stops[i];
                double wanted = stop.Length + pressures[i], allowed = Math.Max(distance, wanted);
                pressures[i] = wanted - allowed;
                stop.Rest = allowed - pressures[i];
                unrest = Math.Max(unrest, distance - stop.Length);
            }

            for (int i = 0; i < count; i++)
                unrest = Math.Max(unrest, Relax(ref heights[i], uses[i]));
            if (unrest < Settled)
                break;
        }

        // The sweeps may stop early, but the distances must hold.
        return Spread(heights, sorted);
    }

    private static Spring Stop(int upper, int lower) => new(Stiffness, [(lower, 1), (upper, -1)]);

    private (Spring Spring, double Factor)[][] UsesOfHeights(Spring[] all)
    {
        ILookup<int, (Spring, double)> uses = all
            .SelectMany(spring => spring.Terms.Select(term => (term.Height, Use: (spring, term.Factor))))
            .ToLookup(each => each.Height, each => each.Use);
        return [.. Enumerable.Range(0, count).Select(height => uses[height].ToArray())];
    }

    private static double Relax(ref double height, (Spring Spring, double Factor)[] uses)
    {
        double force = 0, stiffness = double.Epsilon;
        foreach ((Spring spring, double factor) in uses)
        {
            force += spring.Weight * factor * (spring.Rest - spring.Length);
            stiffness += spring.Weight * factor * factor;
        }

        double move = force / stiffness;
        height += move;
        foreach ((Spring spring, double factor) in uses)
            spring.Length += factor * move;
        return Math.Abs(move);
    }

    /// <summary>The mean of pushing down and of pushing up until every distance holds.</summary>
    private static double[] Spread(double[] heights, (int Upper, int Lower, double Distance)[] sorted)
    {
        double[] down = [.. heights], up = [.. heights];
        foreach ((int upper, int lower, double distance) in sorted)
            down[lower] = Math.Max(down[lower], down[upper] + distance);
        foreach ((int upper, int lower, double distance) in Enumerable.Reverse(sorted))
            up[upper] = Math.Min(up[upper], up[lower] - distance);
        return [.. down.Zip(up, (a, b) => (a + b) / 2)];
    }

    private (int Upper, int Lower, double Distance)[] SortDownwards()
    {
        ILookup<int, int> below = distances.Keys.ToLookup(pair => pair.Upper, pair => pair.Lower);
        int[] waiting = new int[count];
        foreach ((_, int lower) in distances.Keys)
            waiting[lower]++;
        var ready = new Queue<int>(Enumerable.Range(0, count).Where(height => waiting[height] == 0));
        var sorted = new List<(int, int, double)>();
        while (ready.TryDequeue(out int upper))
        {
            foreach (int lower in below[upper])
            {
                sorted.Add((upper, lower, distances[(upper, lower)]));
                if (--waiting[lower] == 0)
                    ready.Enqueue(lower);
            }
        }

        return [.. sorted];
    }

    private sealed class Spring(double weight, (int Height, double Factor)[] terms)
    {
        public double Weight { get; } = weight;

        public (int Height, double Factor)[] Terms { get; } = terms;

        public double Rest { get; set; }

        public double Length { get; set; }
    }
}
