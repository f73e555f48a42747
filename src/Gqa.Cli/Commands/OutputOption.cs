using System.CommandLine;
using Gqa.Cli.Streams;

namespace Gqa.Cli.Commands;

/// <summary>An option whose value is a path to write.</summary>
internal sealed class OutputOption(string name, params string[] aliases) : Option<string?>(name, aliases)
{
    public Destination? Read(ParseResult arguments) => arguments.GetValue(this) is { } path ? new Destination(Name, path) : null;
}
