namespace Gqa.Testing.Claims;

/// <summary>A variable with its value.</summary>
internal sealed record Binding(Variable Variable, object Value)
{
    public override string ToString() => $"{Variable.Name} = {Value}";
}
