using System.CommandLine;
using Gqa.Cli.Streams;
using Gqa.Cli.Terminals;
using Gqa.Testing;

namespace Gqa.Cli.Commands;

internal sealed class RepairCommand : ToolCommand
{
    private readonly Argument<string> file = new("FILE") { Description = "A theory file, or - for standard input" };

    public RepairCommand() : base(
        "repair",
        "Print the theory with each refuted rule mended, and proved",
        "gqa repair guesses.gqa > laws.gqa")
    {
        Add(file);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        string path = arguments.GetRequiredValue(file);
        if (Directory.Exists(path))
            throw new UsageException($"'{path}' is a folder. Name a file in it.");
        RepairedTheory repaired = new Inputs(terminal).ReadTheory([path]).Repair(cancellation: terminal.Cancellation);
        terminal.Out.Write(repaired.Text);
        if (repaired.Unmended.Count == 0)
            return ExitCode.Success;
        terminal.Error.WriteLine($"Not mended: {string.Join(", ", repaired.Unmended)}.");
        return ExitCode.Undecided;
    }
}
