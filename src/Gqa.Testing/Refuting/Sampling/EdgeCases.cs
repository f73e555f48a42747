using Gqa.Testing.Claims;
using Gqa.Testing.Generators;

namespace Gqa.Testing.Refuting;

/// <summary>Enumerates the combinations of the variables' edge values, in order of the sum of their places in the lists.</summary>
internal sealed class EdgeCases(ulong seed)
{
    private const int MostPending = 1000;

    private static readonly object[] Reals = Boxed<Number>([0, 1, -1, 2, -2, Number.Fraction(1, 2), Number.Fraction(-1, 2), 3]);
    private static readonly object[] Nats = Boxed(Enumerable.Range(0, 13).Select(count => (Number)count));
    private static readonly object[] Angles = Boxed(
        from twelfths in Enumerable.Range(0, 24)
        orderby Numbers.Integers.Gcd(twelfths, 24) descending
        select Angle.PiTimes(twelfths, 12));

    // Places beyond the end of an entry are 0. Advancing only the last place, or a later one, reaches each combination once.
    private readonly Queue<int[]> pending = new([[]]);
    private readonly Dictionary<DiagramDomain, object[]> diagrams = [];

    /// <summary>
    /// The next combination, or null. Which variables there are shows only when it is used, so use it before asking for another.
    /// </summary>
    public Chooser? Next() => pending.TryDequeue(out int[]? places) ? (variable, position) => Choose(places, variable, position) : null;

    private static object[] Boxed<T>(IEnumerable<T> values) => [.. values.Cast<object>()];

    private object Choose(int[] places, Variable variable, int position)
    {
        object[] values = EdgesOf(variable);
        int place = position < places.Length ? places[position] : 0;
        bool mayAdvance = position >= places.Length - 1 && place + 1 < values.Length;
        if (mayAdvance && pending.Count < MostPending)
            pending.Enqueue([.. Enumerable.Range(0, position).Select(earlier => places.ElementAtOrDefault(earlier)), place + 1]);
        return values[Math.Min(place, values.Length - 1)];
    }

    private object[] EdgesOf(Variable variable) => variable switch
    {
        Variable.Real => Reals,
        Variable.Nat => Nats,
        Variable.Rotation => Angles,
        Variable.Shaped { Domain: var domain } => diagrams.GetValueOrDefault(domain) ?? (diagrams[domain] = [.. domain.Smallest]),
        _ => [((Variable.Drawn)variable).At(0, seed)],
    };
}
