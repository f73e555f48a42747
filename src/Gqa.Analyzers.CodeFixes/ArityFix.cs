using System.Collections.Immutable;
using System.Composition;
using Gqa.Language;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Gqa.Analyzers.CodeFixes;

/// <summary>Makes an <c>[Arity]</c> say what the diagram that contradicts it is.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class ArityFix : TextEditFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = [ErrorIds.ArityContradicted];

    internal static Remedy? Correct(Solution solution, SyntaxNode? attribute, string arguments) =>
        attribute is AttributeSyntax { ArgumentList: { } list } && solution.GetDocument(list.SyntaxTree) is { } document and not SourceGeneratedDocument
            ? new Remedy("Correct the [Arity]", $"Change to [Arity({arguments})]", document.Id, [new TextChange(list.Span, $"({arguments})")])
            : null;

    private protected override async Task<IEnumerable<Remedy>> FindAsync(TextDocument document, Diagnostic diagnostic, CancellationToken cancellation)
    {
        if (diagnostic.Fix() is not { } arguments || diagnostic.AdditionalLocations is not [{ SourceTree: { } tree } attribute])
            return [];
        SyntaxNode root = await tree.GetRootAsync(cancellation).ConfigureAwait(false);
        return Correct(document.Project.Solution, root.FindNode(attribute.SourceSpan), arguments) is { } remedy ? [remedy] : [];
    }
}
