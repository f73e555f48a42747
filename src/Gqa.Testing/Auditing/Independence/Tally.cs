using Gqa.Algebra;
using Gqa.Syntax;
using Gqa.Testing.Derivations;
using static Gqa.Diagrams;

namespace Gqa.Testing.Auditing;

/// <summary>A diagram is read as a weighted count of its generators, and perhaps of its <see cref="Freedoms"/>.</summary>
/// <param name="Weights">Those of the generators and boxes; any other has none.</param>
/// <param name="FreedomWeight">That of each freedom.</param>
/// <param name="Modulus">Only the remainder by this counts, unless it is 0.</param>
internal sealed record Tally(IReadOnlyList<(string Kind, long Weight)> Weights, long FreedomWeight, int Modulus) : Countermodel
{
    /// <summary>The dimension of the values that the inner wires can take while the boundary stays put, with no noise.</summary>
    public static int Freedoms(Wiring wiring)
    {
        var rows = new List<Number[]>();
        foreach (int wire in Enumerable.Range(0, wiring.Inputs).Concat(wiring.Outputs))
            rows.Add(Row([wire], [1]));
        foreach (WiringNode node in wiring.Nodes)
        {
            Number[][] equations = AffRel.Of(Noiseless(node)).Coefficients.ToRows();
            rows.AddRange(equations.Select(equation => Row([.. node.Inputs, .. node.Outputs], equation)));
        }

        return wiring.WireCount - Echelon.Of(ExactMatrix.FromRows(rows, wiring.WireCount)).Rank;

        Number[] Row(int[] wires, Number[] coefficients)
        {
            var row = new Number[wiring.WireCount];
            for (int i = 0; i < wires.Length; i++)
                row[wires[i]] = coefficients[i];
            return row;
        }
    }

    /// <summary>The diagram as an affine relation, in which a normal is zero.</summary>
    public static Diagram Relation(Wiring wiring) => Replace(wiring, Noiseless);

    /// <summary>
    /// The freedoms of a whole depend on those of a part and on its relation, so a count of them keeps the relation beside it.
    /// An empty relation swallows the count.
    /// </summary>
    public override Diagram Read(Wiring wiring)
    {
        long count = wiring.Nodes.Select(KindOf).Sum(kind => Weights.FirstOrDefault(weight => weight.Kind == kind).Weight);
        if (FreedomWeight != 0)
            count += FreedomWeight * Freedoms(wiring);
        Diagram counted = Const(Modulus == 0 ? count : ((count % Modulus) + Modulus) % Modulus);
        return FreedomWeight == 0 ? counted : Relation(wiring) * counted;
    }

    public override string ToString()
    {
        IEnumerable<(string Kind, long Weight)> terms = FreedomWeight == 0 ? Weights : Weights.Prepend(("inner freedoms", FreedomWeight));
        string sum = string.Concat(terms.Select(term => $" {(term.Weight < 0 ? '-' : '+')} {Times(Math.Abs(term.Weight))}{term.Kind}"));
        return $"count {sum.TrimStart(' ', '+')}{(Modulus == 0 ? "" : $" modulo {Modulus}")}";

        static string Times(long weight) => weight == 1 ? "" : $"{weight} ";
    }

    private static Diagram Noiseless(WiringNode node) => node.Atom switch
    {
        Primitive { Generator: Generator.Normal } => Zero,
        Primitive { Generator: Generator.Conormal } => Cozero,
        _ => Piece.Of(node).Diagram,
    };
}
