using CsCheck;
using Gqa.Testing;

namespace Gqa.Tests.Support;

/// <summary>Seeded samples. CsCheck's own seed fixes the first iteration only.</summary>
internal static class Sampled
{
    public static IEnumerable<T> Take<T>(this Gen<T> gen, int count) => Enumerable.Range(0, count).Select(i => gen.Generate(new PCG((uint)i, 1), null, out _));

    /// <summary>Diagrams of every small arity.</summary>
    public static Gen<Diagram> Diagrams(DiagramClass diagramClass = DiagramClass.Any, int size = 8) =>
        Gen.Select(Gens.Widths, Gens.Widths).SelectMany(arity => Gens.Diagrams(arity.Item1, arity.Item2, diagramClass, size));

    /// <summary>Pairs that compose in sequence.</summary>
    public static Gen<(Diagram First, Diagram Second)> Composable(DiagramClass diagramClass) =>
        from first in Diagrams(diagramClass)
        from outputs in Gens.Widths
        from second in Gens.Diagrams(first.Outputs, outputs, diagramClass)
        select (first, second);
}
