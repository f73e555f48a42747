using System.Diagnostics;
using System.Reflection;
using System.Text.RegularExpressions;

namespace Gqa.Tests.Docs;

/// <summary>
/// Runs the samples of the README and the docs. A fenced block with a file name is that file, and a <c>console</c> block is
/// commands with their output, in which a line <c>...</c> stands for any lines.
/// </summary>
[TestClass]
public sealed partial class DocSampleTests
{
    // The pages on rules show code that must not compile, and the analyzers' tests run those.
    public static IEnumerable<string> Pages => Directory.GetFiles(Repository.At("docs"), "*.md").Select(path => $"docs/{Path.GetFileName(path)}").Append("README.md").Order();

    [TestMethod]
    [DynamicData(nameof(Pages))]
    [OSCondition(ConditionMode.Exclude, OperatingSystems.Windows, IgnoreMessage = "The samples need a POSIX shell.")]
    public void CommandsPrintWhatThePageShows(string page)
    {
        using var folder = new TempFolder();
        Directory.CreateSymbolicLink(folder.At("examples"), Repository.At("examples"));
        foreach ((string[] info, string body) in Blocks(page))
        {
            if (info is [_, var file])
                folder.Write(file, body);
            foreach (string[] run in info is ["console"] ? Prompt().Split(body).Skip(1).Select(run => run.Split('\n', 2)) : [])
            {
                string pattern = string.Concat(run[1].Split('\n').SkipLast(1).Select(line => line == "..." ? @"(.*\n)*" : Regex.Escape(line) + @"\n")), output = Shell(run[0], folder.Root);
                Assert.MatchesRegex($@"\A{pattern}\z", output, $"$ {run[0]}\n{output}");
            }
        }
    }

    [TestMethod]
    [DynamicData(nameof(Pages))]
    public void CodeSamplesAreCompiledSomewhere(string page)
    {
        string[] sources = [.. new[] { "tests", "examples" }.SelectMany(folder => Directory.GetFiles(Repository.At(folder), "*.cs", SearchOption.AllDirectories)).Select(path => Code(File.ReadAllText(path)))];
        foreach ((_, string sample) in Blocks(page).Where(block => block.Info is ["csharp"]))
            Assert.IsTrue(sources.Any(source => source.Contains(Code(sample))), sample);
    }

    [TestMethod]
    [DynamicData(nameof(Pages))]
    public void LinksLeadSomewhere(string page)
    {
        foreach (Match link in Link().Matches(File.ReadAllText(Repository.At(page))))
        {
            string target = link.Groups["path"].Length == 0 ? Repository.At(page) : Path.Combine(Path.GetDirectoryName(Repository.At(page))!, link.Groups["path"].Value);
            Assert.IsTrue(Path.Exists(target), link.Value);
            if (link.Groups["heading"].Success)
                Assert.Contains($"# {link.Groups["heading"].Value.Replace('-', ' ')}\n", File.ReadAllText(target), StringComparison.OrdinalIgnoreCase, link.Value);
        }

        Assert.IsTrue(page == "README.md" || File.ReadAllText(Repository.At("README.md")).Contains($"]({page})"), "The README does not list the page.");
    }

    [TestMethod]
    public void ThePageOfLimitsHasEveryLimit()
    {
        string page = File.ReadAllText(Repository.At("docs/limits.md"));
        foreach (Limit limit in typeof(Limits).GetProperties(BindingFlags.Public | BindingFlags.Static).Select(property => (Limit)property.GetValue(null)!))
            Assert.Contains(FormattableString.Invariant($"| {limit.Name} | {limit.Maximum:N0} |"), page);
    }

    private static IEnumerable<(string[] Info, string Body)> Blocks(string page) =>
        Fence().Matches(File.ReadAllText(Repository.At(page))).Select(block => (block.Groups[1].Value.Split(' '), block.Groups[2].Value));

    private static string Code(string text) => string.Join("\n", text.Split('\n').Select(line => line.Trim()).Where(line => line.Length > 0 && !UsingDirective().IsMatch(line)));

    private static string Shell(string command, string folder)
    {
        string script = $"exec 2>&1; tool=$1; gqa() {{ dotnet \"$tool\" \"$@\"; }}; {command}";
        using Process shell = Process.Start(new ProcessStartInfo("sh", ["-c", script, "sh", typeof(Gqa.Cli.Tool).Assembly.Location]) { WorkingDirectory = folder, RedirectStandardOutput = true })!;
        return shell.StandardOutput.ReadToEnd();
    }

    [GeneratedRegex(@"^```(.+)\n((?:.*\n)*?)```$", RegexOptions.Multiline)]
    private static partial Regex Fence();

    [GeneratedRegex(@"^\$ ", RegexOptions.Multiline)]
    private static partial Regex Prompt();

    [GeneratedRegex(@"\]\((?<path>[\w./-]*)(#(?<heading>[\w-]+))?\)")]
    private static partial Regex Link();

    [GeneratedRegex(@"^using (static )?[\w.]+;$")]
    private static partial Regex UsingDirective();
}
