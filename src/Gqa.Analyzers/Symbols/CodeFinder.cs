using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Symbols;

/// <summary>The code that gives a member its value, and the symbol that owns that code.</summary>
/// <param name="Code">A body or an initializer.</param>
/// <param name="Owner">The method, accessor, field or property.</param>
/// <param name="IsAboutDiagrams">Whether its signature has diagrams in it, so that it is analysed before its users.</param>
internal readonly record struct MemberCode(SyntaxNode Code, ISymbol Owner, bool IsAboutDiagrams);

/// <summary>Finds the code of the members whose value no override, constructor or assignment can change.</summary>
internal sealed class CodeFinder(Compilation compilation, Library library)
{
    private readonly ConcurrentDictionary<ISymbol, MemberCode?> known = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, HashSet<ISymbol>> earlyStatics = new(SymbolEqualityComparer.Default);

    public StoredMembers Stored { get; } = new(compilation);

    public static bool IsOverridable(ISymbol member)
    {
        bool isSealed = member.IsSealed || member.ContainingType is { IsSealed: true };
        return member.IsAbstract || ((member.IsVirtual || member.IsOverride) && !isSealed);
    }

    public MemberCode? Of(ISymbol member, CancellationToken cancellation) => IsOverridable(member) ? null : CodeOf(member, cancellation);

    /// <summary>The member's own code, though an override may replace it.</summary>
    public MemberCode? CodeOf(ISymbol member, CancellationToken cancellation)
    {
        member = member.OriginalDefinition;
        if (member.IsImplicitlyDeclared || !IsInThisAssembly(member))
            return null;
        return known.TryGetValue(member, out MemberCode? definition) ? definition : known[member] = Find(member, cancellation);
    }

    // Widths cross files, and only a semantic model of the other file can say what its members are.
#pragma warning disable RS1030
    public IOperation? Bind(SyntaxNode code, CancellationToken cancellation) =>
        compilation.GetSemanticModel(code.SyntaxTree).GetOperation(code, cancellation);
#pragma warning restore RS1030

    public bool IsInThisAssembly(ISymbol member) => SymbolEqualityComparer.Default.Equals(member.ContainingAssembly, compilation.Assembly);

    private static bool HasBody(IMethodSymbol function, SyntaxNode code) => code switch
    {
        BaseMethodDeclarationSyntax method when method.ParameterList.Parameters.Count == function.Parameters.Length =>
            method.Body is not null || method.ExpressionBody is not null,
        AccessorDeclarationSyntax accessor => accessor.Body is not null || accessor.ExpressionBody is not null,
        _ => code is ArrowExpressionClauseSyntax,
    };

    private MemberCode? Find(ISymbol member, CancellationToken cancellation)
    {
        bool aboutDiagrams = library.Carries(member.ValueType()) || member.Formals().Any(formal => library.Carries(formal.Type));
        IMethodSymbol? function = member as IMethodSymbol ?? (member as IPropertySymbol)?.GetMethod;
        function = function?.PartialImplementationPart ?? function;
        if (function is not null && StoredMembers.Declaration(function) is { } code && HasBody(function, code))
            return function is { RefKind: RefKind.None, IsConditional: false } ? new MemberCode(code, function, aboutDiagrams) : null;

        if (StoredMembers.Initializer(member) is not { } initializer)
            return null;
        if (!Stored.IsStable(member) || Stored.IsConstructed(member) || Stored.IsReplaceable(member))
            return null;

        // Read too early, a diagram is null and fails in any case, but an int is a valid 0.
        bool isSetInTime = aboutDiagrams || member.ValueType() is { IsReferenceType: true }
            || EarlyStatics(member.ContainingType, cancellation).Contains(member);
        return isSetInTime ? new MemberCode(initializer, member, aboutDiagrams) : null;
    }

    /// <summary>The static members that get their values before any code runs that could read them.</summary>
    private HashSet<ISymbol> EarlyStatics(INamedTypeSymbol type, CancellationToken cancellation)
    {
        if (earlyStatics.TryGetValue(type, out HashSet<ISymbol>? early))
            return early;
        early = new HashSet<ISymbol>(SymbolEqualityComparer.Default);
        foreach (ISymbol member in type.GetMembers().Where(member => member is { IsStatic: true } and not IFieldSymbol { IsConst: true }))
        {
            if (StoredMembers.Initializer(member) is not { } initializer)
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
