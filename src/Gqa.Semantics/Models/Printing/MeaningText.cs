using System.Text;

namespace Gqa.Models;

/// <summary>Writes meanings the way a mathematician does. Inputs are x, outputs y.</summary>
internal static class MeaningText
{
    public static string Map(ExactMatrix matrix, ExactMatrix mean, ExactMatrix covariance, ExactMatrix fibre)
    {
        string[] inputs = Names("x", matrix.Columns);
        bool noisy = !covariance.IsPlainZero, open = fibre.Rows > 0;
        var parts = new List<string>();
        bool meanIsShownElsewhere = noisy || (open && mean.IsPlainZero);
        if (!matrix.IsPlainZero || !meanIsShownElsewhere)
            parts.Add(Tuple(Enumerable.Range(0, matrix.Rows).Select(i => Linear(matrix.Row(i), inputs, noisy ? 0 : mean[i, 0]))));
        if (noisy)
            parts.Add($"N({Tuple(mean.Entries)}, {(covariance.Rows == 1 ? covariance[0, 0] : covariance)})");
        if (open)
            parts.Add(fibre.Rows == fibre.Columns ? Space(fibre.Rows) : Span(fibre));
        return (inputs.Length > 0 ? $"{Tuple(inputs)} ↦ " : "") + string.Join(" + ", parts);
    }

    public static string Tuple<T>(IEnumerable<T> items)
    {
        List<T> list = [.. items];
        return list.Count == 1 ? $"{list[0]}" : $"({string.Join(", ", list)})";
    }

    public static string Linear(Number[] coefficients, string[] names, Number constant)
    {
        var text = new StringBuilder();
        foreach ((Number coefficient, string name) in coefficients.Zip(names).Append((constant, "")))
        {
            if (coefficient.IsZero)
                continue;
            bool isSum = coefficient.Roots is { Terms.Length: > 1 };
            bool negative = !isSum && coefficient.Sign < 0;
            Number size = negative ? -coefficient : coefficient;
            text.Append(Numbers.NumberText.Sign(negative, isFirst: text.Length == 0));
            bool needsBrackets = isSum && (name != "" || text.Length > 0);
            text.Append(Term(size, needsBrackets ? $"({size})" : size.ToString(), name));
        }

        return text.Length == 0 ? "0" : text.ToString();
    }

    public static string Space(int dimension) => dimension == 1 ? "ℝ" : $"ℝ^{dimension}";

    public static string[] Names(string letter, int count) =>
        count == 1 ? [letter] : [.. Enumerable.Range(1, count).Select(i => letter + i)];

    private static string Span(ExactMatrix basis) => $"span{{{string.Join(", ", basis.ToRows().Select(row => Tuple(row)))}}}";

    private static string Term(Number size, string factor, string name) => name switch
    {
        "" => factor,
        _ when size == 1 => name,
        _ when size.IsInteger => factor + name,
        _ => $"{factor}·{name}",
    };
}
