using System.CommandLine;

namespace Gqa.Cli.Commands;

internal sealed class EquivCommand() : ToolCommand("equiv", "Not available yet", "gqa equiv")
{
    public override ExitCode Run(ParseResult arguments, Terminal terminal) => throw new UsageException("This command is not available yet.");
}
