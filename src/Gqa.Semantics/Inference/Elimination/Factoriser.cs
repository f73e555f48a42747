using System.Runtime.InteropServices;

namespace Gqa.Inference.Engine;

/// <summary>Multifrontal elimination: each front takes its equations and what its children left, and triangulates them.</summary>
internal sealed class Factoriser<T>
    where T : struct, IScalar<T>
{
    private readonly Equations<T> equations;
    private readonly FrontTree tree;
    private readonly Triangle<T> triangle;
    private readonly Factor<T> factor;

    // The column of each position in the current front.
    private readonly int[] columnOf;

    // Rows that wait for the parent of their front. As fronts come in post-order, those of the current one are on top.
    private readonly Stack<(int Front, int Lead, T Variance)> waiting = new();
    private readonly List<T> waitingEntries = [];

    private Factoriser(Equations<T> equations, FrontTree tree)
    {
        this.equations = equations;
        this.tree = tree;
        triangle = new Triangle<T>(tree.Widest);
        factor = new Factor<T>(tree);
        columnOf = new int[equations.Variables];
    }

    /// <summary>The solved equations, or null when they contradict each other.</summary>
    public static Factor<T>? Solve(Equations<T> equations, FrontTree tree, ref Doubts doubts)
    {
        var run = new Factoriser<T>(equations, tree);
        for (int front = 0; front <= tree.Count && run.triangle.IsFeasible; front++)
        {
            run.Assemble(front);
            run.Distribute(front, ref doubts);
        }

        doubts |= run.triangle.Doubts;
        run.factor.SumOfSquares = run.triangle.SumOfSquares;
        return run.triangle.IsFeasible ? run.factor : null;
    }

    private void Assemble(int front)
    {
        ReadOnlySpan<int> columns = tree.ColumnsOf(front);
        triangle.Reset(columns.Length);
        for (int i = 0; i < columns.Length; i++)
            columnOf[columns[i]] = i;
        while (waiting.TryPeek(out (int Front, int Lead, T Variance) top) && tree.Parents[top.Front] == front)
        {
            ReadOnlySpan<int> positions = tree.ColumnsOf(waiting.Pop().Front)[top.Lead..];
            int start = waitingEntries.Count - positions.Length - 1;
            Span<T> row = triangle.NewRow();
            for (int i = 0; i < positions.Length; i++)
                row[columnOf[positions[i]]] = waitingEntries[start + i];
            row[^1] = waitingEntries[^1];
            CollectionsMarshal.SetCount(waitingEntries, start);
            triangle.Insert(top.Variance);
        }

        for (int equation = tree.FirstRow(front); equation >= 0; equation = tree.NextRow(equation))
        {
            Span<T> row = triangle.NewRow();
            for (int entry = equations.Start(equation), end = equations.End(equation); entry < end; entry++)
                row[columnOf[tree.Positions[equations.VariableAt(entry)]]] = equations.CoefficientAt(entry);
            row[^1] = equations.Constant(equation);
            triangle.Insert(equations.Variance(equation));
        }
    }

    private void Distribute(int front, ref Doubts doubts)
    {
        ReadOnlySpan<int> columns = tree.ColumnsOf(front);
        int pivots = tree.PivotsOf(front);
        for (int column = 0; column < pivots; column++)
        {
            if (triangle.HasRow(column))
                triangle.Row(column)[0].CheckNotZero(ref doubts);
            else
                doubts |= Doubts.Dependent;
            if (tree.IsWanted[front])
                factor.Set(columns[column], triangle.HasRow(column) ? triangle.Row(column) : [], triangle.Variance(column));
        }

        for (int column = pivots; column < columns.Length; column++)
        {
            if (!triangle.HasRow(column))
                continue;
            waiting.Push((front, column, triangle.Variance(column)));
            waitingEntries.AddRange(triangle.Row(column));
        }
    }
}
