using System.CommandLine;

namespace Gqa.Cli.Commands;

internal sealed class RunCommand() : ToolCommand("run", "Not available yet", "gqa run")
{
    public override ExitCode Run(ParseResult arguments, Terminal terminal) => throw new UsageException("This command is not available yet.");
}
