using Gqa.Analyzers.Symbols;
using Gqa.Analyzers.Values;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gqa.Analyzers.Flow;

// The value of each operation.
internal sealed partial class Frame
{
    private Fact? Evaluate(IOperation? operation)
    {
        if (operation is null)
            return null;
        OperationKind kind = operation.Kind;
        if (state.IsDead && kind != OperationKind.Labeled)
            return null;
        body.CountOperation();
        if (MayBeConstant(kind) && operation.ConstantValue is { HasValue: true, Value: var constant })
            return Constant(constant, operation.Type);
        Fact? value = kind switch
        {
            OperationKind.LocalReference or OperationKind.ParameterReference => Read(operation.UsedVariable()!, operation),
            OperationKind.Argument => EvaluateArgument((IArgumentOperation)operation),
            OperationKind.Binary => EvaluateBinary((IBinaryOperation)operation),
            OperationKind.TupleBinary => CompareTuples((ITupleBinaryOperation)operation),
            OperationKind.Unary => EvaluateUnary((IUnaryOperation)operation),
            OperationKind.Conversion => Convert((IConversionOperation)operation),
            OperationKind.Invocation => EvaluateInvocation((IInvocationOperation)operation),
            OperationKind.PropertyReference or OperationKind.FieldReference => ReadMember((IMemberReferenceOperation)operation),
            OperationKind.InstanceReference => Instance((IInstanceReferenceOperation)operation),
            OperationKind.ObjectCreation => Create((IObjectCreationOperation)operation),
            OperationKind.AnonymousObjectCreation => CreateAnonymous((IAnonymousObjectCreationOperation)operation),
            OperationKind.With => Alter((IWithOperation)operation),
            OperationKind.Tuple => new ListValue(Operands(operation)),
            OperationKind.ArrayCreation => CreateArray((IArrayCreationOperation)operation),
            OperationKind.CollectionExpression => Collect((ICollectionExpressionOperation)operation),
            OperationKind.ArrayElementReference or OperationKind.ImplicitIndexerReference => ReadElement(operation),
            OperationKind.AnonymousFunction => Enclose((IAnonymousFunctionOperation)operation),
            OperationKind.MethodReference => Refer((IMethodReferenceOperation)operation),
            OperationKind.DelegateCreation => Evaluate(((IDelegateCreationOperation)operation).Target),
            OperationKind.TranslatedQuery => Evaluate(((ITranslatedQueryOperation)operation).Operation),
            OperationKind.InterpolatedString => Interpolate((IInterpolatedStringOperation)operation),
            OperationKind.Await => Await((IAwaitOperation)operation),
            OperationKind.IsType => Opaque(operation, Operands(operation)) ?? AfterLeaks(),
            OperationKind.IsPattern => TruthOf(Branch(operation)),
            OperationKind.Conditional => Choose((IConditionalOperation)operation),
            OperationKind.SwitchExpression => Choose((ISwitchExpressionOperation)operation),
            OperationKind.Coalesce => Coalesce((ICoalesceOperation)operation),
            OperationKind.ConditionalAccess => AccessUnlessNull((IConditionalAccessOperation)operation),
            OperationKind.ConditionalAccessInstance => accessed,
            OperationKind.DefaultValue when operation.Type.IsNullable() => ConstantValue.Null,
            OperationKind.Discard or OperationKind.DeclarationExpression or OperationKind.LocalFunction => null,
            _ => Execute(operation, kind),
        };
        return value is AnyShared ? LoseAllShared() : value;
    }

    private static bool MayBeConstant(OperationKind kind) => kind is not (
        OperationKind.PropertyReference or OperationKind.ParameterReference or OperationKind.Invocation or OperationKind.Argument
        or OperationKind.Block or OperationKind.Return or OperationKind.ExpressionStatement or OperationKind.VariableDeclarator);

    private static Fact Constant(object? constant, ITypeSymbol? type) => constant switch
    {
        bool truth => new BoolValue(truth),
        int integer when IsInteger(type) => new IntValue(integer),
        _ => new ConstantValue(constant),
    };

    /// <summary>Whether the type is <c>int</c>, or an enum over it.</summary>
    private static bool IsInteger(ITypeSymbol? type) => type.IsInt() || (type as INamedTypeSymbol)?.EnumUnderlyingType.IsInt() == true;

    private static IOperation Unconverted(IOperation operation)
    {
        while (operation is IConversionOperation conversion)
            operation = conversion.Operand;
        return operation;
    }

    /// <summary>The values of an operation's children, in the order of evaluation.</summary>
    private Fact?[] Operands(IOperation operation)
    {
        IOperation.OperationList children = operation.ChildOperations;
        Fact?[] values = children.Count == 0 ? [] : new Fact?[children.Count];
        int index = 0;
        foreach (IOperation child in children)
            values[index++] = Evaluate(child);
        return values;
    }

    private Fact? EvaluateArgument(IArgumentOperation argument) =>
        argument.Parameter?.RefKind == RefKind.Out ? null : Evaluate(argument.Value);

    /// <summary>A chain of operators can be any length, so its left spine is walked without recursion.</summary>
    private Fact? EvaluateBinary(IBinaryOperation last)
    {
        if (ShortCircuits(last))
            return TruthOf(Branch(last));
        IBinaryOperation step = last;
        while (step.LeftOperand is IBinaryOperation { ConstantValue.HasValue: false } earlier && !ShortCircuits(earlier))
            step = earlier;
        Fact? value = Evaluate(step.LeftOperand);
        while (true)
        {
            value = Operate(step, step.OperatorKind, value, Evaluate(step.RightOperand));
            if (step == last)
                return value;
            step = (IBinaryOperation)step.Parent!;
        }
    }

