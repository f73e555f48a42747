using Gqa.Resources;
using Gqa.Syntax;
using Gqa.Testing.Claims;

namespace Gqa.Testing.Refuting;

/// <summary>
/// How large an instance looks. Widths count first, then generators, the length of the text, and the size of the numbers.
/// </summary>
internal readonly record struct Weight(Number Widths, long Generators, int Length, Number Magnitude)
{
    public static Weight Of(IReadOnlyList<Binding> bindings)
    {
        Work.Charge(100 * bindings.Count);
        return new Weight(
            Total(bindings.Where(binding => binding.Variable is Variable.Nat)),
            bindings.Select(binding => binding.Value).OfType<Diagram>().Sum(GeneratorsOf),
            bindings.Sum(binding => binding.Value.ToString()!.Length),
            Total(bindings));
    }

    public bool IsBelow(Weight other) =>
        (Widths, Generators, Length, Magnitude).CompareTo((other.Widths, other.Generators, other.Length, other.Magnitude)) < 0;

    private static long GeneratorsOf(Diagram diagram) => Wiring.Of(diagram).Nodes.Sum(node => (long)node.Atom.Size);

    private static Number Total(IEnumerable<Binding> bindings) =>
        bindings.Select(binding => binding.Value).OfType<Number>().Aggregate((Number)0, (sum, value) => sum + value.Abs());
}
