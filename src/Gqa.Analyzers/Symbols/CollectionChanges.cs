using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Symbols;

/// <summary>Says whether uses of a collection may change it, through any number of calls. Namesakes are taken for each other.</summary>
internal sealed class CollectionChanges(Compilation compilation)
{
    private static readonly string[] KnownTypes =
    [
        "Gqa.Diagrams", "Gqa.Diagram", "Gqa.ExactMatrix", "System.Array", "System.String", "System.Linq.Enumerable",
        "System.Collections.Generic.List`1", "System.Collections.Generic.Dictionary`2",
        "System.Collections.Generic.Queue`1", "System.Collections.Generic.Stack`1",
        "System.Collections.Immutable.ImmutableArray", "System.Collections.Immutable.ImmutableList",
    ];

    private readonly ConcurrentDictionary<string, CollectionUse[]> callees = new();

    /// <summary>The members of .NET and of Gqa that only read, apart from those that <see cref="Framework.Mutates"/> lists.</summary>
    private HashSet<string> Readers => field ??=
    [
        "nameof",
        .. KnownTypes.Select(compilation.GetTypeByMetadataName).SelectMany(type => type?.MemberNames.Append(type.Name) ?? []),
    ];

    public bool MayChange(IEnumerable<CollectionUse> uses)
    {
        var seen = new HashSet<CollectionUse>(uses);
        var waiting = new Stack<CollectionUse>(seen);
        while (waiting.Count > 0)
        {
            CollectionUse use = waiting.Pop();
            if (use is CollectionUse.Changes)
                return true;
            if (use is not CollectionUse.GoesTo call)
                continue;
            foreach (CollectionUse further in callees.GetOrAdd(call.Callee, UsesInside).Where(seen.Add))
                waiting.Push(further);
        }

        return false;
    }

    private static IEnumerable<CollectionUse> UsesInside(ISymbol callee) => callee switch
    {
        IMethodSymbol method => MutableFormals(method).SelectMany(formal => UsesOf(formal, method.PartialImplementationPart ?? method)),
        INamedTypeSymbol type when type.InstanceConstructors.SelectMany(MutableFormals).Any() => [new CollectionUse.Changes()],
        _ when callee.ValueType() is { TypeKind: TypeKind.Delegate } => [new CollectionUse.Changes()],
        _ => [],
    };

    private static IEnumerable<IParameterSymbol> MutableFormals(IMethodSymbol method) =>
        method.Formals().Where(formal => Framework.IsMutable(formal.Type) || formal.Type is ITypeParameterSymbol);

    private static IEnumerable<CollectionUse> UsesOf(IParameterSymbol formal, IMethodSymbol method) =>
        new NameUses(method.DeclaringSyntaxReferences.Select(part => part.GetSyntax()), static _ => false).AsCollection(formal);

    private CollectionUse[] UsesInside(string callee)
    {
        ISymbol[] own = [.. compilation.GetSymbolsWithName(callee, SymbolFilter.TypeAndMember)];
        bool mayChange = Framework.Mutates(callee) || (own.Length == 0 && !Readers.Contains(callee));
        return mayChange ? [new CollectionUse.Changes()] : [.. own.SelectMany(UsesInside)];
    }
}
