using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace Gqa.Analyzers.Tests.Rules;

/// <summary>What an editor can add to the encodings that the test of the package builds.</summary>
[TestClass]
public sealed class EncodingTests
{
    private static readonly byte[] Western = Encoding.Latin1.GetBytes("let größe = normal\nlet b = größe ; cpoy");

    [TestMethod]
    public async Task AMisreadFileIsCheckedAsSavedAndGetsNoFix()
    {
        Diagnostic mistake = Assert.ContainsSingle(await CheckAsync(Encoding.UTF8.GetString(Western)));
        Assert.AreEqual(new LinePosition(1, 16), mistake.Location.GetLineSpan().StartLinePosition);
        Assert.IsEmpty(mistake.Properties);
    }

    [TestMethod]
    public async Task UnsavedTextIsCheckedUnlessItIsGarbled()
    {
        Assert.Contains("'nromal'", Assert.ContainsSingle(await CheckAsync("let größe = nromal")).ToString());
        Assert.IsEmpty(await CheckAsync("let gr\uFFFDe = normal"));
    }

    private static async Task<Diagnostic[]> CheckAsync(string inEditor)
    {
        using var folder = new TempFolder();
        File.WriteAllBytes(folder.At("a.gqa"), Western);
        var options = new AnalyzerOptions([new OpenFile(folder.At("a.gqa"), inEditor)]);
        return [.. await Sources.Compile().WithAnalyzers([new DiagramAnalyzer()], options).GetAnalyzerDiagnosticsAsync()];
    }

    private sealed class OpenFile(string path, string text) : AdditionalText
    {
        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => SourceText.From(text, Encoding.UTF8);
    }
}