    private Fact? Operate(IOperation operation, BinaryOperatorKind kind, Fact? left, Fact? right)
    {
        MemberTraits? method = operation.UsedMember() is { } used ? library.TraitsOf(used) : null;
        if (method is { IsOfDiagram: true } && Compose(method.Name, left, right, operation) is { } composed)
            return composed;
        if (method is null && kind == BinaryOperatorKind.Add && Concatenate(left, right, operation) is { } text)
            return text;
        bool isOfValues = method is not { IsInSource: true, Symbol.IsImplicitlyDeclared: false };
        if (isOfValues && Compute(kind, left, right) is { } result)
            return result;
        return method is null ? Opaque(operation, [left, right]) : Use(operation, method, [left, right]);
    }

    /// <summary>The result of a built-in operator, if it is worked out.</summary>
    private Fact? Compute(BinaryOperatorKind kind, Fact? left, Fact? right)
    {
        if (kind is BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals && (IsNull(left) || IsNull(right)))
            return Equate(kind, IsNull(left) ? HasValue(right) : HasValue(left));
        return Arithmetic.Binary(kind, Settle(left), Settle(right)) switch
        {
            null when left is IntValue a && right is IntValue b => Arithmetic.Binary(kind, Resolve(a), Resolve(b)),
            var result => result,
        };

        static Fact Equate(BinaryOperatorKind kind, Fact hasValue) =>
            kind == BinaryOperatorKind.NotEquals ? hasValue : Arithmetic.Unary(UnaryOperatorKind.Not, hasValue) ?? hasValue;
    }

    /// <summary>A comparison that has only one answer here becomes that answer.</summary>
    private Fact? Settle(Fact? value) =>
        value is IntTest test && state.Assumptions.Decide(test) is { } answer ? new BoolValue(answer) : value;

    private Fact? Resolve(Fact? value) => state.Assumptions.Equations.IsEmpty ? value : value?.Under(state.Assumptions.Values);

    private Fact? CompareTuples(ITupleBinaryOperation comparison)
    {
        Fact?[] sides = Operands(comparison);
        if (sides is not [ListValue left, ListValue right] || !left.Items.Concat(right.Items).All(part => part is IntValue))
            return Opaque(comparison, sides);
        IEnumerable<int> places = Enumerable.Range(0, Math.Min(left.Items.Length, right.Items.Length));
        Fork equal = places.Aggregate(Always(true), (soFar, i) => And(soFar, () => AreEqual(left.Items[i], right.Items[i])));
        return TruthOf(comparison.OperatorKind == BinaryOperatorKind.Equals ? equal : equal.Negated);
    }

    private Fork AreEqual(Fact? a, Fact? b) => Decide(Compute(BinaryOperatorKind.Equals, a, b));

    private Fact? EvaluateUnary(IUnaryOperation unary)
    {
        Fact? operand = Evaluate(unary.Operand);
        if (unary.OperatorMethod is { } method && unary.OperatorKind != UnaryOperatorKind.Hat)
            return Use(unary, method, [operand]);
        return Arithmetic.Unary(unary.OperatorKind, operand) ?? Opaque(unary, [operand]);
    }

    private Fact? Convert(IConversionOperation conversion)
    {
        Fact? value = Evaluate(conversion.Operand);
        if (value is IntValue { Width: { IsConstant: true } whole } && library.IsNumber(conversion.Type))
            return new NumberValue(whole.Constant);
        if (conversion.OperatorMethod is { } method)
        {
            bool makesNumber = library.Declares(method) && library.IsNumber(method.ReturnType);
            if (makesNumber && Arithmetic.ToNumber(Resolve(value)) is { } number)
                return number;
            return Framework.IsOrdered(conversion.Type) ? value : Use(conversion, method, [value]);
        }

        // Most trees of expressions are read and never run.
        if (value is Closure tree && Framework.Is(conversion.Type, "Expression"))
            return Escape(tree, isDoubtful: true) is null ? null : Inspection.Instance;
        if (!conversion.IsImplicit && IsViewOpenedUp(value, conversion.Type))
            return LoseAllShared();

        CommonConversion how = conversion.Conversion;
        if (how.IsNumeric && Cast(value, conversion.Type) is { } cast)
            return cast;
        bool keeps = how.Exists && value switch
        {
            IntValue => IsInteger(conversion.Type) || how.IsNullable && IsNullableInt(conversion.Type),
            ConstantValue { Value: not (null or string) } => how.IsIdentity,
            ListValue when conversion.Type is { IsTupleType: true } => how.IsIdentity || KeepsParts(conversion),
            _ => !conversion.IsTryCast,
        };
        return keeps ? value : Opaque(conversion, [value]);
    }

    private Fact? Cast(Fact? value, ITypeSymbol? type) =>
        value is ConstantValue { Value: char code } && type.IsInt() ? new IntValue(code) : RealArithmetic.Convert(Resolve(value), type);

    private static bool IsNullableInt(ITypeSymbol? type) => type is INamedTypeSymbol { TypeArguments: [var inner] } && inner.IsInt();

    /// <summary>The parts of a tuple that is written out have been converted already.</summary>
    private static bool KeepsParts(IConversionOperation conversion) => conversion.Operand is ITupleOperation;
}
