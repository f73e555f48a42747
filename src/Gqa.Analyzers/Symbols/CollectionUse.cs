using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Gqa.Analyzers.Symbols;

/// <summary>What one use of a collection's name can do to its elements. Every use that is not listed counts as a change.</summary>
internal abstract record CollectionUse
{
    private static readonly CollectionUse Reading = new Reads(), Changing = new Changes();

    public static CollectionUse Of(SyntaxNode use) => use.Parent switch
    {
        ElementAccessExpressionSyntax element => NameUses.IsWritten(NameUses.Whole(element)) ? Changing : Reading,
        MemberAccessExpressionSyntax access => new GoesTo(access.Name.Identifier.ValueText),
        ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call } => To(call.Expression),
        ArgumentSyntax { Parent.Parent: ObjectCreationExpressionSyntax creation } => To(creation.Type),
        CommonForEachStatementSyntax or SpreadElementSyntax or FromClauseSyntax or InterpolationSyntax or LockStatementSyntax => Reading,
        BinaryExpressionSyntax test when test.Kind() is SyntaxKind.EqualsExpression or SyntaxKind.NotEqualsExpression => Reading,
        IsPatternExpressionSyntax test when !test.Pattern.DescendantNodes().OfType<VariableDesignationSyntax>().Any() => Reading,
        ArrowExpressionClauseSyntax or ReturnStatementSyntax when IsReturnedReadOnly(use) => Reading,
        _ => Changing,
    };

    private static CollectionUse To(ExpressionSyntax callee) => callee switch
    {
        SimpleNameSyntax name => new GoesTo(name.Identifier.ValueText),
        MemberAccessExpressionSyntax access => To(access.Name),
        QualifiedNameSyntax qualified => To(qualified.Right),
        _ => Changing,
    };

    private static bool IsReturnedReadOnly(SyntaxNode use)
    {
        SyntaxNode? function = use.Ancestors().FirstOrDefault(NameUses.IsFunction);
        TypeSyntax? type = (function as MethodDeclarationSyntax)?.ReturnType ?? (function as BasePropertyDeclarationSyntax)?.Type;
        return type is GenericNameSyntax { Identifier.ValueText: "IEnumerable" or "IReadOnlyList" or "IReadOnlyCollection" };
    }

    public sealed record Reads : CollectionUse;

    public sealed record Changes : CollectionUse;

    /// <summary>It is the receiver or an argument of a member of this name, or an argument of a constructor of such a type.</summary>
    public sealed record GoesTo(string Callee) : CollectionUse;
}
