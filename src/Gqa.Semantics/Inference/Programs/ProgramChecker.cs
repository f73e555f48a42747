using System.Diagnostics;
using Gqa.Inference.Engine;
using Gqa.Language;

namespace Gqa.Inference.Programs;

/// <summary>Applies the typing rules to a program, a step at a time, and builds its circuit as it goes.</summary>
internal sealed partial class ProgramChecker(SourceFile source, ErrorList errors)
{
    private static readonly TermValue Unit = new UnitValue(), Broken = new BrokenValue();

    private readonly Stack<CheckedTerm> stack = new();
    private readonly Dictionary<string, TermValue> scope = [];

    // What each open let hides.
    private readonly Stack<(string Name, TermValue? Hidden)> hidden = new();

    public Circuit Circuit { get; } = new();

    public List<TextRange> Inputs { get; } = [];

    public List<TextRange> Conditions { get; } = [];

    public void Apply(PostfixStep step)
    {
        var operands = new CheckedTerm[step.Operands];
        TextRange range = step.End > 0 ? step.Range with { End = step.End } : step.Range;
        for (int i = operands.Length - 1; i >= 0; i--)
        {
            operands[i] = stack.Pop();
            range = range.Through(operands[i].Range);
        }

        switch (step.Opcode)
        {
            case Opcode.Input:
                Declare(step.Range);
                break;
            case Opcode.Bind:
                Bind(source[step.Range], operands[0].Value);
                break;
            case Opcode.Unbind:
                Unbind();
                stack.Push(operands[0]);
                break;
            case Opcode.Sequence:
                CheckIsStatement(operands[0]);
                stack.Push(operands[1] with { Range = range });
                break;
            case Opcode.Tuple when operands.Length == 1:
                stack.Push(operands[0] with { Range = range });
                break;
            default:
                stack.Push(new CheckedTerm(EvaluateOrReport(step, operands, range), range));
                break;
        }
    }

    /// <summary>The reals of the program's result, left to right, each with the text that names it.</summary>
    public List<(int Gate, TextRange Label)> Flatten()
    {
        var reals = new List<(int, TextRange)>();
        while (stack.TryPop(out CheckedTerm part))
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

    private void Bind(string name, TermValue value)
    {
        hidden.Push((name, scope.GetValueOrDefault(name)));
        scope[name] = value;
    }

    private void Unbind()
    {
        (string name, TermValue? outer) = hidden.Pop();
        if (outer is null)
            scope.Remove(name);
        else
            scope[name] = outer;
    }

    private void CheckIsStatement(CheckedTerm term)
    {
        const string Remedy = "Compare it with =:=, or name it with 'let'.";
        if (term.Value is not (UnitValue or BrokenValue))
            Fail(term.Label, $"The term before ';' must be a condition or (), but this is {term.Value.Description}. {Remedy}");
    }

    private void Declare(TextRange name)
    {
        Inputs.Add(name);
        if (!scope.TryAdd(source[name], new RandomValue(Circuit.Input())))
            Fail(name, $"The input '{source.Quote(name)}' is declared twice. Rename one.");
        else if (Inputs.Count == Limits.Width.Maximum + 1)
            Fail(name, $"This passes {Limits.Width}.");
    }

    private TermValue EvaluateOrReport(PostfixStep step, CheckedTerm[] operands, TextRange range)
    {
        try
        {
            return Evaluate(step, operands, range);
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

    private TermValue Evaluate(PostfixStep step, CheckedTerm[] operands, TextRange range) => step.Opcode switch
    {
        Opcode.Number => new ConstantValue(Lexer.ValueOf(source, range)),
        Opcode.Name => Look(range),
        Opcode.Trigonometry => Trigonometry(range),
        Opcode.Broken => Broken,
        Opcode.Tuple => Tuple(operands),
        Opcode.Call => Call(step.Range, operands, range),
        Opcode.First or Opcode.Second => Project(step, operands[0]),
        _ => AreReal(step.Range, operands) ? Operate(step.Opcode, operands, range) : Broken,
    };

    private TermValue Project(PostfixStep step, CheckedTerm tuple) => tuple.Value switch
    {
        PairValue pair when step.Opcode == Opcode.First => pair.First.Value,
        PairValue pair => pair.Second.Value,
        BrokenValue => Broken,
        var other => Fail(tuple.Range, $"'{source[step.Range]}' takes a tuple, but this is {other.Description}."),
    };

    private TermValue Look(TextRange name)
    {
        if (scope.TryGetValue(source[name], out TermValue? value))
            return value;
        if (FunctionNamed(source[name]) is { } function)
            return Fail(name, $"'{function.Name}' needs its parentheses. Write {function.Usage}.");
        errors.AddUnknown(source, name, "variable", scope.Keys, "Define it with 'let', or declare it with 'input'.");
        return Broken;
    }

    private static TermValue Tuple(CheckedTerm[] parts)
    {
        if (parts.Length == 0)
            return Unit;
        CheckedTerm rest = parts[^1];
        for (int i = parts.Length - 2; i >= 0; i--)
            rest = new CheckedTerm(new PairValue(parts[i], rest), parts[i].Range.Through(rest.Range));
        Limits.Width.Check(rest.Value.Size);
        return Array.Exists(parts, part => part.Value is BrokenValue) ? Broken : rest.Value;
    }

    /// <summary>Reports each operand that is no real.</summary>
    private bool AreReal(TextRange user, CheckedTerm[] operands)
    {
        bool allReal = true;
        foreach (CheckedTerm operand in operands)
        {
            allReal &= operand.Value is ConstantValue or RandomValue;
            if (operand.Value is not (PairValue or UnitValue))
                continue;
            string remedy = operand.Value is PairValue ? "Take a part with fst or snd." : "Put conditions before a ';'.";
            Fail(operand.Range, $"'{source[user]}' takes reals, but this is {operand.Value.Description}. {remedy}");
        }

        return allReal;
    }

    private int GateOf(TermValue real) => real switch
    {
        ConstantValue constant => Circuit.Constant(constant.Number),
        RandomValue random => random.Gate,
        _ => throw new UnreachableException("Only a real has a gate."),
    };

    private TermValue Fail(TextRange range, string message, string id = ErrorIds.InvalidText)
    {
        errors.Add(source, range, id, message);
        return Broken;
    }
}
