using System.CommandLine;
using Gqa.Cli.Terminals;

namespace Gqa.Cli.Commands;

/// <summary>
/// Finds an option whose value is missing, as an unset shell variable leaves it. The parser would take the next option for it.
/// </summary>
internal static class OptionValues
{
    public static void Check(Command command, IEnumerable<string> arguments)
    {
        string[] words = [.. arguments.TakeWhile(word => word != "--")];
        foreach ((int index, string word) in words.Index())
        {
            string name = NameIn(word);
            if (Find(command, name) is not { Arity.MinimumNumberOfValues: > 0 } option)
                continue;
            string? next = words.ElementAtOrDefault(index + 1);
            bool standsAlone = word == name, endsAtSeparator = word.Length == name.Length + 1;
            if (endsAtSeparator || (standsAlone && next is null))
                throw new UsageException($"{name} needs a value. Give one, or leave the option out.");
            if (standsAlone && next is not null && LooksLikeOption(next, command, option))
            {
                string remedy = $"Give one; if that is the value, write {name}={next}.";
                throw new UsageException($"{name} needs a value, but '{next}' follows it. {remedy}");
            }
        }
    }

    /// <summary>The option's name in <c>--name</c>, <c>--name=value</c> or <c>--name:value</c>.</summary>
    public static string NameIn(string word) => word.Split('=', ':')[0];

    private static Option? Find(Command command, string name) =>
        command.Options.Concat(command.Parents.OfType<Command>().SelectMany(parent => parent.Options))
            .FirstOrDefault(option => option.Name == name || option.Aliases.Contains(name));

    // A number, a term or a column may start with a minus sign.
    private static bool LooksLikeOption(string word, Command command, Option after) => word switch
    {
        ['-', '-', ..] => true,
        ['-', _, ..] => after is OutputOption || Find(command, NameIn(word)) is not null,
        _ => false,
    };
}
