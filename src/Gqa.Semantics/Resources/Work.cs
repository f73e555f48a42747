namespace Gqa.Resources;

/// <summary>
/// Counts the steps of the computation on this thread, so that a limit gives the same answer on every machine.
/// The meter is ambient because the arithmetic operators, which take no arguments to spare, do the spending.
/// </summary>
internal sealed class Work : IDisposable
{
    [ThreadStatic]
    private static Work? current;

    private readonly Work? outer;
    private readonly Limit limit;
    private readonly CancellationToken cancellation;
    private long spent;
    private Work? total;
    private long spentInAll;

    private Work(Limit limit, CancellationToken cancellation)
    {
        outer = current;
        this.limit = limit;
        this.cancellation = cancellation.CanBeCanceled || outer is null ? cancellation : outer.cancellation;
        total = outer?.total;
        current = this;
    }

    /// <summary>The steps left to the computation on this thread; negative once it has passed its limit.</summary>
    public static long Remaining => current is { } work ? work.limit.Maximum - work.spent : long.MaxValue;

    public long Spent => spent;

    /// <summary>Starts a fresh budget, which lasts until it is disposed.</summary>
    public static Work Begin(Limit limit, CancellationToken cancellation = default)
    {
        cancellation.ThrowIfCancellationRequested();
        return new Work(limit, cancellation);
    }

    /// <summary>Starts a budget that also counts the steps of every budget begun within it.</summary>
    public static Work BeginTotal(Limit limit, CancellationToken cancellation = default)
    {
        Work work = Begin(limit, cancellation);
        work.total = work;
        return work;
    }

    /// <summary>Starts a budget for evaluation unless the caller is already spending one.</summary>
    public static Work? Ensure(CancellationToken cancellation = default)
    {
        bool isCovered = current is { } work && (!cancellation.CanBeCanceled || cancellation == work.cancellation);
        return isCovered ? null : Begin(Limits.EvaluationWork, cancellation);
    }

    /// <summary>
    /// Stops counting while a shared table is built, which must not cost whichever law comes first, nor be cancelled halfway.
    /// </summary>
    public static Work Suspend()
    {
        var pause = new Work(Limits.EvaluationWork, default);
        current = null;
        return pause;
    }

    /// <summary>Builds a shared table with the meter suspended.</summary>
    public static T Unmetered<T>(Func<T> build)
    {
        using var pause = Suspend();
        return build();
    }

    public static void Charge(long steps)
    {
        if (current is not { } work)
            return;
        work.spent += steps;
        if (work.total is { } total)
            total.limit.Check(total.spentInAll += steps);
        work.limit.Check(work.spent);
        work.cancellation.ThrowIfCancellationRequested();
    }

    public void Dispose() => current = outer;
}
