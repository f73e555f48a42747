namespace Gqa.Cli.Server.Rpc;

internal static class Background
{
    /// <summary>Runs work on a thread of its own. In the pool, a slow law would keep a quick request waiting.</summary>
    public static Task Start(Action work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    public static Task<T> Start<T>(Func<T> work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}
