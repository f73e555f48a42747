namespace Gqa.Testing.Proving.Cases;

/// <summary>A condition on the parameters: a polynomial has one of some signs.</summary>
internal sealed record Fact(Polynomial Polynomial, Signs Signs)
{
    public bool IsEquation => Signs == Signs.Zero;

    /// <summary>Whether it says ≥ 0 or ≤ 0. Only a run that defers boundaries puts such a fact in a region.</summary>
    public bool IsWeak => Signs is (Signs.Zero | Signs.Positive) or (Signs.Zero | Signs.Negative);

    /// <summary>Whether it compares one variable with one number.</summary>
    public bool ComparesWithValue => Polynomial is { IsUnivariate: true, Degree: 1 };

    public bool Allows(int sign) => Signs.HasFlag(SignRules.Of(sign));
}
