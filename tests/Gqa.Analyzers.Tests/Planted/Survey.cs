using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Gqa.Analyzers.Tests.Planted;

internal enum Finding { Error, Warning, Missed }

/// <summary>What the analyzers say of the library and of each mistake planted in it, beside what happens when the code runs.</summary>
internal sealed class Survey
{
    public const string Folder = "tests/Gqa.Analyzers.Tests/Planted/Library";

    private readonly Module[] modules;
    private readonly CompiledLibrary library;

    public Survey(string folder, DiagnosticAnalyzer analyzer)
    {
        modules = [.. Module.ReadAll(folder)];
        library = new CompiledLibrary(Correct.Concat(Mistakes.Select(mistake => mistake.Code)), analyzer);
        Findings = modules.SelectMany(module => module.Mistakes, (module, mistake) => (Finding: Judge(module, mistake), mistake))
            .ToLookup(pair => pair.Finding, pair => pair.mistake);
    }

    public ILookup<Finding, Mistake> Findings { get; }

    public IEnumerable<Mistake> Mistakes => modules.SelectMany(module => module.Mistakes);

    public int EntryPoints => Correct.Sum(variant => library.EntryPoints(variant).Count());

    public IEnumerable<Diagnostic> OnCorrectCode(DiagnosticSeverity severity) =>
        Correct.SelectMany(library.Diagnostics).Where(diagnostic => diagnostic.Severity == severity);

    /// <summary>Runs all the code, and lists the correct modules that throw and the mistakes that do not.</summary>
    public IEnumerable<string> WrongLabels()
    {
        foreach (Variant variant in Correct)
        {
            if (library.Run(variant) is { } failure)
                yield return $"{variant.Namespace} throws {failure}";
        }

        foreach (Mistake mistake in Mistakes)
        {
            Exception? failure = library.Run(mistake.Code);
            if (failure is not (WidthMismatchException or ArgumentException or InvalidTextException))
                yield return $"{mistake} gives {failure?.ToString() ?? "no exception"}";
        }
    }

    private IEnumerable<Variant> Correct => modules.Select(module => module.Correct);

    /// <summary>A diagnostic counts only if the correct module does not have it on the same line.</summary>
    private Finding Judge(Module module, Mistake mistake)
    {
        static (string, int) Key(Diagnostic diagnostic) => (diagnostic.Id, diagnostic.Location.GetLineSpan().StartLinePosition.Line);
        Diagnostic[] added = [.. library.Diagnostics(mistake.Code).ExceptBy(library.Diagnostics(module.Correct).Select(Key), Key)];
        if (added.Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error))
            return Finding.Error;
        return added.Any(diagnostic => diagnostic.Id == "GQA009") ? Finding.Warning : Finding.Missed;
    }
}
