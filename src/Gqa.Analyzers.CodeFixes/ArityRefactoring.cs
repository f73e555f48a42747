using System.Composition;
using Gqa.Analyzers.Flow;
using Gqa.Analyzers.Rules;
using Gqa.Analyzers.Symbols;
using Gqa.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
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
        if (await context.Document.GetSemanticModelAsync(cancellation).ConfigureAwait(false) is not { } model || Library.Find(model.Compilation) is not { } library)
            return;
        SyntaxNode root = await model.SyntaxTree.GetRootAsync(cancellation).ConfigureAwait(false);
        MemberDeclarationSyntax? declaration = root.FindToken(context.Span.Start).Parent?.FirstAncestorOrSelf<MemberDeclarationSyntax>();

        // An attribute on a declaration of several fields would apply to them all.
        SyntaxNode? declarator = declaration is FieldDeclarationSyntax field ? (field.Declaration.Variables is [var only] ? only : null) : declaration;
        if (declarator is null || model.GetDeclaredSymbol(declarator, cancellation) is not { } member || !library.IsDiagram(member.ValueType()))
            return;
        var inference = new Inference(model.Compilation, library);
        if (inference.Infer(member, cancellation) is not DiagramValue inferred || ArityMustHold.Arguments(inferred, 0, member.Formals().Length) is not { } arguments)
            return;
        if (inference.Arities.Of(member) is { IsInherited: false } declared && ArityMustHold.Arguments(declared.Value, 0, member.Formals().Length) == arguments)
            return;

        Solution solution = context.Document.Project.Solution;
        Remedy? remedy = inference.Arities.AttributeOn(member)?.ApplicationSyntaxReference is { } existing
            ? ArityFix.Correct(solution, await existing.GetSyntaxAsync(cancellation).ConfigureAwait(false), arguments)
            : Add(context.Document.Id, model, declaration!, arguments, await model.SyntaxTree.GetTextAsync(cancellation).ConfigureAwait(false));
        if (remedy is not null)
            context.RegisterRefactoring(CodeAction.Create(remedy.Title, token => TextEditFix.ApplyAsync(solution, [remedy], token), remedy.Kind));
    }

    private static Remedy Add(DocumentId document, SemanticModel model, MemberDeclarationSyntax declaration, string arguments, SourceText text)
    {
        int start = declaration.SpanStart;
        TextLine line = text.Lines.GetLineFromPosition(start);
        string before = text.ToString(TextSpan.FromBounds(line.Start, start)), lineBreak = text.ToString(TextSpan.FromBounds(line.End, line.EndIncludingLineBreak));
        string separator = string.IsNullOrWhiteSpace(before) && lineBreak.Length > 0 ? lineBreak + before : " ";
        string attribute = $"[{Names.ArityAttribute(model, start)}({arguments})]";
        return new Remedy("Add [Arity]", $"Add [Arity({arguments})]", document, [new TextChange(new TextSpan(start, 0), attribute + separator)]);
    }
}
