using Gqa.Testing.Methods;

namespace Gqa.Testing.Strategy;

/// <summary>Says what the verdict <c>tested</c> covers, for a law about widths, diagrams or generated values.</summary>
internal static class CoverageText
{
    private const int MostRuns = 3;
    private const int MostCombinations = 3;

    public static string Of(IReadOnlyDictionary<string, IReadOnlyList<int>> sampled, IReadOnlyList<Widths> proved, bool hasDraws)
    {
        string opening = hasDraws ? "Generated values are sampled, not proved." : "No proof was found.";
        if (sampled.Count == 0)
            return hasDraws ? opening : "No proof was found, so its diagrams are sampled.";
        string tried = string.Join("; ", sampled.Select(nat => $"{nat.Key} = {Runs(nat.Value)}"));
        string outright = proved.Count == 0 ? "" : $" Proved outright for {Combinations(proved)}.";
        return $"{opening} Sampled at {tried}.{outright}";
    }

    private static string Combinations(IReadOnlyList<Widths> proved)
    {
        if (proved[0].Names is [var only])
            return $"{only} = {Runs([.. proved.Select(widths => widths.Of(only)).Order()])}";
        IEnumerable<Widths> largest = proved.OrderByDescending(widths => widths.Values.Sum()).Take(MostCombinations);
        string shown = string.Join(", ", largest.Select(widths => $"({string.Join(", ", widths.Values)})"));
        string rest = proved.Count > MostCombinations ? $" and {proved.Count - MostCombinations} more" : "";
        return $"({string.Join(", ", proved[0].Names)}) = {shown}{rest}";
    }

    /// <summary>Ascending values, as in <c>0 to 12, 16, 17 and 4 more up to 65</c>.</summary>
    private static string Runs(IReadOnlyList<int> values)
    {
        int[][] runs = [.. values.Index().GroupBy(each => each.Item - each.Index, each => each.Item).Select(run => run.ToArray())];
        string shown = string.Join(", ", runs.Take(MostRuns).Select(Run));
        int rest = runs.Skip(MostRuns).Sum(run => run.Length);
        return rest == 0 ? shown : $"{shown} and {rest} more up to {values[^1]}";

        static string Run(int[] run) => run.Length > 2 ? $"{run[0]} to {run[^1]}" : string.Join(", ", run);
    }
}
