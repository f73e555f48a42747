using Gqa.Analyzers.Flow;
using Gqa.Analyzers.Rules;
using Gqa.Analyzers.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Gqa.Analyzers;

/// <summary>
/// Checks the code of a file in one go. An action for each member would cost twice as much: it takes turns with every other
/// analyzer, and so finds the processor's caches cold each time.
/// </summary>
internal sealed class FileCheck
{
    private readonly Inference inference;
    private readonly ConstantFields constants;
    private readonly Slips slips;

    public FileCheck(Compilation compilation, Inference inference)
    {
        this.inference = inference;
        constants = new ConstantFields(compilation, inference);
        slips = new Slips(compilation, inference.Library);
    }

    public void Run(SemanticModelAnalysisContext file)
    {
        if (file.SemanticModel.SyntaxTree.GetRoot(file.CancellationToken) is not CompilationUnitSyntax root)
            return;
        if (root.Members.Any(SyntaxKind.GlobalStatement))
            CheckCode(root, file);
        foreach (MemberDeclarationSyntax declaration in CodeInFile.Declarations(root))
        {
            if (file.FilterSpan?.IntersectsWith(declaration.Span) == false)
                continue;
            if (CodeInFile.HasAttributes(declaration))
                CheckAttributes(declaration, file);
            foreach (SyntaxNode code in CodeInFile.CodeOf(declaration))
                CheckCode(code, file);
        }
    }

    /// <summary>The parts of a partial member share their attributes, and each part reports those that it holds.</summary>
    private void CheckAttributes(MemberDeclarationSyntax declaration, SemanticModelAnalysisContext file)
    {
        foreach (ISymbol member in CodeInFile.MembersOf(declaration, file.SemanticModel, file.CancellationToken))
            inference.Arities.CheckAttributes(member, Report);

        void Report(Diagnostic mistake)
        {
            if (mistake.Location.SourceTree == declaration.SyntaxTree && declaration.Span.Contains(mistake.Location.SourceSpan))
                file.ReportDiagnostic(mistake);
        }
    }

    private void CheckCode(SyntaxNode text, SemanticModelAnalysisContext file)
    {
        CancellationToken cancellation = file.CancellationToken;
        if (inference.IsKnownToBeClean(text) || file.SemanticModel.GetOperation(text, cancellation) is not { Parent: null } code)
            return;
        if (ConstantFields.IsText(code))
        {
            foreach (Diagnostic mistake in constants.MistakesIn(text, cancellation))
                file.ReportDiagnostic(mistake);
            return;
        }

        var scan = new BodyScan(code, inference.Library);
        if (!scan.UsesGqa && scan.Suspects.Count == 0)
            return;
        if (CodeInFile.OwnerOf(text, file.SemanticModel, cancellation) is not { } owner)
            return;
        foreach (Diagnostic mistake in inference.Check(new BoundCode(code, scan), owner, cancellation))
        {
            if (!constants.Takes(mistake, cancellation))
                file.ReportDiagnostic(mistake);
        }

        if (file.IsGeneratedCode)
            return;
        foreach (IOperation suspect in scan.Suspects)
        {
            if (slips.In(suspect, owner, cancellation) is { } slip)
                file.ReportDiagnostic(slip);
        }
    }
}
