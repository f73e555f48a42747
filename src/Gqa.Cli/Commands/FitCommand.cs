using System.CommandLine;

namespace Gqa.Cli.Commands;

internal sealed class FitCommand() : ToolCommand("fit", "Not available yet", "gqa fit")
{
    public override ExitCode Run(ParseResult arguments, Terminal terminal) => throw new UsageException("This command is not available yet.");
}
