namespace Gqa.Language;

/// <summary>One step of a <see cref="Template"/>. It takes <see cref="Count"/> values off the stack, and leaves one.</summary>
/// <param name="Count">The number of operands.</param>
/// <param name="Sort">What its value stands for.</param>
/// <param name="Range">The expression that it completes.</param>
internal abstract record Instruction(int Count, Sort Sort, TextRange Range)
{
    /// <summary>The file of <see cref="Range"/>; null when no text states the step.</summary>
    public SourceFile? Source { get; init; }

    /// <summary>Gives a value that depends on no parameter.</summary>
    public sealed record Constant(Value Value, Sort Sort, TextRange Range) : Instruction(0, Sort, Range);

    /// <summary>Gives the argument of the parameter at this index.</summary>
    public sealed record Load(int Index, Sort Sort, TextRange Range) : Instruction(0, Sort, Range);

    /// <summary>Runs the body of an abbreviation, with the operands as its arguments.</summary>
    public sealed record Call(Template Callee, int Count, Sort Sort, TextRange Range) : Instruction(Count, Sort, Range);

    /// <summary>Applies an operator or a built-in function to the operands.</summary>
    public sealed record Apply(Operation Operation, int Count, Sort Sort, TextRange Range) : Instruction(Count, Sort, Range);
}
