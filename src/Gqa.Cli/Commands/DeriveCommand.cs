using System.CommandLine;

namespace Gqa.Cli.Commands;

internal sealed class DeriveCommand() : ToolCommand("derive", "Not available yet", "gqa derive")
{
    public override ExitCode Run(ParseResult arguments, Terminal terminal) => throw new UsageException("This command is not available yet.");
}
