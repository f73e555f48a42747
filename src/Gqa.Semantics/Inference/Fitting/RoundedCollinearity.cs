using Gqa.Inference.Tables;

namespace Gqa.Inference.Fitting;

/// <summary>
/// Finds predictors that are collinear but for the rounding of their last digits. Each is regressed on those before it, and its
/// residual is compared with what their rounding would leave of an exact dependency. A condition number cannot tell that from honest data.
/// </summary>
internal sealed class RoundedCollinearity(IReadOnlyList<string> terms, bool intercept, CancellationToken cancellation)
{
    // An error of half a last place in every cell has three times the expected square.
    private const double MostOverExpected = 3;

    // A column whose rounding would leave this many times the residual was not rounded.
    private const double MostUnderExpected = 50;

    // The share of a column's variance that may be left. Without it, a column of few values would pass for a rounded constant.
    private const double MostUnexplained = 0.01;

    // Below this ratio of residual to parts, the sums cannot tell a dependency from an exact one.
    private const double Resolution = 1e-13;
    private const int DigitsAtResolution = 13;

    // The square of the t statistic from which a term counts as a part of a dependency.
    private const double Significant = 50;
    private const int LeastFreedom = 2, RowsKept = 32, MostNamed = 5, MostWarnings = 5;

    private readonly ColumnPrecision[] precision = [.. terms.Select(_ => new ColumnPrecision())];
    private readonly List<double[]> firstRows = [];
    private readonly Dictionary<int, bool> isProduct = [];

    private int FirstPredictor => intercept ? 1 : 0;

    /// <summary>Notes a row, as the table has it (the predictors, then the response) and as a row of [A y].</summary>
    public void Add(ReadOnlySpan<Numeral> cells, DoubleDouble[] row)
    {
        for (int i = 0; i < cells.Length - 1; i++)
            precision[FirstPredictor + i].Add(cells[i]);
        if (firstRows.Count < RowsKept)
            firstRows.Add([.. row.Select(value => value.High)]);
    }

    /// <summary>The warnings for the rows noted. Terms that the fit reports as undetermined need none.</summary>
    public List<string> Warnings(FloatSums sums, Func<int, bool> isUndetermined)
    {
        var warnings = new List<string>();
        if (!precision.Any(column => column.MayBeRounded))
            return warnings;
        sums.Flush();
        double[] errors = [.. precision.Select((column, i) => column.SquaredError(sums.Unit(i)))];
        var sweep = new FloatSweep(terms.Count, (i, j) => sums[i, j], cancellation);
        for (int term = 0; term < terms.Count && sums.Rows - sweep.Swept.Count >= LeastFreedom && warnings.Count < MostWarnings; term++)
        {
            var dependency = new Dependency(sums, sweep, term);
            bool isUnresolved = dependency.Residual <= dependency.SquaredResolution;
            if (!isUnresolved && !(IsTight(sums, dependency) && IsExplainedByRounding(dependency, errors)))
            {
                sweep.Sweep(term);
                continue;
            }

            int[] parts = [.. dependency.Parts().Where(part => part >= FirstPredictor), term];
            bool hasLongFractions = parts.Any(part => precision[part] is { MayBeRounded: true, MostDigits: >= DigitsAtResolution });
            bool isInexact = !isUnresolved || (hasLongFractions && !isUndetermined(term));
            if (isInexact && parts.Length > 1 && !parts.Any(IsProduct))
                warnings.Add(Warning(parts));
        }

        return warnings;
    }

    private static bool IsExplainedByRounding(Dependency dependency, double[] errors)
    {
        double observed = dependency.ResidualOverAllRows;
        double expected = dependency.Shares(errors).Where(share => share <= MostUnderExpected * observed).Sum();
        return observed <= MostOverExpected * expected;
    }

    private bool IsTight(FloatSums sums, Dependency dependency)
    {
        int term = dependency.Term;
        DoubleDouble spread = intercept ? sums[term, term] - (sums[0, term] * sums[0, term] / sums[0, 0]) : sums[term, term];
        return dependency.ResidualOverAllRows <= MostUnexplained * spread.High;
    }

    /// <summary>Whether a term is a power or an interaction. It comes from the others as written, so their rounding is no error.</summary>
    private bool IsProduct(int term)
    {
        if (isProduct.TryGetValue(term, out bool known))
            return known;
        cancellation.ThrowIfCancellationRequested();
        (double[] Row, double Tolerance)[] rows =
            [.. firstRows.Select(row => (row, precision[term].LastPlace(row[term]) + (Resolution * Math.Abs(row[term]))))];
        bool IsProductOf(int i, int j) =>
            Array.TrueForAll(rows, each => Math.Abs((each.Row[i] * each.Row[j]) - each.Row[term]) <= each.Tolerance);
        bool Varies(int i) => firstRows.Exists(row => row[i] != firstRows[0][i]);
        int[] factors = [.. Enumerable.Range(0, terms.Count).Where(i => i != term && Varies(i))];
        return isProduct[term] = factors.Any(i => factors.Any(j => j <= i && IsProductOf(i, j)));
    }

    private string Warning(int[] parts)
    {
        string[] names = [.. parts.Select(part => Cells.Show(terms[part]))];
        string others = string.Join(", ", names.SkipLast(1).Take(MostNamed));
        string rest = names.Length - 1 > MostNamed ? $", {names.Length - 1 - MostNamed} more" : "";
        return $"The columns {others}{rest} and {names[^1]} are collinear but for the rounding of their last digits, "
            + "so their coefficients fit that rounding and mean little. Leave one out with --predictors.";
    }

    /// <summary>The regression of a term on those swept so far.</summary>
    private sealed class Dependency(FloatSums sums, FloatSweep sweep, int term)
    {
        private readonly double[] coefficients = [.. sweep.Coefficients(term).Select(coefficient => Math.Abs(coefficient.High))];

        public int Term => term;

        public double Residual => sweep.SquaredResidual(term);

        /// <summary>The residual with the share put back that fitting absorbs.</summary>
        public double ResidualOverAllRows => Residual * sums.Rows / Freedom;

        public double SquaredResolution => Math.Pow(Resolution * LengthOfParts, 2);

        private double LengthOfParts => sums.Norm(term) + sweep.Swept.Sum(i => coefficients[i] * sums.Norm(i));

        private long Freedom => sums.Rows - sweep.Swept.Count;

        /// <summary>What each column's squared error adds to the residual.</summary>
        public IEnumerable<double> Shares(double[] errors) =>
            sweep.Swept.Select(i => coefficients[i] * coefficients[i] * errors[i]).Append(errors[term]);

        public IEnumerable<int> Parts()
        {
            double noise = Math.Max(Residual / Freedom, SquaredResolution);
            return sweep.Swept.Where(i => coefficients[i] * coefficients[i] > Significant * noise * sweep.Variance(i));
        }
    }
}
