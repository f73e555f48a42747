namespace Gqa.Algebra;

/// <summary>Subspaces, given by rows that span them, and the inverses that orthogonality defines.</summary>
internal static class Subspaces
{
    /// <summary>The canonical basis of the row space.</summary>
    public static ExactMatrix Span(ExactMatrix rows) => Echelon.Of(rows).Basis();

    /// <summary>The canonical basis of the orthogonal complement of the row space, that is, of the kernel.</summary>
    public static ExactMatrix Complement(ExactMatrix rows) => Span(Echelon.Of(rows).Kernel(rows.Columns));

    /// <summary>A⁻¹B for an invertible A.</summary>
    public static ExactMatrix Solve(ExactMatrix square, ExactMatrix right) =>
        Echelon.Of(square.Beside(right), square.Columns).Matrix.ColumnRange(square.Columns, right.Columns);

    /// <summary>Pᵀ(PPᵀ)⁻¹ for independent rows P: it solves Px = b with x orthogonal to the kernel.</summary>
    public static ExactMatrix RightInverse(ExactMatrix rows) => Solve(rows * rows.Transpose(), rows).Transpose();

    /// <summary>The Moore–Penrose inverse, from the rank factorisation A = CR.</summary>
    public static ExactMatrix PseudoInverse(ExactMatrix matrix)
    {
        Echelon echelon = Echelon.Of(matrix);
        var pivotColumns = new ExactMatrix(echelon.Rank, matrix.Rows, (i, j) => matrix[j, echelon.Pivots[i]]);
        return RightInverse(echelon.Basis()) * RightInverse(pivotColumns).Transpose();
    }
}
