using System.Globalization;
using Gqa.Analyzers.Diagnostics;
using Gqa.Analyzers.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

/// <summary>
/// Moves a mistake in a <c>const</c> field from the calls that parse it to the place where it is written. An editor shows at once
/// only what a member's own analysis reports, so the field has to go and ask its uses.
/// </summary>
internal sealed class ConstantFields(Compilation compilation, Inference inference)
{
    private static readonly string[] Parsers = ["Diagram.Parse", "Number.Parse", "Angle.Parse", "Theory.Parse", "Law.Parse"];

    private List<Diagnostic>? atUses;

    /// <summary>Whether the code is the value of a <c>const string</c> field.</summary>
    public static bool IsText(IOperation code) => code is IFieldInitializerOperation { InitializedFields: [{ ConstantValue: string }] };

    /// <summary>Whether the field reports this mistake, so that its use need not.</summary>
    public bool Takes(Diagnostic mistake, CancellationToken cancellation) =>
        mistake.WhereWritten() is not null && AtUses(cancellation).Exists(found => found.Location == mistake.Location);

    /// <summary>The mistakes in a field's initializer, each once. A use under <c>#pragma warning disable</c> finds none.</summary>
    public IEnumerable<Diagnostic> MistakesIn(SyntaxNode initializer, CancellationToken cancellation)
    {
        List<Diagnostic> here = AtUses(cancellation).FindAll(mistake => IsIn(mistake.WhereWritten()!, initializer));
        if (here.Count == 0)
            return [];
        return CompilationWithAnalyzers.GetEffectiveDiagnostics(here, compilation)
            .Where(mistake => !mistake.IsSuppressed)
            .Select(mistake => mistake.MovedToWhereWritten())
            .GroupBy(mistake => (mistake.Location, mistake.GetMessage(CultureInfo.InvariantCulture)))
            .Select(same => same.First());
    }

    private static bool IsIn(Location place, SyntaxNode code) =>
        place.SourceTree == code.SyntaxTree && code.Span.Contains(place.SourceSpan);

    private static IEnumerable<SyntaxNode> CallsIn(SyntaxTree tree, CancellationToken cancellation)
    {
        string text = tree.GetText(cancellation).ToString();
        foreach (string parser in Parsers)
        {
            for (int at = 0; (at = text.IndexOf(parser, at, StringComparison.Ordinal)) >= 0; at += parser.Length)
            {
                SyntaxNode? name = tree.GetRoot(cancellation).FindToken(at + parser.Length - 1).Parent;
                if (name?.Parent?.Parent is InvocationExpressionSyntax call && NamesSomething(call.ArgumentList))
                    yield return call;
            }
        }
    }

    private static bool NamesSomething(ArgumentListSyntax arguments) => arguments.DescendantNodes().OfType<IdentifierNameSyntax>().Any();

    private static ISymbol? OwnerOf(IOperation call, CancellationToken cancellation)
    {
        ISymbol? owner = call.SemanticModel?.GetEnclosingSymbol(call.Syntax.SpanStart, cancellation);
        while (owner is IMethodSymbol { MethodKind: MethodKind.AnonymousFunction or MethodKind.LocalFunction })
            owner = owner.ContainingSymbol;
        return (owner as IFieldSymbol)?.AssociatedSymbol ?? owner;
    }

    // Two threads may both search, and find the same.
    private List<Diagnostic> AtUses(CancellationToken cancellation) => atUses ??=
        [.. compilation.SyntaxTrees.SelectMany(tree => CallsIn(tree, cancellation)).SelectMany(call => MistakesAt(call, cancellation))];

    private IEnumerable<Diagnostic> MistakesAt(SyntaxNode code, CancellationToken cancellation)
    {
        if (References.Bind(compilation, code, cancellation) is not { } call || OwnerOf(call, cancellation) is not { } owner)
            return [];
        IOperation root = call.Root();
        IEnumerable<Diagnostic> inMember = inference.Check(new BoundCode(root, new BodyScan(root, inference.Library)), owner, cancellation);
        return inMember.Where(mistake => mistake.WhereWritten() is not null && IsIn(mistake.Location, code));
    }
}
