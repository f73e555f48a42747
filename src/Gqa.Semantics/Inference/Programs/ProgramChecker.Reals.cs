using System.Diagnostics;
using Gqa.Language;

namespace Gqa.Inference.Programs;

internal sealed partial class ProgramChecker
{
    private static Number Fold(Opcode opcode, Number left, Number right) => opcode switch
    {
        Opcode.Add => left + right,
        Opcode.Subtract => left - right,
        Opcode.Multiply => left * right,
        Opcode.Divide => left / right,
        Opcode.Power => left.Pow(Builtins.AsExponent(right)),
        _ => throw new UnreachableException($"{opcode} is no operator on two numbers."),
    };

    /// <summary>An operator whose operands are reals.</summary>
    private TermValue Operate(Opcode opcode, CheckedTerm[] operands, TextRange range)
    {
        (TermValue left, TermValue right) = (operands[0].Value, operands[^1].Value);
        if (opcode == Opcode.Condition)
        {
            Circuit.Condition(GateOf(left), GateOf(right));
            Conditions.Add(range);
            return Unit;
        }

        return (opcode, left, right) switch
        {
            (Opcode.Negate, ConstantValue constant, _) => new ConstantValue(-constant.Number),
            (Opcode.Negate, _, _) => Scale(left, -1),
            (Opcode.Root, _, _) => Root(operands[0]),
            (Opcode.Power, ConstantValue, ConstantValue { Number.IsInteger: false }) =>
                Fail(operands[1].Range, "An exponent is an integer. For a square root, use sqrt."),
            (_, ConstantValue a, ConstantValue b) => new ConstantValue(Fold(opcode, a.Number, b.Number)),
            (Opcode.Add, _, _) => new RandomValue(Circuit.Add(GateOf(left), GateOf(right))),
            (Opcode.Subtract, _, _) => new RandomValue(Circuit.Subtract(GateOf(left), GateOf(right))),
            (Opcode.Multiply, ConstantValue factor, _) => Scale(right, factor.Number),
            (Opcode.Multiply, _, ConstantValue factor) => Scale(left, factor.Number),
            (Opcode.Multiply, _, _) => NotLinear(operands[0], operands[1], range),
            (Opcode.Divide, _, ConstantValue divisor) => Scale(left, 1 / divisor.Number),
            (Opcode.Divide, _, _) => NotConstant(operands[1], "A divisor"),
            _ => NotConstant(left is RandomValue ? operands[0] : operands[1], "Each side of '^'"),
        };
    }

    private TermValue Root(CheckedTerm radicand) => radicand.Value is ConstantValue constant
        ? new ConstantValue(Number.Sqrt(constant.Number))
        : NotConstant(radicand, "A radicand");

    private RandomValue Scale(TermValue random, Number factor) => new(Circuit.Scale(GateOf(random), factor));

    private TermValue NotLinear(CheckedTerm left, CheckedTerm right, TextRange range)
    {
        string factors = $"'{source.Quote(left.Range)}' and '{source.Quote(right.Range)}'";
        return Fail(range, $"{factors} are both random variables, and a product of two is not Gaussian. Make one factor a constant.");
    }

    private TermValue NotConstant(CheckedTerm operand, string role)
    {
        string text = source.Quote(operand.Range);
        return Fail(operand.Range, $"{role} must be a constant, but '{text}' is a random variable, and the result would not be Gaussian.");
    }
}
