using Gqa.Language;

namespace Gqa.Testing.Reports;

/// <summary>A law or a derivation as reports name it.</summary>
/// <param name="Name">Its name in the theory.</param>
/// <param name="Provenance">Null for what no file states.</param>
internal sealed record Subject(string Name, Provenance? Provenance)
{
    /// <summary>A name that no other law of the report has, or no other derivation.</summary>
    public string QualifiedName => Provenance?.Listing?.Qualifier is { } qualifier ? $"{Name} ({ReportPaths.Printable(qualifier)})" : Name;

    /// <summary>The checked file whose imports brought it in, or null when it is that file's own.</summary>
    public string? Importer => Provenance?.Imports is [var outermost, ..] ? outermost.Source.Path : null;

    /// <summary>For each way in which it is imported, the <c>import</c> statements, outermost first.</summary>
    public IReadOnlyList<IReadOnlyList<Origin>> Routes => Provenance?.Listing?.Routes ?? [];

    /// <summary>A line for each of the <see cref="Routes"/>.</summary>
    public IEnumerable<string> ImportedBy =>
        Routes.Select(route => "imported by " + string.Join(", which is imported by ", route.Reverse().Select(Place))).Distinct();

    public static Subject Of(LawResult result) => new(result.Law.Name, result.Law.Rule?.Provenance);

    public static Subject Of(DerivationResult result) => new(result.Name, result.Steps is [var first, ..] ? first.Step.Provenance : null);

    private static string Place(Origin import) => $"{ReportPaths.Printable(import.Source.Path)}({import.Line})";
}
