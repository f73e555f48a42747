using Gqa.Inference.Engine;
using Gqa.Language;

namespace Gqa.Inference.Programs;

/// <summary>Applies the typing rules to a program, an instruction at a time, and builds its circuit as it goes.</summary>
internal sealed partial class ProgramChecker(SourceFile source, ErrorList errors)
{
    private static readonly Value Unit = new UnitValue(), Broken = new BrokenValue();

    private readonly Stack<Operand> stack = new();
    private readonly Dictionary<string, Value> scope = [];

    // What each open let hides.
    private readonly Stack<(string Name, Value? Hidden)> hidden = new();

    public Circuit Circuit { get; } = new();

    public List<TextRange> Inputs { get; } = [];

    public List<TextRange> Conditions { get; } = [];

    public void Apply(Instruction instruction)
    {
        var operands = new Operand[instruction.Operands];
        TextRange range = instruction.End > 0 ? instruction.Range with { End = instruction.End } : instruction.Range;
        for (int i = operands.Length - 1; i >= 0; i--)
            range = range.Through((operands[i] = stack.Pop()).Range);
        switch (instruction.Opcode)
        {
            case Opcode.Input:
                Declare(instruction.Range);
                break;
            case Opcode.Bind:
                string name = source[instruction.Range];
                hidden.Push((name, scope.GetValueOrDefault(name)));
                scope[name] = operands[0].Value;
                break;
            case Opcode.Unbind:
                (string unbound, Value? outer) = hidden.Pop();
                if (outer is null)
                    scope.Remove(unbound);
                else
                    scope[unbound] = outer;
                stack.Push(operands[0]);
                break;
            case Opcode.Sequence:
                if (operands[0].Value is not (UnitValue or BrokenValue))
                    Fail(operands[0].Label, $"The term before ';' must be a condition or (), but this is {operands[0].Value.Description}. Compare it with =:=, or name it with 'let'.");
                stack.Push(operands[1] with { Range = range });
                break;
            case Opcode.Tuple when operands.Length == 1:
                stack.Push(operands[0] with { Range = range });
                break;
            default:
                stack.Push(new Operand(EvaluateOrReport(instruction, operands, range), range));
                break;
        }
    }

    /// <summary>The reals of the program's result, left to right, each with the text that names it.</summary>
    public List<(int Gate, TextRange Label)> Flatten()
    {
        var reals = new List<(int, TextRange)>();
        while (stack.TryPop(out Operand part))
        {
            if (part.Value is PairValue pair)
            {
                stack.Push(pair.Second);
                stack.Push(pair.First);
            }
            else if (part.Value is not UnitValue)
            {
                reals.Add((GateOf(part.Value), part.Label));
            }
        }

        return reals;
    }

    private void Declare(TextRange name)
    {
        Inputs.Add(name);
        if (!scope.TryAdd(source[name], new RandomValue(Circuit.Input())))
            Fail(name, $"The input '{source.Quote(name)}' is declared twice. Rename one.");
        else if (Inputs.Count == Limits.Width.Maximum + 1)
            Fail(name, $"This passes {Limits.Width}.");
    }

    private Value EvaluateOrReport(Instruction instruction, Operand[] operands, TextRange range)
    {
        try
        {
            return Evaluate(instruction, operands, range);
        }
        catch (LimitExceededException passed) when (passed.Limit != Limits.EvaluationWork)
        {
            return Fail(range, passed.Message);
        }
        catch (UnrepresentableNumberException refusal)
        {
            return Fail(range, refusal.Message);
        }
        catch (UndefinedValueException undefined)
        {
            return Fail(operands[^1].Range, undefined.Message, ErrorIds.ImpossibleArgument);
        }
        catch (DivideByZeroException)
        {
            return Fail(range, "Division by zero. Change the divisor.", ErrorIds.ImpossibleArgument);
        }
    }

    private Value Evaluate(Instruction instruction, Operand[] operands, TextRange range) => instruction.Opcode switch
    {
        Opcode.Number => new ConstantValue(Lexer.ValueOf(source, range)),
        Opcode.Name => Look(range),
        Opcode.Trigonometry => Trigonometry(range),
        Opcode.Broken => Broken,
        Opcode.Tuple => Tuple(operands),
        Opcode.Call => Call(instruction.Range, operands, range),
        Opcode.First or Opcode.Second => operands[0].Value switch
        {
            PairValue pair => (instruction.Opcode == Opcode.First ? pair.First : pair.Second).Value,
            BrokenValue => Broken,
            var other => Fail(operands[0].Range, $"'{source[instruction.Range]}' takes a tuple, but this is {other.Description}."),
        },
        _ => AreReal(instruction.Range, operands) ? Operate(instruction.Opcode, operands, range) : Broken,
    };

    private Value Look(TextRange name)
    {
        if (scope.TryGetValue(source[name], out Value? value))
            return value;
        if (Array.Find(Functions, function => function.Name == source[name]).Usage is { } usage)
            return Fail(name, $"'{source[name]}' needs its parentheses. Write {usage}.");
        errors.AddUnknown(source, name, "variable", scope.Keys, "Define it with 'let', or declare it with 'input'.");
        return Broken;
    }

    private static Value Tuple(Operand[] parts)
    {
        if (parts.Length == 0)
            return Unit;
        Operand rest = parts[^1];
        for (int i = parts.Length - 2; i >= 0; i--)
            rest = new Operand(new PairValue(parts[i], rest), parts[i].Range.Through(rest.Range));
        Limits.Width.Check(rest.Value.Size);
        return Array.Exists(parts, part => part.Value is BrokenValue) ? Broken : rest.Value;
    }

    /// <summary>Reports each operand that is no real.</summary>
    private bool AreReal(TextRange user, Operand[] operands)
    {
        bool allReal = true;
        foreach (Operand operand in operands)
        {
            allReal &= operand.Value is ConstantValue or RandomValue;
            if (operand.Value is PairValue or UnitValue)
                Fail(operand.Range, $"'{source[user]}' takes reals, but this is {operand.Value.Description}. {(operand.Value is PairValue ? "Take a part with fst or snd." : "Put conditions before a ';'.")}");
        }

        return allReal;
    }

    private int GateOf(Value real) => real is ConstantValue constant ? Circuit.Constant(constant.Number) : ((RandomValue)real).Gate;

    private Value Fail(TextRange range, string message, string id = ErrorIds.InvalidText)
    {
        errors.Add(source, range, id, message);
        return Broken;
    }
}
