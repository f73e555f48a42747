using System.Collections.Immutable;
using System.Composition;
using Gqa.Language;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace Gqa.Analyzers.CodeFixes;

/// <summary>Corrects a misspelt name, in a string or in a theory file.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, DocumentKinds = [nameof(TextDocumentKind.Document), nameof(TextDocumentKind.AdditionalDocument)])]
[Shared]
public sealed class SpellingFix : TextEditFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = [ErrorIds.InvalidText];

    private protected override Task<IEnumerable<Remedy>> FindAsync(TextDocument document, Diagnostic diagnostic, CancellationToken cancellation) => Task.FromResult<IEnumerable<Remedy>>(
        diagnostic.Fix() is { } name ? [new Remedy("Correct the spelling", $"Change to '{name}'", document.Id, [new TextChange(diagnostic.Location.SourceSpan, name)])] : []);
}
