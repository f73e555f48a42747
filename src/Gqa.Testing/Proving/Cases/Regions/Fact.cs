namespace Gqa.Testing.Proving.Cases;

/// <summary>A condition on the parameters: a polynomial is zero, not zero, positive or negative.</summary>
internal sealed record Fact(Polynomial Polynomial, Signs Signs)
{
    public bool IsEquation => Signs == Signs.Zero;

    /// <summary>Whether it compares one variable with one number.</summary>
    public bool ComparesWithValue => Polynomial is { IsUnivariate: true, Degree: 1 };

    public bool Allows(int sign) => Signs.HasFlag(SignRules.Of(sign));
}
