using System.Collections.Immutable;
using System.Composition;
using Gqa.Analyzers.Diagnostics;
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

    internal static Remedy? Correct(Solution solution, SyntaxNode? attribute, string arguments)
    {
        if (attribute is not AttributeSyntax { ArgumentList: { } list })
            return null;
        if (solution.GetDocument(list.SyntaxTree) is not { } document || document is SourceGeneratedDocument)
            return null;
        var change = new TextChange(list.Span, $"({arguments})");
        return new Remedy("Correct the [Arity]", $"Change to [Arity({arguments})]", document.Id, [change]);
    }

    private protected override async Task<IEnumerable<Remedy>> FindAsync(
        TextDocument document, Diagnostic diagnostic, CancellationToken cancellation)
    {
        if (diagnostic.Fix() is not { } arguments || diagnostic.AdditionalLocations is not [{ SourceTree: { } tree } attribute])
            return [];
        SyntaxNode root = await tree.GetRootAsync(cancellation).ConfigureAwait(false);
        return Correct(document.Project.Solution, root.FindNode(attribute.SourceSpan), arguments) is { } remedy ? [remedy] : [];
    }
}
