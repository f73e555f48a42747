namespace Gqa.Language;

/// <summary>A meaning for constants and operations. <see cref="Template.Interpret"/> sees to parameters and abbreviations.</summary>
internal interface IInterpretation<T>
{
    T Constant(Instruction.Constant constant);

    /// <summary>The operands are in the order of the text, and have the sorts that the binder has checked.</summary>
    T Apply(Instruction.Apply step, T[] operands);
}
