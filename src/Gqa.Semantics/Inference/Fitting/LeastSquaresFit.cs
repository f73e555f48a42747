namespace Gqa.Inference;

/// <summary>The solution of a least-squares problem. Immutable.</summary>
/// <typeparam name="T"><see cref="Number"/> for an exact fit, <see cref="double"/> for one in floating point.</typeparam>
public sealed class LeastSquaresFit<T> where T : struct
{
    internal LeastSquaresFit(
        IEnumerable<string> terms,
        IEnumerable<T> coefficients,
        IEnumerable<double?> standardErrors,
        T residualSumOfSquares,
        T[][] fibre,
        long rows,
        IEnumerable<string> warnings)
    {
        Terms = [.. terms];
        Coefficients = [.. coefficients];
        StandardErrors = [.. standardErrors];
        ResidualSumOfSquares = residualSumOfSquares;
        Fibre = [.. fibre.Select(Array.AsReadOnly)];
        Rows = rows;
        Warnings = [.. warnings];
    }

    /// <summary>The names of the columns of A. Those of a bare matrix are <c>x1</c>, <c>x2</c> and so on.</summary>
    public IReadOnlyList<string> Terms { get; }

    /// <summary>A⁺y: of the vectors x that make ‖y − Ax‖ least, the shortest.</summary>
    public IReadOnlyList<T> Coefficients { get; }

    /// <summary>
    /// Each coefficient's standard error, with the variance of the noise estimated from the residual. It is null where
    /// the data do not determine the coefficient, and everywhere when there are no degrees of freedom.
    /// </summary>
    public IReadOnlyList<double?> StandardErrors { get; }

    /// <summary>‖y − Ax‖² at the coefficients, which is twice the score of the problem's diagram.</summary>
    public T ResidualSumOfSquares { get; }

    /// <summary>
    /// The directions that the data leave open, as rows in reduced row echelon form. There are none unless terms are collinear.
    /// </summary>
    public IReadOnlyList<IReadOnlyList<T>> Fibre { get; }

    /// <summary>The number of observations.</summary>
    public long Rows { get; }

    /// <summary>The rows of a table that were left out for a missing value. They are not among <see cref="Rows"/>.</summary>
    public long OmittedRows { get; private set; }

    /// <summary>The number of independent terms.</summary>
    public int Rank => Terms.Count - Fibre.Count;

    /// <summary>The rows less the rank.</summary>
    public long DegreesOfFreedom => Rows - Rank;

    /// <summary>What the reader of a table guessed or left out, and where rounding puts the result in doubt.</summary>
    public IReadOnlyList<string> Warnings { get; private set; }

    /// <summary>The standard errors of an exact fit, which may lie beyond the range of double.</summary>
    internal IReadOnlyList<Number?>? UnboundedStandardErrors { get; init; }

    /// <summary>A copy with what was found in reading its table.</summary>
    internal LeastSquaresFit<T> OfTable(IEnumerable<string> warnings, long omittedRows)
    {
        var copy = (LeastSquaresFit<T>)MemberwiseClone();
        copy.Warnings = [.. warnings, .. Warnings];
        copy.OmittedRows = omittedRows;
        return copy;
    }
}
