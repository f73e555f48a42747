using Gqa.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

// The operations that change the state.
internal sealed partial class Frame
{
    private Fact? Execute(IOperation operation, ReadOnlySpan<Fact?> values)
    {
        switch (operation.Kind)
        {
            case OperationKind.VariableDeclarator when operation is IVariableDeclaratorOperation { Initializer: not null } declarator:
                Store(declarator.Symbol, values[values.Length - 1]);
                return null;
            case OperationKind.SimpleAssignment:
                return Assign(((IAssignmentOperation)operation).Target, ((IAssignmentOperation)operation).Value, values[1]);
            case OperationKind.CompoundAssignment:
                return AssignCompound((ICompoundAssignmentOperation)operation, values);
            case OperationKind.Increment or OperationKind.Decrement:
                return Step((IIncrementOrDecrementOperation)operation, values[0]);
            case OperationKind.FlowCapture:
                Capture((IFlowCaptureOperation)operation, values[0]);
                return null;
            case OperationKind.Return or OperationKind.FieldInitializer or OperationKind.PropertyInitializer when values.Length == 1:
                Return(operation.ChildOperations.First(), values[0]);
                return null;
            case OperationKind.ExpressionStatement or OperationKind.Block:
            case OperationKind.VariableDeclaration or OperationKind.VariableDeclarationGroup:
                return null;
            default:
                return Opaque(operation, values);
        }
    }

    private Fact? AssignCompound(ICompoundAssignmentOperation compound, ReadOnlySpan<Fact?> values)
    {
        bool converts = !compound.InConversion.IsIdentity || !compound.OutConversion.IsIdentity;
        bool mutates = compound.OperatorMethod is { IsStatic: false };
        Fact? result = converts || mutates ? Opaque(compound, values) : Operate(compound, compound.OperatorKind, values);
        return Assign(compound.Target, compound, result);
    }

    private Fact? Step(IIncrementOrDecrementOperation step, Fact? before)
    {
        int change = step.Kind == OperationKind.Increment ? 1 : -1;
        IntValue? after = IntValue.Of(Widths.Sum((before as IntValue)?.Width, change));
        Assign(step.Target, step, after);
        return step.IsPostfix ? before : after;
    }
}
