using System.CommandLine;
using System.CommandLine.Help;
using Gqa.Cli.Commands;

namespace Gqa.Cli;

/// <summary>Parses the arguments, runs a command, and turns whatever stops it into a message and an exit code.</summary>
internal static class Tool
{
    public static int Run(string[] arguments, Terminal terminal)
    {
        try
        {
            ExitCode code = Dispatch(arguments, terminal);
            terminal.Out.Flush();
            return (int)code;
        }
        catch (Exception error)
        {
            (ExitCode code, string message) = Explain(error is AggregateException { InnerException: { } inner } ? inner : error);
            terminal.Error.WriteLine(message);
            return (int)code;
        }
    }

    private static ExitCode Dispatch(string[] arguments, Terminal terminal)
    {
        var help = new HelpOption();
        var root = new Command("gqa", "Graphical Quadratic Algebra: check laws of string diagrams exactly, and solve Gaussian and least-squares problems.")
        {
            new CheckCommand(),
            new EvalCommand(),
            new AxiomsCommand(),
            new NormalizeCommand(),
            new DeriveCommand(),
            new DrawCommand(),
            new RunCommand(),
            new EquivCommand(),
            new FitCommand(),
            help,
            new VersionOption(),
        };
        ParseResult parsed = root.Parse(arguments is [] ? ["--help"] : arguments, new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false });
        var command = parsed.CommandResult.Command as ToolCommand;
        if (command is not null)
            OptionValues.Check(command, arguments);
        if (parsed.Action is HelpAction || (command is null && parsed.Errors.Count == 0))
        {
            parsed.Invoke(new InvocationConfiguration { Output = terminal.Out, Error = terminal.Error, EnableDefaultExceptionHandler = false });
            if (parsed.Action is HelpAction)
                terminal.Out.WriteLine($"Examples:\n  {string.Join("\n  ", command?.Examples ?? root.Subcommands.Cast<ToolCommand>().Select(each => each.Examples[0]))}");
            return ExitCode.Success;
        }

        // System.CommandLine would take a misspelt option for a path.
        string? unknown = arguments.TakeWhile(argument => argument != "--").FirstOrDefault(argument =>
            argument.StartsWith("--", StringComparison.Ordinal) && !(command ?? root).Options.Any(option => option.Name == OptionValues.NameIn(argument)));
        if (command is not null && unknown is null && parsed.Errors.Count == 0)
            return Run(command, parsed, terminal);

        string? stray = unknown ?? (command is null ? arguments[0] : null);
        string? nearest = stray is null ? null : Language.Spelling.Nearest(stray, unknown is null ? root.Subcommands.Select(each => each.Name) : (command ?? root).Options.Select(option => option.Name));
        string problem = stray is null ? parsed.Errors[0].Message : $"Unknown {(unknown is null ? "command" : "option")} '{stray}'.";
        throw new UsageException($"{problem} {(nearest is null ? $"See 'gqa {(command is null ? "" : command.Name + " ")}--help'." : $"Did you mean '{nearest}'?")}");
    }

    private static ExitCode Run(ToolCommand command, ParseResult parsed, Terminal terminal)
    {
        if (command.Arguments.SelectMany(argument => parsed.GetResult(argument)?.Tokens ?? []).Any(path => path.Value.Length == 0))
            throw new UsageException("A path is empty. Name the file to read, or - for standard input.");
        return command.Run(parsed, command.PrintsJson(parsed) ? terminal.ForJson() : terminal);
    }

    private static (ExitCode Code, string Message) Explain(Exception error) => error switch
    {
        InvalidTextException => (ExitCode.BadInput, error.Message),
        OutsideModelException => (ExitCode.BadInput, $"gqa: error {Language.ErrorIds.OutsideModel}: {error.Message}"),
        UsageException or IOException or UnauthorizedAccessException => (ExitCode.BadInput, $"gqa: error: {error.Message}"),
        LimitExceededException or UnrepresentableNumberException => (ExitCode.Undecided, $"gqa: undecided: {error.Message}"),
        OutOfMemoryException => (ExitCode.Undecided, "gqa: undecided: The memory ran out. Give the process more, or split the input."),
        OperationCanceledException => (ExitCode.Interrupted, Interruption.Message),
        _ => (ExitCode.Undecided, $"gqa: internal error: {error.GetType().Name}: {error.Message} This is a fault in gqa; please report it with the input."),
    };
}
