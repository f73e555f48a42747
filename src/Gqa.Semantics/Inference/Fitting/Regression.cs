using Gqa.Files;
using Gqa.Inference.Fitting;

namespace Gqa.Inference;

/// <summary>What to fit to a CSV table. The rows are streamed, so a table may be of any length.</summary>
/// <param name="Response">The name of the column to explain. Names match in any case, and spaces round them do not count.</param>
public sealed record Regression(string Response)
{
    /// <summary>The columns that explain it, or null for all other columns but row labels.</summary>
    public IReadOnlyList<string>? Predictors { get; init => field = value is null ? null : [.. value]; }

    /// <summary>The degree of the polynomial. Above 1 there must be one predictor; at 0 none is read.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is negative.</exception>
    public int Degree
    {
        get;
        init => field = value >= 0 ? value : throw new ArgumentOutOfRangeException(nameof(value), "A degree is at least 0.");
    } = 1;

    /// <summary>Whether there is a constant term, as there is by default.</summary>
    public bool Intercept { get; init; } = true;

    /// <summary>The table's decimal mark, for when its numbers do not show it.</summary>
    public DecimalMark DecimalMark { get; init; }

    /// <summary>Whether an empty or <c>NA</c> cell in a column in use is an error. By default its row is left out.</summary>
    public bool RefuseMissing { get; init; }

    /// <summary>Fits a file exactly.</summary>
    /// <exception cref="IOException">The file cannot be read, is empty, or is not text.</exception>
    /// <exception cref="InvalidTextException">The table has mistakes, or lacks the columns.</exception>
    /// <exception cref="LimitExceededException">There are too many terms, or exact numbers grow too long.</exception>
    public LeastSquaresFit<Number> Fit(string path, CancellationToken cancellation = default)
    {
        using FileStream table = TextFiles.Open(path);
        return Fit(table, path, cancellation);
    }

    /// <summary>Fits the bytes of a table exactly. The stream need not seek, and stays open; errors call it by the name.</summary>
    /// <inheritdoc cref="Fit(string, CancellationToken)" path="/exception"/>
    public LeastSquaresFit<Number> Fit(Stream table, string name, CancellationToken cancellation = default)
    {
        using var design = new TableDesign(this, table, name, cancellation);
        return design.Fit();
    }

    /// <summary>Fits a file in floating point.</summary>
    /// <inheritdoc cref="Fit(string, CancellationToken)" path="/exception"/>
    /// <exception cref="UnrepresentableNumberException">A result lies beyond the range of double.</exception>
    public LeastSquaresFit<double> FitFloat(string path, CancellationToken cancellation = default)
    {
        using FileStream table = TextFiles.Open(path);
        return FitFloat(table, path, cancellation);
    }

    /// <summary>
    /// Fits the bytes of a table in floating point. The stream need not seek, and stays open; errors call it by the name.
    /// </summary>
    /// <inheritdoc cref="FitFloat(string, CancellationToken)" path="/exception"/>
    public LeastSquaresFit<double> FitFloat(Stream table, string name, CancellationToken cancellation = default)
    {
        using var design = new TableDesign(this, table, name, cancellation);
        return design.FitFloat();
    }
}
