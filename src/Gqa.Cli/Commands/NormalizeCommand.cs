using System.CommandLine;

namespace Gqa.Cli.Commands;

internal sealed class NormalizeCommand() : ToolCommand("normalize", "Not available yet", "gqa normalize")
{
    public override ExitCode Run(ParseResult arguments, Terminal terminal) => throw new UsageException("This command is not available yet.");
}
