using Gqa.Resources;

namespace Gqa.Language;

/// <summary>A checked expression that may mention parameters.</summary>
/// <param name="Code">Computes the value, in postfix order.</param>
/// <param name="Sort">What it stands for.</param>
/// <param name="Shape">For a diagram, its widths and generators.</param>
/// <param name="AsWidth">For a number, its polynomial in the <c>nat</c> parameters, if it is one.</param>
/// <param name="Size">The length of the code with every call expanded.</param>
/// <param name="Range">Where it stands.</param>
/// <param name="Widest">The smallest part that has the fragment of the whole.</param>
internal sealed record Template(Instruction[] Code, Sort Sort, Shape Shape, Width? AsWidth, long Size, TextRange Range, TextRange Widest)
{
    /// <summary>The value, when it depends on no parameter.</summary>
    public Value? Constant => Code is [Instruction.Constant only] ? only.Value : default(Value?);

    /// <summary>The value, when it is a diagram that depends on no parameter.</summary>
    public Diagram? ConstantDiagram => Constant?.AsDiagram;

    public static Template Of(Diagram diagram) =>
        new([new Instruction.Constant(diagram, Sort.Diagram, default)], Sort.Diagram, Shape.Of(diagram), null, 1, default, default);

    /// <summary>The value for these values of the parameters.</summary>
    /// <exception cref="UndefinedValueException">An expression is undefined there.</exception>
    /// <exception cref="DivideByZeroException">A divisor is zero there.</exception>
    public Value Evaluate(Value[] arguments) => Interpret(arguments, ExactEvaluation.Instance);

    /// <summary>The text of the first part that is undefined for these values of the parameters, or null.</summary>
    public string? UndefinedPart(Value[] arguments)
    {
        var trace = new TracedEvaluation();
        try
        {
            Interpret(arguments, trace);
            return null;
        }
        catch (Exception undefined) when (undefined is UndefinedValueException or DivideByZeroException)
        {
            return trace.Last?.Source?.Quote(trace.Last.Range);
        }
    }

    /// <summary>The meaning of the expression, given that of each parameter. Nothing recurses, however deep the calls.</summary>
    public T Interpret<T>(T[] arguments, IInterpretation<T> interpretation)
    {
        var values = new Stack<T>();
        var callers = new Stack<Frame<T>>();
        callers.Push(new Frame<T>(Code, 0, arguments));
        while (callers.Count > 0)
        {
            Frame<T> frame = callers.Pop();
            while (frame.Next < frame.Code.Length)
            {
                Work.Charge(8);
                switch (frame.Code[frame.Next++])
                {
                    case Instruction.Load load:
                        values.Push(frame.Arguments[load.Index]);
                        break;
                    case Instruction.Constant constant:
                        values.Push(interpretation.Constant(constant));
                        break;
                    case Instruction.Apply step:
                        values.Push(interpretation.Apply(step, Pop(values, step.Count)));
                        break;
                    case Instruction.Call call:
                        callers.Push(frame);
                        frame = new Frame<T>(call.Callee.Code, 0, Pop(values, call.Count));
                        break;
                }
            }
        }

        return values.Pop();
    }

    private static T[] Pop<T>(Stack<T> values, int count)
    {
        T[] operands = count == 0 ? [] : new T[count];
        for (int i = count - 1; i >= 0; i--)
            operands[i] = values.Pop();
        return operands;
    }

    private record struct Frame<T>(Instruction[] Code, int Next, T[] Arguments);

    /// <summary>Exact evaluation that remembers the operation it has come to.</summary>
    private sealed class TracedEvaluation : IInterpretation<Value>
    {
        public Instruction? Last { get; private set; }

        public Value Constant(Instruction.Constant constant) => constant.Value;

        public Value Apply(Instruction.Apply step, Value[] operands)
        {
            Last = step;
            return ExactEvaluation.Of(step.Operation, operands);
        }
    }
}
