using System.Reflection;
using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Gqa.Analyzers.Tests.Planted;

/// <summary>Variants of modules, compiled together, analysed and loaded.</summary>
internal sealed class CompiledLibrary
{
    private const string Usings = """
        global using System;
        global using System.Collections.Generic;
        global using System.Linq;
        global using CsCheck;
        global using Gqa;
        global using Gqa.Testing;
        global using static Common.Parts;
        global using static Gqa.Diagrams;
        """;

    private static readonly MetadataReference[] References =
    [
        Net100.References.SystemRuntime,
        Net100.References.SystemRuntimeNumerics,
        Net100.References.SystemCollections,
        Net100.References.SystemLinq,
        MetadataReference.CreateFromFile(typeof(Diagram).Assembly.Location),
        MetadataReference.CreateFromFile(typeof(Testing.Gens).Assembly.Location),
        MetadataReference.CreateFromFile(typeof(CsCheck.Gen).Assembly.Location),
    ];

    private readonly ILookup<string, Diagnostic> diagnostics;
    private readonly ILookup<string?, Type> types;

    public CompiledLibrary(IEnumerable<Variant> variants, DiagnosticAnalyzer analyzer)
    {
        IEnumerable<SyntaxTree> trees = variants.Select(variant => CSharpSyntaxTree.ParseText(variant.Source, path: variant.Namespace));
        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary);
        var compilation = CSharpCompilation.Create("Planted", trees.Append(CSharpSyntaxTree.ParseText(Usings)), References, options);
        types = Load(compilation).GetExportedTypes().ToLookup(type => type.Namespace);
        Diagnostic[] found = [.. compilation.WithAnalyzers([analyzer]).GetAnalyzerDiagnosticsAsync().GetAwaiter().GetResult()];
        if (found.FirstOrDefault(diagnostic => diagnostic.Id == "AD0001") is { } crash)
            throw new InvalidOperationException(crash.ToString());
        diagnostics = found.ToLookup(diagnostic => diagnostic.Location.GetLineSpan().Path);
    }

    public IEnumerable<Diagnostic> Diagnostics(Variant variant) => diagnostics[variant.Namespace];

    /// <summary>The public static methods that take no arguments.</summary>
    public IEnumerable<MethodInfo> EntryPoints(Variant variant) => types[variant.Namespace]
        .SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Static))
        .Where(method => !method.IsSpecialName && method.GetParameters().Length == 0);

    /// <summary>What the first entry point to fail throws, or null if they all run.</summary>
    public Exception? Run(Variant variant)
    {
        try
        {
            foreach (MethodInfo entry in EntryPoints(variant))
                entry.Invoke(null, null);
            return null;
        }
        catch (TargetInvocationException failure)
        {
            return failure.GetBaseException();
        }
    }

    private static Assembly Load(Compilation compilation)
    {
        using var image = new MemoryStream();
        Diagnostic[] errors = [.. compilation.Emit(image).Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)];
        if (errors.Length > 0)
            throw new InvalidOperationException(string.Join("\n", errors.AsEnumerable()));
        return Assembly.Load(image.ToArray());
    }
}
