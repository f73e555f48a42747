using Gqa.Language;
using Gqa.Testing.Claims;

namespace Gqa.Testing.Refuting;

/// <summary>
/// Finds where a rule turns as a nat grows: where one of its numbers changes sign or direction, or a condition flips.
/// Only the numbers are evaluated, so it is cheap at widths where the diagrams are not.
/// </summary>
internal sealed class Turns(RuleDefinition rule, Func<int, Chooser> valuesAt) : IInterpretation<Number?>
{
    // Every value up to here is looked at, and beyond it the steps grow by a quarter.
    private const int Dense = 16;
    private const int Farthest = 1 << 16;
    private const int NoSign = 2;

    private List<Number?> numbers = [];

    /// <summary>Each value at which something differs from the value before, in ascending order.</summary>
    public IEnumerable<int> All()
    {
        (int low, List<int> atLow) = (0, SignsAt(0));
        while (low < Farthest)
        {
            int high = low < Dense ? low + 1 : low + (low / 4);
            List<int> atHigh = SignsAt(high);
            if (!atHigh.SequenceEqual(atLow))
            {
                high = Bisection.First(low, high, count => !SignsAt(count).SequenceEqual(atLow));
                atHigh = SignsAt(high);
                yield return high;
            }

            (low, atLow) = (high, atHigh);
        }
    }

    public Number? Constant(Instruction.Constant constant) => constant.Value.AsNumber;

    public Number? Apply(Instruction.Apply step, Number?[] operands)
    {
        bool isArithmetic = step.Operation is Operation.Negate or Operation.Add or Operation.Subtract
            or Operation.Multiply or Operation.Divide or Operation.Power;
        if (!isArithmetic)
            return null;
        Number? value = Array.TrueForAll(operands, operand => operand is not null) ? Evaluate(step.Operation, operands) : null;
        numbers.Add(value);
        return value;
    }

    private static Number? Evaluate(Operation operation, Number?[] operands)
    {
        try
        {
            return ExactEvaluation.Of(operation, Array.ConvertAll(operands, operand => (Value)operand!.Value)).AsNumber;
        }
        catch (Exception undefined) when (undefined is UndefinedValueException or DivideByZeroException)
        {
            return null;
        }
    }

    /// <summary>The sign of each number and of its next step. The second shows a double root, at which the first does not change.</summary>
    private List<int> SignsAt(int count)
    {
        List<Number?> here = NumbersAt(count);
        IEnumerable<Number?> steps = NumbersAt(count + 1).Zip(here, (next, number) => next - number);
        return [.. here.Concat(steps).Select(number => number?.Sign ?? NoSign)];
    }

    private List<Number?> NumbersAt(int count)
    {
        numbers = [];
        Number?[] arguments = Arguments(valuesAt(count));
        rule.Left.Interpret(arguments, this);
        rule.Right.Interpret(arguments, this);
        foreach (Condition condition in rule.Alternatives.SelectMany(alternative => alternative.Conditions))
        {
            Number? difference = condition.Left.Interpret(arguments, this) - condition.Right.Interpret(arguments, this);
            numbers.Add(difference);
        }

        return numbers;
    }

    /// <summary>A rule asks for its numbers and angles in their order, and before its diagrams.</summary>
    private Number?[] Arguments(Chooser choose)
    {
        var arguments = new Number?[rule.Parameters.Count];
        IEnumerable<(int, Parameter)> asked = rule.Parameters.Index().Where(each => each.Item.Sort != Sort.Diagram);
        foreach ((int position, (int place, Parameter parameter)) in asked.Index())
        {
            Variable variable = parameter.Sort == Sort.Nat ? new Variable.Nat(parameter.Name) : new Variable.Real(parameter.Name);
            arguments[place] = parameter.Sort == Sort.Angle ? null : (Number)choose(variable, position);
        }

        return arguments;
    }
}
