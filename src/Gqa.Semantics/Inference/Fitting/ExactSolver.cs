using System.Numerics;
using Gqa.Algebra;
using Gqa.Numbers;
using Gqa.Resources;

namespace Gqa.Inference.Fitting;

/// <summary>Exact least squares by the normal equations, which lose nothing when nothing is rounded.</summary>
internal static class ExactSolver
{
    /// <summary>Fits rows that hold the terms and then the response. The warnings are read after the last row.</summary>
    public static LeastSquaresFit<Number> Solve(IEnumerable<Number[]> rows, IReadOnlyList<string> terms, IEnumerable<string> warnings, CancellationToken cancellation)
    {
        Limits.Terms.Check(terms.Count);
        try
        {
            ExactSums sums = Sum(rows, terms.Count, cancellation);
            using Work work = Work.Begin(Limits.EvaluationWork, cancellation);
            var sweep = new ExactSweep(sums);
            ExactMatrix fibre = sweep.Fibre;
            Number[][] directions = fibre.ToRows();
            Number residual = sweep.SquaredResidual;
            long freedom = sums.Rows - terms.Count + fibre.Rows;
            Number? StandardError(int term) =>
                freedom == 0 || directions.Any(direction => !direction[term].IsZero) ? null : (Number?)RoundedRoot(residual / freedom * sweep.Variance(term));
            Number?[] errors = [.. terms.Select((_, i) => StandardError(i))];
            return new LeastSquaresFit<Number>(terms, Shortest(sweep.Solution, fibre), [.. errors.Select(error => error?.ToDouble())], residual, directions, sums.Rows, warnings)
            {
                UnboundedStandardErrors = errors,
            };
        }
        catch (LimitExceededException passed)
        {
            throw new LimitExceededException(passed.Limit, "Use --float, or FitFloat in C#, to fit in floating point.");
        }
    }

    /// <summary>Each block has a budget of its own, so that any number of rows is allowed. The first are small, so that a hopeless table fails early.</summary>
    private static ExactSums Sum(IEnumerable<Number[]> rows, int terms, CancellationToken cancellation)
    {
        var sums = new ExactSums(terms);
        using IEnumerator<Number[]> source = rows.GetEnumerator();
        var block = new List<Number[]>();
        for (int size = 1; ; size = Math.Min(32 * size, ExactSums.MostRowsInBlock))
        {
            using Work work = Work.Begin(Limits.EvaluationWork, cancellation);
            block.Clear();
            while (block.Count < size && source.MoveNext())
                block.Add(source.Current);
            if (block.Count > 0)
                sums.Add(block);
            ExactSweep.CheckAffordable(sums);
            if (block.Count < size)
                return sums;
        }
    }

    /// <summary>A⁺y: a solution less its part along the fibre, or its part along the fibre's complement if that is the smaller space.</summary>
    private static IReadOnlyList<Number> Shortest(Number[] solution, ExactMatrix fibre)
    {
        ExactMatrix x = ExactMatrix.Column(solution);
        ExactMatrix Along(ExactMatrix rows) => rows.Transpose() * Subspaces.Solve(rows * rows.Transpose(), rows * x);
        return (2 * fibre.Rows <= fibre.Columns ? x - Along(fibre) : Along(Echelon.Of(fibre).Kernel(fibre.Columns))).Entries;
    }

    /// <summary>The square root to about a hundred bits, however large or small it is.</summary>
    private static Number RoundedRoot(Number square)
    {
        Number rational = square.Roots?.Approximate(100) ?? square;
        int shift = 100 - (int)((rational.Numerator.GetBitLength() - rational.Denominator.GetBitLength()) / 2);
        BigInteger root = Integers.Sqrt((rational.Numerator << (2 * shift)) / rational.Denominator);
        return shift < 0 ? root << -shift : Number.Fraction(root, BigInteger.One << shift);
    }
}
