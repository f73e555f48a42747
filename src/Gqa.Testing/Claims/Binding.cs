namespace Gqa.Testing.Claims;

/// <summary>A variable with its value.</summary>
internal sealed record Binding(Variable Variable, object Value)
{
    /// <summary>Whether the value is no symbol of the prover's.</summary>
    public bool IsPlain => Value switch
    {
        Number number => number.Symbolic is null,
        Angle angle => angle.Cos.Symbolic is null && angle.Sin.Symbolic is null,
        _ => true,
    };

    public bool IsEmptyWidth => Variable is Variable.Nat && Value is Number { IsZero: true };

    public override string ToString() => $"{Variable.Name} = {Value}";
}
