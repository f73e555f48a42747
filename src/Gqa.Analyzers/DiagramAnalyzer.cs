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
            var constants = new ConstantFields(start.Compilation, inference);
            start.RegisterOperationBlockAction(block => CheckCode(block, inference, constants));
            RegisterSlips(start, library);
            start.RegisterSymbolAction(
                member => inference.Arities.CheckAttributes(member.Symbol, member.ReportDiagnostic),
                SymbolKind.Field, SymbolKind.Property, SymbolKind.Method);
            var theories = new TheoriesMustParse(start.Options.AdditionalFiles);
            start.RegisterAdditionalFileAction(file => theories.Check(file.AdditionalFile, file.ReportDiagnostic, file.CancellationToken));
        });
    }

    /// <summary>The rules that need no widths.</summary>
    private static void RegisterSlips(CompilationStartAnalysisContext start, Library library)
    {
        start.RegisterOperationAction(new ArithmeticMustBeReal(library).Check, OperationKind.Binary);
        if (!start.Compilation.ReferencedAssemblyNames.Any(assembly => assembly.Name == "Gqa.Testing"))
            return;
        var laws = new LawsMustBeUsed(library);
        start.RegisterOperationAction(laws.CheckStatement, OperationKind.ExpressionStatement);
        start.RegisterOperationAction(laws.CheckLocal, OperationKind.VariableDeclarator);
    }

    private static void CheckCode(OperationBlockAnalysisContext context, Inference inference, ConstantFields constants)
    {
        if (context.OwningSymbol is IFieldSymbol { ConstantValue: string })
        {
            IEnumerable<SyntaxNode> initializers = context.OperationBlocks.Select(block => block.Syntax);
            foreach (Diagnostic mistake in initializers.SelectMany(code => constants.MistakesIn(code, context.CancellationToken)))
                context.ReportDiagnostic(mistake);
            return;
        }

        IOperation? previous = null;
        foreach (IOperation block in context.OperationBlocks)
        {
            // A constructor's initializer and its body are two blocks of one root.
            IOperation root = block;
            while (root.Parent is { } parent)
                root = parent;
            if (root == previous || root.Kind is OperationKind.Attribute or OperationKind.ParameterInitializer or OperationKind.None)
                continue;
            previous = root;
            foreach (Diagnostic diagnostic in inference.Check(root, context.OwningSymbol, context.CancellationToken))
            {
                if (!constants.Takes(diagnostic, context.CancellationToken))
                    context.ReportDiagnostic(diagnostic);
            }
        }
    }
}
