namespace Gqa.Cli;

/// <summary>Where a command prints, and how the user stops it.</summary>
internal sealed record Terminal(TextWriter Out, TextWriter Error, bool Colour = false, bool ShowsProgress = false, CancellationToken Cancellation = default);

internal enum ExitCode
{
    Success = 0,

    /// <summary>A law is refuted, a step fails, a program is infeasible or two programs differ.</summary>
    Failed = 1,
    BadInput = 2,
    Undecided = 3,

    /// <summary>The shells' convention for Ctrl+C.</summary>
    Interrupted = 130,
}

/// <summary>The arguments do not go together. The message gives the remedy.</summary>
internal sealed class UsageException(string message) : Exception(message);
