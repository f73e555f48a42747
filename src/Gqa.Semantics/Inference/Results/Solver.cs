using Gqa.Resources;

namespace Gqa.Inference.Engine;

/// <summary>The two engines. They differ in their numbers and their budgets alone.</summary>
internal static class Engines
{
    public static Solver<Exact, Number> Exact { get; } = new(
        value => value.Value, Limits.EvaluationWork, "Exact arithmetic cannot hold this model. Use floating point: --float, or InferFloat in C#.");

    public static Solver<Rounded, double> Float { get; } = new(
        value => value.ToDouble(), Limits.FloatWork, "The model is too large or too densely connected. Split it, or infer fewer variables.");
}

/// <summary>Takes a circuit to its posterior, computing in <typeparamref name="T"/> and reporting in <typeparamref name="TResult"/>.</summary>
internal sealed partial class Solver<T, TResult>(Func<T, TResult> report, Limit budget, string remedy)
    where T : struct, IScalar<T>
    where TResult : struct
{
    public Posterior<TResult> Infer(Circuit circuit, int[] outputs, Func<RandomVariable, int>? componentOf, CancellationToken cancellation) => Metered(
        () =>
        {
            Doubts doubts = Doubts.None;
            (Equations<T> equations, FrontTree tree) = Plan(circuit, [.. circuit.Inputs, .. outputs], ref doubts);
            T score = T.From(circuit.Score, ref doubts);
            if (Factoriser.Solve(equations, tree, ref doubts) is not { } factor)
                return new Posterior<TResult>(null, FirstFailure(equations, circuit.Conditions), DoubtText.Of(doubts), componentOf);
            var solved = new Solved(this, new Solution<T>(equations, factor), score, doubts);
            return new Posterior<TResult>(solved, null, DoubtText.Of(solved.Doubts), componentOf);
        },
        cancellation);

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
                best = best is { } coarse && coarse.Tree.Cost < 4 * tree.Cost ? best : (equations, tree);
            }
            catch (LimitExceededException passed) when (passed.Limit == Limits.MatrixEntries)
            {
                // The other way of cutting may still fit.
            }

            if (best?.Tree.Cost < 1e8 + (2000.0 * equations.Entries))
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
            (low, high) = Factoriser.Solve(constraints, new FrontTree(constraints), ref ignored) is null ? (low, middle) : (middle + 1, high);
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
