namespace Gqa.Testing.Reports;

/// <summary>A reason why a run has no verdicts.</summary>
/// <param name="Id">The rule of a mistake in a text, or <see cref="Unchecked"/>.</param>
/// <param name="Message">The problem, then the remedy.</param>
/// <param name="File">The file, if one is to blame.</param>
/// <param name="Mistake">The mistake with its position, if the file was read.</param>
internal sealed record RunError(string Id, string Message, string? File, TextError? Mistake)
{
    public const string Unchecked = "unchecked";

    public static IReadOnlyList<RunError> Of(Exception stop) => stop is InvalidTextException invalid
        ? [.. invalid.Errors.Select(error => new RunError(error.Id, error.Message, error.File, error))]
        : [new RunError(Unchecked, stop.Message, (stop as FileNotFoundException)?.FileName, null)];

    public override string ToString() => Mistake?.ToString() ?? Message;
}
