using System.Text.Json;
using CsCheck;
using Gqa.Syntax;
using Gqa.Testing;

namespace Gqa.Benchmarks;

/// <summary>Equality of closed diagrams in QuadRel, beside SymPy.</summary>
internal sealed class EqualitySuite() : Suite("equality")
{
    public override IEnumerable<Figure> Run()
    {
        foreach ((int generators, int count) in new[] { (20, 20), (200, 4) })
        {
            // Every other pair is equal.
            (Diagram Left, Diagram Right)[] pairs = [.. Enumerable.Range(0, count).Select(i => (Random(generators, i), Random(generators, i + (i % 2 * count))))];
            bool[] answers = [];
            Cost ours = Measure.InProcess(() => answers = Array.ConvertAll(pairs, pair => QuadRel.Of(pair.Left).Equals(QuadRel.Of(pair.Right))));

            string file = Path.GetTempFileName();
            File.WriteAllText(file, JsonSerializer.Serialize(pairs.Select(pair => new[] { ForPeer(pair.Left), ForPeer(pair.Right) })));
            double[] peer = [.. Measure.Process("/usr/bin/python3", At("benchmarks/peers/equality_sympy.py"), file).Output.Split(' ').Select(double.Parse)];
            File.Delete(file);
            if (!peer.Skip(1).Select(answer => answer == 1).SequenceEqual(answers))
                throw new InvalidOperationException("SymPy disagrees.");
            yield return new Figure(
                $"one pair of diagrams of {generators} generators; SymPy",
                $"{peer[0] / ours.Seconds:0}× as fast ({new Cost(ours.Seconds / count, ours.Bytes / count)}, against {Cost.Time(peer[0] / count)})",
                "100×",
                peer[0] >= 100 * ours.Seconds);
        }
    }

    /// <summary>A feasible diagram 2 → 2 with rational scalars and exactly this many generators.</summary>
    private static Diagram Random(int generators, int index)
    {
        var pcg = new PCG((uint)index, 7);
        Gen<Diagram> parts = Gens.Diagrams(2, 2, size: 12, scalars: Gens.Rationals);
        Diagram chain = Diagrams.Wires(2);
        while (Wiring.Of(chain).Nodes.Count < generators)
        {
            Diagram longer = Layout.Chain(chain, parts.Generate(pcg, null, out _));
            chain = Wiring.Of(longer).Nodes.Count <= generators && QuadRel.Of(longer).IsFeasible ? longer : chain;
        }

        return chain;
    }

    private static object ForPeer(Diagram diagram)
    {
        WireEquations wires = WireEquations.Of(diagram);
        return new
        {
            hidden = wires.Hidden,
            columns = wires.Columns,
            equations = wires.Equations.Select(equation => new
            {
                terms = equation.Terms.Select(term => new object[] { term.Column, term.Coefficient.ToString() }),
                mean = equation.Mean.ToString(),
                variance = equation.Variance.ToString(),
            }),
        };
    }
}
