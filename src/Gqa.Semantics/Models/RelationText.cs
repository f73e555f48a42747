using System.Diagnostics;
using Gqa.Algebra;

namespace Gqa.Models;

/// <summary>Writes relations as costs and as sets, in the notation of <see cref="MeaningText"/>.</summary>
internal static class RelationText
{
    public static string Of(QuadRel relation)
    {
        if (relation.Equations is not { } equations)
            return "infeasible (cost ∞ everywhere)";
        if (relation.Inputs + relation.Outputs == 0)
            return $"score {relation.Score}";
        if (relation.AsMap() is { } map)
            return relation.Score.IsZero ? map.ToString() : $"{map}, score {relation.Score}";

        string[] names = OutputsFirst(relation.Inputs, relation.Outputs);
        NoisyEquations rotated = equations with { Coefficients = JointVector.Rotate(equations.Coefficients, relation.Inputs) };
        NoisyEquations canonical = rotated.Minimise(0) ?? throw new UnreachableException("Reordering keeps a relation feasible.");
        IEnumerable<Residual> squares = canonical.Residuals().Where(residual => !residual.Variance.IsZero);
        List<string> terms = [.. squares.Select(residual => Square(residual, names))];
        if (terms.Count == 0 || !relation.Score.IsZero)
            terms.Add(relation.Score.ToString());
        string constraints = Constraints(relation.Domain());
        return $"cost {string.Join(" + ", terms)}{(constraints.Length > 0 ? " where " + constraints : "")}";
    }

    public static string Of(AffRel relation)
    {
        if (!relation.IsFeasible)
            return "∅";
        string point = MeaningText.Tuple([.. MeaningText.Names("x", relation.Inputs), .. MeaningText.Names("y", relation.Outputs)]);
        string constraints = Constraints(relation);
        if (constraints.Length > 0)
            return $"{{{point} : {constraints}}}";
        int dimension = relation.Inputs + relation.Outputs;
        return dimension == 0 ? "{()}" : MeaningText.Space(dimension);
    }

    /// <summary>The equations, solved for the outputs as far as possible.</summary>
    private static string Constraints(AffRel relation)
    {
        string[] names = OutputsFirst(relation.Inputs, relation.Outputs);
        Echelon echelon = Echelon.Of(JointVector.Rotate(relation.Coefficients, relation.Inputs).Beside(relation.Constants));
        return string.Join(", ", echelon.Pivots.Select(SolvedFor));

        string SolvedFor(int pivot, int row)
        {
            Number[] others = [.. names.Select((_, column) => column == pivot ? 0 : -echelon.Matrix[row, column])];
            return $"{names[pivot]} = {MeaningText.Linear(others, names, echelon.Matrix[row, names.Length])}";
        }
    }

    private static string Square(Residual residual, string[] names)
    {
        string error = MeaningText.Linear(residual.Coefficients, names, -residual.Constant);
        string square = names.Contains(error) ? $"{error}²" : $"({error})²";
        Number divisor = 2 * residual.Variance;
        if (divisor == 1)
            return square;
        return divisor.IsInteger ? $"{square}/{divisor}" : $"{square}/({divisor})";
    }

    private static string[] OutputsFirst(int inputs, int outputs) =>
        [.. MeaningText.Names("y", outputs), .. MeaningText.Names("x", inputs)];
}
