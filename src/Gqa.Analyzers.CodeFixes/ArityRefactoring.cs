using System.Composition;
using Gqa.Analyzers.Flow;
using Gqa.Analyzers.Rules;
using Gqa.Analyzers.Symbols;
using Gqa.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeRefactorings;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Gqa.Analyzers.CodeFixes;

/// <summary>Writes a member's inferred arity as <c>[Arity]</c>, so that other assemblies know it too.</summary>
[ExportCodeRefactoringProvider(LanguageNames.CSharp)]
[Shared]
public sealed class ArityRefactoring : CodeRefactoringProvider
{
    /// <inheritdoc/>
    public override async Task ComputeRefactoringsAsync(CodeRefactoringContext context)
    {
        CancellationToken cancellation = context.CancellationToken;
        SemanticModel? model = await context.Document.GetSemanticModelAsync(cancellation).ConfigureAwait(false);
        if (model is null || Library.Find(model.Compilation) is not { } library)
            return;
        SyntaxNode root = await model.SyntaxTree.GetRootAsync(cancellation).ConfigureAwait(false);
        if (root.FindToken(context.Span.Start).Parent?.FirstAncestorOrSelf<MemberDeclarationSyntax>() is not { } declaration)
            return;
        if (OnlyMemberOf(declaration, model, cancellation) is not { } member || !library.IsDiagram(member.ValueType()))
            return;
        var inference = new Inference(model.Compilation, library);
        var slots = new SlotRange(0, member.Formals().Length);
        if (inference.Infer(member, cancellation) is not DiagramValue inferred)
            return;
        if (ArityMustHold.Arguments(inferred, slots) is not { } arguments)
            return;
        if (inference.Arities.Of(member) is { IsInherited: false } declared && ArityMustHold.Arguments(declared.Value, slots) == arguments)
            return;

        SourceText text = await model.SyntaxTree.GetTextAsync(cancellation).ConfigureAwait(false);
        Solution solution = context.Document.Project.Solution;
        Remedy? remedy = inference.Arities.AttributeOn(member)?.ApplicationSyntaxReference is { } existing
            ? ArityFix.Correct(solution, await existing.GetSyntaxAsync(cancellation).ConfigureAwait(false), arguments)
            : Add(context.Document.Id, model, declaration, arguments, text);
        if (remedy is not null)
            context.RegisterRefactoring(TextEditFix.ActionFor(remedy, solution));
    }

    /// <summary>An attribute on a declaration of several fields would apply to them all.</summary>
    private static ISymbol? OnlyMemberOf(MemberDeclarationSyntax declaration, SemanticModel model, CancellationToken cancellation) =>
        declaration switch
        {
            FieldDeclarationSyntax { Declaration.Variables: [var only] } => model.GetDeclaredSymbol(only, cancellation),
            FieldDeclarationSyntax => null,
            _ => model.GetDeclaredSymbol(declaration, cancellation),
        };

    private static Remedy Add(
        DocumentId document, SemanticModel model, MemberDeclarationSyntax declaration, string arguments, SourceText text)
    {
        int start = declaration.SpanStart;
        TextLine line = text.Lines.GetLineFromPosition(start);
        string before = text.ToString(TextSpan.FromBounds(line.Start, start));
        string lineBreak = text.ToString(TextSpan.FromBounds(line.End, line.EndIncludingLineBreak));
        string separator = string.IsNullOrWhiteSpace(before) && lineBreak.Length > 0 ? lineBreak + before : " ";
        string attribute = $"[{Names.ArityAttribute(model, start)}({arguments})]";
        var change = new TextChange(new TextSpan(start, 0), attribute + separator);
        return new Remedy("Add [Arity]", $"Add [Arity({arguments})]", document, [change]);
    }
}
