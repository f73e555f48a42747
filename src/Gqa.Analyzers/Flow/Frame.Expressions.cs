using Gqa.Analyzers.Symbols;
using Gqa.Analyzers.Values;
using Gqa.Language;
using Gqa.Resources;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

// The value of each operation, from the values of its children.
internal sealed partial class Frame
{
    private const int StepsPerOperation = 100;

    private (IOperation Operation, IOperation.OperationList.Enumerator Children, int FirstOperand)[] pending = new (IOperation, IOperation.OperationList.Enumerator, int)[8];
    private Value?[] operands = new Value?[8];

    /// <summary>Whether a value depends on unknowns.</summary>
    private static bool Mentions(Value? value) => value is IntValue { Width.IsConstant: false } or DiagramValue { Inputs.IsConstant: false } or DiagramValue { Outputs.IsConstant: false };

    /// <summary>Whether enough is known of a value that a test of it could have one answer only.</summary>
    private static bool IsTelling(Value? value) => value switch
    {
        DiagramValue diagram => IsTelling(diagram.Inputs) || IsTelling(diagram.Outputs) || diagram.Needs.Fragment != Fragment.Causal,
        IntValue integer => IsTelling(integer.Width),
        _ => false,
    };

    private static bool IsTelling(Width? width) => width is { } known && !Widths.IsBare(known);

    /// <summary>Evaluates children before parents, on explicit stacks, because a chain of operators can be any length.</summary>
    private Value? Evaluate(IOperation root)
    {
        int depth = 0, count = 0;
        for (IOperation? next = root; ;)
        {
            Value? value;
            if (next is null)
            {
                (IOperation operation, _, int first) = pending[--depth];
                value = Combine(operation, operands.AsSpan(first, count - first));
                count = first;
                if (operation.Kind == OperationKind.Return)
                    return null;
            }
            else if (!TryLeaf(next, out value))
            {
                if (depth == pending.Length)
                    Array.Resize(ref pending, 2 * depth);
                pending[depth++] = (next, next.ChildOperations.GetEnumerator(), count);
                next = NextChild();
                continue;
            }

            Work.Charge(StepsPerOperation);
            if (depth == 0)
                return value;
            if (count == operands.Length)
                Array.Resize(ref operands, 2 * count);
            operands[count++] = value;
            next = NextChild();
        }

        IOperation? NextChild() => pending[depth - 1].Children.MoveNext() ? pending[depth - 1].Children.Current : null;
    }

    private bool TryLeaf(IOperation operation, out Value? value)
    {
        value = null;
        switch (operation.Kind)
        {
            case var _ when operation.ConstantValue is { HasValue: true, Value: var constant }:
                value = constant is bool truth ? new BoolValue(truth) : constant is int integer && operation.Type.IsInt() ? new IntValue(integer) : null;
                return true;
            case OperationKind.LocalReference or OperationKind.ParameterReference:
                bool overwritten = operation.Parent is ISimpleAssignmentOperation assignment && assignment.Target == operation;
                value = overwritten ? null : Read(BodyScan.VariableOf(operation)!, operation);
                return true;
            case OperationKind.FlowCaptureReference:
                value = state[((IFlowCaptureReferenceOperation)operation).Id];
                return true;
            case OperationKind.AnonymousFunction or OperationKind.FlowAnonymousFunction:
                value = AnalyzeLambda(operation);
                return true;
            default:
                return operation.Kind == OperationKind.LocalFunction;
        }
    }

    private Value? Combine(IOperation operation, ReadOnlySpan<Value?> values)
    {
        switch (operation.Kind)
        {
            case OperationKind.Argument or OperationKind.VariableInitializer or OperationKind.DelegateCreation when values.Length == 1:
                return values[0];
            case OperationKind.Binary:
                return Operate(operation, ((IBinaryOperation)operation).OperatorKind, values);
            case OperationKind.Conversion:
                return Convert((IConversionOperation)operation, values);
            case OperationKind.MethodReference:
                return ((IMethodReferenceOperation)operation).Method is { IsExtensionMethod: false, ContainingType.IsExtension: false } method ? AsDelegate(method) : Opaque(operation, values);
            case OperationKind.Invocation or OperationKind.PropertyReference or OperationKind.FieldReference or OperationKind.ObjectCreation:
                return BodyScan.MemberOf(operation) is { } member ? Use(operation, member, values) : Opaque(operation, values);
            case OperationKind.Unary when BodyScan.MemberOf(operation) is { } unary:
                return Use(operation, unary, values);
            case OperationKind.Unary:
                return Arithmetic.Unary(((IUnaryOperation)operation).OperatorKind, values[0]) ?? Opaque(operation, values);
            case OperationKind.IsPattern:
                return Match((IIsPatternOperation)operation, values);
            case OperationKind.ArrayInitializer:
            case OperationKind.CollectionExpression when operation.Type is IArrayTypeSymbol && !((ICollectionExpressionOperation)operation).Elements.Any(element => element is ISpreadOperation):
                foreach (Value? item in values)
                    body.RestrictsUnknowns |= Mentions(item);
                return new ListValue(values.ToArray());
            case OperationKind.ArrayCreation when values is [.., ListValue list]:
                return list;
            default:
                return Execute(operation, values);
        }
    }

