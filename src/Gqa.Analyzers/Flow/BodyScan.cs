using Gqa.Analyzers.Symbols;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

/// <summary>One walk over a member's code, to learn which members it uses and which of its variables can be followed.</summary>
internal sealed class BodyScan
{
    private readonly Library library;
    private readonly HashSet<ISymbol> reassigned = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<ISymbol, int> escapes = new(SymbolEqualityComparer.Default);
    private bool jumps;
    private bool runsInTextOrder = true;

    public BodyScan(IOperation root, Library library)
    {
        this.library = library;
        var pending = new Stack<(IOperation Operation, IMethodSymbol? Function, bool InCleanUp)>();
        pending.Push((root, null, false));
        while (pending.Count > 0)
        {
            (IOperation operation, IMethodSymbol? function, bool inCleanUp) = pending.Pop();
            Note(operation, function, inCleanUp);
            if (operation.Kind is OperationKind.AnonymousFunction or OperationKind.LocalFunction)
                (function, inCleanUp, HasNestedFunctions) = ((operation as IAnonymousFunctionOperation)?.Symbol ?? ((ILocalFunctionOperation)operation).Symbol, false, true);
            IOperation? cleanUp = operation.Kind switch { OperationKind.Try => ((ITryOperation)operation).Finally, OperationKind.CatchClause => ((ICatchClauseOperation)operation).Filter, _ => null };
            foreach (IOperation child in operation.ChildOperations)
                pending.Push((child, function, inCleanUp || child == cleanUp));
        }
    }

    /// <summary>Whether the code has anything to check.</summary>
    public bool UsesGqa { get; private set; }

    /// <summary>Whether it needs a control-flow graph. Most code does not, and building one costs more than all else.</summary>
    public bool Branches { get; private set; }

    /// <summary>The members outside Gqa that it uses.</summary>
    public HashSet<ISymbol> Members { get; } = new(SymbolEqualityComparer.Default);

    public bool HasNestedFunctions { get; }

    public List<ILocalFunctionOperation> LocalFunctions { get; } = [];

    /// <summary>The field, property, method, constructor or operator that an operation uses.</summary>
    public static ISymbol? MemberOf(IOperation operation) => operation.Kind switch
    {
        OperationKind.PropertyReference or OperationKind.FieldReference or OperationKind.MethodReference => ((IMemberReferenceOperation)operation).Member,
        OperationKind.Invocation => ((IInvocationOperation)operation).TargetMethod,
        OperationKind.ObjectCreation => ((IObjectCreationOperation)operation).Constructor,
        OperationKind.Binary => ((IBinaryOperation)operation).OperatorMethod,
        OperationKind.Unary => ((IUnaryOperation)operation).OperatorMethod,
        OperationKind.CompoundAssignment => ((ICompoundAssignmentOperation)operation).OperatorMethod,
        OperationKind.Conversion => ((IConversionOperation)operation).OperatorMethod,
        _ => null,
    };

    public static ISymbol? VariableOf(IOperation operation) => operation.Kind switch
    {
        OperationKind.LocalReference => ((ILocalReferenceOperation)operation).Local,
        OperationKind.ParameterReference => ((IParameterReferenceOperation)operation).Parameter,
        _ => null,
    };

    /// <summary>Whether plain assignments are the only way in which the variable can have changed before this use.</summary>
    public bool CanFollow(ISymbol variable, IOperation use) => variable is ILocalSymbol { RefKind: RefKind.None } or IParameterSymbol { RefKind: RefKind.None }
        && (!escapes.TryGetValue(variable, out int position) || (runsInTextOrder && use.Syntax.SpanStart < position));

    /// <summary>Whether the variable keeps its first value, so that a lambda sees that value whenever it runs.</summary>
    public bool IsFixed(ISymbol variable) => !jumps && !reassigned.Contains(variable) && !escapes.ContainsKey(variable);

