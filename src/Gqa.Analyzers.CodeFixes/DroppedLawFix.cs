using System.Collections.Immutable;
using System.Composition;
using Gqa.Analyzers.Diagnostics;
using Gqa.Analyzers.Rules;
using Gqa.Analyzers.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace Gqa.Analyzers.CodeFixes;

/// <summary>Asserts a law or a verdict that was dropped.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
public sealed class DroppedLawFix : TextEditFix
{
    private const string Kind = "Use the law";

    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } = [Descriptors.DroppedLaw.Id];

    private protected override async Task<IEnumerable<Remedy>> FindAsync(
        TextDocument document, Diagnostic diagnostic, CancellationToken cancellation)
    {
        if (document is not Document code || await code.GetSemanticModelAsync(cancellation).ConfigureAwait(false) is not { } model)
            return [];
        SyntaxNode root = await model.SyntaxTree.GetRootAsync(cancellation).ConfigureAwait(false);
        SyntaxNode dropped = root.FindNode(diagnostic.Location.SourceSpan, getInnermostNodeForTie: true);
        if (dropped is VariableDeclaratorSyntax or IdentifierNameSyntax)
            return AssertLocal(document.Id, dropped, await code.GetTextAsync(cancellation).ConfigureAwait(false));

        if (VariableToUpdate(model.GetOperation(dropped, cancellation), model) is not { } variable)
            return [new Remedy(Kind, "Call Assert()", document.Id, [Edits.Insert(dropped.Span.End, ".Assert()")])];
        TextChange assign = Edits.Insert(dropped.SpanStart, $"{variable} = ");
        return [new Remedy(Kind, $"Assign the result to '{variable}'", document.Id, [assign])];
    }

    private static Remedy[] AssertLocal(DocumentId document, SyntaxNode local, SourceText text)
    {
        StatementSyntax? statement = local.FirstAncestorOrSelf<StatementSyntax>();
        bool standsInAList = statement?.Parent is BlockSyntax or GlobalStatementSyntax or SwitchSectionSyntax;
        bool isInLambda = local.Ancestors().TakeWhile(outer => outer != statement).OfType<LambdaExpressionSyntax>().Any();
        if (statement is not (LocalDeclarationStatementSyntax or ExpressionStatementSyntax) || !standsInAList || isInLambda)
            return [];

        // A comment at the end of the line stays with its statement.
        string call = $"{local.GetFirstToken().Text}.Assert()", separator = Edits.SeparatorAt(text, statement.SpanStart);
        TextLine last = text.Lines.GetLineFromPosition(statement.Span.End);
        bool endsLine = statement.FullSpan.End == last.EndIncludingLineBreak && separator != " ";
        TextChange change = Edits.Insert(endsLine ? last.End : statement.Span.End, $"{separator}{call};");
        return [new Remedy(Kind, $"Call {call}", document, [change])];
    }

    /// <summary>In <c>law.Where(k != 0);</c> the author takes a law to be mutable.</summary>
    private static SyntaxNode? VariableToUpdate(IOperation? dropped, SemanticModel model)
    {
        if (dropped is not { Syntax.Parent: ExpressionStatementSyntax } || Library.Find(model.Compilation) is not { } library)
            return null;
        IOperation origin = new LawsMustBeUsed(model.Compilation, library).OriginOf(dropped);
        bool isWritable = origin.UsedVariable()
            is ILocalSymbol { IsForEach: false, IsRef: false } or IParameterSymbol { RefKind: RefKind.None };
        if (!isWritable || !SymbolEqualityComparer.Default.Equals(origin.Type, dropped.Type))
            return null;
        bool isReadLater = References.In(origin).To(origin.UsedVariable()!).Any(use => use.Syntax.SpanStart > dropped.Syntax.Span.End);
        return isReadLater ? origin.Syntax : null;
    }
}
