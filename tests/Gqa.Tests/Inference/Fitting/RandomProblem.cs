using MathNet.Numerics.LinearAlgebra;

namespace Gqa.Tests.Inference.Fitting;

/// <summary>A seeded problem that is often wide, collinear or without residual.</summary>
internal sealed record RandomProblem(ExactMatrix A, Number[] Y)
{
    public Matrix<double> FloatA => Matrix<double>.Build.Dense(A.Rows, A.Columns, (i, j) => A[i, j].ToDouble());

    public Vector<double> FloatY => Vector<double>.Build.Dense(Y.Length, i => Y[i].ToDouble());

    public static RandomProblem Draw(Random random, int mostRows, int mostColumns, bool roots = false)
    {
        int rows = random.Next(mostRows + 1), width = random.Next(mostColumns + 1);
        Number Entry() => random.Next(4) == 0 ? 0 : Number.Fraction(random.Next(-30, 31), random.Next(1, 11)) * (roots && random.Next(6) == 0 ? Number.Sqrt(2) : 1);
        var columns = new List<Number[]>();
        while (columns.Count <= width)
        {
            Number[] weights = [.. columns.Select(_ => random.Next(2) == 0 ? 0 : Entry())];
            bool dependent = random.Next(columns.Count == 0 ? 20 : 4) == 0;
            columns.Add([.. Enumerable.Range(0, rows).Select(i => dependent ? weights.Index().Aggregate((Number)0, (sum, each) => sum + (each.Item * columns[each.Index][i])) : Entry())]);
        }

        Number[][] terms = [.. columns.Take(width)];
        random.Shuffle(terms);
        return new RandomProblem(new ExactMatrix(rows, width, (i, j) => terms[j][i]), columns[width]);
    }

    /// <summary>The problem with some columns in units 10^±12 times as large.</summary>
    public RandomProblem Rescaled(Random random)
    {
        Number[] units = [.. Enumerable.Range(0, A.Columns + 1).Select(_ => ((Number)10).Pow(12 * random.Next(-1, 2)))];
        return new RandomProblem(new ExactMatrix(A.Rows, A.Columns, (i, j) => A[i, j] * units[j]), [.. Y.Select(value => value * units[^1])]);
    }
}