    /// <summary>Whether the parent certainly takes a copy of the variable. Every use that is not listed counts as a possible change.</summary>
    private static bool IsRead(IOperation use) => use.Parent switch
    {
        IBinaryOperation or IUnaryOperation or IConversionOperation or IReturnOperation or ICoalesceOperation or IInterpolationOperation => true,
        IArgumentOperation argument => argument.Parameter?.RefKind == RefKind.None,
        IInvocationOperation or IPropertyReferenceOperation or IMethodReferenceOperation => MemberOf(use.Parent)!.ContainingType?.ExtensionParameter is not { RefKind: not RefKind.None },
        IAssignmentOperation assignment => assignment.Value == use && assignment is not ISimpleAssignmentOperation { IsRef: true },
        IVariableInitializerOperation initializer => initializer.Parent is IVariableDeclaratorOperation { Symbol.RefKind: RefKind.None },
        IConditionalOperation conditional => !conditional.IsRef,
        ITupleOperation tuple => !IsDeconstructedInto(tuple),
        IIsPatternOperation or IIsTypeOperation or ISwitchOperation or ISwitchExpressionOperation or ISwitchExpressionArmOperation or ILoopOperation or IConditionalAccessOperation => true,
        IArrayInitializerOperation or ICollectionExpressionOperation or IArrayElementReferenceOperation or IArrayCreationOperation or IRangeOperation or INameOfOperation => true,
        IFieldReferenceOperation or ISymbolInitializerOperation => true,
        _ => false,
    };

    private static bool IsDeconstructedInto(IOperation tuple)
    {
        while (tuple.Parent is ITupleOperation or IConversionOperation)
            tuple = tuple.Parent;
        return tuple.Parent is IDeclarationExpressionOperation or IForEachLoopOperation || (tuple.Parent as IAssignmentOperation)?.Target == tuple;
    }

    /// <summary>Whether the use is the target of an assignment that makes up a statement. One inside an argument may be compiled away, or be skipped.</summary>
    private static bool IsPlainWrite(IOperation use)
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
        return plain && write!.Parent is IExpressionStatementOperation or IVariableInitializerOperation or IReturnOperation;
    }

    private void Note(IOperation operation, IMethodSymbol? function, bool inCleanUp)
    {
        switch (operation.Kind)
        {
            case OperationKind.LocalReference or OperationKind.ParameterReference:
                UsesGqa = UsesGqa || library.IsFollowed(operation.Type);
                NoteUse(operation, function, inCleanUp);
                return;
            case OperationKind.LocalFunction:
                LocalFunctions.Add((ILocalFunctionOperation)operation);
                return;
            case OperationKind.Branch or OperationKind.Loop or OperationKind.Switch or OperationKind.Try:
                jumps |= operation is IBranchOperation { BranchKind: BranchKind.GoTo };
                (Branches, runsInTextOrder) = (true, false);
                return;
            case OperationKind.Conditional or OperationKind.Coalesce or OperationKind.CoalesceAssignment or OperationKind.ConditionalAccess
                or OperationKind.SwitchExpression or OperationKind.Throw or OperationKind.YieldReturn or OperationKind.YieldBreak:
            case OperationKind.Binary when ((IBinaryOperation)operation).OperatorKind is BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr:
                Branches = true;
                return;
        }

        if (MemberOf(operation) is not { } member)
            return;
        bool inGqa = library.Declares(member);
        UsesGqa = UsesGqa || inGqa || library.IsFollowed(operation.Type);
        if (!inGqa && member is not IMethodSymbol { MethodKind: MethodKind.LocalFunction })
            Members.Add(member);
    }

    private void NoteUse(IOperation use, IMethodSymbol? function, bool inCleanUp)
    {
        if (IsRead(use))
            return;
        ISymbol variable = VariableOf(use)!;
        bool captured = !SymbolEqualityComparer.Default.Equals(variable.NestedOwner(), function);

        // The graph has no edges through a finally block or a filter, so what they assign cannot be followed.
        if (!captured && !inCleanUp && IsPlainWrite(use))
            reassigned.Add(variable);
        else
            escapes[variable] = Math.Min(captured ? 0 : use.Syntax.SpanStart, escapes.TryGetValue(variable, out int earlier) ? earlier : int.MaxValue);
    }
}
