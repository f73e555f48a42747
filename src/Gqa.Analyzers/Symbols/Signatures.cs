using System.Collections.Immutable;
using Microsoft.CodeAnalysis;

namespace Gqa.Analyzers.Symbols;

/// <summary>Questions about code that every kind of member answers alike.</summary>
internal static class Signatures
{
    public static ITypeSymbol? ValueType(this ISymbol symbol) => symbol switch
    {
        IMethodSymbol method => method.ReturnType,
        IPropertySymbol property => property.Type,
        IFieldSymbol field => field.Type,
        IParameterSymbol parameter => parameter.Type,
        ILocalSymbol local => local.Type,
        _ => null,
    };

    /// <summary>The parameters, and after them the receiver of an extension block.</summary>
    public static ImmutableArray<IParameterSymbol> Formals(this ISymbol member)
    {
        ImmutableArray<IParameterSymbol> own = member switch
        {
            IMethodSymbol method => method.Parameters,
            IPropertySymbol property => property.Parameters,
            _ => [],
        };
        if (member is { IsStatic: false, ContainingSymbol: INamedTypeSymbol { IsExtension: true, ExtensionParameter: { } receiver } })
            return own.Add(receiver);
        return own;
    }

    /// <summary>Whether the code is half typed, so that it may not yet say what the user means.</summary>
    public static bool IsUnfinished(this SyntaxNode code) =>
        code.ContainsDiagnostics && code.GetDiagnostics().Any(diagnostic => diagnostic.DefaultSeverity == DiagnosticSeverity.Error);

    public static bool IsInt(this ITypeSymbol? type) => type?.SpecialType == SpecialType.System_Int32;

    public static bool IsBool(this ITypeSymbol? type) => type?.SpecialType == SpecialType.System_Boolean;

    public static bool IsNullable(this ITypeSymbol? type) => type?.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T;

    /// <summary>The values of the members of an enum over <c>int</c>.</summary>
    public static IEnumerable<int> EnumValues(this ITypeSymbol type) =>
        type.GetMembers().OfType<IFieldSymbol>().Select(member => member.ConstantValue).OfType<int>();

    public static bool IsVoid(this ITypeSymbol? type) => type?.SpecialType == SpecialType.System_Void;

    public static bool IsInSource(this ISymbol symbol) => symbol.OriginalDefinition.Locations is [{ IsInSource: true }, ..];

    /// <summary>The lambda or local function that declares a variable or a local function, or null when a member does.</summary>
    public static IMethodSymbol? NestedOwner(this ISymbol symbol) =>
        symbol.ContainingSymbol is IMethodSymbol { MethodKind: MethodKind.AnonymousFunction or MethodKind.LocalFunction } function
            ? function
            : null;
}
