using System.Diagnostics;
using System.Text.Json.Nodes;

namespace Gqa.Tests.Released;

/// <summary>
/// Holds the tool to its release, commit ffbf502. The folder <c>examples</c> has files as they were stored then, and each file in
/// <c>answers</c> has a command line with the exit code and the JSON that the released tool gave there. Neither is ever regenerated.
/// </summary>
[TestClass]
public sealed class ReleasedAnswerTests
{
    private static readonly string Folder = Repository.At("tests/Gqa.Tests/Released");

    public static IEnumerable<string> Answers =>
        Directory.GetFiles(Path.Combine(Folder, "answers")).Select(path => Path.GetFileName(path)).Order();

    [TestMethod]
    [DynamicData(nameof(Answers))]
    public void TheToolGivesTheReleasedAnswer(string answer)
    {
        JsonNode released = Read(answer);
        ToolRun today = Run(ArgumentsOf(released)).Exits((int)released["exitCode"]!);
        Assert.AreEqual("", string.Join("\n", Promise.Breaches(released["output"], today.Json)));
    }

    [TestMethod]
    public void AStoredSeedRepeats()
    {
        string[] arguments = ArgumentsOf(Read("check-paper-seed.json"));
        Assert.AreEqual(Run(arguments).Exits(0).Out, Run([.. arguments, "--threads", "1"]).Out);
    }

    [TestMethod]
    public void EveryStoredFileHasAnAnswer()
    {
        string[] arguments = [.. Answers.SelectMany(answer => ArgumentsOf(Read(answer)))];
        foreach (string path in Directory.GetFiles(Path.Combine(Folder, "examples")))
            Assert.Contains(Path.GetFileName(path), arguments);
    }

    private static JsonNode Read(string answer) => JsonNode.Parse(File.ReadAllText(Path.Combine(Folder, "answers", answer)))!;

    private static string[] ArgumentsOf(JsonNode answer) => [.. answer["arguments"]!.AsArray().Select(argument => (string)argument!)];

    // A process of its own, because the JSON gives paths from the working folder.
    private static ToolRun Run(string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", [typeof(Gqa.Cli.Tool).Assembly.Location, .. arguments])
        {
            WorkingDirectory = Path.Combine(Folder, "examples"),
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = System.Text.Encoding.UTF8,
        };
        using Process tool = Process.Start(start)!;
        Task<string> error = tool.StandardError.ReadToEndAsync();
        string output = tool.StandardOutput.ReadToEnd();
        tool.WaitForExit();
        return new ToolRun(tool.ExitCode, output, error.Result);
    }
}
