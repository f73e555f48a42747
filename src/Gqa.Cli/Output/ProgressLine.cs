namespace Gqa.Cli.Output;

/// <summary>A count of checked laws on a <see cref="StatusLine"/>.</summary>
internal sealed class ProgressLine(TextWriter error, int total, TimeSpan interval) : IProgress<int>, IDisposable
{
    private readonly StatusLine line = new(error, interval);

    public void Report(int value) => line.Report($"checked {value} of {total} laws");

    public void Dispose() => line.Dispose();
}
