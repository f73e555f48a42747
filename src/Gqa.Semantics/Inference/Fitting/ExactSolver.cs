using System.Numerics;
using Gqa.Numbers;
using Gqa.Resources;

namespace Gqa.Inference.Fitting;

/// <summary>Exact least squares by the normal equations, which lose nothing when nothing is rounded.</summary>
internal static class ExactSolver
{
    /// <summary>Fits rows that hold the terms and then the response.</summary>
    public static LeastSquaresFit<Number> Solve(IEnumerable<Number[]> rows, IReadOnlyList<string> terms, CancellationToken cancellation)
    {
        Limits.Terms.Check(terms.Count);
        try
        {
            ExactSums sums = Sum(rows, terms.Count, cancellation);
            using Work work = Work.Begin(Limits.EvaluationWork, cancellation);
            var sweep = new ExactSweep(sums);
            Number[][] fibre = sweep.Fibre;
            Number residual = sweep.SquaredResidual;
            long freedom = sums.Rows - terms.Count + fibre.Length;
            Number? StandardError(int term)
            {
                bool isUndetermined = freedom == 0 || fibre.Any(direction => !direction[term].IsZero);
                return isUndetermined ? null : (Number?)RoundedRoot(residual / freedom * sweep.Variance(term));
            }

            Number?[] errors = [.. terms.Select((_, i) => StandardError(i))];
            Number[] coefficients = Shortest(sweep, cancellation);
            double?[] roundedErrors = [.. errors.Select(error => error?.ToDouble())];
            return new LeastSquaresFit<Number>(terms, coefficients, roundedErrors, residual, fibre, sums.Rows, [])
            {
                UnboundedStandardErrors = errors,
            };
        }
        catch (LimitExceededException passed)
        {
            throw new LimitExceededException(passed.Limit, "Use --float, or FitFloat in C#, to fit in floating point.");
        }
    }

    /// <summary>
    /// Each block has a budget of its own, so that any number of rows is allowed. The first are small, so that a hopeless table fails
    /// early.
    /// </summary>
    private static ExactSums Sum(IEnumerable<Number[]> rows, int terms, CancellationToken cancellation)
    {
        var sums = new ExactSums(terms);
        using IEnumerator<Number[]> source = rows.GetEnumerator();
        var block = new List<Number[]>();
        for (int size = 1; ; size = Math.Min(4 * size, ExactSums.MostRowsInBlock))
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

    /// <summary>A⁺y: a solution less its part along the fibre, or its part in the row space of A, whichever is cheaper to find.</summary>
    private static Number[] Shortest(ExactSweep sweep, CancellationToken cancellation)
    {
        // A sweep costs the fifth power of the size times the square of the digits.
        static long Bits(Number entry) => entry.IsRational ? entry.Numerator.GetBitLength() : 0;
        static double Cost(Number[][] basis) => Math.Pow(basis.Length, 2.5) * basis.SelectMany(row => row).Select(Bits).Append(1).Max();

        Number[] solution = sweep.BasicSolution;
        Number[][] fibre = sweep.Fibre;
        if (fibre.Length == 0)
            return solution;
        Number[][] rowSpace = sweep.RowSpace;
        if (Cost(rowSpace) < Cost(fibre))
            return Project(solution, rowSpace, cancellation);
        return [.. solution.Zip(Project(solution, fibre, cancellation), (whole, part) => whole - part)];
    }

    /// <summary>The orthogonal projection on the span of independent vectors, which is itself a least-squares fit.</summary>
    private static Number[] Project(Number[] vector, Number[][] basis, CancellationToken cancellation)
    {
        IEnumerable<Number[]> rows = vector.Select((entry, i) => (Number[])[.. basis.Select(each => each[i]), entry]);
        Number[] weights = new ExactSweep(Sum(rows, basis.Length, cancellation)).BasicSolution;

        // Over one denominator, the sums need no gcd of long numbers.
        Number denominator = 1;
        foreach (Number weight in weights.Where(weight => weight.IsRational))
            denominator *= (weight * denominator).Denominator;
        var scaledWeights = new ExactMatrix(1, weights.Length, (_, k) => weights[k] * denominator);
        ExactMatrix scaledProjection = scaledWeights * ExactMatrix.FromRows(basis, vector.Length);
        return [.. scaledProjection.Entries.Select(entry => entry / denominator)];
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
