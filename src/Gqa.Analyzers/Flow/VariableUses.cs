using Gqa.Analyzers.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

/// <summary>What one use of a variable can do to it.</summary>
internal static class VariableUses
{
    /// <summary>
    /// Whether the parent certainly takes a copy of the variable. Every use that is not listed counts as a possible change.
    /// </summary>
    public static bool IsCopied(IOperation use) => use.Parent switch
    {
        IBinaryOperation or IUnaryOperation or IConversionOperation or ICoalesceOperation => true,
        IReturnOperation or IInterpolationOperation => true,
        IArgumentOperation argument => argument.Parameter?.RefKind == RefKind.None,
        IInvocationOperation or IPropertyReferenceOperation or IMethodReferenceOperation => !TakesReceiverByReference(use.Parent),
        IAssignmentOperation assignment => assignment.Value == use && assignment is not ISimpleAssignmentOperation { IsRef: true },
        IVariableInitializerOperation initializer => initializer.Parent is IVariableDeclaratorOperation { Symbol.RefKind: RefKind.None },
        IConditionalOperation conditional => !conditional.IsRef,
        ITupleOperation tuple => !IsDeconstructedInto(tuple),
        IIsPatternOperation or IIsTypeOperation or ILoopOperation or IConditionalAccessOperation => true,
        ISwitchOperation or ISwitchExpressionOperation or ISwitchExpressionArmOperation => true,
        IArrayInitializerOperation or ICollectionExpressionOperation or IArrayElementReferenceOperation or IArrayCreationOperation => true,
        IRangeOperation or INameOfOperation => true,
        IFieldReferenceOperation or ISymbolInitializerOperation => true,
        _ => false,
    };

    private static bool TakesReceiverByReference(IOperation use) =>
        use.UsedMember()?.ContainingType?.ExtensionParameter is { RefKind: not RefKind.None };

    private static bool IsDeconstructedInto(IOperation tuple)
    {
        while (tuple.Parent is ITupleOperation or IConversionOperation)
            tuple = tuple.Parent;
        return tuple.Parent is IDeclarationExpressionOperation or IForEachLoopOperation
            || (tuple.Parent as IAssignmentOperation)?.Target == tuple;
    }

    /// <summary>
    /// Whether the use is the target of an assignment that makes up a statement. One inside an argument may be compiled away, or be
    /// skipped.
    /// </summary>
    public static bool IsPlainWrite(IOperation use)
    {
        IOperation? write = use.Parent;
        bool plain = write switch
        {
            ICompoundAssignmentOperation { OperatorMethod.IsStatic: false } or ISimpleAssignmentOperation { IsRef: true } => false,
            IAssignmentOperation assignment => assignment.Target == use,
            _ => write is IIncrementOrDecrementOperation,
        };
        while (write?.Parent is IAssignmentOperation)
            write = write.Parent;
        return plain && write?.Parent is IExpressionStatementOperation or IVariableInitializerOperation or IReturnOperation;
    }
}
