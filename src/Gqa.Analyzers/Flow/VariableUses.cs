using Gqa.Analyzers.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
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
        IReturnOperation => use.Syntax.Parent is not RefExpressionSyntax,
        IInterpolationOperation or IPropertySubpatternOperation or IMemberInitializerOperation => true,
        IArgumentOperation argument => argument.Parameter?.RefKind is RefKind.None or RefKind.In,
        IInvocationOperation or IPropertyReferenceOperation or IMethodReferenceOperation => !TakesReceiverByReference(use.Parent),
        IAssignmentOperation assignment => assignment.Value == use && assignment is not ISimpleAssignmentOperation { IsRef: true },
        IVariableInitializerOperation initializer => initializer.Parent is IVariableDeclaratorOperation { Symbol.RefKind: RefKind.None },
        IConditionalOperation conditional => !conditional.IsRef,
        ITupleOperation tuple => !IsDeconstructedInto(tuple),
        IIsPatternOperation or IIsTypeOperation or ILoopOperation or IConditionalAccessOperation => true,
        ISwitchOperation or ISwitchExpressionOperation or ISwitchExpressionArmOperation => true,
        IArrayInitializerOperation or ICollectionExpressionOperation or IArrayElementReferenceOperation or IArrayCreationOperation => true,
        IRangeOperation or INameOfOperation or ISpreadOperation or IImplicitIndexerReferenceOperation or IWithOperation => true,
        ISymbolInitializerOperation or ICaseClauseOperation or ICatchClauseOperation or ILockOperation or IAwaitOperation => true,
        IFieldReferenceOperation part => use.Type is not { IsValueType: true } || IsCopied(part),
        _ => false,
    };

    /// <summary>Whether the use takes a reference to a variable, an element or a member, or changes a part of it.</summary>
    public static bool MayLeaveAlias(IOperation use) => !IsCopied(use) && !IsPlainWrite(use);

    private static bool TakesReceiverByReference(IOperation use) =>
        use.UsedMember()?.ContainingType?.ExtensionParameter is { RefKind: not RefKind.None };

    private static bool IsDeconstructedInto(IOperation tuple)
    {
        while (tuple.Parent is ITupleOperation or IConversionOperation)
            tuple = tuple.Parent;
        return tuple.Parent is IDeclarationExpressionOperation or IForEachLoopOperation
            || (tuple.Parent as IAssignmentOperation)?.Target == tuple;
    }

    /// <summary>Whether the use declares the variable, as <c>out var x</c> and <c>var (x, y)</c> do.</summary>
    public static bool Declares(IOperation use) => use is ILocalReferenceOperation { IsDeclaration: true };

    /// <summary>Whether the variable is assigned there and then, with no alias left behind.</summary>
    public static bool IsPlainWrite(IOperation use) => !MayBeCompiledAway(use) && use.Parent switch
    {
        ICompoundAssignmentOperation { OperatorMethod.IsStatic: false } or ISimpleAssignmentOperation { IsRef: true } => false,
        IAssignmentOperation assignment => assignment.Target == use,
        IArgumentOperation { Parent.Type: not { IsRefLikeType: true } } argument => !ReturnsByReference(argument.Parent),
        ITupleOperation or IIncrementOrDecrementOperation => true,
        _ => false,
    };

    /// <summary>Whether the code is an argument of a call such as <c>Debug.Assert</c>.</summary>
    private static bool MayBeCompiledAway(IOperation site)
    {
        for (IOperation? outer = site.Parent; outer is not (null or IBlockOperation); outer = outer.Parent)
        {
            if (outer is IInvocationOperation { TargetMethod.IsConditional: true })
                return true;
        }

        return false;
    }

    private static bool ReturnsByReference(IOperation? call) => call is IInvocationOperation { TargetMethod.RefKind: not RefKind.None };
}
