namespace Gqa.Inference.Engine;

/// <summary>Multifrontal elimination: each front takes its equations and what its children left, and triangulates them.</summary>
internal static class Factoriser
{
    /// <summary>The solved equations, or null when they contradict each other.</summary>
    public static Factor<T>? Solve<T>(Equations<T> equations, FrontTree tree, ref Doubts doubts)
        where T : struct, IScalar<T>
    {
        var front = new Front<T>(equations, tree);
        var leftovers = new Leftovers<T>();
        var builder = new FactorBuilder<T>(tree);
        double[] weights = Scales.Weights(equations);
        bool droppedPivot = false;
        for (int index = 0; index <= tree.Count && front.Triangle.IsFeasible; index++)
        {
            int firstChild = leftovers.FirstChild(index);
            front.Open(index, leftovers, firstChild);
            Assemble(index, firstChild, noisy: false);
            front.SolveConstraints();
            Assemble(index, firstChild, noisy: true);
            leftovers.Drop(firstChild);
            for (int column = 0; column < front.Pivots; column++)
            {
                droppedPivot |= front.Triangle.DropNoise(column);
                Check(front.Triangle, column, weights[front.Columns[column]], ref doubts);
            }

            if (tree.IsWanted[index])
                builder.Add(front);
            front.Close(leftovers, index < tree.Count ? tree.Parents[index] : -1);
        }

        doubts |= front.Triangle.Doubts;
        if (droppedPivot && Scales.AreStiff(equations, weights))
            doubts |= Doubts.Stiff;
        return front.Triangle.IsFeasible ? builder.Build(front.Triangle.SumOfSquares) : null;

        void Assemble(int index, int firstChild, bool noisy)
        {
            for (int child = firstChild; child < leftovers.Count; child++)
                leftovers.CopyRows(child, noisy, front);
            for (int equation = tree.FirstRow(index); equation >= 0; equation = tree.NextRow(equation))
            {
                if (equations.Variance(equation).IsZero == noisy)
                    continue;
                Span<T> row = front.NewRow(noisy);
                for (int entry = equations.Start(equation), end = equations.End(equation); entry < end; entry++)
                    row[front.ColumnOf(equations.VariableAt(entry))] = equations.CoefficientAt(entry);
                row[^1] = equations.Constant(equation);
                front.Commit(equations.Variance(equation));
            }
        }
    }

    private static void Check<T>(Triangle<T> triangle, int column, double weight, ref Doubts doubts)
        where T : struct, IScalar<T>
    {
        if (!triangle.HasRow(column))
        {
            doubts |= Doubts.Dependent;
            return;
        }

        T pivot = triangle.Row(column)[0];
        pivot.CheckNotZero(ref doubts);

        // What is left of a variable's equations once far heavier ones have cancelled may be no more than their rounding.
        if (!triangle.Variance(column).IsZero && pivot.Magnitude < Scales.Negligible * weight)
            doubts |= Doubts.Stiff;
    }
}
