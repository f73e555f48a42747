using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Gqa.Analyzers.Symbols;

/// <summary>The names that some code may change. It reads syntax alone, so namesakes are taken for each other.</summary>
internal sealed class NameUses
{
    private readonly ILookup<string, SyntaxNode> reads;

    public NameUses(IEnumerable<SyntaxNode> code, Func<string, bool> isValueType)
    {
        var others = new List<(string Name, SyntaxNode Use)>();
        foreach (SyntaxNode node in code.SelectMany(part => part.DescendantNodes()))
        {
            ReplacesItself |= node is ThisExpressionSyntax && IsReplaced(Whole(node));
            if (node is not IdentifierNameSyntax { Identifier.ValueText: var name })
                continue;
            SyntaxNode use = Whole(node);
            if (use.Parent is AssignmentExpressionSyntax assignment && assignment.Left == use && InitializesAnother(assignment))
                Initialized.Add(name);
            else if (IsWritten(use) || (IsCalledOn(use) && isValueType(name)))
                (IsAssignedInConstruction(use) ? Constructed : Reassigned).Add(name);
            else
                others.Add((name, use));
        }

        reads = others.ToLookup(each => each.Name, each => each.Use);
    }

    /// <summary>Assigned in an object initializer or a <c>with</c>.</summary>
    public HashSet<string> Initialized { get; } = [];

    /// <summary>Assigned, as a whole, by a constructor itself.</summary>
    public HashSet<string> Constructed { get; } = [];

    /// <summary>Changed anywhere else.</summary>
    public HashSet<string> Reassigned { get; } = [];

    /// <summary>Whether it assigns <c>this</c>, as a struct may, and so all its members at once.</summary>
    public bool ReplacesItself { get; }

    /// <summary>The largest expression that stands for the same variable.</summary>
    public static SyntaxNode Whole(SyntaxNode use)
    {
        while (use.Parent is { } outer && StandsFor(outer, use))
            use = outer;
        return use;
    }

    /// <summary>To assign a part of a tuple is to assign the tuple.</summary>
    public static bool IsWritten(SyntaxNode use) =>
        IsReplaced(use) || (use.Parent is MemberAccessExpressionSyntax part && IsWritten(Whole(part)));

    public static bool IsFunction(SyntaxNode node) =>
        node is MemberDeclarationSyntax or AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax;

    /// <summary>What the code does with the collection in a variable, and with the arrays in that.</summary>
    public IEnumerable<CollectionUse> AsCollection(ISymbol variable) =>
        reads[variable.Name].SelectMany(use => UsesOf(use, variable.ValueType()));

    private static IEnumerable<CollectionUse> UsesOf(SyntaxNode use, ITypeSymbol? type)
    {
        ITypeSymbol? row = Framework.ElementTypes(type).FirstOrDefault(Framework.IsMutable);
        IEnumerable<SyntaxNode> usesOfRows = use.Parent switch
        {
            _ when row is null => [],
            ElementAccessExpressionSyntax element => [Whole(element)],
            ForEachStatementSyntax loop => new NameUses([loop], static _ => false).reads[loop.Identifier.ValueText],
            _ => [],
        };
        return usesOfRows.SelectMany(each => UsesOf(each, row)).Append(CollectionUse.Of(use));
    }

    private static bool StandsFor(SyntaxNode outer, SyntaxNode inner) =>
        outer is ParenthesizedExpressionSyntax or MemberBindingExpressionSyntax
        || outer.IsKind(SyntaxKind.SuppressNullableWarningExpression)
        || (outer as MemberAccessExpressionSyntax)?.Name == inner;

    private static bool IsAssigned(SyntaxNode use) => use.Parent switch
    {
        AssignmentExpressionSyntax assignment => assignment.Left == use,
        ArgumentSyntax argument when !argument.RefKindKeyword.IsKind(SyntaxKind.None) => true,
        ArgumentSyntax { Parent: TupleExpressionSyntax tuple } => IsAssigned(Whole(tuple)),
        _ => use.Parent?.Kind() is SyntaxKind.PreIncrementExpression or SyntaxKind.PreDecrementExpression
            or SyntaxKind.PostIncrementExpression or SyntaxKind.PostDecrementExpression,
    };

    private static bool IsReplaced(SyntaxNode use) =>
        IsAssigned(use) || use.Parent?.Kind() is SyntaxKind.RefExpression or SyntaxKind.AddressOfExpression;

    /// <summary>An extension method can take an int by reference without a word at the call.</summary>
    private static bool IsCalledOn(SyntaxNode use) => use.Parent is MemberAccessExpressionSyntax { Parent: InvocationExpressionSyntax };

    private static bool InitializesAnother(AssignmentExpressionSyntax assignment) =>
        assignment.Parent?.Kind() is SyntaxKind.ObjectInitializerExpression or SyntaxKind.WithInitializerExpression;

    private static bool IsAssignedInConstruction(SyntaxNode use) => IsAssigned(use)
        && use.Ancestors().FirstOrDefault(IsFunction) is ConstructorDeclarationSyntax constructor && IsOwn(use, constructor);

    private static bool IsOwn(SyntaxNode use, ConstructorDeclarationSyntax constructor) => use switch
    {
        MemberAccessExpressionSyntax { Expression: var receiver } =>
            receiver is ThisExpressionSyntax || receiver.ToString() == constructor.Identifier.ValueText,
        _ => use is IdentifierNameSyntax,
    };
}
