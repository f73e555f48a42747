using Gqa.Analyzers.Symbols;
using Gqa.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

// The operations that change the state.
internal sealed partial class Frame
{
    private Fact? Execute(IOperation operation, OperationKind kind)
    {
        switch (kind)
        {
            case OperationKind.SimpleAssignment:
                return Assign((ISimpleAssignmentOperation)operation);
            case OperationKind.CompoundAssignment:
                return AssignCompound((ICompoundAssignmentOperation)operation);
            case OperationKind.CoalesceAssignment:
                return AssignIfNull((ICoalesceAssignmentOperation)operation);
            case OperationKind.DeconstructionAssignment:
                return Deconstruct((IDeconstructionAssignmentOperation)operation);
            case OperationKind.Increment or OperationKind.Decrement:
                return Step((IIncrementOrDecrementOperation)operation);
            case OperationKind.VariableDeclarator:
                Declare((IVariableDeclaratorOperation)operation);
                return null;
            case OperationKind.Return or OperationKind.YieldBreak:
                Return(((IReturnOperation)operation).ReturnedValue);
                return null;
            case OperationKind.FieldInitializer or OperationKind.PropertyInitializer:
                Return(((ISymbolInitializerOperation)operation).Value);
                return null;
            case OperationKind.YieldReturn:
                Yield(Evaluate(((IReturnOperation)operation).ReturnedValue));
                return null;
            case OperationKind.Throw:
                Operands(operation);
                Throw();
                return null;
            case OperationKind.Branch:
                Jump(((IBranchOperation)operation).Target);
                return null;
            case OperationKind.Labeled:
                Land((ILabeledOperation)operation);
                return null;
            case OperationKind.Switch:
                Switch((ISwitchOperation)operation);
                return null;
            case OperationKind.Loop:
                Loop((ILoopOperation)operation);
                return null;
            case OperationKind.Try:
                Try((ITryOperation)operation);
                return null;
            case OperationKind.Using:
                Acquire(((IUsingOperation)operation).Resources);
                return Evaluate(((IUsingOperation)operation).Body);
            case OperationKind.UsingDeclaration:
                Acquire(((IUsingDeclarationOperation)operation).DeclarationGroup);
                return null;
            case OperationKind.Block or OperationKind.ExpressionStatement or OperationKind.MethodBody or OperationKind.ConstructorBody:
            case OperationKind.VariableDeclaration or OperationKind.VariableDeclarationGroup or OperationKind.Lock:
                foreach (IOperation child in operation.ChildOperations)
                    Evaluate(child);
                return null;
            default:
                return Opaque(operation, Operands(operation));
        }
    }

    private void Declare(IVariableDeclaratorOperation declarator)
    {
        if (declarator.Initializer is { } initializer)
            Store(declarator.Symbol, Evaluate(initializer.Value));
        else if (scan.IsShared(declarator.Symbol))
            Store(declarator.Symbol, Inspection.Instance);
        else
            state = state.Without(declarator.Symbol);
    }

    /// <summary>A resource goes to its <c>Dispose</c>, which is not followed.</summary>
    private void Acquire(IOperation resources)
    {
        Escape(Evaluate(resources), isDoubtful: false);
        if (resources is IVariableDeclarationGroupOperation group)
            state = state.ReleasingEach(group.GetDeclaredVariables().Select(resource => state[resource]));
    }

    /// <summary>An unknown reader may stop at any element.</summary>
    private void Yield(Fact? item)
    {
        Append(Hidden.Yielded, item);
        state = state.ReleasingOutside();
        if (isSurveyed && body.Loops > 0 && !state.IsDead)
            state = Split(isDoubtful: false).WhenTrue;
    }

    private void Throw()
    {
        if (!state.IsDead)
            state.Route.EndInThrow();
        Stop();
    }

    /// <summary>A jump from further down may come here with any values.</summary>
    private void Land(ILabeledOperation labeled)
    {
        state = Forget(Gather(labeled.Label));
        if (body.HasLeaked)
            Doubt();
        Evaluate(labeled.Operation);
    }

    /// <summary>The state without what the code, or else any code of the function, may change.</summary>
    private FlowState Forget(FlowState known, IOperation? code = null)
    {
        body.IsPartial = true;
        HashSet<object>? written = code is null ? null : [.. code.Descendants().Where(IsWrite).Select(use => use.UsedVariable()!)];
        FlowState rest = scan.MayChangeState || code is null ? known.ReleasingAll() : known;
        return known.Variables.Select(variable => variable.Key).Where(MayChange)
            .Aggregate(rest, static (each, variable) => each.With(variable, Inspection.Instance));

        static bool IsWrite(IOperation use) => use.UsedVariable() is not null && !VariableUses.IsCopied(use);

        bool MayChange(object variable) => variable switch
        {
            ISymbol symbol => written?.Contains(symbol) ?? !scan.IsFixed(symbol),
            _ when variable == Hidden.This => IsConstructor,
            _ => written is null || variable == Hidden.Yielded,
        };
    }
}
