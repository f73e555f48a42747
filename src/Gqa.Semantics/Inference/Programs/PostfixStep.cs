using Gqa.Language;

namespace Gqa.Inference.Programs;

internal enum Opcode : byte
{
    Number, Name,

    /// <summary><c>cos(…)</c> or <c>sin(…)</c>, whole: angles have a grammar of their own.</summary>
    Trigonometry,

    /// <summary>Replaces its operands by a value whose mistake has been reported.</summary>
    Broken,

    /// <summary>Parentheses round any number of terms: the unit, a group or a tuple.</summary>
    Tuple,
    Call, Negate, Root, First, Second, Add, Subtract, Multiply, Divide, Power, Condition, Sequence,

    /// <summary>Declares an input.</summary>
    Input,

    /// <summary>Gives its operand a name, until the matching <see cref="Unbind"/>.</summary>
    Bind,
    Unbind,
}

/// <summary>A step of a program in postfix order.</summary>
/// <param name="Opcode">What it does.</param>
/// <param name="Range">Its token: the number, the name, the operator or the opening parenthesis.</param>
/// <param name="Operands">How many values it takes.</param>
/// <param name="End">Where its closing parenthesis ends, if it has one.</param>
internal readonly record struct PostfixStep(Opcode Opcode, TextRange Range, int Operands = 0, int End = 0);
