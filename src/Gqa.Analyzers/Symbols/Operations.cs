using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Symbols;

/// <summary>The symbols that operations refer to. A switch on the kind is much quicker than one on interfaces.</summary>
internal static class Operations
{
    /// <summary>The field, property, method, constructor or operator that an operation uses.</summary>
    public static ISymbol? UsedMember(this IOperation operation) => operation.UsedMember(operation.Kind);

    public static ISymbol? UsedMember(this IOperation operation, OperationKind kind) => kind switch
    {
        OperationKind.PropertyReference or OperationKind.FieldReference or OperationKind.MethodReference =>
            ((IMemberReferenceOperation)operation).Member,
        OperationKind.Invocation => ((IInvocationOperation)operation).TargetMethod,
        OperationKind.ObjectCreation => ((IObjectCreationOperation)operation).Constructor,
        OperationKind.Binary => ((IBinaryOperation)operation).OperatorMethod,
        OperationKind.Unary => ((IUnaryOperation)operation).OperatorMethod,
        OperationKind.CompoundAssignment => ((ICompoundAssignmentOperation)operation).OperatorMethod,
        OperationKind.Conversion => ((IConversionOperation)operation).OperatorMethod,
        _ => null,
    };

    /// <summary>The local or parameter that an operation names.</summary>
    public static ISymbol? UsedVariable(this IOperation operation) => operation.Kind switch
    {
        OperationKind.LocalReference => ((ILocalReferenceOperation)operation).Local,
        OperationKind.ParameterReference => ((IParameterReferenceOperation)operation).Parameter,
        _ => null,
    };

    /// <summary>Whether the project defines none of the symbols that a conditional call needs.</summary>
    public static bool IsCompiledAway(this IInvocationOperation call) => !call.TargetMethod.GetAttributes().Any(attribute =>
        attribute.ConstructorArguments is [{ Value: string symbol }]
        && call.Syntax.SyntaxTree.Options.PreprocessorSymbolNames.Contains(symbol));

    /// <summary>The lambda or local function that an operation declares.</summary>
    public static IMethodSymbol? DeclaredFunction(this IOperation operation) => operation.Kind switch
    {
        OperationKind.AnonymousFunction => ((IAnonymousFunctionOperation)operation).Symbol,
        OperationKind.LocalFunction => ((ILocalFunctionOperation)operation).Symbol,
        _ => null,
    };
}
