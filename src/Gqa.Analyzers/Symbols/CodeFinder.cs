using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Symbols;

/// <summary>The code that gives a member its value, and the symbol that owns that code.</summary>
internal readonly record struct MemberCode(SyntaxNode Code, ISymbol Owner);

/// <summary>Finds the code of the members whose value no override, constructor or assignment can change.</summary>
internal sealed class CodeFinder(Compilation compilation, Library library)
{
    private readonly ConcurrentDictionary<ISymbol, MemberCode?> known = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, HashSet<string>> assignedNames = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, HashSet<ISymbol>> earlyStatics = new(SymbolEqualityComparer.Default);

    public MemberCode? Of(ISymbol member, CancellationToken cancellation)
    {
        member = member.OriginalDefinition;
        return known.TryGetValue(member, out MemberCode? definition) ? definition : known[member] = Find(member, cancellation);
    }

    // Widths cross files, and only a semantic model of the other file can say what its members are.
#pragma warning disable RS1030
    public IOperation? Bind(SyntaxNode code, CancellationToken cancellation) =>
        compilation.GetSemanticModel(code.SyntaxTree).GetOperation(code, cancellation);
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
        while (use.Parent is { } outer && StandsFor(outer, use))
            use = outer;
        return use.Parent switch
        {
            AssignmentExpressionSyntax assignment => assignment.Left == use && !InitializesAnother(assignment),
            ArgumentSyntax argument when !argument.RefKindKeyword.IsKind(SyntaxKind.None) => true,
            ArgumentSyntax { Parent: TupleExpressionSyntax tuple } => IsWritten(tuple, isValueType: false),
            RefExpressionSyntax or PrefixUnaryExpressionSyntax or PostfixUnaryExpressionSyntax => true,

            // An extension method can take an int by reference without a word at the call.
            MemberAccessExpressionSyntax { Parent: InvocationExpressionSyntax } => isValueType,
            _ => false,
        };
    }

    private static bool StandsFor(SyntaxNode outer, SyntaxNode inner) => outer is ParenthesizedExpressionSyntax
        || outer.IsKind(SyntaxKind.SuppressNullableWarningExpression)
        || (outer as MemberAccessExpressionSyntax)?.Name == inner;

    private static bool InitializesAnother(AssignmentExpressionSyntax assignment) =>
        assignment.Parent?.Kind() is SyntaxKind.ObjectInitializerExpression or SyntaxKind.WithInitializerExpression;

    /// <summary>The code in a member that may assign a read-only one.</summary>
    private static SyntaxNode? InitializingCode(ISymbol member) => member switch
    {
        IMethodSymbol method when method.IsInitOnly || method.MethodKind is MethodKind.Constructor or MethodKind.StaticConstructor =>
            Declaration(method.PartialImplementationPart ?? method),
        IMethodSymbol => null,
        _ => Initializer(member),
    };

    private static SyntaxNode? BodyOf(IMethodSymbol function, SyntaxNode code) => code switch
    {
        BaseMethodDeclarationSyntax method when method.ParameterList.Parameters.Count == function.Parameters.Length =>
            (SyntaxNode?)method.Body ?? method.ExpressionBody,
        AccessorDeclarationSyntax accessor => (SyntaxNode?)accessor.Body ?? accessor.ExpressionBody,
        _ => code as ArrowExpressionClauseSyntax,
    };

    private bool IsInThisAssembly(ISymbol member) => SymbolEqualityComparer.Default.Equals(member.ContainingAssembly, compilation.Assembly);

    private MemberCode? Find(ISymbol member, CancellationToken cancellation)
    {
        bool isSealed = member.IsSealed || member.ContainingType is { IsSealed: true };
        bool overridable = member.IsAbstract || ((member.IsVirtual || member.IsOverride) && !isSealed);
        return overridable || member.IsImplicitlyDeclared || !IsInThisAssembly(member) ? null : CodeOf(member, cancellation);
    }

    /// <summary>The member's own code, though an override may replace it.</summary>
    public MemberCode? CodeOf(ISymbol member, CancellationToken cancellation)
    {
        ITypeSymbol? type = member.ValueType();
        bool aboutDiagrams = library.IsFollowed(type) || member.Formals().Any(formal => library.IsDiagram(formal.Type));
        if (!aboutDiagrams && !type.IsInt() && !type.IsBool())
            return null;
        IMethodSymbol? function = member as IMethodSymbol ?? (member as IPropertySymbol)?.GetMethod;
        function = function?.PartialImplementationPart ?? function;
        if (function is not null && Declaration(function) is { } code && BodyOf(function, code) is { } body)
        {
            // Following every int method would bind much of a program for the sake of a few widths.
            bool isWorthBinding = aboutDiagrams || body is ArrowExpressionClauseSyntax or BlockSyntax { Statements.Count: 1 };
            return isWorthBinding && function is { RefKind: RefKind.None, IsConditional: false } ? new MemberCode(code, function) : null;
        }

        bool isReadOnly = member is IFieldSymbol { IsReadOnly: true } or IPropertySymbol { IsReadOnly: true };
        if (!isReadOnly || Initializer(member) is not { } initializer || AssignedNames(member.ContainingType).Contains(member.Name))
            return null;

        // Read too early, a diagram is null and fails in any case, but an int is a valid 0.
        bool isSetInTime = aboutDiagrams || EarlyStatics(member.ContainingType, cancellation).Contains(member);
        return isSetInTime ? new MemberCode(initializer, member) : null;
    }

    /// <summary>The names that are written in the places where a read-only member can be.</summary>
    private HashSet<string> AssignedNames(INamedTypeSymbol type)
    {
        if (assignedNames.TryGetValue(type, out HashSet<string>? names))
            return names;
        IEnumerable<SyntaxNode> places = type.GetMembers()
            .Select(InitializingCode)
            .OfType<SyntaxNode>()
            .Where(place => place is not TypeDeclarationSyntax);
        return assignedNames[type] =
        [
            .. places.SelectMany(place => place.DescendantNodes().OfType<IdentifierNameSyntax>())
                .Where(name => IsWritten(name, NamesValueType(name)))
                .Select(name => name.Identifier.ValueText),
        ];

        bool NamesValueType(IdentifierNameSyntax name) =>
            type.GetMembers(name.Identifier.ValueText) is [var member] && member.ValueType() is { IsValueType: true };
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

        bool ReachesOwnCode(IOperation operation) => !operation.ConstantValue.HasValue && operation.UsedMember() is { } used
            && IsInThisAssembly(used) && !early.Contains(used.OriginalDefinition);
    }
}
