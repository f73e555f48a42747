namespace Gqa.Algebra;

/// <summary>The equation Coefficients·z = Constant, up to noise of this variance; a hard constraint when the variance is zero.</summary>
internal sealed record Residual(Number[] Coefficients, Number Constant, Number Variance)
{
    public Number At(IReadOnlyList<Number> point)
    {
        Number sum = -Constant;
        for (int i = 0; i < point.Count; i++)
            sum += point[i] * Coefficients[i];
        return sum;
    }
}

/// <summary>
/// Cz = w with w ~ N(Mean, Covariance), which stands for the cost Score + ½(Cz − μ)ᵀΣ⁺(Cz − μ), infinite unless Cz − μ lies in im Σ.
/// With C in reduced row echelon form and of full rank, the four parts are determined by that cost.
/// </summary>
internal sealed record NoisyEquations(ExactMatrix Coefficients, ExactMatrix Mean, ExactMatrix Covariance, Number Score = default)
{
    public int Count => Coefficients.Rows;

    /// <summary>Both sets of equations with independent noise, on the variables that the new coefficients give them.</summary>
    public NoisyEquations Join(NoisyEquations other, ExactMatrix coefficients) =>
        new(coefficients, Mean.Above(other.Mean), Covariance.DirectSum(other.Covariance), Score + other.Score);

    /// <summary>The linear combinations of the equations that the rows of a matrix give.</summary>
    public NoisyEquations Combine(ExactMatrix combinations) =>
        new(combinations * Coefficients, combinations * Mean, combinations.PushForward(Covariance), Score);

    /// <summary>The canonical form of the least cost over the first variables, or null when every point costs infinity.</summary>
    public NoisyEquations? Minimise(int hidden)
    {
        int columns = Coefficients.Columns;
        Echelon echelon = Echelon.Of(Coefficients.Beside(ExactMatrix.Identity(Count)), columns);

        // An equation with a hidden pivot is met at no cost by choosing that variable.
        int dropped = echelon.Pivots.Count(pivot => pivot < hidden), kept = echelon.Rank - dropped;
        ExactMatrix combinations = echelon.Matrix.Block(dropped, Count - dropped, columns, Count);
        Number[][] noise = combinations.PushForward(Covariance).Beside(combinations * Mean).ToRows();
        Number score = Score;

        // An equation without variables says that its noise is zero: condition the others on that.
        for (int last = noise.Length - 1; last >= kept; last--)
        {
            Number variance = noise[last][last], mean = noise[last][^1];
            if (variance.IsZero)
            {
                if (!mean.IsZero)
                    return null;
                continue;
            }

            Number precision = variance.Invert();
            score += mean * mean * precision / 2;
            for (int row = 0; row < last; row++)
                Echelon.SubtractMultiple(noise[row], noise[row][last] * precision, noise[last]);
        }

        return new NoisyEquations(
            echelon.Matrix.Block(dropped, kept, hidden, columns - hidden),
            new ExactMatrix(kept, 1, (i, _) => noise[i][^1]),
            new ExactMatrix(kept, kept, (i, j) => noise[i][j]),
            score);
    }

    /// <summary>The same equations, recombined so that their noises are independent.</summary>
    public List<Residual> Residuals()
    {
        Ldl factors = Ldl.Of(Covariance);
        ExactMatrix whitened = Subspaces.Solve(factors.Lower, Coefficients.Beside(Mean));
        return [.. whitened.ToRows().Select((row, i) => new Residual([.. row.Take(row.Length - 1)], row[^1], factors.Diagonal[i]))];
    }
}
