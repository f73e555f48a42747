namespace Gqa.Language;

/// <summary>The ids that the command line and the analyzers share.</summary>
internal static class ErrorIds
{
    public const string WidthMismatch = "GQA001";
    public const string ArityContradicted = "GQA002";
    public const string LawArity = "GQA003";
    public const string OutsideModel = "GQA004";
    public const string InvalidText = "GQA005";
    public const string ImpossibleArgument = "GQA006";
}

/// <summary>Collects mistakes, so that one run reports them all.</summary>
internal sealed class ErrorList
{
    // Beyond this the file is not what the user thinks it is, and more errors would only bury the first.
    private const int Most = 1000;

    private readonly List<TextError> errors = [];

    public int Count => errors.Count;

    public bool IsFull => errors.Count >= Most;

    public void Add(SourceFile source, TextRange range, string id, string message, string? suggestion = null) =>
        Add(new TextError(source, range, id, message, suggestion));

    public void Add(TextError error)
    {
        if (!IsFull)
            errors.Add(error);
    }

    /// <summary>Reports an unknown name, with the nearest known one if any is near.</summary>
    public void AddUnknown(SourceFile source, TextRange range, string what, IEnumerable<string> known, string remedy)
    {
        string? nearest = IsFull ? null : Spelling.Nearest(source[range], known);
        string advice = nearest is null ? remedy : $"Did you mean '{nearest}'?";
        Add(source, range, ErrorIds.InvalidText, $"Unknown {what} '{source.Quote(range)}'. {advice}", nearest);
    }

    /// <summary>The errors by file and position. A file imported twice reports its mistakes once.</summary>
    public IReadOnlyList<TextError> Sorted() => [.. errors.GroupBy(error => error.File).SelectMany(DistinctInOrder)];

    public void ThrowIfAny()
    {
        if (errors.Count > 0)
            throw new InvalidTextException(Sorted());
    }

    private static IEnumerable<TextError> DistinctInOrder(IEnumerable<TextError> ofOneFile) =>
        ofOneFile.GroupBy(error => (error.Range, error.Message)).Select(same => same.First()).OrderBy(error => error.Range.Start);
}
