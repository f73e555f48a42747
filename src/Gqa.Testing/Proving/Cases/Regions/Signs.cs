namespace Gqa.Testing.Proving.Cases;

/// <summary>The signs that a quantity may have.</summary>
[Flags]
internal enum Signs
{
    None = 0,
    Negative = 1,
    Zero = 2,
    Positive = 4,
    NonZero = Negative | Positive,
    Any = NonZero | Zero,
}

/// <summary>A condition on the parameters: a polynomial is zero, not zero, positive or negative.</summary>
internal sealed record Fact(Polynomial Polynomial, Signs Signs)
{
    public bool IsEquation => Signs == Signs.Zero;

    public bool Allows(int sign) => Signs.HasFlag(SignRules.Of(sign));
}

internal static class SignRules
{
    public static Signs Of(int sign) => (Signs)(1 << (sign + 1));

    public static Signs Times(this Signs a, Signs b) => Combine(a, b, (x, y) => Of(x * y));

    public static Signs Plus(this Signs a, Signs b) => Combine(a, b, (x, y) => x * y < 0 ? Signs.Any : Of(Math.Sign(x + y)));

    public static Signs Pow(this Signs a, int power) =>
        power == 0 ? Signs.Positive : power % 2 == 1 || !a.HasFlag(Signs.Negative) ? a : (a & Signs.Zero) | Signs.Positive;

    private static Signs Combine(Signs a, Signs b, Func<int, int, Signs> rule)
    {
        Signs result = Signs.None;
        for (int x = -1; x <= 1; x++)
        {
            for (int y = -1; y <= 1; y++)
                result |= a.HasFlag(Of(x)) && b.HasFlag(Of(y)) ? rule(x, y) : Signs.None;
        }

        return result;
    }
}
