using System.Collections.Concurrent;
using System.Collections.Immutable;
using Gqa.Analyzers.Diagnostics;
using Gqa.Language;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Gqa.Analyzers.Rules;

/// <summary>
/// Checks the theories among a project's additional files. A build runs again only when those change, so imports are found among
/// them alone.
/// </summary>
internal sealed class TheoriesMustParse(ImmutableArray<AdditionalText> additionalFiles)
{
    private static readonly string[] Extensions = [".gqa", ".chyp"];

    private readonly ILookup<string, AdditionalText> theories =
        additionalFiles.Where(IsTheory).ToLookup(file => Normalize(file.Path));

    private readonly ConcurrentDictionary<string, SavedText?> texts = new();

    private ILookup<string, TextError>? mistakes;

    /// <summary>The mistakes in a theory that is a string.</summary>
    public static IReadOnlyList<TextError> Check(SourceFile source, CancellationToken cancellation) =>
        new TheoriesMustParse([]).Read(source, cancellation).Errors;

    /// <summary>Reports the mistakes that lie in this file.</summary>
    public void Check(AdditionalText file, Action<Diagnostic> report, CancellationToken cancellation)
    {
        string path = Normalize(file.Path);
        if (theories[path].FirstOrDefault() != file || TextOf(path, cancellation) is not { Text: var text } saved)
            return;
        lock (theories)
            mistakes ??= ReadAll(cancellation);
        foreach (TextError error in mistakes[path].GroupBy(error => (error.Range, error.Id)).Select(same => same.First()))
        {
            var span = TextSpan.FromBounds(Math.Min(error.Range.Start, text.Length), Math.Min(error.Range.End, text.Length));
            var location = Location.Create(file.Path, span, text.Lines.GetLinePositionSpan(span));
            report(error.At(location, range => saved.IsEditable ? range : null));
        }
    }

    private static bool IsTheory(AdditionalText file) =>
        Extensions.Contains(Path.GetExtension(file.Path), StringComparer.OrdinalIgnoreCase);

    /// <summary>One spelling for each path: forward slashes, and no step that is undone.</summary>
    private static string Normalize(string path)
    {
        var steps = new List<string>();
        foreach (string step in path.Split('/', '\\').Where(step => step != "."))
        {
            if (step == ".." && steps.Count > 0 && steps[steps.Count - 1] != "..")
                steps.RemoveAt(steps.Count - 1);
            else
                steps.Add(step);
        }

        return string.Join("/", steps);
    }

    private static IEnumerable<TextError> SyntaxErrors(SourceFile source)
    {
        var errors = new ErrorList();
        _ = TheoryParser.Parse(source, errors).Count();
        return errors.Sorted();
    }

    /// <summary>
    /// An imported file may rely on names that its importer binds, so it is judged as the importer reads it, and not on its own.
    /// </summary>
    private ILookup<string, TextError> ReadAll(CancellationToken cancellation)
    {
        IEnumerable<SourceFile> sources = theories.Select(file => Open(file.Key, cancellation)).OfType<SourceFile>();
        List<Reading> readings = [.. sources.Select(source => Read(source, cancellation))];
        var covered = new HashSet<string>();
        var errors = new List<TextError>();

        // An importer reads more files than any that it imports, unless they form a cycle.
        IEnumerable<Reading> importersFirst = readings
            .OrderByDescending(reading => reading.Files.Count)
            .ThenBy(reading => reading.Path, StringComparer.Ordinal);
        foreach (Reading reading in importersFirst)
        {
            if (covered.Contains(reading.Path))
                continue;
            covered.UnionWith(reading.Files.Keys);
            errors.AddRange(reading.Errors);
        }

        return errors.ToLookup(error => error.File);
    }

    private Reading Read(SourceFile source, CancellationToken cancellation)
    {
        var errors = new ErrorList();
        var files = new Dictionary<string, SourceFile> { [source.Path] = source };
        IReadOnlyList<TextError>? beforeUnlisted = null;
        TheoryReader.Read(source, ResolverFor, errors, cancellation);

        // A file that the project does not list may be on disk, and may define any name, a built-in one too. After it, only
        // syntax is certain.
        if (beforeUnlisted is not null)
            return new Reading(source.Path, files, [.. beforeUnlisted, .. files.Values.SelectMany(SyntaxErrors)]);
        return new Reading(source.Path, files, errors.Sorted());

        ImportResolver ResolverFor(ErrorList soFar)
        {
            beforeUnlisted = null;
            return (importer, module) => Resolve(importer, module, soFar);
        }

        SourceFile? Resolve(SourceFile importer, string module, ErrorList soFar)
        {
            string stem = importer.Path.Substring(0, importer.Path.LastIndexOf('/') + 1) + module.Replace('.', '/');
            IEnumerable<SourceFile?> candidates = Extensions.Select(extension => Open(stem + extension, cancellation));
            if (candidates.FirstOrDefault(file => file is not null) is { } listed)
                return files[listed.Path] = listed;
            beforeUnlisted ??= soFar.Sorted();
            return null;
        }
    }

    private SourceFile? Open(string path, CancellationToken cancellation) =>
        TextOf(path, cancellation) is { } saved ? new SourceFile(path, saved.Text.ToString()) : null;

    private SavedText? TextOf(string path, CancellationToken cancellation) =>
        theories[path].FirstOrDefault() is { } file ? texts.GetOrAdd(path, _ => SavedText.Of(file, cancellation)) : null;

    /// <summary>One theory, read with all that it imports.</summary>
    private sealed record Reading(string Path, Dictionary<string, SourceFile> Files, IReadOnlyList<TextError> Errors);
}
