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
            Equations<T> equations = Lowering<T>.Of(circuit, [.. circuit.Inputs, .. outputs], ref doubts);
            T score = T.From(circuit.Score, ref doubts);
            Attempt attempt = Solve(equations, score, doubts);
            return new Posterior<TResult>(attempt.Solved, attempt.Solved is null ? FirstFailure(equations, circuit.Conditions) : null, DoubtText.Of(attempt.Doubts), componentOf);
        },
        cancellation);

    /// <summary>Whether the conditions up to one can hold only changes once, so bisection finds it.</summary>
    private static int FirstFailure(Equations<T> equations, int conditions)
    {
        Doubts ignored = Doubts.None;
        int low = 0, high = conditions - 1;
        while (low < high)
        {
            int middle = low + ((high - low) / 2);
            Equations<T> constraints = equations.Constraints(middle);
            (low, high) = Factoriser<T>.Solve(constraints, new FrontTree(constraints), ref ignored) is null ? (low, middle) : (middle + 1, high);
        }

        return low;
    }

    /// <summary>
    /// The order of least fill may run noiseless dynamics backwards, where a decay is an explosion.
    /// If rounding suffers, the order in which the model was written gets its turn.
    /// </summary>
    private Attempt Solve(Equations<T> equations, T score, Doubts doubts)
    {
        try
        {
            Attempt first = Try(equations, newestFirst: false, score, doubts);
            if (first.IsSound || Retry(equations, score, doubts) is not { } second)
                return first;

            // Orders that meet different cancellations do not make a close decision less close.
            return first.Doubts.HasFlag(Doubts.Inaccurate) || first.Solved is null != second.Solved is null ? second : first;
        }
        catch (OverflowException) when (T.IsRounded)
        {
            return Retry(equations, score, doubts) ?? throw new OverflowException(Rounded.OutOfRange);
        }
    }

    private Attempt? Retry(Equations<T> equations, T score, Doubts doubts)
    {
        try
        {
            using var work = Work.Begin(new Limit(budget.Name, 1_000_000 + (500L * equations.Entries), "steps"));
            return Try(equations, newestFirst: true, score, doubts) is { IsSound: true } second ? second : null;
        }
        catch (Exception error) when (error is OverflowException or LimitExceededException)
        {
            return null;
        }
    }

    private Attempt Try(Equations<T> equations, bool newestFirst, T score, Doubts doubts)
    {
        var tree = new FrontTree(equations, newestFirst);
        if (Factoriser<T>.Solve(equations, tree, ref doubts) is not { } factor)
            return new Attempt(null, doubts);
        var solved = new Solved(this, new Solution<T>(equations, tree, factor), score, doubts);
        return new Attempt(solved, solved.Doubts);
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

    private readonly record struct Attempt(Solved? Solved, Doubts Doubts)
    {
        public bool IsSound => (Doubts & (Doubts.Inaccurate | Doubts.CloseRank)) == 0;
    }
}
