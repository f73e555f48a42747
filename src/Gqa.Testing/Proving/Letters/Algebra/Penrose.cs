namespace Gqa.Testing.Proving.Letters;

internal static class Penrose
{
    /// <summary>The four equations, as blocks that are zero, which have the pseudoinverse of a as their one solution x.</summary>
    public static IEnumerable<WordSum> Equations(Blocks a, Blocks x)
    {
        Blocks[] zeros = [(a * x * a) - a, (x * a * x) - x, (a * x) - (a * x).Transposed, (x * a) - (x * a).Transposed];
        return zeros.SelectMany(zero => zero.Entries);
    }

    public static IEnumerable<WordSum> Equations(WordSum a, WordSum x) =>
        Equations(new Blocks([a.Rows], [a.Columns], (_, _) => a), new Blocks([x.Rows], [x.Columns], (_, _) => x));
}
