using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Tests.Planted;

[TestClass]
public sealed class LibraryTests
{
    private static readonly Lazy<Survey> Surveyed = new(() => new Survey(Repository.At(Survey.Folder), new DiagramAnalyzer()));

    private static Survey Survey => Surveyed.Value;

    [TestMethod]
    public void TheLibraryRunsAndEachMistakeThrows()
    {
        Assert.IsGreaterThanOrEqualTo(60, Survey.EntryPoints);
        Assert.IsGreaterThanOrEqualTo(90, Survey.Mistakes.Count());
        Assert.IsEmpty(Survey.WrongLabels(), string.Join("\n", Survey.WrongLabels()));
    }

    [TestMethod]
    public void TheCorrectLibraryHasNoError()
    {
        Diagnostic[] errors = [.. Survey.OnCorrectCode(DiagnosticSeverity.Error)];
        Assert.IsEmpty(errors, string.Join("\n", errors.AsEnumerable()));
    }

    [TestMethod]
    public void NineteenMistakesInTwentyAreErrors()
    {
        int errors = Survey.Findings[Finding.Error].Count(), all = Survey.Mistakes.Count();
        IEnumerable<string> rest = Survey.Findings.Where(group => group.Key != Finding.Error)
            .SelectMany(group => group.Select(mistake => $"{group.Key} {mistake}"));
        Assert.IsGreaterThanOrEqualTo(0.95, (double)errors / all, $"{errors} of {all}\n{string.Join("\n", rest)}");
    }
}
