using System.Diagnostics;
using Gqa.Cli.Terminals;

namespace Gqa.Cli.Output;

/// <summary>A line on standard error that rewrites itself, and is wiped at the end. A quick run never shows it.</summary>
internal sealed class StatusLine(TextWriter error, TimeSpan interval) : IProgress<string>, IDisposable
{
    private const string Wipe = "\r\e[K";

    private readonly Stopwatch sinceShown = Stopwatch.StartNew();
    private readonly Lock gate = new();
    private bool shown;

    /// <summary>Null unless a person is watching.</summary>
    public static StatusLine? On(Terminal terminal) =>
        terminal.ShowsProgress ? new(terminal.RawError, TimeSpan.FromMilliseconds(100)) : null;

    public void Report(string value)
    {
        lock (gate)
        {
            if (sinceShown.Elapsed < interval)
                return;
            error.Write(Wipe + value);
            shown = true;
            sinceShown.Restart();
        }
    }

    public void Dispose() => error.Write(shown ? Wipe : "");
}
