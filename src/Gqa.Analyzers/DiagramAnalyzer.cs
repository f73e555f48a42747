using System.Collections.Immutable;
using Gqa.Analyzers.Diagnostics;
using Gqa.Analyzers.Flow;
using Gqa.Analyzers.Rules;
using Gqa.Analyzers.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Gqa.Analyzers;

/// <summary>Reports ill-typed diagrams, dropped laws and integer arithmetic that was meant as real.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class DiagramAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => Descriptors.All;

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterCompilationStartAction(start =>
        {
            if (Library.Find(start.Compilation) is not { } library)
                return;
            var inference = new Inference(start.Compilation, library);
            start.RegisterSemanticModelAction(new FileCheck(start.Compilation, inference).Run);
            var theories = new TheoriesMustParse(start.Options.AdditionalFiles);
            start.RegisterAdditionalFileAction(file => theories.Check(file.AdditionalFile, file.ReportDiagnostic, file.CancellationToken));
        });
    }
}
