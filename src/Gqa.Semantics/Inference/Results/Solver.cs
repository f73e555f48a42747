using Gqa.Resources;

namespace Gqa.Inference.Engine;

/// <summary>
/// Takes a circuit to its posterior, computing in <typeparamref name="T"/> and reporting in <typeparamref name="TResult"/>.
/// </summary>
internal sealed partial class Solver<T, TResult>(Func<T, TResult> report, Limit budget, string remedy)
    where T : struct, IScalar<T>
    where TResult : struct
{
    public Posterior<TResult> Infer(
        Circuit circuit, int[] outputs, Func<RandomVariable, int>? componentOf, CancellationToken cancellation) =>
        Metered(() => Solve(circuit, outputs, componentOf), cancellation);

    private Posterior<TResult> Solve(Circuit circuit, int[] outputs, Func<RandomVariable, int>? componentOf)
    {
        Doubts doubts = Doubts.None;
        (Equations<T> equations, FrontTree tree) = Plan(circuit, [.. circuit.Inputs, .. outputs], ref doubts);
        T score = T.From(circuit.Score, ref doubts);
        if (Factoriser.Solve(equations, tree, ref doubts) is not { } factor)
            return new Posterior<TResult>(null, FirstFailure(equations, circuit.Conditions), DoubtText.Of(doubts), componentOf);
        var solved = new Solved(this, new OutputLaw<T>(equations, factor), score, doubts);
        return new Posterior<TResult>(solved, null, DoubtText.Of(solved.Doubts), componentOf);
    }

    /// <summary>
    /// Long sums are cut, or one condition on all variables would make the whole problem dense. Pieces of 16 terms add few variables.
    /// Where sums cross, as the rows and columns of a table do, only the shortest pieces keep it sparse.
    /// </summary>
    private static (Equations<T> Equations, FrontTree Tree) Plan(Circuit circuit, int[] outputs, ref Doubts doubts)
    {
        (Equations<T> Equations, FrontTree Tree)? best = null;
        foreach (int longestSum in (ReadOnlySpan<int>)[16, 1])
        {
            Equations<T> equations = Lowering<T>.Of(circuit, outputs, longestSum, ref doubts);
            try
            {
                var tree = new FrontTree(equations);
                bool keepsCoarse = best?.Tree.Cost < 4 * tree.Cost;
                if (!keepsCoarse)
                    best = (equations, tree);
            }
            catch (LimitExceededException passed) when (passed.Limit == Limits.MatrixEntries)
            {
                // The other way of cutting may still fit.
            }

            bool isCheapEnough = best?.Tree.Cost < 1e8 + (2000.0 * equations.Entries);
            if (isCheapEnough)
                break;
        }

        return best ?? throw new LimitExceededException(Limits.MatrixEntries);
    }

    /// <summary>Whether the conditions up to one can hold only changes once, so bisection finds it.</summary>
    private static int FirstFailure(Equations<T> equations, int conditions)
    {
        Doubts ignored = Doubts.None;
        int low = 0, high = conditions - 1;
        while (low < high)
        {
            int middle = low + ((high - low) / 2);
            Equations<T> constraints = equations.Constraints(middle);
            bool isContradictory = Factoriser.Solve(constraints, new FrontTree(constraints), ref ignored) is null;
            if (isContradictory)
                high = middle;
            else
                low = middle + 1;
        }

        return low;
    }

    private TResult Report(T value) => report(value);

    private TValue Metered<TValue>(Func<TValue> compute, CancellationToken cancellation)
    {
        using var work = Work.Begin(budget, cancellation);
        try
        {
            return compute();
        }
        catch (LimitExceededException passed)
        {
            throw new LimitExceededException(passed.Limit, remedy);
        }
    }
}
