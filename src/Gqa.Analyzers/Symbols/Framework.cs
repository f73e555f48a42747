using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Symbols;

/// <summary>The types of .NET whose behaviour the analysis knows.</summary>
internal static class Framework
{
    /// <summary>Whether the symbol is declared in <c>System</c> or a namespace below it.</summary>
    public static bool Declares(ISymbol symbol)
    {
        INamespaceSymbol? space = symbol.ContainingNamespace;
        while (space is { ContainingNamespace.IsGlobalNamespace: false })
            space = space.ContainingNamespace;
        return space?.Name == nameof(System) && !symbol.IsInSource();
    }

    /// <summary>A collection whose elements can be replaced, but not its length.</summary>
    public static bool HasFixedLength(ITypeSymbol? type) => type is IArrayTypeSymbol { Rank: 1 } || Is(type, "Span");

    public static bool IsList(ITypeSymbol? type) => Is(type, "List") || Is(type, "IList") || Is(type, "ICollection");

    public static bool IsWorklist(ITypeSymbol? type) => Is(type, "Queue") || Is(type, "Stack");

    public static bool IsDictionary(ITypeSymbol? type) =>
        Is(type, "Dictionary") || Is(type, "IDictionary") || Is(type, "IReadOnlyDictionary");

    public static bool IsReadOnlyList(ITypeSymbol? type) =>
        type is { Name: "IEnumerable" or "IReadOnlyList" or "IReadOnlyCollection" or "ReadOnlySpan" or "ImmutableArray" or "ImmutableList" }
        && Declares(type);

    /// <summary>A collection that cannot be changed through this type, but may be under another.</summary>
    public static bool MayBeView(ITypeSymbol? type) =>
        type is { Name: "IEnumerable" or "IReadOnlyList" or "IReadOnlyCollection" or "IReadOnlyDictionary" } && Declares(type);

    public static bool IsImmutable(ITypeSymbol? type) => Is(type, "ImmutableArray") || Is(type, "ImmutableList");

    public static bool IsMutable(ITypeSymbol? type) =>
        HasFixedLength(type) || IsList(type) || IsWorklist(type) || Is(type, "Dictionary") || Is(type, "IDictionary");

    /// <summary>A mutable collection, or a type of the project, which may hold one or have members that change.</summary>
    public static bool CanBeChanged(ITypeSymbol type) => IsMutable(type) || type.IsInSource();

    /// <summary>A collection that keeps its elements in order, and keeps them all.</summary>
    public static bool IsOrdered(ITypeSymbol? type) => HasFixedLength(type) || IsList(type) || IsReadOnlyList(type);

    public static ImmutableArray<ITypeSymbol> ElementTypes(ITypeSymbol? type) =>
        type is IArrayTypeSymbol array ? [array.ElementType] : (type as INamedTypeSymbol)?.TypeArguments ?? [];

    /// <summary>Whether a method of this name may change a collection that it is given or called on.</summary>
    public static bool Mutates(string method) => method
        is "Add" or "AddRange" or "TryAdd" or "Insert" or "InsertRange" or "Remove" or "RemoveAt" or "RemoveAll" or "RemoveRange"
        or "Clear" or "Reverse" or "Sort" or "Fill" or "SetValue" or "AsSpan" or "AsMemory" or "Copy" or "CopyTo" or "ConstrainedCopy"
        or "Enqueue" or "Dequeue" or "TryDequeue" or "Push" or "Pop" or "TryPop";

    /// <summary>Whether a member only shows or keeps its arguments, so that it is no guard.</summary>
    public static bool IsHarmless(ISymbol member) =>
        Declares(member) && (member.ContainingType.Name is not ("Debug" or "Trace" or "Contract" or "Environment") || Prints(member))
        && !member.Name.StartsWith("Throw", StringComparison.Ordinal)
        && member is not IMethodSymbol { MethodKind: MethodKind.DelegateInvoke };

    public static bool Is(ITypeSymbol? type, string name) => type?.Name == name && Declares(type);

    private static bool Prints(ISymbol member) =>
        member.Name is "Write" or "WriteLine" or "Print" or "TraceInformation" or "TraceWarning" or "TraceError";
}
