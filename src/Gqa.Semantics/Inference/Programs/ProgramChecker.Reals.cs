using Gqa.Language;

namespace Gqa.Inference.Programs;

internal sealed partial class ProgramChecker
{
    private static readonly (string Name, int Arity, string Usage)[] Functions =
        [("normal", 0, "normal()"), ("uniform", 0, "uniform()"), ("gaussian", 2, "gaussian(mean, variance)"), ("sqrt", 1, "sqrt(constant)")];

    private static Number Fold(Opcode opcode, Number left, Number right) => opcode switch
    {
        Opcode.Add => left + right,
        Opcode.Subtract => left - right,
        Opcode.Multiply => left * right,
        Opcode.Divide => left / right,
        _ => left.Pow(Builtins.AsExponent(right)),
    };

    /// <summary>An operator whose operands are reals.</summary>
    private Value Operate(Opcode opcode, Operand[] operands, TextRange range)
    {
        (Value left, Value right) = (operands[0].Value, operands[^1].Value);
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
            (Opcode.Power, ConstantValue, ConstantValue { Number.IsInteger: false }) => Fail(operands[1].Range, "An exponent is an integer. For a square root, use sqrt."),
            (_, ConstantValue a, ConstantValue b) => new ConstantValue(Fold(opcode, a.Number, b.Number)),
            (Opcode.Add, _, _) => new RandomValue(Circuit.Add(GateOf(left), GateOf(right))),
            (Opcode.Subtract, _, _) => new RandomValue(Circuit.Subtract(GateOf(left), GateOf(right))),
            (Opcode.Multiply, ConstantValue factor, _) => Scale(right, factor.Number),
            (Opcode.Multiply, _, ConstantValue factor) => Scale(left, factor.Number),
            (Opcode.Multiply, _, _) => Fail(
                range,
                $"'{source.Quote(operands[0].Range)}' and '{source.Quote(operands[1].Range)}' are both random variables, and a product of two is not Gaussian. Make one factor a constant."),
            (Opcode.Divide, _, ConstantValue divisor) => Scale(left, 1 / divisor.Number),
            (Opcode.Divide, _, _) => NotConstant(operands[1], "A divisor"),
            _ => NotConstant(left is RandomValue ? operands[0] : operands[1], "Each side of '^'"),
        };
    }

    private Value Root(Operand radicand) =>
        radicand.Value is ConstantValue constant ? new ConstantValue(Number.Sqrt(constant.Number)) : NotConstant(radicand, "A radicand");

    private RandomValue Scale(Value random, Number factor) => new(Circuit.Scale(GateOf(random), factor));

    private Value NotConstant(Operand operand, string role) =>
        Fail(operand.Range, $"{role} must be a constant, but '{source.Quote(operand.Range)}' is a random variable, and the result would not be Gaussian.");

    private Value Call(TextRange name, Operand[] arguments, TextRange range)
    {
        string text = source[name];
        (_, int arity, string? usage) = Array.Find(Functions, function => function.Name == text);
        if (usage is null && scope.ContainsKey(text))
            return Fail(name, $"'{source.Quote(name)}' is a variable, and takes no arguments. Put an operator, ';' or 'in' before the '('.");
        if (usage is null)
        {
            errors.AddUnknown(source, name, "function", Functions.Select(function => function.Name), "The functions are normal, uniform, gaussian, sqrt, cos and sin.");
            return Broken;
        }

        if (arguments.Length != arity)
        {
            string hint = text == "normal" ? " For another mean or variance, use gaussian(mean, variance)." : text == "uniform" ? " It is flat on the whole line." : "";
            return Fail(range, $"'{text}' takes {arity switch { 0 => "no arguments", 1 => "1 argument", _ => "2 arguments" }}. Write {usage}.{hint}");
        }

        return !AreReal(name, arguments) ? Broken : (text, arguments) switch
        {
            ("normal", _) => new RandomValue(Circuit.Noisy(Circuit.Constant(0), 1)),
            ("uniform", _) => new RandomValue(Circuit.Uniform()),
            ("gaussian", [var mean, { Value: ConstantValue variance }]) => new RandomValue(Circuit.Noisy(GateOf(mean.Value), variance.Number)),
            ("gaussian", _) => NotConstant(arguments[1], "A variance"),
            _ => Root(arguments[0]),
        };
    }

    /// <summary>The reader of theories knows angles; its mistakes are moved to their place in the program.</summary>
    private Value Trigonometry(TextRange range)
    {
        var mistakes = new ErrorList();
        object? value = TheoryReader.ReadValue(new SourceFile(source.Path, source[range]), Sort.Number, mistakes);
        foreach (TextError mistake in mistakes.Sorted())
            Fail(new TextRange(range.Start + mistake.Range.Start, range.Start + mistake.Range.End), mistake.Message, mistake.Id);
        return mistakes.Count == 0 ? new ConstantValue((Number)value!) : Broken;
    }
}
