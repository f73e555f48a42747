using Gqa.Analyzers.Values;
using Gqa.Syntax;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Symbols;

/// <summary>The symbols of Gqa in one compilation. They are found by assembly, so a user's own <c>Diagram</c> or <c>Normal</c> is never taken for them.</summary>
internal sealed class Library
{
    private readonly IAssemblySymbol semantics;
    private readonly IAssemblySymbol? testing;
    private readonly INamedTypeSymbol diagram;
    private readonly INamedTypeSymbol? law;
    private readonly Dictionary<ISymbol, Value> constants = new(SymbolEqualityComparer.Default);

    private Library(IAssemblySymbol semantics, IAssemblySymbol? testing, INamedTypeSymbol diagram)
    {
        this.semantics = semantics;
        this.testing = testing;
        this.diagram = diagram;
        law = testing?.GetTypeByMetadataName("Gqa.Testing.Law");
        (string, Diagram)[] derived = [(nameof(Diagrams.Cup), Diagrams.Cup), (nameof(Diagrams.Cap), Diagrams.Cap), (nameof(Diagrams.Id), Diagrams.Id), (nameof(Diagrams.Empty), Diagrams.Empty), (nameof(Diagrams.Swap), Diagrams.Swap)];
        foreach ((string name, Diagram value) in derived.Concat(GeneratorInfo.All.Select(info => (info.Generator.ToString(), (Diagram)Primitive.Of(info.Generator)))))
            AddConstant(nameof(Diagrams), name, DiagramValue.Of(value, name));
        foreach (ModelInfo model in ModelInfo.All)
            AddConstant(model.Kind.ToString(), "Model", new ModelValue(model));
    }

    /// <summary>Null for a compilation that does not reference Gqa.</summary>
    public static Library? Find(Compilation compilation)
    {
        IAssemblySymbol? semantics = Referenced("Gqa.Semantics");
        return semantics?.GetTypeByMetadataName("Gqa.Diagram") is { } diagram ? new Library(semantics, Referenced("Gqa.Testing"), diagram) : null;

        IAssemblySymbol? Referenced(string name) => compilation.SourceModule.ReferencedAssemblySymbols.FirstOrDefault(assembly => assembly.Name == name);
    }

    public bool Declares(ISymbol? symbol) => symbol?.ContainingAssembly is { } assembly && (ReferenceEquals(assembly, semantics) || ReferenceEquals(assembly, testing));

    public bool IsDiagram(ITypeSymbol? type) => type is { SpecialType: SpecialType.None }
        && (SymbolEqualityComparer.Default.Equals(type, diagram) || (type is ITypeParameterSymbol { ConstraintTypes: [var bound, ..] } && SymbolEqualityComparer.Default.Equals(bound, diagram)));

    /// <summary>Whether values of the type are diagrams, laws or models, or are delegates that return diagrams or laws.</summary>
    public bool IsFollowed(ITypeSymbol? type) => IsDiagramOrLaw(type) || (type is INamedTypeSymbol named
        && (named.TypeKind == TypeKind.Delegate ? IsDiagramOrLaw(named.DelegateInvokeMethod?.ReturnType) : named.Name == "IModel" && Declares(named)));

    public bool Is(AttributeData attribute, string name) => attribute.AttributeClass is { } type && type.Name == name && Declares(type);

    /// <summary>The value of a generator, whatever its factor, or of a built-in model.</summary>
    public Value? ConstantOf(ISymbol member) => constants.TryGetValue(member, out Value? value) ? value : null;

    private bool IsDiagramOrLaw(ITypeSymbol? type) => IsDiagram(type) || (law is not null && SymbolEqualityComparer.Default.Equals(type, law));

    private void AddConstant(string type, string name, Value value)
    {
        foreach (ISymbol member in semantics.GetTypeByMetadataName("Gqa." + type)?.GetMembers(name) ?? [])
            constants[member] = value;
    }
}
