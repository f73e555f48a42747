using Gqa.Algebra;

namespace Gqa.Models;

/// <summary>
/// Compares two diagrams by their sweeps, with no canonical form and no division, so that the prover splits a case only where the
/// sides might differ. A sweep gives independent equations Cz = w, each solved for a wire of its own. So the only matrix T with
/// C′ = TC is C′ on the columns of those wires, and it remains to compare C′, μ′ and Σ′ with TC, Tμ and TΣTᵀ.
/// </summary>
internal static class SweptComparison
{
    /// <summary>Whether the costs are equal. With as many independent equations on each side, T is invertible.</summary>
    public static bool HaveEqualCosts(Diagram left, Diagram right)
    {
        (NoisyEquations? first, NoisyEquations? second) = (SparseEvaluator.Evaluate(left), SparseEvaluator.Evaluate(right));
        if (first is null || second is null)
            return first is null && second is null;
        return first.Count == second.Count && Restate(first, second).Equals(second);
    }

    /// <summary>
    /// Whether the left side never costs less; null unless its equations surely combine to those of the right, means included.
    /// Then the costs are least at the same points, and away from those the side with more variance is the cheaper one.
    /// </summary>
    public static bool? CostsNoLess(Diagram left, Diagram right)
    {
        if (SparseEvaluator.Evaluate(left) is not { } first)
            return true;
        if (SparseEvaluator.Evaluate(right) is not { } second)
            return false;
        NoisyEquations restated = Restate(first, second);
        if (!AreSurelyEqual(restated.Coefficients, second.Coefficients) || !AreSurelyEqual(restated.Mean, second.Mean))
            return null;
        return first.Score >= second.Score && IsSemidefinite(second.Covariance - restated.Covariance);
    }

    /// <summary>Whether the left side's affine relation lies within the right side's, or is equal to it if that is asked.</summary>
    public static bool HaveNestedDomains(Diagram left, Diagram right, bool mustBeEqual)
    {
        NoisyEquations? first = SparseEvaluator.Evaluate(left, noiseIsChoice: true);
        NoisyEquations? second = SparseEvaluator.Evaluate(right, noiseIsChoice: true);
        if (first is null || second is null)
            return first is null && (second is null || !mustBeEqual);
        if (mustBeEqual ? first.Count != second.Count : first.Count < second.Count)
            return false;
        NoisyEquations restated = Restate(first, second);
        return restated.Coefficients.Equals(second.Coefficients) && restated.Mean.Equals(second.Mean);
    }

    /// <summary>Equality that splits no case. False promises nothing.</summary>
    public static bool AreSurelyEqual(ExactMatrix a, ExactMatrix b) => (a - b).ToRows().All(row => row.All(entry => entry.IsSurelyZero));

    /// <summary>The combination of some equations that has the coefficients of others, if any has.</summary>
    private static NoisyEquations Restate(NoisyEquations equations, NoisyEquations like)
    {
        int[] subjects = [.. Enumerable.Range(0, equations.Count).Select(row => Subject(equations.Coefficients, row))];
        return equations.Combine(new ExactMatrix(like.Count, equations.Count, (i, j) => like.Coefficients[i, subjects[j]]));
    }

    /// <summary>A column that is 1 in this row and 0 in the others.</summary>
    private static int Subject(ExactMatrix coefficients, int row) => Enumerable.Range(0, coefficients.Columns).Last(column =>
        coefficients[row, column].IsPlainOne
        && Enumerable.Range(0, coefficients.Rows).All(other => other == row || coefficients[other, column].IsPlainZero));

    /// <summary>A variance that is coupled to no other need only not be negative, which is one case and not two.</summary>
    private static bool IsSemidefinite(ExactMatrix form)
    {
        ILookup<bool, int> isAlone = Enumerable.Range(0, form.Rows)
            .ToLookup(i => Enumerable.Range(0, form.Rows).All(j => i == j || form[i, j].IsSurelyZero));
        int[] coupled = [.. isAlone[false]];
        return isAlone[true].All(i => form[i, i] >= 0)
            && Ldl.NegativeDirection(new ExactMatrix(coupled.Length, coupled.Length, (i, j) => form[coupled[i], coupled[j]])) is null;
    }
}
