namespace Gqa.Inference.Fitting;

/// <summary>Least squares in floating point, from the inner products of the columns.</summary>
internal static class FloatSolver
{
    private const string LostResidual = "The terms cancel so heavily that rounding hides the residual, "
        + "so it and the standard errors are unreliable. Centre the predictors, or fit without --float.";

    private const string OutOfRange =
        "A result lies beyond the range of floating point. Change the units of the data, or fit without --float.";

    /// <summary>Solves the problem. If the rank is known to be at least some number, and comes out less, that is a warning.</summary>
    public static LeastSquaresFit<double> Solve(FloatSums sums, IReadOnlyList<string> terms, int knownRank, CancellationToken cancellation)
    {
        sums.Flush();

        // From the last term back, each dependency starts at its own term: the fibre comes out in reduced row echelon form.
        int[] backwards = [.. Enumerable.Range(0, terms.Count).Reverse()];
        var basis = new FloatBasis(sums, backwards, cancellation);
        int rank = basis.Sweep.Swept.Count;

        // With the longest columns kept, the others have small coefficients, and the search for the shortest solution is well conditioned.
        double LogLength(int term) => sums.Unit(term) + Math.Log2(sums.Norm(term));
        FloatBasis longest = rank == terms.Count ? basis : new FloatBasis(sums, backwards.OrderByDescending(LogLength), cancellation);
        bool agree = longest.Sweep.Swept.Count == rank;
        double[] coefficients = Shortest(sums, agree ? longest : basis, cancellation);

        double[][] fibre = [.. basis.Dependent.Select(each => Direction(sums, each.Key, each.Value))];
        double residual = basis.SquaredResidual;
        int responseUnit = sums.Unit(terms.Count);
        double? StandardError(int term) => sums.Rows == rank || fibre.Any(direction => direction[term] != 0)
            ? null
            : InRange(Math.Sqrt(residual / (sums.Rows - rank) * basis.Sweep.Variance(term)), responseUnit - sums.Unit(term));

        var warnings = new List<string>();
        if (basis.Close.Count > 0 || !agree || rank < knownRank)
            warnings.Add(CloseDecision(terms[basis.Close.Concat(basis.Dependent.Keys).First()]));
        else if (basis.ResidualIsLost)
            warnings.Add(LostResidual);
        double?[] errors = [.. terms.Select((_, i) => StandardError(i))];
        return new LeastSquaresFit<double>(terms, coefficients, errors, InRange(residual, 2 * responseUnit), fibre, sums.Rows, warnings);
    }

    private static string CloseDecision(string term) =>
        $"A rank decision was close: '{term}' is a combination of other terms to within little more than rounding, "
        + "so the results may be far from the exact ones. Fit without --float to decide.";

    private static double[] Direction(FloatSums sums, int term, DoubleDouble[] combination) =>
        [.. Enumerable.Range(0, sums.Terms).Select(i => i == term ? 1 : InRange(-combination[i].High, sums.Unit(term) - sums.Unit(i)))];

    /// <summary>
    /// A⁺y. With b the solution on the kept terms and C the dependent terms' coefficients, the solutions are (b − Ct, t),
    /// and the shortest has (I + CᵀC)t = Cᵀb.
    /// </summary>
    private static double[] Shortest(FloatSums sums, FloatBasis basis, CancellationToken cancellation)
    {
        IReadOnlyList<int> kept = basis.Sweep.Swept;
        DoubleDouble[] InTrueUnits(int column, DoubleDouble[] values) =>
            [.. kept.Select(i => values[i].Scale(sums.Unit(column) - sums.Unit(i)))];
        DoubleDouble[] scaled = basis.Sweep.Coefficients(sums.Terms);
        foreach (int term in kept)
            InRange(scaled[term].High, sums.Unit(sums.Terms) - sums.Unit(term));
        DoubleDouble[][] columns = [.. basis.Dependent.Select(each => InTrueUnits(each.Key, each.Value)), InTrueUnits(sums.Terms, scaled)];
        DoubleDouble[] b = columns[^1];
        DoubleDouble InnerProduct(int i, int j)
        {
            cancellation.ThrowIfCancellationRequested();
            DoubleDouble sum = i == j ? 1 : 0;
            for (int k = 0; k < b.Length; k++)
                sum += columns[i][k] * columns[j][k];
            return sum;
        }

        DoubleDouble[] t = FloatSweep.Regress(columns.Length, InnerProduct, cancellation);
        double[] solution = new double[sums.Terms];
        foreach ((int index, int term) in basis.Dependent.Keys.Index())
        {
            solution[term] = InRange(t[index].High, 0);
            for (int k = 0; k < b.Length; k++)
                b[k] -= columns[index][k] * t[index];
        }

        foreach ((int k, int term) in kept.Index())
            solution[term] = InRange(b[k].High, 0);
        return solution;
    }

    /// <summary>A result times a power of two, which must neither overflow nor vanish.</summary>
    private static double InRange(double value, int exponent)
    {
        if (value == 0)
            return 0;
        double scaled = Math.ScaleB(value, exponent);
        return double.IsFinite(scaled) && scaled != 0 ? scaled : throw new UnrepresentableNumberException(OutOfRange);
    }
}
