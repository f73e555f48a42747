using Gqa.Analyzers.Tests.Planted;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Gqa.Benchmarks;

/// <summary>The share of the mistakes planted in a small library that the analyzers find.</summary>
internal sealed class MistakeSuite() : Suite("mistakes")
{
    public override IEnumerable<Figure> Run()
    {
        var survey = new Survey(At(Survey.Folder), LoadAnalyzer());
        if (survey.WrongLabels().FirstOrDefault() is { } wrong)
            throw new InvalidOperationException(wrong);

        int falseErrors = survey.OnCorrectCode(DiagnosticSeverity.Error).Count();
        int warnings = survey.OnCorrectCode(DiagnosticSeverity.Warning).Count();
        string onCorrect = $"{falseErrors} errors, {warnings} warnings";
        yield return new Figure($"on the correct library, with {survey.EntryPoints} entry points", onCorrect, "no error", falseErrors == 0);

        int all = survey.Mistakes.Count(), errors = survey.Findings[Finding.Error].Count();
        yield return new Figure("mistakes found as an error", $"{errors} of {all} ({(double)errors / all:0%})", "90%", errors >= 0.9 * all);
        yield return new Figure("found only as the warning GQA009", $"{survey.Findings[Finding.Warning].Count()}", "none set", true);
        yield return new Figure("missed", $"{survey.Findings[Finding.Missed].Count()}", "none set", true);
    }

    /// <summary>The analyzer has its own copy of Diagram, so it is loaded and not referenced.</summary>
    private static DiagnosticAnalyzer LoadAnalyzer()
    {
        var assembly = System.Reflection.Assembly.LoadFrom(Path.Combine(AppContext.BaseDirectory, "Gqa.Analyzers.dll"));
        return (DiagnosticAnalyzer)assembly.CreateInstance("Gqa.Analyzers.DiagramAnalyzer")!;
    }
}