    /// <summary>The operations that change the state.</summary>
    private Value? Execute(IOperation operation, ReadOnlySpan<Value?> values)
    {
        switch (operation.Kind)
        {
            case OperationKind.VariableDeclarator when operation is IVariableDeclaratorOperation { Initializer: not null } declarator:
                Store(declarator.Symbol, values[values.Length - 1]);
                return null;
            case OperationKind.SimpleAssignment:
                return Assign(((IAssignmentOperation)operation).Target, ((IAssignmentOperation)operation).Value, values[1]);
            case OperationKind.CompoundAssignment:
                var compound = (ICompoundAssignmentOperation)operation;
                bool plain = compound.InConversion.IsIdentity && compound.OutConversion.IsIdentity && compound.OperatorMethod is not { IsStatic: false };
                return Assign(compound.Target, compound, plain ? Operate(compound, compound.OperatorKind, values) : Opaque(compound, values));
            case OperationKind.Increment or OperationKind.Decrement:
                var step = (IIncrementOrDecrementOperation)operation;
                IntValue? stepped = IntValue.Of(Widths.Sum((values[0] as IntValue)?.Width, operation.Kind == OperationKind.Increment ? 1 : -1));
                Assign(step.Target, step, stepped);
                return step.IsPostfix ? values[0] : stepped;
            case OperationKind.FlowCapture:
                Capture((IFlowCaptureOperation)operation, values[0]);
                return null;
            case OperationKind.Return or OperationKind.FieldInitializer or OperationKind.PropertyInitializer when values.Length == 1:
                Return(operation.ChildOperations.First(), values[0]);
                return null;
            case OperationKind.ExpressionStatement or OperationKind.Block or OperationKind.VariableDeclaration or OperationKind.VariableDeclarationGroup:
                return null;
            default:
                return Opaque(operation, values);
        }
    }

    private Value? Operate(IOperation operation, BinaryOperatorKind kind, ReadOnlySpan<Value?> values)
    {
        if (BodyScan.MemberOf(operation) is { } method)
            return Use(operation, method, values);
        if (values is [IntValue left, IntValue right] && Arithmetic.Binary(kind, left.Width, right.Width, isCount) is { } result)
            return result;
        if (Arithmetic.Logic(kind, values) is { } truth)
            return truth;

        // A test such as d.Outputs < 2 may have one answer for all widths of the unknown parts of d.
        foreach (Value? value in values)
        {
            if (value is IntValue { Width.IsConstant: false } tested && IsTelling(tested) && Unknown.In(tested.Width).Any(unknown => unknown.Quantity != Quantity.Integer) && kind is not (BinaryOperatorKind.Add or BinaryOperatorKind.Subtract or BinaryOperatorKind.Multiply))
                return Opaque(operation, values) ?? Inspection.Value;
        }

        return Opaque(operation, values);
    }

    private Value? Convert(IConversionOperation conversion, ReadOnlySpan<Value?> values)
    {
        if (conversion.OperatorMethod is { } method)
            return library.Declares(method) && method.ReturnType.Name == nameof(Number) ? Arithmetic.ToNumber(conversion.Operand.ConstantValue.Value, values[0]) : Use(conversion, method, values);
        bool keeps = conversion.Conversion.Exists && values[0] switch
        {
            IntValue => conversion.Type.IsInt(),
            DiagramValue or Broken => library.IsFollowed(conversion.Type),
            ListValue => conversion.Type is IArrayTypeSymbol,
            _ => conversion.Conversion.IsIdentity,
        };
        return keeps ? values[0] : Opaque(conversion, values);
    }

    private Value? Match(IIsPatternOperation test, ReadOnlySpan<Value?> values)
    {
        if (test.Pattern is IDiscardPatternOperation)
            return new BoolValue(true);
        if (values[0] is IntValue tested && Arithmetic.Matches(tested.Width, test.Pattern, isCount) is { } answer)
            return new BoolValue(answer);
        bool looksInside = values[0] is IntValue || test.Pattern.DescendantsAndSelf().Any(part => part is IPropertySubpatternOperation);
        return Opaque(test, values) ?? (looksInside && IsTelling(values[0]) ? Inspection.Value : null);
    }

    /// <summary>An operation whose result is not worked out.</summary>
    private Inspection? Opaque(IOperation operation, ReadOnlySpan<Value?> values)
    {
        bool inspects = false;
        IOperation.OperationList.Enumerator children = operation.ChildOperations.GetEnumerator();
        foreach (Value? value in values)
        {
            children.MoveNext();
            body.RestrictsUnknowns |= Mentions(value);
            inspects |= value is Inspection || (value is NumberValue && operation.Type is { SpecialType: SpecialType.System_Boolean or SpecialType.System_Int32 })
                || (IsTelling(value) && (Asks(operation, value!) || (value is IntValue { Width.IsConstant: true } && Measures(children.Current))));
        }

        return inspects && !library.IsFollowed(operation.Type) ? Inspection.Value : null;
    }

    /// <summary>Whether the width of a diagram goes into the operation. The search is cut short, since a chain can be any length.</summary>
    private bool Measures(IOperation operation) => operation.DescendantsAndSelf().Take(16)
        .Any(part => part is IPropertyReferenceOperation { Property: { Name: nameof(Diagram.Inputs) or nameof(Diagram.Outputs) } width } && library.Declares(width));

    /// <summary>Whether the operation is the kind of question that a guard asks about this operand.</summary>
    private static bool Asks(IOperation operation, Value operand) => operation.Kind switch
    {
        OperationKind.Tuple => true,
        OperationKind.Invocation or OperationKind.PropertyReference when operand is DiagramValue => operation.Type is { SpecialType: SpecialType.System_Boolean or SpecialType.System_Int32 } or { TypeKind: TypeKind.Enum },
        OperationKind.Invocation => operation.Type?.SpecialType == SpecialType.System_Boolean
            && ((IInvocationOperation)operation).Arguments.Any(argument => argument.Value.Type.IsInt() && argument is { ArgumentKind: ArgumentKind.Explicit, Value.Kind: not OperationKind.Literal }),
        _ => false,
    };
}
