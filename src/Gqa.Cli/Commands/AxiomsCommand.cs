using System.CommandLine;
using Gqa.Cli.Terminals;
using Gqa.Language;

namespace Gqa.Cli.Commands;

internal sealed class AxiomsCommand() : ToolCommand("axioms", "Print the built-in axioms as a theory file", "gqa axioms > axioms.gqa")
{
    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        terminal.Out.Write(AxiomTable.Text);
        return ExitCode.Success;
    }
}
