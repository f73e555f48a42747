namespace Gqa.Language;

/// <summary>A subexpression on the binder's stack; see <see cref="Template"/> for the shared members.</summary>
internal readonly record struct Operand(Sort Sort, TextRange Range)
{
    public object? Constant { get; init; }

    public Shape Shape { get; init; }

    public Width? AsWidth { get; init; }

    public long Size { get; init; }

    public TextRange Widest { get; init; }

    /// <summary>For an operand that has been checked to be a <see cref="Sort.Nat"/>.</summary>
    public Width Width => AsWidth.GetValueOrDefault();

    /// <summary>The number 0 is the one number that is also an angle.</summary>
    public bool IsAngle => Sort is Sort.Angle or Sort.PiMultiple || (Sort == Sort.Number && Constant is Number { IsZero: true });

    public static string Describe(Sort sort) => sort switch
    {
        Sort.Number => "a number",
        Sort.Nat => "a whole number",
        Sort.Angle or Sort.PiMultiple => "an angle",
        Sort.Row => "a row",
        _ => "a diagram",
    };
}
