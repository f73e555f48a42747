namespace Gqa.Testing.Reports;

internal enum Level
{
    Pass,

    /// <summary>It does not pass, but is not known to be wrong.</summary>
    Unsettled,
    Failure,
}

/// <summary>What every report says of one law or derivation.</summary>
/// <param name="Name">Its name, qualified where another has the same.</param>
/// <param name="File">Its file, or null for a law written in C#.</param>
/// <param name="Line">The line of its name, or of its first failed step.</param>
/// <param name="Kind">Its verdict, or whether the derivation is valid.</param>
/// <param name="Level">What a gate makes of it.</param>
/// <param name="Headline">One line.</param>
/// <param name="Details">Counterexamples and reasons, a line each.</param>
internal sealed record Findings(
    string Name, string? File, int Line, FindingKind Kind, Level Level, string Headline, IReadOnlyList<string> Details)
{
    public bool IsDerivation { get; init; }

    public Subject Subject { get; init; } = new(Name, null);

    /// <summary>The text that <see cref="Line"/> points to.</summary>
    public Language.Origin? Origin { get; init; }

    /// <summary>Who imports it, which matters only when it does not pass.</summary>
    public IEnumerable<string> ImportedBy => Level == Level.Pass ? [] : Subject.ImportedBy;

    public string Message => string.Join("\n", ImportedBy.Concat(Details).Select(line => "  " + line).Prepend(Headline));

    public override string ToString() => File is null ? Message : $"{File}({Line}): {Message}";
}
