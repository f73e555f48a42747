using Gqa.Resources;
using Gqa.Testing.Generators;

namespace Gqa.Testing.Methods;

/// <summary>Steps that many small tries share. A try that runs out has found nothing, and costs the law no verdict.</summary>
internal sealed class Allowance(long steps)
{
    public long Left { get; private set; } = steps;

    public bool IsSpent => Left <= 0;

    /// <summary>The result of a try, or null if it takes more than is left, or than its own cap.</summary>
    public T? Spend<T>(Func<T?> attempt, long cap = long.MaxValue)
        where T : class
    {
        if (IsSpent)
            return null;
        using var work = Work.Begin(new Limit("an aimed search", Math.Min(cap, Left), "steps"));
        try
        {
            return attempt();
        }
        catch (Exception stop) when (stop is LimitExceededException || UserCode.IsFault(stop))
        {
            // Aimed values are far from those that a lambda is written for, so it may throw.
            return null;
        }
        finally
        {
            Left -= Math.Max(1, work.Spent);
        }
    }
}
