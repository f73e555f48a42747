extern alias analyzers;

global using DiagramAnalyzer = analyzers::Gqa.Analyzers.DiagramAnalyzer;

using System.Collections.Immutable;
using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Gqa.Analyzers.Tests.Support;

/// <summary>Compiles test programs against the library, with references that need no download.</summary>
internal static class Sources
{
    public const string Usings = """
        global using System;
        global using System.Collections.Generic;
        global using System.Linq;
        global using Gqa;
        global using Gqa.Testing;
        global using static Gqa.Diagrams;
        """;

    public static ImmutableArray<MetadataReference> Framework { get; } =
        [Net100.References.SystemRuntime, Net100.References.SystemRuntimeNumerics, Net100.References.SystemCollections, Net100.References.SystemLinq, Net100.References.SystemConsole, Net100.References.SystemThreading, Net100.References.SystemCollectionsImmutable, Net100.References.SystemMemory, Net100.References.SystemLinqExpressions];

    public static ImmutableArray<MetadataReference> References { get; } =
        [.. Framework, .. new[] { typeof(Diagram), typeof(Testing.Gens), typeof(CsCheck.Gen) }.Select(type => MetadataReference.CreateFromFile(type.Assembly.Location))];

    public static CSharpCompilation Compile(params string[] files) => CSharpCompilation.Create(
        "Test" + Guid.NewGuid().ToString("N"), files.Append(Usings).Select(file => CSharpSyntaxTree.ParseText(file)), References, new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary));

    /// <summary>The analyzer's diagnostics in source order. A crash of the analyzer fails the test.</summary>
    public static async Task<Diagnostic[]> AnalyzeAsync(Compilation compilation)
    {
        ImmutableArray<Diagnostic> found = await compilation.WithAnalyzers([new DiagramAnalyzer()]).GetAnalyzerDiagnosticsAsync();
        Assert.IsNull(found.FirstOrDefault(diagnostic => diagnostic.Id == "AD0001")?.ToString());
        return [.. found.OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start)];
    }

    public static MemoryStream Emit(Compilation compilation)
    {
        var image = new MemoryStream();
        Assert.AreEqual("", string.Join("\n", compilation.Emit(image).Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)));
        image.Position = 0;
        return image;
    }
}
