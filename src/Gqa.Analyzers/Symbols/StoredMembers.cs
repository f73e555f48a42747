using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Gqa.Analyzers.Symbols;

/// <summary>Says which fields, automatic properties and parameters of primary constructors keep what construction gives them.</summary>
internal sealed class StoredMembers(Compilation compilation)
{
    private readonly ConcurrentDictionary<ISymbol, NameUses> inTypes = new(SymbolEqualityComparer.Default);

    // Two threads may both search, and find the same.
    private NameUses Everywhere => field ??= new NameUses(compilation.SyntaxTrees.Select(tree => tree.GetRoot()), static _ => false);

    public static SyntaxNode? Declaration(ISymbol member) => member.DeclaringSyntaxReferences is [var only] ? only.GetSyntax() : null;

    public static EqualsValueClauseSyntax? Initializer(ISymbol member) => Declaration(member) switch
    {
        VariableDeclaratorSyntax field => field.Initializer,
        PropertyDeclarationSyntax property => property.Initializer,
        _ => null,
    };

    /// <summary>Whether reading the member gives what was last put in it, with no code in between.</summary>
    public static bool IsStored(ISymbol member) => member switch
    {
        IFieldSymbol field => field is { IsConst: false, IsImplicitlyDeclared: false, RefKind: RefKind.None },
        IParameterSymbol => true,
        IPropertySymbol { IsAbstract: false, IsExtern: false } => Declaration(member) switch
        {
            PropertyDeclarationSyntax { AccessorList.Accessors: var accessors } => accessors.All(IsAutomatic),
            var other => other is ParameterSyntax,
        },
        _ => false,
    };

    /// <summary>Whether it keeps its value once its object is made.</summary>
    public bool IsStable(ISymbol member)
    {
        member = member.OriginalDefinition;
        if (member.ContainingType is not { } type || !member.IsInSource() || !IsStored(member))
            return false;
        bool onlyItsTypeWrites = member switch
        {
            IFieldSymbol field => field.IsReadOnly || field.DeclaredAccessibility == Accessibility.Private,
            IPropertySymbol { SetMethod: { IsInitOnly: false } setter } => setter.DeclaredAccessibility == Accessibility.Private,
            _ => true,
        };

        // Each new object runs its constructor, which may assign a static member again.
        bool isSetOften = member.IsStatic && !IsReadOnly(member) && IsConstructed(member);
        return onlyItsTypeWrites && !isSetOften && !UsesIn(type).Reassigned.Contains(member.Name);
    }

    /// <summary>Whether a constructor may assign it.</summary>
    public bool IsConstructed(ISymbol member) => UsesIn(member.ContainingType).Constructed.Contains(member.Name);

    /// <summary>Whether an object initializer or a <c>with</c> may replace what the constructor put in it.</summary>
    public bool IsReplaceable(ISymbol member) => member is IPropertySymbol { SetMethod.IsInitOnly: true }
        || (!IsReadOnly(member) && UsesIn(member.ContainingType).Initialized.Contains(member.Name));

    /// <summary>Whether no code in sight changes the elements of the collection that it holds.</summary>
    public bool KeepsElements(ISymbol member)
    {
        if (!Framework.IsMutable(member.ValueType()))
            return true;
        bool isPrivate = member is IParameterSymbol || member.DeclaredAccessibility == Accessibility.Private;
        return !(isPrivate ? UsesIn(member.ContainingType) : Everywhere).Mutated.Contains(member.Name);
    }

    private static bool IsReadOnly(ISymbol member) => member is IFieldSymbol { IsReadOnly: true } or IPropertySymbol { IsReadOnly: true };

    private static bool IsAutomatic(AccessorDeclarationSyntax accessor) => accessor is { Body: null, ExpressionBody: null };

    private NameUses UsesIn(INamedTypeSymbol type)
    {
        type = type.OriginalDefinition;
        if (!inTypes.TryGetValue(type, out NameUses? uses))
            inTypes[type] = uses = new NameUses(type.DeclaringSyntaxReferences.Select(part => part.GetSyntax()), IsValueType);
        return uses;

        bool IsValueType(string name) => type.GetMembers(name) is [var member] && member.ValueType() is { IsValueType: true };
    }
}
