using System.Collections.Immutable;
using System.Composition;
using System.Globalization;
using Gqa.Analyzers.Diagnostics;
using Gqa.Language;
using Gqa.Resources;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace Gqa.Analyzers.CodeFixes;

/// <summary>Mends a sequential composition: pads its narrow side with wires, or discards the surplus outputs.</summary>
[ExportCodeFixProvider(
    LanguageNames.CSharp, DocumentKinds = [nameof(TextDocumentKind.Document), nameof(TextDocumentKind.AdditionalDocument)])]
[Shared]
public sealed class WidthFix : TextEditFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = [ErrorIds.WidthMismatch];

    private protected override async Task<IEnumerable<Remedy>> FindAsync(
        TextDocument document, Diagnostic diagnostic, CancellationToken cancellation)
    {
        if (diagnostic.TextWidening() is { } widening)
            return TextWidths.Remedies(widening, diagnostic.Location, document.Id);
        if (!int.TryParse(diagnostic.Fix(), NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int surplus))
            return [];
        if (document is not Document code || await code.GetSemanticModelAsync(cancellation).ConfigureAwait(false) is not { } model)
            return [];

        int position = diagnostic.Location.SourceSpan.Start;
        SyntaxNode root = await model.SyntaxTree.GetRootAsync(cancellation).ConfigureAwait(false);
        var composition = Composition.At(root.FindToken(position), model);
        bool padsRight = surplus > 0;
        int count = Math.Abs(surplus);
        string wires = count == 1 ? Name(nameof(Diagrams.Id)) : Call(Name(nameof(Diagrams.Wires)), count);
        string pad = $"Pad the {(padsRight ? "right" : "left")} side with {Plural.Count(count, "wire")}";

        var remedies = new List<Remedy>();
        Offer("Pad the narrow side with wires below", $"{pad} below", wires, above: false);
        Offer("Pad the narrow side with wires above", $"{pad} above", wires, above: true);
        if (padsRight)
        {
            string discard = Name(nameof(Diagrams.Discard));
            string discards = count == 1 ? discard : Call($"{discard}.Thick", count);
            Offer("Discard the last outputs", $"Discard the last {Plural.Count(count, "output")}", discards, above: false);
            Offer("Discard the first outputs", $"Discard the first {Plural.Count(count, "output")}", discards, above: true);
        }

        return remedies;

        string Name(string member) => Names.OfDiagram(model, position, member);

        void Offer(string kind, string title, string padding, bool above)
        {
            TextChange[] changes = padsRight ? composition.WidenRight(padding, above) : composition.WidenLeft(padding, above);
            if (changes.Length > 0)
                remedies.Add(new Remedy(kind, title, document.Id, changes));
        }
    }

    private static string Call(string method, int count) => FormattableString.Invariant($"{method}({count})");
}
