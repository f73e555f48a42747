using System.CommandLine;

namespace Gqa.Cli.Commands;

internal sealed class CheckCommand() : ToolCommand("check", "Not available yet", "gqa check")
{
    public override ExitCode Run(ParseResult arguments, Terminal terminal) => throw new UsageException("This command is not available yet.");
}
