using Gqa.Inference.Tables;

namespace Gqa.Inference.Fitting;

/// <summary>Turns the rows of a table into those of [A y], for either solver.</summary>
internal sealed class TableDesign : IDisposable
{
    private const string OutOfRange = "is beyond the range of floating point. Change its unit, or fit without --float.";

    private readonly Regression regression;
    private readonly CancellationToken cancellation;
    private readonly TableReader table;
    private readonly string[] terms;

    // Null where there is one predictor, whose powers are exact however it was rounded, or a number is beyond the range of double.
    private RoundedCollinearity? collinearity;

    public TableDesign(Regression regression, Stream stream, string name, CancellationToken cancellation)
    {
        this.regression = regression;
        this.cancellation = cancellation;
        Limits.Terms.Check(regression.Degree);
        IReadOnlyList<string>? chosen = regression.Degree == 0 ? [] : regression.Predictors;
        var request = new TableRequest(regression.Response, chosen, regression.DecimalMark, regression.RefuseMissing);
        table = new TableReader(stream, name, request, cancellation);
        string[] predictors = [.. table.Names.SkipLast(1)];
        if (regression.Degree > 1 && predictors.Length != 1)
            throw table.HeaderError($"A polynomial needs one predictor, but there are {predictors.Length}. Choose it with --predictors.");
        if (predictors.Length == 0 && !regression.Intercept)
            throw table.HeaderError("There is nothing to fit: no predictor and no intercept. Add a predictor, or drop --no-intercept.");
        IEnumerable<string> powers = predictors.SelectMany(PowerNames);
        terms = [.. regression.Intercept ? powers.Prepend("intercept") : powers];
        collinearity = predictors.Length > 1 ? new RoundedCollinearity(terms, regression.Intercept, cancellation) : null;
    }

    public LeastSquaresFit<Number> Fit()
    {
        var sums = new FloatSums(terms.Length, cancellation);
        return WithFindings(ExactSolver.Solve(ExactRows(sums), terms, cancellation), sums);
    }

    public LeastSquaresFit<double> FitFloat()
    {
        var sums = new FloatSums(terms.Length, cancellation);
        var row = new DoubleDouble[terms.Length + 1];

        // A polynomial's rank is the number of distinct points, up to the number of its terms. That shows when rounding has cost some.
        var points = new HashSet<double>();
        while (table.MoveNext())
        {
            Fill(row, ToFloat, static (a, b) => a * b, 1.0);
            if (regression.Degree > 1)
                NotePoint(row, points);
            if (!table.HasErrors)
                AddFloatRow(sums, row);
        }

        return WithFindings(FloatSolver.Solve(sums, terms, points.Count, cancellation), sums);
    }

    public void Dispose() => table.Dispose();

    private IEnumerable<string> PowerNames(string predictor) =>
        Enumerable.Range(1, regression.Degree).Select(power => power == 1 ? predictor : $"{predictor}^{power}");

    /// <summary>Checks that a polynomial's highest power is in range, and counts its point if that adds to the rank.</summary>
    private void NotePoint(DoubleDouble[] row, HashSet<double> points)
    {
        double point = row[regression.Intercept ? 1 : 0].High;
        if (double.IsFinite(point) && !double.IsFinite(row[^2].High))
            table.Reject(0, $"its power {regression.Degree} {OutOfRange}");
        if (points.Count < terms.Length && (regression.Intercept || point != 0))
            points.Add(point);
    }

    private static DoubleDouble ToFloat(TableReader table, int column)
    {
        DoubleDouble value = table.Values[column].ToDoubleDouble();
        if (!double.IsNormal(value.High) && !table.Values[column].IsZero)
            table.Reject(column, $"the number {OutOfRange}");
        return value;
    }

    private LeastSquaresFit<T> WithFindings<T>(LeastSquaresFit<T> fit, FloatSums sums) where T : struct, IEquatable<T>
    {
        bool IsUndetermined(int term) => fit.Fibre.Any(direction => !direction[term].Equals(default));
        List<string> collinear = collinearity?.Warnings(sums, IsUndetermined) ?? [];
        return fit.OfTable(table.Warnings.Concat(collinear), table.OmittedRows);
    }

    private void AddFloatRow(FloatSums sums, DoubleDouble[] row)
    {
        sums.Add(row);
        collinearity?.Add(table.Values, row);
    }

    /// <summary>The rows for the exact solver. The search for rounded collinearity needs their sums in floating point too.</summary>
    private IEnumerable<Number[]> ExactRows(FloatSums sums)
    {
        var floats = new DoubleDouble[terms.Length + 1];
        while (table.MoveNext())
        {
            if (collinearity is not null)
            {
                Fill(floats, static (table, column) => table.Values[column].ToDoubleDouble(), static (a, b) => a * b, 1.0);
                if (Array.TrueForAll(floats, value => double.IsFinite(value.High)))
                    AddFloatRow(sums, floats);
                else
                    collinearity = null;
            }

            var row = new Number[terms.Length + 1];
            Fill(row, static (table, column) => table.Values[column].ToNumber(), static (a, b) => a * b, 1);
            yield return row;
        }
    }

    private void Fill<T>(T[] row, Func<TableReader, int, T> read, Func<T, T, T> multiply, T one)
    {
        int at = 0, response = table.Values.Length - 1;
        if (regression.Intercept)
            row[at++] = one;
        for (int column = 0; column < response; column++)
        {
            T value = read(table, column);
            row[at++] = value;
            for (int power = 2; power <= regression.Degree; power++, at++)
                row[at] = multiply(row[at - 1], value);
        }

        row[at] = read(table, response);
    }
}
