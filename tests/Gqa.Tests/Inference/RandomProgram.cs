namespace Gqa.Tests.Inference;

/// <summary>Seeded random programs with shared noise, flat priors, long sums, and redundant or contradictory conditions.</summary>
internal sealed class RandomProgram
{
    private readonly Random random;
    private readonly List<string> names = [];
    private readonly List<string> lines = [];
    private readonly List<(string Left, string Right)> conditions = [];
    private readonly Func<string> unit;

    /// <param name="seed">The same seed gives the same model, whatever the units.</param>
    /// <param name="size">The most statements.</param>
    /// <param name="changeUnits">Whether to measure each variable and each condition in a unit of 1e12, 1 or 1e-12.</param>
    public RandomProgram(int seed, int size, bool changeUnits = false)
    {
        random = new Random(seed);
        var units = new Random(~seed);
        unit = () => changeUnits ? units.GetItems(["1e12", "1", "1e-12"], 1)[0] : "1";
        if (random.Next(4) == 0)
        {
            lines.Add("input a, b;");
            names.AddRange(["a", "b"]);
            Units.AddRange([1, 1]);
        }

        for (int count = random.Next(1, size + 1); count > 0; count--)
            lines.Add(names.Count == 0 || random.Next(3) > 0 ? Definition() : Condition());
        lines.Add($"({string.Join(", ", Enumerable.Range(0, random.Next(7)).Select(_ => Output()).ToList())})");
    }

    /// <summary>The factor by which each component was multiplied.</summary>
    public List<double> Units { get; } = [];

    public string Text => string.Join("\n", lines);

    private string Number() => random.Next(6) switch
    {
        0 => $"({random.Next(-9, 10)}/{random.Next(1, 8)})",
        1 => $"0.{random.Next(1000)}",
        _ => $"({random.Next(-3, 4)})",
    };

    private string Name() => names[random.Next(2) == 0 ? random.Next(names.Count) : Math.Max(0, names.Count - random.Next(1, 4))];

    private string Sum()
    {
        int terms = names.Count == 0 ? 0 : random.Next(20) == 0 ? 30 : random.Next(4);
        return string.Join(" + ", Enumerable.Range(0, terms).Select(_ => $"{Number()} * {Name()}").Append(Number()));
    }

    private string Noisy(string sum) => random.Next(8) switch
    {
        0 => $"{sum} + uniform()",
        1 or 2 => $"{sum} + {Number()} * normal()",
        3 or 4 => $"gaussian({sum}, {random.Next(20)}/7)",
        _ => sum,
    };

    private string Definition()
    {
        string name = $"x{lines.Count}", scale = unit(), value = names.Count < 2 ? $"{Sum()} + normal()" : Noisy(Sum());
        names.Add($"({name} / {scale})");
        return $"let {name} = {scale} * ({value}) in";
    }

    private string Condition()
    {
        (string left, string right) = (Noisy(Sum()), Name());
        if (conditions.Count > 0 && random.Next(3) == 0)
        {
            // A combination of earlier conditions, which rounding must not make independent of them.
            (string, string) first = conditions[random.Next(conditions.Count)], second = conditions[random.Next(conditions.Count)];
            (left, right) = ($"0.3 * ({first.Item1}) - ({second.Item1}) / 7", $"0.3 * ({first.Item2}) - ({second.Item2}) / 7 + {(random.Next(12) == 0 ? 1 : 0)}");
        }
        else
        {
            left += $" + {Name()}";
            conditions.Add((left, right));
        }

        string scale = unit();
        return $"{scale} * ({left}) =:= {scale} * ({right});";
    }

    private string Output()
    {
        string scale = unit();
        Units.Add(Gqa.Number.Parse(scale).ToDouble());
        return $"{scale} * ({(random.Next(3) == 0 ? Noisy(Sum()) : Name())})";
    }
}
