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

internal static class SignRules
{
    public static Signs Of(int sign) => (Signs)(1 << (sign + 1));

    public static Signs Times(this Signs a, Signs b) => Combine(a, b, (x, y) => Of(x * y));

    public static Signs Plus(this Signs a, Signs b) => Combine(a, b, (x, y) => x * y < 0 ? Signs.Any : Of(Math.Sign(x + y)));

    public static Signs Pow(this Signs a, int power)
    {
        if (power == 0)
            return Signs.Positive;
        bool losesMinus = power % 2 == 0 && a.HasFlag(Signs.Negative);
        return losesMinus ? (a & Signs.Zero) | Signs.Positive : a;
    }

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
