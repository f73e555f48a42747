using System.Text.Json.Nodes;
using Gqa.Cli;

namespace Gqa.Tests.Support;

/// <summary>One run of the tool, in this process.</summary>
internal sealed record ToolRun(int ExitCode, string Out, string Error)
{
    public JsonNode Json => JsonNode.Parse(Out)!;

    public static ToolRun Of(params string[] arguments)
    {
        using StringWriter output = new() { NewLine = "\n" }, error = new() { NewLine = "\n" };
        return new ToolRun(Tool.Run(arguments, new Terminal(output, error)), output.ToString(), error.ToString());
    }

    public ToolRun Exits(int expected)
    {
        Assert.AreEqual(expected, ExitCode, Out + Error);
        return this;
    }
}
