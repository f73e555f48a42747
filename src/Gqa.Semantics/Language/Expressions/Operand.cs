namespace Gqa.Language;

/// <summary>A subexpression on the binder's stack; see <see cref="Template"/> for the shared members.</summary>
internal readonly record struct Operand(Sort Sort, TextRange Range)
{
    public Value? Constant { get; init; }

    public Number? ConstantNumber => Constant?.AsNumber;

    public Shape Shape { get; init; }

    public Width? AsWidth { get; init; }

    public long Size { get; init; }

    public TextRange Widest { get; init; }

    /// <summary>The index of its first instruction.</summary>
    public int CodeStart { get; init; }

    /// <summary>Whether its outermost operator binds less tightly than <c>*</c>.</summary>
    public bool BindsLoosely { get; init; }

    /// <summary>Its text, if it is a lone generator that could take a width, such as <c>copy</c> or <c>scalar(k)</c>.</summary>
    public TextRange? Unbundled { get; init; }

    /// <summary>For an operand that has been checked to be a <see cref="Sort.Nat"/>.</summary>
    public Width Width => AsWidth.GetValueOrDefault();

    /// <summary>The number 0 is the one number that is also an angle.</summary>
    public bool IsAngle => Sort is Sort.Angle or Sort.PiMultiple || (Sort == Sort.Number && ConstantNumber is { IsZero: true });

    public static Operand Of(Template template) =>
        new(template.Sort, template.Range) { Constant = template.Constant, Shape = template.Shape, AsWidth = template.AsWidth };

    public static string Describe(Sort sort) => sort switch
    {
        Sort.Number => "a number",
        Sort.Nat => "a whole number",
        Sort.Angle or Sort.PiMultiple => "an angle",
        Sort.Row => "a row",
        _ => "a diagram",
    };
}
