using System.Diagnostics;

namespace Gqa.Cli.Output;

/// <summary>A counter on standard error that rewrites itself, and is wiped at the end. A quick run never shows it.</summary>
internal sealed class ProgressLine(TextWriter error, int total, TimeSpan interval) : IProgress<int>, IDisposable
{
    private const string Wipe = "\r\e[K";

    private readonly Stopwatch sinceShown = Stopwatch.StartNew();
    private readonly Lock gate = new();
    private bool shown;

    public void Report(int value)
    {
        lock (gate)
        {
            if (sinceShown.Elapsed < interval)
                return;
            error.Write($"{Wipe}checked {value} of {total} laws");
            shown = true;
            sinceShown.Restart();
        }
    }

    public void Dispose() => error.Write(shown ? Wipe : "");
}
