using CsCheck;

namespace Gqa.Testing.Constructing;

/// <summary>Small random choices.</summary>
internal static class Dice
{
    public static int Below(this PCG pcg, int bound) => (int)pcg.Next((uint)bound);

    public static bool OneIn(this PCG pcg, int times) => pcg.Below(times) == 0;

    public static T Pick<T>(this PCG pcg, params ReadOnlySpan<T> choices) => choices[pcg.Below(choices.Length)];

    public static T Draw<T>(this PCG pcg, Gen<T> values) => values.Generate(pcg, null, out _);
}
