using System.CommandLine;
using Gqa.Cli.Terminals;

namespace Gqa.Cli.Commands;

/// <summary>A command of the tool. <see cref="Tool"/> reports the exceptions that bad input causes.</summary>
internal abstract class ToolCommand(string name, string description, params string[] examples) : Command(name, description)
{
    private const string JsonName = "--json";

    /// <summary>Whole command lines for <c>--help</c>; at least one.</summary>
    public IReadOnlyList<string> Examples { get; } = examples;

    public abstract ExitCode Run(ParseResult arguments, Terminal terminal);

    public bool PrintsJson(ParseResult arguments) =>
        Options.OfType<Option<bool>>().Any(flag => flag.Name == JsonName && arguments.GetValue(flag));

    protected static Option<bool> JsonOption() => new(JsonName) { Description = "Print JSON, and nothing else, on standard output" };
}
