using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Gqa.Analyzers.Symbols;

/// <summary>Says which fields, automatic properties and parameters of primary constructors keep what construction gives them.</summary>
internal sealed class StoredMembers(Compilation compilation)
{
    private readonly ConcurrentDictionary<ISymbol, NameUses> inTypes = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, NameUses> inConstruction = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, bool> keepers = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, ISymbol[]> changing = new(SymbolEqualityComparer.Default);
    private readonly CollectionChanges collections = new(compilation);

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
        IPropertySymbol { IsAbstract: false, IsExtern: false, IsPartialDefinition: false } => Declaration(member) switch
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
        if (member.ContainingType is null || !member.IsInSource() || !IsStored(member))
            return false;
        bool onlyItsTypeWrites = member switch
        {
            IFieldSymbol field => field.IsReadOnly || field.DeclaredAccessibility == Accessibility.Private,
            IPropertySymbol { SetMethod: { IsInitOnly: false } setter } => setter.DeclaredAccessibility == Accessibility.Private,
            _ => true,
        };

        // Each new object runs its constructor, which may assign a static member again.
        bool isSetOften = member.IsStatic && !IsReadOnly(member) && IsConstructed(member);
        bool isReplacedWhole = member is { IsStatic: false, ContainingType.IsValueType: true }
            && UsesIn(member.ContainingType).ReplacesItself;
        return onlyItsTypeWrites && !isSetOften && !isReplacedWhole && !WritesTo(member).Reassigned.Contains(member.Name);
    }

    /// <summary>What the objects of a type store and may assign again. An override could store a virtual member elsewhere.</summary>
    public ISymbol[] Changing(INamedTypeSymbol type) => changing.GetOrAdd(type.OriginalDefinition, _ =>
    {
        IEnumerable<ISymbol> primary = type.OriginalDefinition.InstanceConstructors
            .Where(constructor => Declaration(constructor) is TypeDeclarationSyntax && !type.IsRecord)
            .SelectMany(constructor => constructor.Parameters);
        IEnumerable<ISymbol> stored = type.OriginalDefinition.GetMembers().Concat(primary).Where(IsStored);
        return [.. stored.Where(member => member is { IsStatic: false, IsVirtual: false, IsOverride: false } && !IsStable(member))];
    });

    /// <summary>Whether a constructor may assign it.</summary>
    public bool IsConstructed(ISymbol member) => WritesTo(member).Constructed.Contains(member.Name);

    /// <summary>Whether an object initializer or a <c>with</c> may replace what the constructor put in it.</summary>
    public bool IsReplaceable(ISymbol member) => member is IPropertySymbol { SetMethod.IsInitOnly: true }
        || (!IsReadOnly(member) && UsesIn(member.ContainingType).Initialized.Contains(member.Name));

    /// <summary>Whether no code in sight changes the elements of the collection that it holds.</summary>
    public bool KeepsElements(ISymbol member)
    {
        // A list inside a collection can be changed under any name.
        ITypeSymbol? type = member.ValueType();
        if (Framework.ElementTypes(type).Any(inner => Framework.IsList(inner) || Framework.IsDictionary(inner)))
            return false;
        if (!Framework.IsMutable(type))
            return true;
        bool isPrivate = member is IParameterSymbol || member.DeclaredAccessibility == Accessibility.Private;
        if (keepers.TryGetValue(member, out bool keeps))
            return keeps;
        return keepers[member] = !collections.MayChange((isPrivate ? UsesIn(member.ContainingType) : Everywhere).AsCollection(member));
    }

    private static bool IsReadOnly(ISymbol member) => member is IFieldSymbol { IsReadOnly: true } or IPropertySymbol { IsReadOnly: true };

    private static bool IsAutomatic(AccessorDeclarationSyntax accessor) => accessor is { Body: null, ExpressionBody: null };

    /// <summary>The code in a member that may assign a read-only one.</summary>
    private static SyntaxNode? InitializingCode(ISymbol member) => member switch
    {
        IMethodSymbol method when method.IsInitOnly || method.MethodKind is MethodKind.Constructor or MethodKind.StaticConstructor =>
            Declaration(method.PartialImplementationPart ?? method) is { } code and not TypeDeclarationSyntax ? code : null,
        IMethodSymbol => null,
        _ => Initializer(member),
    };

    private static NameUses Search(
        ConcurrentDictionary<ISymbol, NameUses> known, INamedTypeSymbol type, Func<INamedTypeSymbol, IEnumerable<SyntaxNode?>> codeOf)
    {
        if (!known.TryGetValue(type, out NameUses? uses))
            known[type] = uses = Search(type, codeOf(type));
        return uses;
    }

    private static NameUses Search(INamedTypeSymbol type, IEnumerable<SyntaxNode?> code) =>
        new(code.OfType<SyntaxNode>(), name => type.GetMembers(name) is [var member] && member.ValueType() is { IsValueType: true });

    private NameUses WritesTo(ISymbol member) => IsReadOnly(member)
        ? Search(inConstruction, member.ContainingType.OriginalDefinition, static type => type.GetMembers().Select(InitializingCode))
        : UsesIn(member.ContainingType);

    private NameUses UsesIn(INamedTypeSymbol owner) =>
        Search(inTypes, owner.OriginalDefinition, static type => type.DeclaringSyntaxReferences.Select(part => part.GetSyntax()));
}
