using Gqa.Analyzers.Symbols;
using Gqa.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

// The value of each operation, from the values of its children.
internal sealed partial class Frame
{
    private bool TryLeaf(IOperation operation, out Fact? value)
    {
        value = null;
        switch (operation.Kind)
        {
            case var _ when operation.ConstantValue is { HasValue: true, Value: var constant }:
                value = Constant(constant, operation.Type);
                return true;
            case OperationKind.LocalReference or OperationKind.ParameterReference:
                bool overwritten = operation.Parent is ISimpleAssignmentOperation assignment && assignment.Target == operation;
                if (!overwritten && operation.UsedVariable() is { } variable)
                    value = Read(variable, operation);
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

    private static Fact? Constant(object? constant, ITypeSymbol? type) => constant switch
    {
        bool truth => new BoolValue(truth),
        int integer when type.IsInt() => new IntValue(integer),
        _ => null,
    };

    private static bool IsWrittenOutArray(ICollectionExpressionOperation collection) =>
        collection.Type is IArrayTypeSymbol && !collection.Elements.Any(element => element is ISpreadOperation);

    private Fact? Combine(IOperation operation, ReadOnlySpan<Fact?> values)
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
                IMethodSymbol method = ((IMethodReferenceOperation)operation).Method;
                return method is { IsExtensionMethod: false, ContainingType.IsExtension: false }
                    ? AsDelegate(method)
                    : Opaque(operation, values);
            case OperationKind.Invocation or OperationKind.ObjectCreation:
            case OperationKind.PropertyReference or OperationKind.FieldReference:
                return operation.UsedMember() is { } member ? Use(operation, member, values) : Opaque(operation, values);
            case OperationKind.Unary when operation.UsedMember() is { } unary:
                return Use(operation, unary, values);
            case OperationKind.Unary:
                return Arithmetic.Unary(((IUnaryOperation)operation).OperatorKind, values[0]) ?? Opaque(operation, values);
            case OperationKind.IsPattern:
                return Match((IIsPatternOperation)operation, values);
            case OperationKind.ArrayInitializer:
            case OperationKind.CollectionExpression when IsWrittenOutArray((ICollectionExpressionOperation)operation):
                foreach (Fact? item in values)
                    body.RestrictsUnknowns |= Fact.HasUnknowns(item);
                return new ListValue(values.ToArray());
            case OperationKind.ArrayCreation when values is [.., ListValue list]:
                return list;
            default:
                return Execute(operation, values);
        }
    }

    private Fact? Operate(IOperation operation, BinaryOperatorKind kind, ReadOnlySpan<Fact?> values)
    {
        if (operation.UsedMember() is { } method)
            return Use(operation, method, values);
        if (values is [IntValue left, IntValue right] && Arithmetic.Binary(kind, left.Width, right.Width, isCount) is { } result)
            return result;
        if (Arithmetic.Logic(kind, values) is { } truth)
            return truth;

        Inspection? opaque = Opaque(operation, values);
        return TestsPartlyKnownWidth(kind, values) ? Inspection.Instance : opaque;
    }

    private Fact? Convert(IConversionOperation conversion, ReadOnlySpan<Fact?> values)
    {
        if (conversion.OperatorMethod is { } method)
        {
            bool makesNumber = library.Declares(method) && method.ReturnType.Name == nameof(Number);
            return makesNumber ? Arithmetic.ToNumber(conversion.Operand.ConstantValue.Value, values[0]) : Use(conversion, method, values);
        }

        bool keeps = conversion.Conversion.Exists && values[0] switch
        {
            IntValue => conversion.Type.IsInt(),
            DiagramValue or Broken => library.IsFollowed(conversion.Type),
            ListValue => conversion.Type is IArrayTypeSymbol,
            _ => conversion.Conversion.IsIdentity,
        };
        return keeps ? values[0] : Opaque(conversion, values);
    }

    private Fact? Match(IIsPatternOperation test, ReadOnlySpan<Fact?> values)
    {
        if (test.Pattern is IDiscardPatternOperation)
            return new BoolValue(true);
        if (values[0] is IntValue tested && Arithmetic.Matches(tested.Width, test.Pattern, isCount) is { } answer)
            return answer;
        bool looksInside = values[0] is IntValue || test.Pattern.DescendantsAndSelf().Any(part => part is IPropertySubpatternOperation);
        return Opaque(test, values) ?? (looksInside && IsTelling(values[0]) ? Inspection.Instance : null);
    }
}
