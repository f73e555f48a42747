using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Symbols;

/// <summary>Recognises <c>=&gt; cache ??= value</c>, where the cache can hold nothing but an earlier result of the same code.</summary>
internal static class Caches
{
    public static bool IsFilledOnlyBy(ICoalesceAssignmentOperation assignment, ISymbol owner)
    {
        bool isWholeBody = assignment is { Parent: IReturnOperation, Syntax.Parent: ArrowExpressionClauseSyntax };
        if (!isWholeBody || assignment.Target is not IFieldReferenceOperation use)
            return false;
        IFieldSymbol cache = use.Field;
        bool isOwn = cache.IsStatic == owner.IsStatic && use.Instance is null or IInstanceReferenceOperation;
        bool takesNothing = owner is IMethodSymbol { Parameters: [], Arity: 0, MethodKind: not MethodKind.LocalFunction };

        // A copy of a record or a struct takes the cache along, though its other members may differ.
        bool isCopied = !cache.IsStatic && cache.ContainingType is { IsRecord: true } or { IsValueType: true };
        if (!isOwn || !takesNothing || isCopied || cache.DeclaredAccessibility != Accessibility.Private || cache.GetAttributes() is not [])
            return false;
        if (cache.AssociatedSymbol is IPropertySymbol property)
            return assignment.Syntax.Parent?.Parent is PropertyDeclarationSyntax && !IsNamed(property, IsAssigned);
        return StoredMembers.Initializer(cache) is null && !IsNamed(cache, name => !use.Syntax.Span.Contains(name.Span));
    }

    private static bool IsAssigned(IdentifierNameSyntax name) =>
        name.Ancestors().OfType<AssignmentExpressionSyntax>().Any(assignment => assignment.Left.Span.Contains(name.Span));

    private static bool IsNamed(ISymbol member, Func<IdentifierNameSyntax, bool> counts) => member.ContainingType.DeclaringSyntaxReferences
        .SelectMany(part => part.GetSyntax().DescendantNodes().OfType<IdentifierNameSyntax>())
        .Any(name => name.Identifier.ValueText == member.Name && counts(name));
}
