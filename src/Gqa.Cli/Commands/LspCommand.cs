using System.CommandLine;
using Gqa.Cli.Server;
using Gqa.Cli.Terminals;

namespace Gqa.Cli.Commands;

internal sealed class LspCommand : ToolCommand
{
    public LspCommand() : base("lsp", "Serve an editor by the Language Server Protocol, on standard input and output", "gqa lsp")
    {
        // Editors add these of their own accord.
        Add(new Option<bool>("--stdio") { Hidden = true });
        Add(new Option<string>("--clientProcessId") { Hidden = true });
    }

    /// <summary>The protocol asks for exit code 1 unless the editor has sent <c>shutdown</c>.</summary>
    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        using Stream input = terminal.OpenInput();
        return new LanguageServer(terminal.RawOut).Serve(input) ? ExitCode.Success : ExitCode.Failed;
    }
}
