extern alias analyzers;

using System.Text.RegularExpressions;
using analyzers::Gqa.Analyzers.Diagnostics;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Tests.Diagnostics;

[TestClass]
public sealed partial class RulePageTests
{
    public static IEnumerable<string> Ids => new DiagramAnalyzer().SupportedDiagnostics.Select(rule => rule.Id);

    [TestMethod]
    [DynamicData(nameof(Ids))]
    public void EachRuleHasAPage(string id)
    {
        DiagnosticDescriptor rule = new DiagramAnalyzer().SupportedDiagnostics.Single(each => each.Id == id);
        bool leadsToPage = rule.HelpLinkUri.StartsWith("http", StringComparison.Ordinal)
            && rule.HelpLinkUri.EndsWith(Page(id), StringComparison.Ordinal);
        Assert.IsTrue(rule.HelpLinkUri == "" || leadsToPage, rule.HelpLinkUri);
        Assert.StartsWith($"# {id}: {rule.Title}\n", File.ReadAllText(Repository.At(Page(id))).Replace("`", "", StringComparison.Ordinal));
    }

    [TestMethod]
    [DynamicData(nameof(Ids))]
    public async Task ThePagesExamplesAreReportedAndTheirCorrectionsAreNot(string id)
    {
        MatchCollection rows = Example().Matches(File.ReadAllText(Repository.At(Page(id))));
        Assert.IsGreaterThanOrEqualTo(4, rows.Count);
        string[] files = [.. rows.SelectMany(row => new[] { row.Groups[1].Value, row.Groups[2].Value }).Select(
            (code, i) => $"class C{i} {{ {(code[^1] is ';' or '}' ? code : $"object M(Diagram f, int m, int n) => {code};")} }}")];
        Compilation compilation = Sources.Compile(files);
        Sources.Emit(compilation).Dispose();
        CollectionAssert.AreEquivalent(
            files.Where((_, i) => i % 2 == 0).Select(file => $"{id} {file}").ToArray(),
            (await Sources.AnalyzeAsync(compilation)).Select(diagnostic => $"{diagnostic.Id} {diagnostic.Location.SourceTree}").ToArray());
    }

    [TestMethod]
    [DataRow("https://example.org/team/gqa", true)]
    [DataRow("https://example.org/team/gqa/", true)]
    [DataRow("https://name:secret@example.org/team/gqa.git", true)]
    [DataRow("git@example.org:team/gqa.git", false)]
    [DataRow("/clones/gqa", false)]
    [DataRow("", false)]
    [DataRow(null, false)]
    public void OnlyAWebAddressGivesAHelpLink(string? repository, bool hasLink) =>
        Assert.AreEqual(hasLink ? "https://example.org/team/gqa/blob/HEAD/docs/rules/GQA001.md" : null, HelpLinks.To("GQA001", repository));

    private static string Page(string id) => $"docs/rules/{id}.md";

    [GeneratedRegex(@"^\| `([^`]+)` \| [^|]+ \| `([^`]+)` \|$", RegexOptions.Multiline)]
    private static partial Regex Example();
}
