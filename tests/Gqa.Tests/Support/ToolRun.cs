using System.Text;
using System.Text.Json.Nodes;
using Gqa.Cli;
using Gqa.Cli.Terminals;

namespace Gqa.Tests.Support;

/// <summary>One run of the tool, in this process.</summary>
internal sealed record ToolRun(int ExitCode, string Out, string Error)
{
    public JsonNode Json => JsonNode.Parse(Out)!;

    public static ToolRun Of(params string[] arguments) => WithInput("", arguments);

    public static ToolRun WithInput(string input, params string[] arguments)
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new() { NewLine = "\n" };
        var terminal = new Terminal(output, error) { OpenInput = () => new MemoryStream(Encoding.UTF8.GetBytes(input)) };
        return new ToolRun(Tool.Run(arguments, terminal), output.ToString(), error.ToString());
    }

    public ToolRun Exits(int expected)
    {
        Assert.AreEqual(expected, ExitCode, Out + Error);
        return this;
    }
}
