using System.Collections.Immutable;
using System.Composition;
using System.Globalization;
using Gqa.Language;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Gqa.Analyzers.CodeFixes;

/// <summary>Mends a sequential composition: pads its narrow side with wires, or discards the surplus outputs.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class WidthFix : TextEditFix
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = [ErrorIds.WidthMismatch];

    private protected override async Task<IEnumerable<Remedy>> FindAsync(TextDocument document, Diagnostic diagnostic, CancellationToken cancellation)
    {
        if (!int.TryParse(diagnostic.Fix(), NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out int surplus)
            || document is not Document code || await code.GetSemanticModelAsync(cancellation).ConfigureAwait(false) is not { } model)
        {
            return [];
        }

        int position = diagnostic.Location.SourceSpan.Start;
        SyntaxNode place = (await model.SyntaxTree.GetRootAsync(cancellation).ConfigureAwait(false)).FindToken(position).Parent!;
        var composition = new Composition(model, place is IdentifierNameSyntax ? place.Parent!.Parent! : place);
        string count = Math.Abs(surplus).ToString(CultureInfo.InvariantCulture), side = surplus > 0 ? "right" : "left";
        string wires = count == "1" ? Names.OfDiagram(model, position, nameof(Diagrams.Id)) : $"{Names.OfDiagram(model, position, nameof(Diagrams.Wires))}({count})";
        string discards = Names.OfDiagram(model, position, nameof(Diagrams.Discard)) + (count == "1" ? "" : $".Thick({count})");
        Width amount = Math.Abs(surplus);
        (string Kind, string Title, TextChange[] Changes)[] remedies =
        [
            ("Pad the narrow side with wires below", $"Pad the {side} side with {amount.Count("wire")} below", composition.Widen(surplus > 0, wires, above: false)),
            ("Pad the narrow side with wires above", $"Pad the {side} side with {amount.Count("wire")} above", composition.Widen(surplus > 0, wires, above: true)),
            ("Discard the last outputs", $"Discard the last {amount.Count("output")}", surplus > 0 ? composition.Widen(true, discards, above: false) : []),
            ("Discard the first outputs", $"Discard the first {amount.Count("output")}", surplus > 0 ? composition.Widen(true, discards, above: true) : []),
        ];
        return remedies.Where(remedy => remedy.Changes.Length > 0).Select(remedy => new Remedy(remedy.Kind, remedy.Title, document.Id, remedy.Changes));
    }

    /// <summary>A sequential composition in any of its spellings.</summary>
    private sealed class Composition(SemanticModel model, SyntaxNode node)
    {
        /// <summary>The edits that stack a diagram on one side, or none if this spelling does not allow it.</summary>
        public TextChange[] Widen(bool right, string padding, bool above) => (node, right) switch
        {
            (BinaryExpressionSyntax binary, _) => Stack(right ? binary.Right : binary.Left, padding, above),
            (AssignmentExpressionSyntax compound, true) => Stack(compound.Right, padding, above),

            // The target is written out twice, so it must be one that is free of side effects.
            (AssignmentExpressionSyntax compound, false) when compound.Left.DescendantNodesAndSelf().All(part => part is IdentifierNameSyntax or MemberAccessExpressionSyntax or ThisExpressionSyntax) =>
            [
                new TextChange(compound.OperatorToken.Span, above ? $"= {padding} * {compound.Left} >>" : $"= {compound.Left} * {padding} >>"),
                .. IsFactor(compound.Right) ? [] : Surround(compound.Right, "(", ")"),
            ],
            (InvocationExpressionSyntax { ArgumentList.Arguments: [var next] }, true) => Stack(next.Expression, padding, above),
            (InvocationExpressionSyntax { Expression: MemberBindingExpressionSyntax then }, false) when !above => [Insert(then.SpanStart, $".Tensor({padding})")],
            (InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax then }, false) when !above => Surround(then.Expression, "", $".Tensor({padding})"),

            // After '?.' the receiver is no expression of its own.
            (InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax then }, false) when then.GetFirstToken().Parent is not (MemberBindingExpressionSyntax or BracketedArgumentListSyntax) =>
                Surround(then.Expression, $"{padding}.Tensor(", ")"),
            _ => [],
        };

        private static TextChange Insert(int position, string text) => new(new TextSpan(position, 0), text);

        private static TextChange[] Surround(SyntaxNode operand, string before, string after) => [Insert(operand.SpanStart, before), Insert(operand.Span.End, after)];

        private TextChange[] Stack(ExpressionSyntax operand, string padding, bool above)
        {
            (string open, string close) = IsFactor(operand) ? ("", "") : ("(", ")");
            return above ? Surround(operand, $"{padding} * {open}", close) : Surround(operand, open, $"{close} * {padding}");
        }

        /// <summary>Whether the expression keeps its meaning next to a <c>*</c>.</summary>
        private bool IsFactor(ExpressionSyntax expression) => expression switch
        {
            BinaryExpressionSyntax product => product.IsKind(SyntaxKind.MultiplyExpression) && model.GetSymbolInfo(product).Symbol?.ContainingType.Name == nameof(Diagram),
            _ => expression is IdentifierNameSyntax or MemberAccessExpressionSyntax or InvocationExpressionSyntax or ElementAccessExpressionSyntax or ParenthesizedExpressionSyntax or PostfixUnaryExpressionSyntax,
        };
    }
}
