using System.CommandLine;
using System.CommandLine.Help;
using Gqa.Cli.Commands;
using Gqa.Cli.Terminals;

namespace Gqa.Cli;

/// <summary>Parses the arguments, runs a command, and turns whatever stops it into a message and an exit code.</summary>
internal static class Tool
{
    private const string Description =
        "Graphical Quadratic Algebra: check laws of string diagrams exactly, and solve Gaussian and least-squares problems.";

    private const string PleaseReport = "This is a fault in gqa; please report it with the input.";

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
        Command root = Root();
        var configuration = new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false };
        ParseResult parsed = root.Parse(arguments is [] ? ["--help"] : arguments, configuration);
        var command = parsed.CommandResult.Command as ToolCommand;
        if (command is not null)
            OptionValues.Check(command, arguments);
        bool asksForVersion = command is null && parsed.Errors.Count == 0;
        if (parsed.Action is HelpAction || asksForVersion)
            return PrintHelpOrVersion(root, command, parsed, terminal);

        if (UnknownOption(command ?? root, arguments) is { } unknown)
            throw Unknown("option", unknown, (command ?? root).Options, command);
        if (command is null)
            throw Unknown("command", arguments[0], root.Subcommands, null);
        if (parsed.Errors.Count > 0)
            throw new UsageException($"{WithoutTypeNames(parsed.Errors[0].Message)} {SeeHelp(command)}");
        return Run(command, parsed, terminal);
    }

    private static string WithoutTypeNames(string message) =>
        message.IndexOf("expected type '", StringComparison.Ordinal) is >= 0 and var start && message[start..].Contains("Int")
            ? message[..start] + "a whole number in its range."
            : message;

    private static Command Root() => new("gqa", Description)
    {
        new CheckCommand(),
        new ExplainCommand(),
        new RepairCommand(),
        new EvalCommand(),
        new AxiomsCommand(),
        new NormalizeCommand(),
        new DeriveCommand(),
        new AuditCommand(),
        new DrawCommand(),
        new RunCommand(),
        new EquivCommand(),
        new FitCommand(),
        new LspCommand(),
        new HelpOption(),
        new VersionOption(),
    };

    private static ExitCode PrintHelpOrVersion(Command root, ToolCommand? command, ParseResult parsed, Terminal terminal)
    {
        parsed.Invoke(new InvocationConfiguration { Output = terminal.Out, Error = terminal.Error, EnableDefaultExceptionHandler = false });
        if (parsed.Action is HelpAction)
        {
            IEnumerable<string> examples = command?.Examples ?? root.Subcommands.Cast<ToolCommand>().Select(each => each.Examples[0]);
            terminal.Out.WriteLine($"Examples:\n  {string.Join("\n  ", examples)}");
        }

        return ExitCode.Success;
    }

    /// <summary>System.CommandLine would take a misspelt option for a path.</summary>
    private static string? UnknownOption(Command command, string[] arguments) => arguments
        .TakeWhile(word => word != "--")
        .Where(word => word.StartsWith("--", StringComparison.Ordinal))
        .FirstOrDefault(word => !command.Options.Any(option => option.Name == OptionValues.NameIn(word)));

    private static UsageException Unknown(string noun, string word, IEnumerable<Symbol> known, ToolCommand? command)
    {
        string? nearest = Language.Spelling.Nearest(word, known.Select(symbol => symbol.Name));
        string remedy = nearest is null ? SeeHelp(command) : $"Did you mean '{nearest}'?";
        return new UsageException($"Unknown {noun} '{word}'. {remedy}");
    }

    private static string SeeHelp(ToolCommand? command) => command is null ? "See 'gqa --help'." : $"See 'gqa {command.Name} --help'.";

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
        _ => (ExitCode.Undecided, $"gqa: internal error: {error.GetType().Name}: {error.Message} {PleaseReport}"),
    };
}
