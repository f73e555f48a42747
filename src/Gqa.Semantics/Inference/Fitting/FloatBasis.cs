namespace Gqa.Inference.Fitting;

/// <summary>
/// Takes the terms in a given order, and keeps each unless it is a combination of those kept before it. The measure is the residual of
/// that combination over the lengths of its parts, which is the same in any units.
/// </summary>
internal sealed class FloatBasis
{
    // The measure that rounding alone gives a true dependency, whether in data held as doubles or in the sums.
    private const double Noise = 2e-15;
    private const double Tolerance = 1e-13;
    private const double Clear = 1e-11;
    private const double HeavyCancellation = 1e6;

    private readonly FloatSums sums;
    private readonly CancellationToken cancellation;
    private readonly SortedDictionary<int, DoubleDouble[]> dependent = [];
    private readonly List<int> close = [];

    public FloatBasis(FloatSums sums, IEnumerable<int> order, CancellationToken cancellation)
    {
        this.sums = sums;
        this.cancellation = cancellation;
        Sweep = new FloatSweep(sums.Terms + 1, (i, j) => sums[i, j], cancellation);
        foreach (int term in order)
        {
            double measure = Measure(term);
            if (measure is > Noise and < Clear)
                close.Add(term);
            if (measure > Tolerance)
                Sweep.Sweep(term);
            else
                dependent[term] = Combination(term, Math.Max(measure, Noise));
        }
    }

    public FloatSweep Sweep { get; }

    /// <summary>Each term that was not kept, in rising order, with its coefficients on all columns.</summary>
    public IReadOnlyDictionary<int, DoubleDouble[]> Dependent => dependent;

    /// <summary>The terms whose measure was near the tolerance, on either side.</summary>
    public IReadOnlyList<int> Close => close;

    /// <summary>The residual sum of squares in the response's unit; zero if rounding alone explains it.</summary>
    public double SquaredResidual => Measure(sums.Terms) > Noise ? Sweep.SquaredResidual(sums.Terms) : 0;

    /// <summary>Whether the fitted terms cancel so heavily that their rounding may be as large as a residual that matters.</summary>
    public bool ResidualIsLost =>
        Sweep.Swept.Count < sums.Rows
        && Measure(sums.Terms) < Tolerance
        && Size(sums.Terms, Sweep.Coefficients(sums.Terms)) > HeavyCancellation * sums.Norm(sums.Terms);

    private double Measure(int column)
    {
        bool fitsExactly = Sweep.Swept.Count == sums.Rows || sums.Norm(column) == 0;
        return fitsExactly ? 0 : Math.Sqrt(Sweep.SquaredResidual(column)) / Size(column, Sweep.Coefficients(column));
    }

    private double Size(int column, DoubleDouble[] coefficients) =>
        sums.Norm(column) + Sweep.Swept.Sum(i => Math.Abs(coefficients[i].High) * sums.Norm(i));

    /// <summary>
    /// A dependent term as a combination of only those that it needs. Left in, rounding would make every coefficient undetermined.
    /// </summary>
    private DoubleDouble[] Combination(int term, double noise)
    {
        DoubleDouble[] all = Sweep.Coefficients(term);
        double size = Size(term, all);

        // Leaving out term i adds the square of coefficient i, over its variance, to the squared residual.
        int[] needed = [.. Sweep.Swept.Where(i => Math.Abs(all[i].High) > noise * size * Math.Sqrt(Sweep.Variance(i))), term];
        if (needed.Length - 1 == all.Count(coefficient => coefficient.High != 0))
            return all;

        DoubleDouble[] refitted = FloatSweep.Regress(needed.Length, (i, j) => sums[needed[i], needed[j]], cancellation);
        var few = new DoubleDouble[all.Length];
        DoubleDouble residual = sums[term, term];
        for (int i = 0; i < refitted.Length; i++)
        {
            few[needed[i]] = refitted[i];
            residual -= refitted[i] * sums[needed[i], term];
        }

        if (Math.Sqrt(Math.Abs(residual.High)) <= Tolerance * Size(term, few))
            return few;
        close.Add(term);
        return all;
    }
}
