using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using Gqa.Numbers;
using Gqa.Resources;

namespace Gqa.Testing.Generators;

/// <summary>The numbers inside a value of the user's generator.</summary>
internal static class DrawnNumbers
{
    private const int MostParts = 12;

    private static readonly Number Tiny = Work.Unmetered(() => ((Number)10).Pow(-60));

    /// <summary>Each number, under the C# expression that reaches it from the name.</summary>
    public static IEnumerable<(string Name, Number Value)> In(object? value, string name) => value switch
    {
        Number number => [(name, number)],
        int or long or short or sbyte or uint or ulong or ushort or byte or BigInteger or decimal => [(name, Exactly((IFormattable)value))],
        double real when double.IsFinite(real) => [(name, real)],
        ITuple { Length: <= MostParts } tuple => Enumerable.Range(0, tuple.Length).SelectMany(i => In(tuple[i], $"{name}.Item{i + 1}")),
        Array { Rank: 1, Length: <= MostParts } array => array.Cast<object?>().SelectMany((item, i) => In(item, $"{name}[{i}]")),
        _ => [],
    };

    /// <summary>The value moved a hair towards another, as far as its type allows.</summary>
    public static object? Nudge(object? value, object? towards) => (value, towards) switch
    {
        (Number start, Number to) => Nudge(start, to),
        (decimal start, decimal to) => start + (1e-20m * (to - start)),
        (double start, double to) => start + (1e-14 * (to - start)),
        (Number[] start, Number[] to) => start.Zip(to, Nudge).ToArray(),
        (ValueTuple<Number, Number> start, ValueTuple<Number, Number> to) => (Nudge(start.Item1, to.Item1), Nudge(start.Item2, to.Item2)),
        (ValueTuple<Number, Number, Number> start, ValueTuple<Number, Number, Number> to) =>
            (Nudge(start.Item1, to.Item1), Nudge(start.Item2, to.Item2), Nudge(start.Item3, to.Item3)),
        _ => value,
    };

    private static Number Nudge(Number start, Number to) => start + (Tiny * (to - start));

    private static Number Exactly(IFormattable value) => DecimalText.Parse(value.ToString(null, CultureInfo.InvariantCulture));
}
