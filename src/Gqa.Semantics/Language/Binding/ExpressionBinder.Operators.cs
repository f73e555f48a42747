namespace Gqa.Language;

// What each operator means depends on the sorts of its operands.
internal sealed partial class ExpressionBinder
{
    private Operand BindOperator(Node node, List<Operand> operands, TextRange range)
    {
        if (node.Kind == NodeKind.Sequence || (node.Kind == NodeKind.Multiply && operands.Exists(operand => operand.Sort == Sort.Diagram)))
            return Require(operands[0], Sort.Diagram, null) & Require(operands[1], Sort.Diagram, null) ? Compose(node, operands, range) : default;
        if (operands.TrueForAll(operand => operand.Sort == Sort.Number))
            return Calculate(node, operands, new Operand(Sort.Number, range) { AsWidth = WidthOf(node.Kind, operands) });
        if (operands.TrueForAll(operand => operand.Sort is Sort.Number or Sort.Angle or Sort.PiMultiple))
            return CombineAngles(node, operands, range);
        return Fail(node.Range, $"'{source[node.Range]}' works on numbers. Compose diagrams with ';' and '*'; add their values with the generator 'add'.");
    }

    private Operand Compose(Node node, List<Operand> operands, TextRange range)
    {
        Shape left = operands[0].Shape, right = operands[1].Shape;
        TextRange widest = operands[right.UsageWith(parameters).Fragment > left.UsageWith(parameters).Fragment ? 1 : 0].Widest;
        var result = new Operand(Sort.Diagram, range) { Widest = widest };
        if (node.Kind == NodeKind.Multiply)
        {
            Shape stacked = left.Using(right) with { Inputs = left.Inputs + right.Inputs, Outputs = left.Outputs + right.Outputs };
            return Compute(a => (Diagram)a[0] * (Diagram)a[1], operands, result with { Shape = stacked });
        }

        if (left.Outputs == right.Inputs)
            return Compute(a => (Diagram)a[0] >> (Diagram)a[1], operands, result with { Shape = left.Using(right) with { Outputs = right.Outputs } });

        Width surplus = left.Outputs - right.Inputs;
        string remedy = !surplus.IsConstant ? "The widths must agree for all values of the parameters."
            : $"Put {Diagrams.Wires((int)Math.Abs(surplus.Constant))} beside the {(surplus.Constant > 0 ? "right side, or discard the surplus" : "left side, or supply the missing input")}.";
        return Fail(node.Range, $"The left side has {left.Outputs.Count("output")}, but the right side needs {right.Inputs.Count("input")}. {remedy}", ErrorIds.WidthMismatch);
    }

    private Operand Calculate(Node node, List<Operand> operands, Operand result)
    {
        if (node.Kind == NodeKind.Divide && operands[1].Constant is Number { IsZero: true })
            throw new DivideByZeroException();
        if (node.Kind == NodeKind.Power && operands[1].AsWidth is null && operands[1].Constant is not Number { IsInteger: true })
            return Fail(operands[1].Range, "An exponent is an integer. For a square root, use sqrt.");
        return Compute(
            node.Kind switch
            {
                NodeKind.Negate => a => -(Number)a[0],
                NodeKind.Add => a => (Number)a[0] + (Number)a[1],
                NodeKind.Subtract => a => (Number)a[0] - (Number)a[1],
                NodeKind.Multiply => a => (Number)a[0] * (Number)a[1],
                NodeKind.Divide => a => (Number)a[0] / (Number)a[1],
                _ => a => ((Number)a[0]).Pow(Builtins.AsExponent(a[1])),
            },
            operands,
            result);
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
            Func<object[], object> combine = node.Kind switch
            {
                NodeKind.Negate => a => -Builtins.AsAngle(a[0]),
                NodeKind.Add => a => Builtins.AsAngle(a[0]) + Builtins.AsAngle(a[1]),
                _ => a => Builtins.AsAngle(a[0]) - Builtins.AsAngle(a[1]),
            };
            return operands.TrueForAll(operand => Require(operand, Sort.Angle, null)) ? Compute(combine, operands, result) : default;
        }

        int factorAt = last.Sort == Sort.Number ? 1 : 0;
        Operand factor = operands[factorAt];
        bool scaled = factor.Sort == Sort.Number && (node.Kind == NodeKind.Multiply || (node.Kind == NodeKind.Divide && first.Sort != Sort.Number));
        if (scaled && onlyPi && (factor.Constant is not null || factor.AsWidth is not null))
            return Calculate(node, operands, result);
        if (scaled && node.Kind == NodeKind.Multiply && factor.AsWidth is not null)
            return Compute(a => Builtins.AsExponent(a[factorAt]) * Builtins.AsAngle(a[1 - factorAt]), operands, result);
        return Fail(node.Range, "Angles can be added to angles and multiplied by integers, and only pi can be divided. cos and sin turn an angle into a number.");
    }

    /// <summary>The polynomial that an arithmetic operator makes of its operands' polynomials, if it makes one.</summary>
    public static Width? WidthOf(NodeKind kind, List<Operand> operands)
    {
        if (operands.Exists(operand => operand.AsWidth is null) || operands.TrueForAll(operand => operand.Constant is not null))
            return null;
        Width left = operands[0].Width, right = operands[operands.Count - 1].Width;
        try
        {
            return kind switch
            {
                NodeKind.Negate => 0 - left,
                NodeKind.Add => left + right,
                NodeKind.Subtract => left - right,
                NodeKind.Multiply => left * right,
                NodeKind.Power when right is { IsConstant: true, Constant: >= 0 and < 64 } => Enumerable.Repeat(left, (int)right.Constant).Aggregate((Width)1, (a, b) => a * b),
                _ => (Width?)null,
            };
        }
        catch (OverflowException)
        {
            // Still a number, though no longer one that can serve as a width.
            return null;
        }
    }

    private Operand Compute(Func<object[], object> function, List<Operand> operands, Operand result) => Emit(function, operands, result);
}
