using System.Numerics;
using Gqa.Numbers;
using Gqa.Resources;

namespace Gqa.Inference.Fitting;

/// <summary>
/// The sweep of <see cref="FloatSweep"/> in Bareiss's fraction-free form: each entry is held times the determinant of the swept columns'
/// inner products, which keeps integers integers. Terms are swept from the last back, and results are in the data's own units.
/// </summary>
internal sealed class ExactSweep
{
    private readonly ExactSums sums;
    private readonly Number[][] lower;
    private readonly bool[] isSwept;
    private readonly bool integers;
    private readonly List<Number[]> fibre = [];
    private Number determinant = 1;

    public ExactSweep(ExactSums sums)
    {
        this.sums = sums;
        lower = [.. Enumerable.Range(0, sums.Terms + 1).Select(i => Enumerable.Range(0, i + 1).Select(j => sums[i, j]).ToArray())];
        isSwept = new bool[lower.Length];
        integers = lower.All(row => row.All(entry => entry.IsInteger));
        for (int term = sums.Terms - 1; term >= 0; term--)
        {
            if (!At(term, term).IsZero)
            {
                Sweep(term);
                continue;
            }

            Number[] direction = [.. Coefficients(term).Select(coefficient => -coefficient)];
            direction[term] = 1;
            fibre.Insert(0, direction);
        }
    }

    /// <summary>The kernel of A. Each dependency starts at its own term, so the rows are in reduced row echelon form.</summary>
    public Number[][] Fibre => [.. fibre];

    /// <summary>A basis of the fibre's complement: multiples of the swept rows of AᵀA.</summary>
    public Number[][] RowSpace => [.. Terms.Where(i => isSwept[i]).Select(UnscaledRow)];

    /// <summary>A best solution: the one that is zero on the dependent terms.</summary>
    public Number[] BasicSolution => Coefficients(sums.Terms);

    public Number SquaredResidual => At(sums.Terms, sums.Terms) / (determinant * sums.Scale(sums.Terms).Pow(2));

    private IEnumerable<int> Terms => Enumerable.Range(0, sums.Terms);

    /// <summary>Refuses at once if the sweep would pass the limit on work, going by Hadamard's bound on its entries.</summary>
    public static void CheckAffordable(ExactSums sums)
    {
        double words = 0, steps = 0, size = sums.Terms + 1;
        for (int swept = 0; swept < Math.Min(sums.Terms, sums.Rows); swept++)
        {
            Number pivot = sums[sums.Terms - 1 - swept, sums.Terms - 1 - swept];
            words += pivot.IsRational ? pivot.Numerator.GetBitLength() / 64.0 : 0;
            steps += ((size * size) - (swept * swept)) / 2 * (12 + (words * words * 3 / 8));
        }

        Limits.EvaluationWork.Check((long)Math.Min(steps, 1e18));
    }

    /// <summary>The variance of a determined coefficient, for noise of variance one.</summary>
    public Number Variance(int term) => -At(term, term) * sums.Scale(term).Pow(2) / determinant;

    private Number[] UnscaledRow(int i) => [.. Terms.Select(j => sums[i, j] / sums.Scale(j))];

    private Number[] Coefficients(int column) =>
        [.. Terms.Select(i => isSwept[i] ? At(i, column) * sums.Scale(i) / (determinant * sums.Scale(column)) : default)];

    private void Sweep(int pivot)
    {
        Number[] column = [.. Enumerable.Range(0, lower.Length).Select(i => At(i, pivot))];
        for (int i = 0; i < lower.Length; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                // Between two terms that have had their turn, no entry is read again.
                bool isReadAgain = j == i || j < pivot || i == sums.Terms;
                if (i != pivot && j != pivot && isReadAgain)
                    lower[i][j] = Eliminate(lower[i][j], column[pivot], column[i], column[j]);
            }
        }

        At(pivot, pivot) = -determinant;
        determinant = column[pivot];
        isSwept[pivot] = true;
    }

    private Number Eliminate(Number entry, Number pivot, Number left, Number right)
    {
        if (!integers)
            return ((entry * pivot) - (left * right)) / determinant;

        // The division is exact, so it needs no gcd; it costs about as much as a product.
        BigInteger cross = Integers.Multiply(entry.Numerator, pivot.Numerator) - Integers.Multiply(left.Numerator, right.Numerator);
        long words = cross.GetBitLength() / 128;
        Work.Charge(4 + (words * words / 8));
        return cross / determinant.Numerator;
    }

    private ref Number At(int i, int j) => ref lower[Math.Max(i, j)][Math.Min(i, j)];
}
