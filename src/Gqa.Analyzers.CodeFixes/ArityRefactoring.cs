using System.Collections.Immutable;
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
        SemanticModel? model = await context.Document.GetSemanticModelAsync(cancellation).ConfigureAwait(false);
        if (model is null || Library.Find(model.Compilation) is not { } library)
            return;
        SyntaxNode root = await model.SyntaxTree.GetRootAsync(cancellation).ConfigureAwait(false);
        if (root.FindToken(context.Span.Start).Parent?.FirstAncestorOrSelf<MemberDeclarationSyntax>() is not { } declaration)
            return;
        var inference = new Inference(model.Compilation, library);
        if (OnlyMemberOf(declaration, model, cancellation) is not { } member || Infer(member, inference, cancellation) is not { } arguments)
            return;

        Solution solution = context.Document.Project.Solution;
        if (inference.Arities.AttributeOn(member)?.ApplicationSyntaxReference is { } existing)
        {
            SyntaxNode attribute = await existing.GetSyntaxAsync(cancellation).ConfigureAwait(false);
            if (ArityFix.Correct(solution, attribute, arguments) is { } correction)
                context.RegisterRefactoring(TextEditFix.ActionFor(correction, solution));
            return;
        }

        context.RegisterRefactoring(TextEditFix.ActionFor(Add(context.Document.Id, model, declaration, arguments, cancellation), solution));
        ImmutableArray<CodeAction> scopes =
        [
            Everywhere("file", [context.Document]),
            Everywhere("project", context.Document.Project.Documents),
            Everywhere("solution", solution.Projects.SelectMany(project => project.Documents)),
        ];
        context.RegisterRefactoring(CodeAction.Create("Add [Arity] everywhere", scopes, isInlinable: false));

        CodeAction Everywhere(string scope, IEnumerable<Document> documents) =>
            CodeAction.Create($"In this {scope}", token => AddAllAsync(solution, documents, token), $"Add [Arity] in the {scope}");
    }

    private static async Task<Solution> AddAllAsync(Solution solution, IEnumerable<Document> documents, CancellationToken cancellation)
    {
        var remedies = new List<Remedy>();
        foreach (IGrouping<Project, Document> project in documents.GroupBy(document => document.Project))
        {
            Compilation? compilation = await project.Key.GetCompilationAsync(cancellation).ConfigureAwait(false);
            if (compilation is not { Language: LanguageNames.CSharp } || Library.Find(compilation) is not { } library)
                continue;
            var inference = new Inference(compilation, library);
            foreach (Document document in project)
            {
                if (await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false) is { } model)
                    remedies.AddRange(AddAll(document.Id, model, inference, cancellation));
            }
        }

        return await TextEditFix.ApplyAsync(solution, remedies, cancellation).ConfigureAwait(false);
    }

    private static IEnumerable<Remedy> AddAll(DocumentId document, SemanticModel model, Inference inference, CancellationToken cancellation)
    {
        IEnumerable<SyntaxNode> outline = model.SyntaxTree.GetRoot(cancellation)
            .DescendantNodes(node => node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax or TypeDeclarationSyntax);
        foreach (MemberDeclarationSyntax declaration in outline.OfType<MemberDeclarationSyntax>())
        {
            if (OnlyMemberOf(declaration, model, cancellation) is not { } member || CanBeReplaced(member))
                continue;
            if (inference.Arities.AttributeOn(member) is null && Infer(member, inference, cancellation) is { } arguments)
                yield return Add(document, model, declaration, arguments, cancellation);
        }
    }

    /// <summary>An attribute would bind the overrides too, which is a choice to make member by member.</summary>
    private static bool CanBeReplaced(ISymbol member) =>
        (member.IsVirtual || member.IsOverride) && !member.IsSealed && member.ContainingType is { IsSealed: false };

    /// <summary>The arguments of the attribute, unless they are unknown or written already.</summary>
    private static string? Infer(ISymbol member, Inference inference, CancellationToken cancellation)
    {
        if (!inference.Library.IsDiagram(member.ValueType()) || inference.Infer(member, cancellation) is not DiagramValue inferred)
            return null;
        var slots = new SlotRange(0, member.Formals().Length);
        string? arguments = ArityMustHold.Arguments(inferred, slots);
        bool isWritten = inference.Arities.Of(member) is { IsInherited: false } declared
            && ArityMustHold.Arguments(declared.Value, slots) == arguments;
        return isWritten ? null : arguments;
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
        DocumentId document, SemanticModel model, MemberDeclarationSyntax declaration, string arguments, CancellationToken cancellation)
    {
        int start = declaration.SpanStart;
        string attribute = $"[{Names.ArityAttribute(model, start)}({arguments})]";
        TextChange change = Edits.Insert(start, attribute + Edits.SeparatorAt(model.SyntaxTree.GetText(cancellation), start));
        return new Remedy("Add [Arity]", $"Add [Arity({arguments})]", document, [change]);
    }
}
