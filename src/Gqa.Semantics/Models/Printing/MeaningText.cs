using System.Text;
using Gqa.Algebra;

namespace Gqa.Models;

/// <summary>Writes meanings the way a mathematician does. Inputs are x, outputs y.</summary>
internal static class MeaningText
{
    public static string Map(ExactMatrix matrix, ExactMatrix mean, ExactMatrix covariance, ExactMatrix fibre)
    {
        string[] inputs = Names("x", matrix.Columns);
        bool noisy = !covariance.IsPlainZero, open = fibre.Rows > 0;
        var parts = new List<string>();
        if (!matrix.IsPlainZero || (!noisy && !(open && mean.IsPlainZero)))
            parts.Add(Tuple(Enumerable.Range(0, matrix.Rows).Select(i => Linear(matrix.Row(i), inputs, noisy ? 0 : mean[i, 0]))));
        if (noisy)
            parts.Add($"N({Tuple(mean.Entries)}, {(covariance.Rows == 1 ? covariance[0, 0] : covariance)})");
        if (open)
            parts.Add(fibre.Rows == fibre.Columns ? Space(fibre.Rows) : $"span{{{string.Join(", ", fibre.ToRows().Select(row => Tuple(row)))}}}");
        return (inputs.Length > 0 ? $"{Tuple(inputs)} ↦ " : "") + string.Join(" + ", parts);
    }

    public static string Relation(QuadRel relation)
    {
        if (!relation.IsFeasible)
            return "infeasible (cost ∞ everywhere)";
        if (relation.Inputs + relation.Outputs == 0)
            return $"score {relation.Score}";
        if (relation.AsMap() is { } map)
            return relation.Score.IsZero ? map.ToString() : $"{map}, score {relation.Score}";

        string[] names = OutputsFirst(relation.Inputs, relation.Outputs);
        List<Residual> residuals = (relation.Equations! with { Coefficients = JointVector.Rotate(relation.Equations.Coefficients, relation.Inputs) }).Minimise(0)!.Residuals();
        List<string> terms = [.. residuals.Where(residual => !residual.Variance.IsZero).Select(residual => Square(residual, names))];
        if (terms.Count == 0 || !relation.Score.IsZero)
            terms.Add(relation.Score.ToString());
        string constraints = Constraints(relation.Domain());
        return $"cost {string.Join(" + ", terms)}{(constraints.Length > 0 ? " where " + constraints : "")}";
    }

    public static string Set(AffRel relation)
    {
        if (!relation.IsFeasible)
            return "∅";
        string point = Tuple([.. Names("x", relation.Inputs), .. Names("y", relation.Outputs)]), constraints = Constraints(relation);
        return constraints.Length > 0 ? $"{{{point} : {constraints}}}" : point == "()" ? "{()}" : Space(relation.Inputs + relation.Outputs);
    }

    public static string Tuple<T>(IEnumerable<T> items) => items.ToList() is var list && list.Count == 1 ? $"{list[0]}" : $"({string.Join(", ", list)})";

    /// <summary>The equations, solved for the outputs as far as possible.</summary>
    private static string Constraints(AffRel relation)
    {
        string[] names = OutputsFirst(relation.Inputs, relation.Outputs);
        Echelon echelon = Echelon.Of(JointVector.Rotate(relation.Coefficients, relation.Inputs).Beside(relation.Constants));
        return string.Join(", ", echelon.Pivots.Select((pivot, i) =>
            $"{names[pivot]} = {Linear([.. names.Select((_, j) => j == pivot ? 0 : -echelon.Matrix[i, j])], names, echelon.Matrix[i, names.Length])}"));
    }

    private static string Square(Residual residual, string[] names)
    {
        string error = Linear(residual.Coefficients, names, -residual.Constant);
        Number divisor = 2 * residual.Variance;
        return $"{(names.Contains(error) ? error : $"({error})")}²{(divisor == 1 ? "" : divisor.IsInteger ? $"/{divisor}" : $"/({divisor})")}";
    }

    private static string Linear(Number[] coefficients, string[] names, Number constant)
    {
        var text = new StringBuilder();
        foreach ((Number coefficient, string name) in coefficients.Zip(names).Append((constant, "")).Where(term => !term.Item1.IsZero))
        {
            bool sum = coefficient.Roots is { Terms.Length: > 1 }, negative = !sum && coefficient.Sign < 0;
            Number size = negative ? -coefficient : coefficient;
            text.Append(text.Length == 0 ? (negative ? "-" : "") : (negative ? " - " : " + "));
            string factor = sum && (name != "" || text.Length > 0) ? $"({size})" : size.ToString();
            text.Append(name == "" ? factor : size == 1 ? name : size.IsInteger ? factor + name : $"{factor}·{name}");
        }

        return text.Length == 0 ? "0" : text.ToString();
    }

    private static string Space(int dimension) => dimension == 1 ? "ℝ" : $"ℝ^{dimension}";

    private static string[] OutputsFirst(int inputs, int outputs) => [.. Names("y", outputs), .. Names("x", inputs)];

    private static string[] Names(string letter, int count) => count == 1 ? [letter] : [.. Enumerable.Range(1, count).Select(i => letter + i)];
}
