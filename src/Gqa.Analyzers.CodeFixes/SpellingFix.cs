using System.Collections.Immutable;
using System.Composition;
using Gqa.Analyzers.Diagnostics;
using Gqa.Language;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace Gqa.Analyzers.CodeFixes;

/// <summary>Corrects a misspelt name, in a string or in a theory file.</summary>
[ExportCodeFixProvider(
    LanguageNames.CSharp, DocumentKinds = [nameof(TextDocumentKind.Document), nameof(TextDocumentKind.AdditionalDocument)])]
[Shared]
public sealed class SpellingFix : TextEditFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = [ErrorIds.InvalidText];

    private protected override Task<IEnumerable<Remedy>> FindAsync(
        TextDocument document, Diagnostic diagnostic, CancellationToken cancellation)
    {
        if (diagnostic.Fix() is not { } name || diagnostic.WhereWritten() is not null)
            return Task.FromResult<IEnumerable<Remedy>>([]);
        var change = new TextChange(diagnostic.Location.SourceSpan, name);
        return Task.FromResult<IEnumerable<Remedy>>([new Remedy("Correct the spelling", $"Change to '{name}'", document.Id, [change])]);
    }
}
