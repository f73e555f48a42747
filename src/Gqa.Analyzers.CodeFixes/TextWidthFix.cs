using System.Collections.Immutable;
using System.Composition;
using Gqa.Analyzers.Diagnostics;
using Gqa.Language;
using Gqa.Resources;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace Gqa.Analyzers.CodeFixes;

/// <summary>Mends a <c>;</c> in a string or a theory file: pads its narrow side with wires, or discards the surplus outputs.</summary>
[ExportCodeFixProvider(
    LanguageNames.CSharp, DocumentKinds = [nameof(TextDocumentKind.Document), nameof(TextDocumentKind.AdditionalDocument)])]
[Shared]
public sealed class TextWidthFix : TextEditFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = [ErrorIds.WidthMismatch];

    private protected override Task<IEnumerable<Remedy>> FindAsync(
        TextDocument document, Diagnostic diagnostic, CancellationToken cancellation) =>
        Task.FromResult(diagnostic.Seam() is { } seam ? Remedies(seam, document.Id) : []);

    private static IEnumerable<Remedy> Remedies(TextSeam seam, DocumentId document)
    {
        int count = Math.Abs(seam.Surplus);
        string wires = count == 1 ? "id" : FormattableString.Invariant($"id({count})");
        string pad = $"Pad the {(seam.Surplus > 0 ? "right" : "left")} side with {Plural.Count(count, "wire")}";
        yield return new Remedy("Pad the narrow side with wires below", $"{pad} below", document, Stack(seam, "", $" * {wires}"));
        yield return new Remedy("Pad the narrow side with wires above", $"{pad} above", document, Stack(seam, $"{wires} * ", ""));
        if (seam.Surplus < 0)
            yield break;

        string discards = count == 1 ? "discard" : FormattableString.Invariant($"thick(discard, {count})");
        string outputs = Plural.Count(count, "output");
        yield return new Remedy("Discard the last outputs", $"Discard the last {outputs}", document, Stack(seam, "", $" * {discards}"));
        yield return new Remedy("Discard the first outputs", $"Discard the first {outputs}", document, Stack(seam, $"{discards} * ", ""));
    }

    private static TextChange[] Stack(TextSeam seam, string above, string below)
    {
        (string open, string close) = seam.NeedsBrackets ? ("(", ")") : ("", "");
        return [Edits.Insert(seam.Narrow.Start, above + open), Edits.Insert(seam.Narrow.End, close + below)];
    }
}
