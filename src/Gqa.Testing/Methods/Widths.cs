using Gqa.Testing.Claims;

namespace Gqa.Testing.Methods;

/// <summary>A value for each nat of a law, by name.</summary>
internal sealed class Widths(IReadOnlyList<string> names, IReadOnlyList<int> values)
{
    public IReadOnlyList<string> Names { get; } = names;

    public IReadOnlyList<int> Values { get; } = values;

    public static Widths All(IReadOnlyList<string> names, int value) => new(names, [.. names.Select(_ => value)]);

    /// <summary>Every combination of values up to a bound. The largest value grows slowest, and equal widths lead each round.</summary>
    public static IEnumerable<Widths> UpTo(IReadOnlyList<string> names, int bound)
    {
        IEnumerable<int[]> combinations = [[]];
        foreach (string _ in names)
            combinations = combinations.SelectMany(start => Enumerable.Range(0, bound + 1).Select(int[] (last) => [.. start, last]));
        return combinations
            .OrderBy(values => (values.DefaultIfEmpty().Max(), values.Distinct().Count() > 1, values.Sum()))
            .Select(values => new Widths(names, values));
    }

    /// <summary>A lambda may ask for a nat that no earlier instance had, which then is 1.</summary>
    public int Of(string name) => Values.Where((_, i) => Names[i] == name).FirstOrDefault(1);

    public Widths With(string name, int value) => new(Names, [.. Names.Select(other => other == name ? value : Of(other))]);

    public bool IsAtLeast(Widths other) => Values.Zip(other.Values).All(pair => pair.First >= pair.Second);

    /// <summary>Chooses the nats, and leaves all else to another chooser.</summary>
    public Chooser Over(Chooser others) => (variable, position) =>
        variable is Variable.Nat ? (Number)Of(variable.Name) : others(variable, position);

    public override string ToString() => string.Join(", ", Names.Select(name => $"{name} = {Of(name)}"));
}
