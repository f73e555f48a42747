using System.CommandLine;

namespace Gqa.Cli.Commands;

internal sealed class DrawCommand() : ToolCommand("draw", "Not available yet", "gqa draw")
{
    public override ExitCode Run(ParseResult arguments, Terminal terminal) => throw new UsageException("This command is not available yet.");
}
