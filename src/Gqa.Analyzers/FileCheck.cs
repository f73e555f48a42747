using Gqa.Analyzers.Flow;
using Gqa.Analyzers.Rules;
using Gqa.Analyzers.Symbols;
using Microsoft.CodeAnalysis;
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
        foreach (SyntaxNode code in CodeInFile.Find(root))
        {
            bool isAskedFor = file.FilterSpan?.IntersectsWith(code.Span) ?? true;
            if (!isAskedFor || inference.IsKnownToBeClean(code))
                continue;
            if (file.SemanticModel.GetOperation(code, file.CancellationToken) is { Parent: null } operations)
                Check(operations, file);
        }
    }

    private void Check(IOperation code, SemanticModelAnalysisContext file)
    {
        CancellationToken cancellation = file.CancellationToken;
        if (ConstantFields.IsText(code))
        {
            foreach (Diagnostic mistake in constants.MistakesIn(code.Syntax, cancellation))
                file.ReportDiagnostic(mistake);
            return;
        }

        var scan = new BodyScan(code, inference.Library);
        if (!scan.UsesGqa && scan.Suspects.Count == 0)
            return;
        if (CodeInFile.OwnerOf(code.Syntax, file.SemanticModel, cancellation) is not { } owner)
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
