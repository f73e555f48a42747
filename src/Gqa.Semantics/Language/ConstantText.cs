namespace Gqa.Language;

/// <summary>Reads a constant for the public <c>Parse</c> methods, which throw on a mistake.</summary>
internal static class ConstantText
{
    public static Value Parse(string text, Sort sort)
    {
        var errors = new ErrorList();
        Value? value = TheoryReader.ReadValue(new SourceFile("<text>", text), sort, errors);
        errors.ThrowIfAny();
        return value ?? throw new InvalidOperationException("Text without parameters or mistakes has a value.");
    }
}
