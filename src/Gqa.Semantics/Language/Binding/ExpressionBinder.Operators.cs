namespace Gqa.Language;

// What each operator means depends on the sorts of its operands.
internal sealed partial class ExpressionBinder
{
    private Operand BindOperator(Node node, List<Operand> operands, TextRange range)
    {
        bool isTensor = node.Kind == NodeKind.Multiply && operands.Exists(operand => operand.Sort == Sort.Diagram);
        if (node.Kind == NodeKind.Sequence || isTensor)
        {
            bool areDiagrams = Require(operands[0], Sort.Diagram, null) & Require(operands[1], Sort.Diagram, null);
            return areDiagrams ? Compose(node, operands, range) : default;
        }

        if (operands.TrueForAll(operand => operand.Sort == Sort.Number))
            return Calculate(node, operands, new Operand(Sort.Number, range) { AsWidth = WidthOf(node.Kind, operands) });
        if (operands.TrueForAll(operand => operand.Sort is Sort.Number or Sort.Angle or Sort.PiMultiple))
            return CombineAngles(node, operands, range);
        if (node.Kind is NodeKind.Add or NodeKind.Subtract or NodeKind.Negate && operands.Exists(operand => operand.Sort == Sort.Diagram))
            return BindSum(node, operands, range);
        string remedy = node.Kind == NodeKind.Power
            ? "For a diagram, write repeat(a, k), transpose(a), or as its inverse mirror(a) or pinv(a)."
            : "Diagrams are composed with ';' and '*', and added with '+'.";
        return Fail(node.Range, $"'{source[node.Range]}' works on numbers. {remedy}");
    }

    private Operand Compose(Node node, List<Operand> operands, TextRange range)
    {
        Shape left = operands[0].Shape, right = operands[1].Shape;
        var result = new Operand(Sort.Diagram, range) { Widest = WidestOf(operands) };
        if (node.Kind == NodeKind.Multiply)
        {
            Shape stacked = left.Using(right) with { Inputs = left.Inputs + right.Inputs, Outputs = left.Outputs + right.Outputs };
            return Compute(Operation.Tensor, operands, result with { Shape = stacked });
        }

        if (left.Outputs == right.Inputs)
            return Compute(Operation.Sequence, operands, result with { Shape = left.Using(right) with { Outputs = right.Outputs } });
        return FailMismatch(node.Range, operands[0], operands[1]);
    }

    /// <summary>The smallest part of one or two diagrams that has the fragment of both.</summary>
    private TextRange WidestOf(List<Operand> operands)
    {
        Operand first = operands[0], last = operands[operands.Count - 1];
        return last.Shape.UsageWith(parameters).Fragment > first.Shape.UsageWith(parameters).Fragment ? last.Widest : first.Widest;
    }

    private Operand Calculate(Node node, List<Operand> operands, Operand result)
    {
        if (node.Kind == NodeKind.Divide && operands[1].ConstantNumber is { IsZero: true })
            throw new DivideByZeroException();
        if (node.Kind == NodeKind.Power && operands[1] is { AsWidth: null, ConstantNumber: not { IsInteger: true } })
            return Fail(operands[1].Range, "An exponent is an integer. For a square root, use sqrt.");
        return Compute(ArithmeticOf(node.Kind), operands, result);
    }

    private Operand CombineAngles(Node node, List<Operand> operands, TextRange range)
    {
        Operand first = operands[0], last = operands[operands.Count - 1];
        bool onlyPi = !operands.Exists(operand => operand.Sort == Sort.Angle);
        var result = new Operand(onlyPi ? Sort.PiMultiple : Sort.Angle, range);
        if (node.Kind is NodeKind.Negate or NodeKind.Add or NodeKind.Subtract && operands.TrueForAll(operand => operand.IsAngle))
        {
            if (onlyPi)
                return Calculate(node, operands, result);
            Operation combine = node.Kind switch
            {
                NodeKind.Negate => Operation.NegateAngle,
                NodeKind.Add => Operation.AddAngles,
                _ => Operation.SubtractAngles,
            };
            return operands.TrueForAll(operand => Require(operand, Sort.Angle, null)) ? Compute(combine, operands, result) : default;
        }

        int factorAt = last.Sort == Sort.Number ? 1 : 0;
        Operand factor = operands[factorAt];
        bool dividesAngle = node.Kind == NodeKind.Divide && first.Sort != Sort.Number;
        bool scaled = factor.Sort == Sort.Number && (node.Kind == NodeKind.Multiply || dividesAngle);
        if (scaled && onlyPi && (factor.Constant is not null || factor.AsWidth is not null))
            return Calculate(node, operands, result);
        if (scaled && node.Kind == NodeKind.Multiply && factor.AsWidth is not null)
            return Compute(factorAt == 0 ? Operation.IntegerTimesAngle : Operation.AngleTimesInteger, operands, result);
        return Fail(node.Range, "Angles can be added to angles and multiplied by integers, and only pi can be divided. cos and sin turn an angle into a number.");
    }

    /// <summary>Constants have none here: they are folded, and the width comes from their value.</summary>
    private static Width? WidthOf(NodeKind kind, List<Operand> operands) => operands.TrueForAll(operand => operand.Constant is not null)
        ? null
        : WidthArithmetic.Of(ArithmeticOf(kind), operands[0].AsWidth, operands[operands.Count - 1].AsWidth);

    private static Operation ArithmeticOf(NodeKind kind) => kind switch
    {
        NodeKind.Negate => Operation.Negate,
        NodeKind.Add => Operation.Add,
        NodeKind.Subtract => Operation.Subtract,
        NodeKind.Multiply => Operation.Multiply,
        NodeKind.Divide => Operation.Divide,
        NodeKind.Power => Operation.Power,
        _ => throw new InvalidOperationException($"{kind} is no arithmetic operator."),
    };
}
