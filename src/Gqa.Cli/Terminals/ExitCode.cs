namespace Gqa.Cli.Terminals;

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
