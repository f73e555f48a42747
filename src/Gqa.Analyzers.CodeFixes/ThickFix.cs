using System.Collections.Immutable;
using System.Composition;
using Gqa.Analyzers.Diagnostics;
using Gqa.Analyzers.Rules;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace Gqa.Analyzers.CodeFixes;

/// <summary>Mends a composition that fits for one value of an <c>int</c>: thickens the side that lacks it.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class ThickFix : TextEditFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = [Descriptors.DoubtfulWidths.Id];

    private protected override async Task<IEnumerable<Remedy>> FindAsync(
        TextDocument document, Diagnostic diagnostic, CancellationToken cancellation)
    {
        if (diagnostic.Fix() is not { } fix || document is not Document code)
            return [];
        if (await code.GetSemanticModelAsync(cancellation).ConfigureAwait(false) is not { } model)
            return [];

        SyntaxNode root = await model.SyntaxTree.GetRootAsync(cancellation).ConfigureAwait(false);
        var composition = Composition.At(root.FindToken(diagnostic.Location.SourceSpan.Start), model);
        bool isRight = fix.StartsWith(WidthsMustMatch.RightSide, StringComparison.Ordinal);
        string count = fix.Substring((isRight ? WidthsMustMatch.RightSide : WidthsMustMatch.LeftSide).Length);
        TextChange[] changes = composition.CallOn(isRight, $".Thick({count})");
        string title = $"Thicken the {(isRight ? "right" : "left")} side by {count}";
        return changes.Length == 0 ? [] : [new Remedy("Thicken the narrow side", title, document.Id, changes)];
    }
}
