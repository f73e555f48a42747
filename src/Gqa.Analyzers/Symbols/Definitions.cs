using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Symbols;

/// <summary>The code that gives a member its value, and the symbol that owns that code.</summary>
internal readonly record struct Definition(SyntaxNode Code, ISymbol Owner);

/// <summary>Finds the code of the members whose value no override, constructor or assignment can change.</summary>
internal sealed class Definitions(Compilation compilation, Library library)
{
    private readonly ConcurrentDictionary<ISymbol, Definition?> known = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, HashSet<string>> assignedNames = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, HashSet<ISymbol>> earlyStatics = new(SymbolEqualityComparer.Default);

    public Definition? Of(ISymbol member, CancellationToken cancellation)
    {
        member = member.OriginalDefinition;
        return known.TryGetValue(member, out Definition? definition) ? definition : known[member] = Find(member, cancellation);
    }

    // Widths cross files, and only a semantic model of the other file can say what its members are.
#pragma warning disable RS1030
    public IOperation? Bind(SyntaxNode code, CancellationToken cancellation) => compilation.GetSemanticModel(code.SyntaxTree).GetOperation(code, cancellation);
#pragma warning restore RS1030

    private static SyntaxNode? Declaration(ISymbol member) => member.DeclaringSyntaxReferences is [var only] ? only.GetSyntax() : null;

    private static EqualsValueClauseSyntax? Initializer(ISymbol member) => Declaration(member) switch
    {
        VariableDeclaratorSyntax field => field.Initializer,
        PropertyDeclarationSyntax property => property.Initializer,
        _ => null,
    };

    /// <summary>Whether a name stands where it is written to, or may be.</summary>
    private static bool IsWritten(SyntaxNode name, bool isValueType)
    {
        SyntaxNode use = name;
        while (use.Parent is ParenthesizedExpressionSyntax || use.Parent.IsKind(SyntaxKind.SuppressNullableWarningExpression) || (use.Parent as MemberAccessExpressionSyntax)?.Name == use)
            use = use.Parent!;
        return use.Parent switch
        {
            AssignmentExpressionSyntax assignment => assignment.Left == use && assignment.Parent?.Kind() is not (SyntaxKind.ObjectInitializerExpression or SyntaxKind.WithInitializerExpression),
            ArgumentSyntax argument => !argument.RefKindKeyword.IsKind(SyntaxKind.None) || (argument.Parent is TupleExpressionSyntax tuple && IsWritten(tuple, false)),
            RefExpressionSyntax or PrefixUnaryExpressionSyntax or PostfixUnaryExpressionSyntax => true,

            // An extension method can take an int by reference without a word at the call.
            MemberAccessExpressionSyntax { Parent: InvocationExpressionSyntax } => isValueType,
            _ => false,
        };
    }

    private Definition? Find(ISymbol member, CancellationToken cancellation)
    {
        bool overridable = member.IsAbstract || ((member.IsVirtual || member.IsOverride) && !member.IsSealed && !member.ContainingType.IsSealed);
        return overridable || member.IsImplicitlyDeclared || !SymbolEqualityComparer.Default.Equals(member.ContainingAssembly, compilation.Assembly) ? null : CodeOf(member, cancellation);
    }

    /// <summary>The member's own code, though an override may replace it.</summary>
    public Definition? CodeOf(ISymbol member, CancellationToken cancellation)
    {
        ITypeSymbol? type = member.ValueType();
        bool aboutDiagrams = library.IsFollowed(type) || member.Formals().Any(formal => library.IsDiagram(formal.Type));
        if (!aboutDiagrams && !type.IsInt() && !type.IsBool())
            return null;
        IMethodSymbol? function = member as IMethodSymbol ?? (member as IPropertySymbol)?.GetMethod;
        function = function?.PartialImplementationPart ?? function;
        SyntaxNode? code = function is null ? null : Declaration(function);
        SyntaxNode? body = code switch
        {
            BaseMethodDeclarationSyntax method when method.ParameterList.Parameters.Count == function!.Parameters.Length => (SyntaxNode?)method.Body ?? method.ExpressionBody,
            AccessorDeclarationSyntax accessor => (SyntaxNode?)accessor.Body ?? accessor.ExpressionBody,
            _ => code as ArrowExpressionClauseSyntax,
        };

        // Following every int method would bind much of a program for the sake of a few widths.
        if (body is not null)
            return function is { RefKind: RefKind.None, IsConditional: false } && (aboutDiagrams || body is ArrowExpressionClauseSyntax or BlockSyntax { Statements.Count: 1 }) ? new Definition(code!, function) : null;
        if (member is not (IFieldSymbol { IsReadOnly: true } or IPropertySymbol { IsReadOnly: true }) || Initializer(member) is not { } initializer || AssignedNames(member.ContainingType).Contains(member.Name))
            return null;

        // Read too early, a diagram is null and fails in any case, but an int is a valid 0.
        return aboutDiagrams || EarlyStatics(member.ContainingType, cancellation).Contains(member) ? new Definition(initializer, member) : null;
    }

    /// <summary>The names that are written in the places where a read-only member can be.</summary>
    private HashSet<string> AssignedNames(INamedTypeSymbol type)
    {
        if (assignedNames.TryGetValue(type, out HashSet<string>? names))
            return names;
        IEnumerable<SyntaxNode> places = type.GetMembers()
            .Select(member => member is IMethodSymbol method
                ? method is { MethodKind: MethodKind.Constructor or MethodKind.StaticConstructor } or { IsInitOnly: true } ? Declaration(method.PartialImplementationPart ?? method) : null
                : Initializer(member))
            .OfType<SyntaxNode>()
            .Where(place => place is not TypeDeclarationSyntax);
        return assignedNames[type] =
        [
            .. places.SelectMany(place => place.DescendantNodes().OfType<IdentifierNameSyntax>())
                .Where(name => IsWritten(name, type.GetMembers(name.Identifier.ValueText) is [var member] && member.ValueType() is { IsValueType: true }))
                .Select(name => name.Identifier.ValueText),
        ];
    }

    /// <summary>The static members that get their values before any code runs that could read them.</summary>
    private HashSet<ISymbol> EarlyStatics(INamedTypeSymbol type, CancellationToken cancellation)
    {
        if (earlyStatics.TryGetValue(type, out HashSet<ISymbol>? early))
            return early;
        early = new HashSet<ISymbol>(SymbolEqualityComparer.Default);
        foreach (ISymbol member in type.GetMembers().Where(member => member is { IsStatic: true } and not IFieldSymbol { IsConst: true }))
        {
            if (Initializer(member) is not { } initializer)
                continue;
            if (Bind(initializer, cancellation)?.Descendants().Any(ReachesOwnCode) != false)
                break;
            early.Add(member);
        }

        return earlyStatics[type] = early;

        bool ReachesOwnCode(IOperation operation) => !operation.ConstantValue.HasValue && Flow.BodyScan.MemberOf(operation) is { } used
            && SymbolEqualityComparer.Default.Equals(used.ContainingAssembly, compilation.Assembly) && !early.Contains(used.OriginalDefinition);
    }
}
