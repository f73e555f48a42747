using System.Runtime.InteropServices;
using Gqa.Cli.Streams;
using Gqa.Cli.Terminals;

namespace Gqa.Cli;

/// <summary>Ends the run at the first SIGINT or SIGTERM, and leaves no file half-written.</summary>
internal sealed class Interruption : IDisposable
{
    public const string Message = "gqa: interrupted.";

    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(250);

    private readonly CancellationTokenSource cancellation = new();
    private readonly PosixSignalRegistration[] registrations;
    private readonly TextWriter error;

    public Interruption(TextWriter error)
    {
        this.error = new BestEffortWriter(error);
        registrations = [StopAt(PosixSignal.SIGINT), StopAt(PosixSignal.SIGTERM)];

        PosixSignalRegistration StopAt(PosixSignal signal) => PosixSignalRegistration.Create(signal, Stop);
    }

    public CancellationToken Token => cancellation.Token;

    // The token's source stays usable, because a signal's handler may still be running.
    public void Dispose() => Array.ForEach(registrations, registration => registration.Dispose());

    private static Thread InBackground(ThreadStart work)
    {
        var thread = new Thread(work) { IsBackground = true };
        thread.Start();
        return thread;
    }

    private void Stop(PosixSignalContext signal)
    {
        // A second signal has its usual effect.
        if (cancellation.IsCancellationRequested)
            return;
        signal.Cancel = true;
        cancellation.Cancel();
        InBackground(EndIfStuck);
    }

    /// <summary>Work that waits on a pipe never looks at the token. Standard error may be such a pipe too.</summary>
    private void EndIfStuck()
    {
        Thread.Sleep(Grace);
        InBackground(() => error.Write(Message + "\n")).Join(Grace);
        lock (WholeFile.Writing)
            Environment.Exit((int)ExitCode.Interrupted);
    }
}
