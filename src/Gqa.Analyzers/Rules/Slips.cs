using Gqa.Analyzers.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Rules;

/// <summary>The rules that need no widths. They speak to the author of the code, so they leave generated code alone.</summary>
internal sealed class Slips(Compilation compilation, Library library)
{
    private readonly ArithmeticMustBeReal arithmetic = new(library);
    private readonly LawsMustBeUsed laws = new(compilation, library);

    /// <summary>A quick test, which every operation with a slip in it passes.</summary>
    public static bool IsSuspect(IOperation operation, OperationKind kind, Library library) => kind switch
    {
        OperationKind.Binary => ((IBinaryOperation)operation).OperatorKind is BinaryOperatorKind.Divide or BinaryOperatorKind.ExclusiveOr,
        OperationKind.ExpressionStatement or OperationKind.VariableDeclarator => library.HasLaws,
        _ => false,
    };

    public Diagnostic? In(IOperation suspect, ISymbol owner, CancellationToken cancellation)
    {
        Diagnostic? slip = suspect switch
        {
            IBinaryOperation binary => arithmetic.Check(binary),
            IExpressionStatementOperation statement => laws.Check(statement, owner, cancellation),
            IVariableDeclaratorOperation local => laws.Check(local, owner, cancellation),
            _ => null,
        };
        return slip is null || IsGenerated(owner) || suspect.Root().Syntax.IsUnfinished() ? null : slip;
    }

    private static bool IsGenerated(ISymbol? member) => member is not (null or INamespaceSymbol)
        && (member.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "GeneratedCodeAttribute")
            || IsGenerated((member as IMethodSymbol)?.AssociatedSymbol ?? member.ContainingSymbol));
}
