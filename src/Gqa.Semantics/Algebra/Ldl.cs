namespace Gqa.Algebra;

/// <summary>Σ = L·diag(D)·Lᵀ with a unit lower triangular L. Unlike Cholesky's factorisation it takes no root.</summary>
internal sealed record Ldl(ExactMatrix Lower, Number[] Diagonal)
{
    /// <summary>Factors a positive semidefinite matrix, in which a zero pivot has a zero column.</summary>
    public static Ldl Of(ExactMatrix covariance)
    {
        int size = covariance.Rows;
        Number[][] rest = covariance.ToRows(), lower = ExactMatrix.Identity(size).ToRows();
        for (int k = 0; k < size; k++)
        {
            if (rest[k][k].IsZero)
                continue;
            Number scale = rest[k][k].Invert();
            for (int i = k + 1; i < size; i++)
            {
                lower[i][k] = rest[i][k] * scale;
                Echelon.SubtractMultiple(rest[i], lower[i][k], rest[k], k + 1);
            }
        }

        return new Ldl(ExactMatrix.FromRows(lower, size), [.. rest.Select((row, k) => row[k])]);
    }

    /// <summary>A vector v with vᵀQv &lt; 0, or null when the symmetric matrix Q is positive semidefinite.</summary>
    public static Number[]? NegativeDirection(ExactMatrix form)
    {
        // The rows of "basis" are made orthogonal under Q; "rest" is Q in that basis.
        int size = form.Rows;
        Number[][] rest = form.ToRows(), basis = ExactMatrix.Identity(size).ToRows();
        for (int k = 0; k < size; k++)
        {
            int sign = rest[k][k].Sign;
            if (sign < 0)
                return basis[k];
            for (int i = k + 1; i < size; i++)
            {
                if (sign > 0)
                {
                    Number factor = rest[i][k].IsPlainZero ? default : rest[i][k] / rest[k][k];
                    Echelon.SubtractMultiple(rest[i], factor, rest[k], k + 1);
                    Echelon.SubtractMultiple(basis[i], factor, basis[k]);
                }
                else if (!rest[i][k].IsZero)
                {
                    // Q(bᵢ − t·bₖ) = Qᵢᵢ − 2t·Qᵢₖ, which this t makes −1.
                    Echelon.SubtractMultiple(basis[i], (rest[i][i] + 1) / (2 * rest[i][k]), basis[k]);
                    return basis[i];
                }
            }
        }

        return null;
    }
}
