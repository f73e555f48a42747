using Gqa.Syntax;

namespace Gqa.Benchmarks;

/// <summary>Σ coefficient · column = Mean, up to noise of this variance.</summary>
internal sealed record WireEquation((int Column, Number Coefficient)[] Terms, Number Mean, Number Variance);

/// <summary>A diagram as a peer sees it. The first <paramref name="Hidden"/> columns are its wires; its inputs and outputs follow.</summary>
internal sealed record WireEquations(int Hidden, int Columns, WireEquation[] Equations)
{
    public static WireEquations Of(Diagram diagram)
    {
        Wiring wiring = Wiring.Of(diagram);
        int[] boundary = [.. Enumerable.Range(0, diagram.Inputs), .. wiring.Outputs];

        // A wire on the boundary is that boundary's column, and needs an equation only when it is on both.
        int[] inner = [.. Enumerable.Range(0, wiring.WireCount).Except(boundary)];
        List<int> columns = [.. inner, .. boundary];
        IEnumerable<WireEquation> through = Enumerable.Range(inner.Length, boundary.Length).Where(column => columns.IndexOf(columns[column]) != column)
            .Select(column => new WireEquation([(column, 1), (columns.IndexOf(columns[column]), -1)], 0, 0));
        IEnumerable<WireEquation> generators =
            from node in wiring.Nodes
            let map = AtomMap.Of(node.Atom, node.Mirrored)
            from row in Enumerable.Range(0, map.Matrix.Rows)
            let terms = node.Inputs.Concat(node.Outputs).Zip(map.Equations.Row(row), (wire, coefficient) => (columns.IndexOf(wire), coefficient))
            select new WireEquation([.. terms.Where(term => !term.coefficient.IsZero)], map.Offset[row, 0], map.Variance);
        return new WireEquations(inner.Length, columns.Count, [.. through, .. generators]);
    }
}
