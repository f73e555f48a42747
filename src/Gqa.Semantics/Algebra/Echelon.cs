using Gqa.Resources;

namespace Gqa.Algebra;

/// <summary>A matrix in reduced row echelon form, with the column of each row's pivot.</summary>
internal sealed record Echelon(ExactMatrix Matrix, int[] Pivots)
{
    public int Rank => Pivots.Length;

    public static Echelon Of(ExactMatrix matrix) => Of(matrix, matrix.Columns);

    /// <summary>Gauss–Jordan elimination that takes pivots from the first columns only; the others ride along.</summary>
    public static Echelon Of(ExactMatrix matrix, int pivotColumns)
    {
        Number[][] rows = matrix.ToRows();
        var pivots = new List<int>();
        for (int column = 0; column < pivotColumns && pivots.Count < rows.Length; column++)
        {
            int found = FindPivot(rows, pivots.Count, column);
            if (found < 0)
                continue;
            Number[] pivot = rows[found];
            rows[found] = rows[pivots.Count];
            rows[pivots.Count] = pivot;
            pivots.Add(column);

            Number scale = pivot[column].Invert();
            pivot[column] = 1;
            for (int j = column + 1; j < pivot.Length; j++)
                pivot[j] *= scale;
            foreach (Number[] row in rows)
            {
                if (row == pivot || row[column].IsPlainZero)
                    continue;
                SubtractMultiple(row, row[column], pivot, column + 1);
                row[column] = 0;
            }
        }

        return new Echelon(ExactMatrix.FromRows(rows, matrix.Columns), [.. pivots]);
    }

    /// <summary>row −= factor · other, from a column on.</summary>
    public static void SubtractMultiple(Number[] row, Number factor, Number[] other, int start = 0)
    {
        if (factor.IsPlainZero)
            return;
        Work.Charge(row.Length - start);
        Number negated = -factor;
        for (int j = start; j < row.Length; j++)
            row[j] += negated * other[j];
    }

    /// <summary>The rows that have a pivot.</summary>
    public ExactMatrix Basis() => Matrix.RowRange(0, Rank);

    /// <summary>Rows that span the solutions of Mx = 0, where M is the first columns of the matrix.</summary>
    public ExactMatrix Kernel(int columns)
    {
        var kernel = new List<Number[]>();
        foreach (int free in Enumerable.Range(0, columns).Except(Pivots))
        {
            Limits.MatrixEntries.Check((kernel.Count + 1L) * columns);
            var vector = new Number[columns];
            vector[free] = 1;
            for (int row = 0; row < Rank; row++)
                vector[Pivots[row]] = -Matrix[row, free];
            kernel.Add(vector);
        }

        return ExactMatrix.FromRows(kernel, columns);
    }

    /// <summary>Prefers a pivot that does not depend on a parameter, which spares the prover a case split.</summary>
    private static int FindPivot(Number[][] rows, int start, int column)
    {
        for (int i = start; i < rows.Length; i++)
        {
            if (rows[i][column].Symbolic is null && !rows[i][column].IsPlainZero)
                return i;
        }

        for (int i = start; i < rows.Length; i++)
        {
            if (!rows[i][column].IsZero)
                return i;
            rows[i][column] = 0;
        }

        return -1;
    }
}
