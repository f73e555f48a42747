using System.Collections.Concurrent;
using System.Runtime.ExceptionServices;

namespace Gqa.Testing.Theories;

internal static class Workers
{
    /// <summary>Applies a function to each item on several threads, keeps the order, and reports how many are done.</summary>
    public static TResult[] Map<TItem, TResult>(
        IReadOnlyList<TItem> items, Func<TItem, TResult> work, int threads, IProgress<int>? progress)
    {
        var results = new TResult[items.Count];
        int done = 0;
        try
        {
            // Items differ widely in cost, so they are handed out one at a time.
            var oneAtATime = Partitioner.Create(Enumerable.Range(0, items.Count), EnumerablePartitionerOptions.NoBuffering);
            Parallel.ForEach(oneAtATime, new ParallelOptions { MaxDegreeOfParallelism = threads }, i =>
            {
                results[i] = work(items[i]);
                progress?.Report(Interlocked.Increment(ref done));
            });
        }
        catch (AggregateException errors)
        {
            ExceptionDispatchInfo.Throw(errors.InnerExceptions[0]);
        }

        return results;
    }
}
