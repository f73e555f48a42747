using Gqa.Algebra;

namespace Gqa.Models;

/// <summary>Compares two quadratic relations point by point, exactly.</summary>
internal static class CostComparison
{
    /// <summary>A joint vector at which the costs differ, or null when the relations are equal.</summary>
    public static Number[]? FindDifference(QuadRel left, QuadRel right) => FindCheaperPoint(left, right) ?? FindCheaperPoint(right, left);

    /// <summary>A joint vector at which the first relation costs less than the second, or null when there is none.</summary>
    public static Number[]? FindCheaperPoint(QuadRel cheap, QuadRel dear) => Compare(cheap, dear)?.Invoke();

    /// <summary>Null when the first relation never costs less; otherwise a function that finds a point where it does.</summary>
    public static Func<Number[]>? Compare(QuadRel cheap, QuadRel dear)
    {
        Validation.Size(dear.Inputs, cheap.Inputs, "number of inputs");
        Validation.Size(dear.Outputs, cheap.Outputs, "number of outputs");
        if (!cheap.IsFeasible)
            return null;

        // In homogeneous coordinates (z, 1) the domain is a subspace. Its last basis vector is a point and the others are directions.
        int size = cheap.Inputs + cheap.Outputs;
        ExactMatrix constraints = Homogeneous(cheap.Residuals.Where(residual => residual.Variance.IsZero), size);
        ExactMatrix basis = Echelon.Of(constraints).Kernel(size + 1);
        int origin = basis.Rows - 1;
        if (!dear.IsFeasible)
            return () => Point(basis, Unit(basis.Rows, origin));
        ExactMatrix violations = basis * Homogeneous(dear.Residuals.Where(residual => residual.Variance.IsZero), size).Transpose();
        foreach (int row in Enumerable.Range(0, origin).Prepend(origin))
        {
            if (violations.Row(row).Any(value => !value.IsZero))
                return () => Point(basis, Unit(basis.Rows, row));
        }

        ExactMatrix excess = CostForm(cheap, basis) - CostForm(dear, basis);
        if (Ldl.NegativeDirection(excess) is not { } direction)
            return null;

        // Prefer a point that is easy to read. Otherwise follow the direction: far enough out, the excess is negative.
        IEnumerable<Number[]> simple = Enumerable.Range(0, Math.Min(origin, 8)).Prepend(origin).Select(row => Unit(basis.Rows, row));
        return () => Point(basis, simple.Concat(Along(direction)).First(IsCheaper));

        bool IsCheaper(Number[] weights) => (ExactMatrix.FromRows(weights) * excess * ExactMatrix.Column(weights))[0, 0].Sign < 0;
    }

    private static IEnumerable<Number[]> Along(Number[] direction)
    {
        if (!direction[^1].IsZero)
            yield return [.. direction.Select(weight => weight / direction[^1])];
        for (Number distance = 1; ; distance *= distance + 1)
            yield return [.. direction.SkipLast(1).Select(weight => weight * distance), 1];
    }

    /// <summary>The weights of the domain's point plus one basis vector.</summary>
    private static Number[] Unit(int count, int index)
    {
        var weights = new Number[count];
        weights[index] = weights[count - 1] = 1;
        return weights;
    }

    private static Number[] Point(ExactMatrix basis, Number[] weights) => (ExactMatrix.FromRows(weights) * basis).Row(0)[..^1];

    private static ExactMatrix Homogeneous(IEnumerable<Residual> residuals, int size) =>
        ExactMatrix.FromRows([.. residuals.Select(residual => (Number[])[.. residual.Coefficients, -residual.Constant])], size + 1);

    /// <summary>Twice the cost, as a quadratic form in the weights of the basis.</summary>
    private static ExactMatrix CostForm(QuadRel relation, ExactMatrix basis)
    {
        int size = basis.Columns - 1;
        Residual[] squares = [.. relation.Residuals.Where(residual => !residual.Variance.IsZero)];
        Residual constant = new(new Number[size], 1, 0);
        ExactMatrix weights = ExactMatrix.Diagonal([.. squares.Select(residual => 1 / residual.Variance), 2 * relation.Score]);
        return (basis * Homogeneous(squares.Append(constant), size).Transpose()).PushForward(weights);
    }
}
