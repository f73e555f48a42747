using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Tests.Diagnostics;

[TestClass]
public sealed partial class RulePageTests
{
    public static IEnumerable<string> Ids => new DiagramAnalyzer().SupportedDiagnostics.Select(rule => rule.Id);

    [TestMethod]
    [DynamicData(nameof(Ids))]
    public void TheHelpLinkLeadsToThePage(string id)
    {
        DiagnosticDescriptor rule = new DiagramAnalyzer().SupportedDiagnostics.Single(each => each.Id == id);
        Assert.EndsWith(Page(id), rule.HelpLinkUri);
        Assert.StartsWith($"# {id}: {rule.Title}\n", File.ReadAllText(Repository.At(Page(id))).Replace("`", "", StringComparison.Ordinal));
    }

    [TestMethod]
    [DynamicData(nameof(Ids))]
    public async Task ThePagesExamplesAreReportedAndTheirCorrectionsAreNot(string id)
    {
        MatchCollection rows = Example().Matches(File.ReadAllText(Repository.At(Page(id))));
        Assert.IsGreaterThanOrEqualTo(4, rows.Count);
        string[] files = [.. rows.SelectMany(row => new[] { row.Groups[1].Value, row.Groups[2].Value }).Select(
            (code, i) => $"class C{i} {{ {(code.EndsWith(';') ? code : $"object M(Diagram f, int m, int n) => {code};")} }}")];
        Compilation compilation = Sources.Compile(files);
        Sources.Emit(compilation).Dispose();
        CollectionAssert.AreEquivalent(
            files.Where((_, i) => i % 2 == 0).Select(file => $"{id} {file}").ToArray(),
            (await Sources.AnalyzeAsync(compilation)).Select(diagnostic => $"{diagnostic.Id} {diagnostic.Location.SourceTree}").ToArray());
    }

    private static string Page(string id) => $"docs/rules/{id}.md";

    [GeneratedRegex(@"^\| `([^`]+)` \| [^|]+ \| `([^`]+)` \|$", RegexOptions.Multiline)]
    private static partial Regex Example();
}
