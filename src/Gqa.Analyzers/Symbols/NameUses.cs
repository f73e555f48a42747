using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Gqa.Analyzers.Symbols;

/// <summary>The names that some code may change. It reads syntax alone, so namesakes are taken for each other.</summary>
internal sealed class NameUses
{
    public NameUses(IEnumerable<SyntaxNode> code, Func<string, bool> isValueType)
    {
        var passed = new List<(string Name, string Method)>();
        var changers = new HashSet<string>();
        foreach (IdentifierNameSyntax name in code.SelectMany(part => part.DescendantNodes().OfType<IdentifierNameSyntax>()))
        {
            string text = name.Identifier.ValueText;
            SyntaxNode use = Whole(name);
            if (use.Parent is AssignmentExpressionSyntax assignment && assignment.Left == use && InitializesAnother(assignment))
                Initialized.Add(text);
            else if (IsWritten(use) || (MethodCalledOn(use) is not null && isValueType(text)))
                (IsInConstruction(use) ? Constructed : Reassigned).Add(text);
            else if (MayChangeElements(use))
                Mutated.Add(text);
            else if (MethodThatTakes(use) is { } method)
                passed.Add((text, method));

            if (Mutated.Contains(text) && MayChangeElements(use) && MethodWithParameter(name) is { } changer)
                changers.Add(changer);
        }

        Mutated.UnionWith(passed.Where(argument => changers.Contains(argument.Method)).Select(argument => argument.Name));
    }

    /// <summary>Assigned in an object initializer or a <c>with</c>.</summary>
    public HashSet<string> Initialized { get; } = [];

    /// <summary>Assigned by a constructor itself.</summary>
    public HashSet<string> Constructed { get; } = [];

    /// <summary>Assigned anywhere else.</summary>
    public HashSet<string> Reassigned { get; } = [];

    /// <summary>The collections whose elements may be changed.</summary>
    public HashSet<string> Mutated { get; } = [];

    private static SyntaxNode Whole(SyntaxNode use)
    {
        while (use.Parent is { } outer && StandsFor(outer, use))
            use = outer;
        return use;
    }

    private static bool StandsFor(SyntaxNode outer, SyntaxNode inner) => outer is ParenthesizedExpressionSyntax
        || outer.IsKind(SyntaxKind.SuppressNullableWarningExpression)
        || (outer as MemberAccessExpressionSyntax)?.Name == inner;

    private static bool IsWritten(SyntaxNode use) => use.Parent switch
    {
        AssignmentExpressionSyntax assignment => assignment.Left == use,
        ArgumentSyntax argument when !argument.RefKindKeyword.IsKind(SyntaxKind.None) => true,
        ArgumentSyntax { Parent: TupleExpressionSyntax tuple } => IsWritten(Whole(tuple)),
        PrefixUnaryExpressionSyntax prefix => prefix.Kind() is not (SyntaxKind.UnaryMinusExpression or SyntaxKind.LogicalNotExpression),
        RefExpressionSyntax or PostfixUnaryExpressionSyntax => true,

        // To assign a part of a tuple is to assign the tuple.
        MemberAccessExpressionSyntax part => IsWritten(Whole(part)),
        _ => false,
    };

    /// <summary>
    /// The method that is called on the name. An extension method can take an int by reference without a word at the call.
    /// </summary>
    private static string? MethodCalledOn(SyntaxNode use) =>
        use.Parent is MemberAccessExpressionSyntax { Parent: InvocationExpressionSyntax } call ? call.Name.Identifier.ValueText : null;

    private static bool MayChangeElements(SyntaxNode use) => use.Parent switch
    {
        ElementAccessExpressionSyntax element => IsWritten(Whole(element)) || MayChangeElements(Whole(element)),
        MemberAccessExpressionSyntax access => Framework.Mutates(access.Name.Identifier.ValueText),
        ConditionalAccessExpressionSyntax => true,
        _ => use is not ElementAccessExpressionSyntax && (IsAliased(use) || IsExposed(use) || IsPassedForEffect(use)),
    };

    private static bool IsPassedForEffect(SyntaxNode use) =>
        use.Parent is ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call } && call.Parent switch
        {
            ArrowExpressionClauseSyntax { Parent: MethodDeclarationSyntax method } => method.ReturnType.ToString() == "void",
            var other => other is ExpressionStatementSyntax or ArrowExpressionClauseSyntax { Parent: ConstructorDeclarationSyntax },
        };

    private static string? MethodThatTakes(SyntaxNode use) =>
        use.Parent is ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call } ? call.Expression.GetLastToken().ValueText : null;

    private static string? MethodWithParameter(IdentifierNameSyntax name)
    {
        MethodDeclarationSyntax? method = name.FirstAncestorOrSelf<MethodDeclarationSyntax>();
        bool isParameter = method?.ParameterList.Parameters.Any(each => each.Identifier.ValueText == name.Identifier.ValueText) == true;
        return isParameter ? method!.Identifier.ValueText : null;
    }

    /// <summary>Whether a member returns it under a type that lets the caller change it.</summary>
    private static bool IsExposed(SyntaxNode use)
    {
        if (use.Parent is not (ArrowExpressionClauseSyntax or ReturnStatementSyntax))
            return false;
        MemberDeclarationSyntax? member = use.FirstAncestorOrSelf<MemberDeclarationSyntax>();
        TypeSyntax? type = (member as MethodDeclarationSyntax)?.ReturnType ?? (member as BasePropertyDeclarationSyntax)?.Type;
        return type is not GenericNameSyntax { Identifier.ValueText: "IEnumerable" or "IReadOnlyList" or "IReadOnlyCollection" };
    }

    private static bool IsAliased(SyntaxNode use) =>
        use.Parent is EqualsValueClauseSyntax { Parent.Parent.Parent: LocalDeclarationStatementSyntax };

    private static bool InitializesAnother(AssignmentExpressionSyntax assignment) =>
        assignment.Parent?.Kind() is SyntaxKind.ObjectInitializerExpression or SyntaxKind.WithInitializerExpression;

    private static bool IsInConstruction(SyntaxNode use) => use.Ancestors().FirstOrDefault(IsFunction) switch
    {
        ConstructorDeclarationSyntax constructor => use is not MemberAccessExpressionSyntax access || IsOwn(access.Expression, constructor),
        _ => false,
    };

    private static bool IsOwn(ExpressionSyntax receiver, ConstructorDeclarationSyntax constructor) =>
        receiver is ThisExpressionSyntax || receiver.ToString() == constructor.Identifier.ValueText;

    private static bool IsFunction(SyntaxNode node) =>
        node is MemberDeclarationSyntax or AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax;
}
