using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Gqa.Analyzers.Values;
using Gqa.Syntax;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Symbols;

/// <summary>
/// The symbols of Gqa in one compilation. They are found by assembly, so a user's own <c>Diagram</c> or <c>Normal</c> is never
/// taken for them.
/// </summary>
internal sealed class Library
{
    private readonly IAssemblySymbol semantics;
    private readonly IAssemblySymbol? testing;
    private readonly INamedTypeSymbol diagram;
    private readonly INamedTypeSymbol? law, number;
    private readonly Dictionary<ISymbol, Fact> constants = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ITypeSymbol, bool> carriers = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<object, MemberTraits> traits = new(ByReference.Instance);

    private Library(IAssemblySymbol semantics, IAssemblySymbol? testing, INamedTypeSymbol diagram)
    {
        this.semantics = semantics;
        this.testing = testing;
        this.diagram = diagram;
        law = testing?.GetTypeByMetadataName("Gqa.Testing.Law");
        number = semantics.GetTypeByMetadataName("Gqa.Number");
        AddDiagram(nameof(Diagrams.Cup), Diagrams.Cup);
        AddDiagram(nameof(Diagrams.Cap), Diagrams.Cap);
        AddDiagram(nameof(Diagrams.Id), Diagrams.Id);
        AddDiagram(nameof(Diagrams.Empty), Diagrams.Empty);
        AddDiagram(nameof(Diagrams.Swap), Diagrams.Swap);
        foreach (GeneratorInfo info in GeneratorInfo.All)
            AddDiagram(info.Generator.ToString(), Primitive.Of(info.Generator));
        foreach (ModelInfo model in ModelInfo.All)
            AddConstant(model.Kind.ToString(), "Model", new ModelValue(model));
    }

    /// <summary>Whether the compilation references Gqa.Testing.</summary>
    public bool HasLaws => law is not null;

    /// <summary>Null for a compilation that does not reference Gqa.</summary>
    public static Library? Find(Compilation compilation)
    {
        IAssemblySymbol? semantics = Referenced("Gqa.Semantics");
        if (semantics?.GetTypeByMetadataName("Gqa.Diagram") is not { } diagram)
            return null;
        return new Library(semantics, Referenced("Gqa.Testing"), diagram);

        IAssemblySymbol? Referenced(string name) =>
            compilation.SourceModule.ReferencedAssemblySymbols.FirstOrDefault(assembly => assembly.Name == name);
    }

    public bool Declares(ISymbol? symbol) =>
        symbol?.ContainingAssembly is { } assembly && (ReferenceEquals(assembly, semantics) || ReferenceEquals(assembly, testing));

    /// <summary>Those of a local function are not kept, since its symbol holds on to the code around it.</summary>
    public MemberTraits TraitsOf(ISymbol member)
    {
        if (traits.TryGetValue(member, out MemberTraits? known))
            return known;
        var found = new MemberTraits(member, this);
        return found.MethodKind == MethodKind.LocalFunction ? found : traits.GetOrAdd(member, found);
    }

    public bool IsDiagram(ITypeSymbol? type) => type is { SpecialType: SpecialType.None }
        && (IsExactlyDiagram(type) || (type is ITypeParameterSymbol { ConstraintTypes: [var bound, ..] } && IsExactlyDiagram(bound)));

    /// <summary>Whether values of the type have two widths: diagrams, their meanings and matrices.</summary>
    public bool HasWidths(ITypeSymbol? type) => IsDiagram(type) || IsMatrix(type)
        || (type is { SpecialType: SpecialType.None, Name: "Gauss" or "GaussEx" or "QuadRel" or "AffRel" } && Declares(type));

    public bool IsNumber(ITypeSymbol? type) => number is not null && SymbolEqualityComparer.Default.Equals(type, number);

    public bool IsMatrix(ITypeSymbol? type) => type is { Name: nameof(ExactMatrix) } && Declares(type);

    /// <summary>Whether values of the type have widths, or are laws or models.</summary>
    public bool IsFollowed(ITypeSymbol? type) =>
        type is { SpecialType: SpecialType.None } && (HasWidths(type) || IsLaw(type) || (type.Name == "IModel" && Declares(type)));

    /// <summary>
    /// Whether values of the type are followed, or are collections, tuples, delegates or objects with such values in them.
    /// </summary>
    public bool Carries(ITypeSymbol? type)
    {
        if (type is not { SpecialType: SpecialType.None })
            return false;
        if (!carriers.TryGetValue(type, out bool carries))
            carriers[type] = carries = Wraps(type) || Holds(type);
        return carries;
    }

    /// <summary>The fragment that a <c>[WithinFragment]</c> names, or null for any other attribute.</summary>
    public Fragment? FragmentOf(AttributeData attribute) =>
        Is(attribute, nameof(WithinFragmentAttribute)) && attribute.ConstructorArguments is [{ Value: int fragment }]
            ? (Fragment)fragment
            : null;

    public bool Is(AttributeData attribute, string name) => attribute.AttributeClass is { } type && type.Name == name && Declares(type);

    /// <summary>The value of a generator, whatever its factor, or of a built-in model.</summary>
    public Fact? ConstantOf(ISymbol member) => constants.TryGetValue(member, out Fact? value) ? value : null;

    private bool IsLaw(ITypeSymbol type) => law is not null && SymbolEqualityComparer.Default.Equals(type, law);

    private bool Holds(ITypeSymbol? type) =>
        type is not null && type.IsInSource() && (type.GetMembers().Any(member => Wraps(member.ValueType())) || Holds(type.BaseType));

    private bool Wraps(ITypeSymbol? type) => IsFollowed(type) || type switch
    {
        IArrayTypeSymbol array => Wraps(array.ElementType),
        INamedTypeSymbol named => named.TypeArguments.Any(Wraps) || IsFollowed(named.DelegateInvokeMethod?.ReturnType),
        _ => false,
    };

    private void AddConstant(string type, string name, Fact value)
    {
        foreach (ISymbol member in semantics.GetTypeByMetadataName("Gqa." + type)?.GetMembers(name) ?? [])
            constants[member] = value;
    }

    private void AddDiagram(string name, Diagram value) => AddConstant(nameof(Diagrams), name, DiagramValue.Of(value, name));

    private bool IsExactlyDiagram(ITypeSymbol type) => SymbolEqualityComparer.Default.Equals(type, diagram);

    private sealed class ByReference : IEqualityComparer<object>
    {
        public static ByReference Instance { get; } = new();

        public new bool Equals(object? x, object? y) => ReferenceEquals(x, y);

        public int GetHashCode(object obj) => RuntimeHelpers.GetHashCode(obj);
    }
}
