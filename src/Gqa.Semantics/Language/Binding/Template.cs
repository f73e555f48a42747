using Gqa.Resources;
using Gqa.Syntax;

namespace Gqa.Language;

/// <summary>
/// What is known of a diagram for all values of the parameters. <paramref name="Variables"/> lists the diagram
/// parameters in it, by index, each with an orientation in which it occurs; <paramref name="Usage"/> leaves them out.
/// </summary>
internal readonly record struct Shape(Width Inputs, Width Outputs, Usage Usage, (int Index, Orientation By)[]? Variables = null)
{
    public IReadOnlyList<(int Index, Orientation By)> VariableUses => Variables ?? [];

    public static Shape Of(Diagram diagram) => new(diagram.Inputs, diagram.Outputs, diagram.Usage);

    /// <summary>This shape's widths, with the generators of both.</summary>
    public Shape Using(Shape other) => this with
    {
        Usage = Usage | other.Usage,
        Variables = Variables is null || other.Variables is null ? Variables ?? other.Variables : [.. Variables.Union(other.Variables)],
    };

    public Shape Turned(Orientation by) => new(
        (by & Orientation.Mirror) != 0 ? Outputs : Inputs,
        (by & Orientation.Mirror) != 0 ? Inputs : Outputs,
        Usage.Turned(by),
        Variables?.Select(use => (use.Index, use.By ^ by)).ToArray());

    /// <summary>The usage with each variable standing for all of its class.</summary>
    public Usage UsageWith(IReadOnlyList<Parameter> parameters) =>
        VariableUses.Aggregate(Usage, (usage, use) => usage | Usage.OfVariable(parameters[use.Index].Features).Turned(use.By));

    public override string ToString() => $"{Inputs} -> {Outputs}";
}

/// <summary>
/// One step of a stack machine. <paramref name="Action"/> is a function of the top <paramref name="Count"/> values,
/// a <see cref="Template"/> to call on them, the index of a parameter to push, or else a constant to push.
/// </summary>
internal readonly record struct Instruction(object Action, int Count)
{
    /// <summary>How the step was written, so that a schema can be drawn without values for its parameters.</summary>
    public NodeKind Syntax { get; init; }

    /// <summary>What its value stands for.</summary>
    public Sort Sort { get; init; }

    /// <summary>The file that holds the expression which this step completes.</summary>
    public SourceFile? Source { get; init; }

    public TextRange Range { get; init; }
}

/// <summary>A checked expression that may mention parameters.</summary>
/// <param name="Code">Computes the value.</param>
/// <param name="Sort">What it stands for.</param>
/// <param name="Shape">For a diagram, its widths and generators.</param>
/// <param name="AsWidth">For a number, its polynomial in the <c>nat</c> parameters, if it is one.</param>
/// <param name="Size">The length of the code with every call expanded.</param>
/// <param name="Range">Where it stands.</param>
/// <param name="Widest">The smallest part that has the fragment of the whole.</param>
internal sealed record Template(Instruction[] Code, Sort Sort, Shape Shape, Width? AsWidth, long Size, TextRange Range, TextRange Widest)
{
    /// <summary>The value, when it depends on no parameter.</summary>
    public object? Constant => Code is [{ Action: not (int or Template or Func<object[], object>) } only] ? only.Action : null;

    public static Template Of(Diagram diagram) => new([new Instruction(diagram, 0)], Sort.Diagram, Shape.Of(diagram), null, 1, default, default);

    /// <summary>The value for these values of the parameters.</summary>
    /// <exception cref="UndefinedValueException">An expression is undefined there.</exception>
    /// <exception cref="DivideByZeroException">A divisor is zero there.</exception>
    public object Evaluate(object[] arguments) => Interpret(arguments, Perform);

    /// <summary>The text of the first part that is undefined for these values of the parameters, or null.</summary>
    public string? UndefinedPart(object[] arguments)
    {
        Instruction last = default;
        try
        {
            Interpret(arguments, (instruction, operands) => Perform(last = instruction, operands));
            return null;
        }
        catch (Exception undefined) when (undefined is UndefinedValueException or DivideByZeroException)
        {
            return last.Source?.Quote(last.Range);
        }
    }

    /// <summary>The value when <paramref name="perform"/> gives the meaning of each function and constant.</summary>
    public object Interpret(object[] arguments, Func<Instruction, object[], object> perform)
    {
        var values = new Stack<object>();
        var callers = new Stack<(Instruction[] Code, int Next, object[] Arguments)>();
        callers.Push((Code, 0, arguments));
        while (callers.Count > 0)
        {
            (Instruction[] code, int next, arguments) = callers.Pop();
            while (next < code.Length)
            {
                Work.Charge(8);
                Instruction instruction = code[next++];
                object[] operands = instruction.Count == 0 ? [] : new object[instruction.Count];
                for (int i = operands.Length - 1; i >= 0; i--)
                    operands[i] = values.Pop();
                if (instruction.Action is Template callee)
                {
                    callers.Push((code, next, arguments));
                    (code, next, arguments) = (callee.Code, 0, operands);
                    continue;
                }

                values.Push(instruction.Action is int parameter ? arguments[parameter] : perform(instruction, operands));
            }
        }

        return values.Pop();
    }

    private static object Perform(Instruction instruction, object[] operands) =>
        instruction.Action is Func<object[], object> function ? function(operands) : instruction.Action;
}
