using System.CommandLine;
using Gqa.Cli.Output;
using Gqa.Testing;
using Gqa.Testing.Reports;

namespace Gqa.Cli.Commands;

internal sealed class CheckCommand : ToolCommand
{
    private static readonly CheckOptions Defaults = new();

    private readonly Argument<string[]> paths = new("PATH") { Description = "Theory files, or folders to search for .gqa and .chyp files", Arity = ArgumentArity.OneOrMore };
    private readonly Option<long> seed = new("--seed") { Description = "Selects the sampled cases", HelpName = "N", DefaultValueFactory = _ => Defaults.Seed };
    private readonly Option<int> cases = new("--cases") { Description = "Cases to sample in each model where there is no proof", HelpName = "N", DefaultValueFactory = _ => Defaults.Cases };
    private readonly Option<int?> threads = new("--threads") { Description = "Laws to check at once; the default is one a core", HelpName = "N" };
    private readonly Option<bool> requireProof = new("--require-proof") { Description = "Exit with 3 when a law is only tested" };
    private readonly Option<bool> json = JsonOption();
    private readonly Option<bool> github = new("--github") { Description = "Also print annotations for GitHub Actions" };

    private readonly (Option<string?> Option, Func<TheoryResult, CancellationToken, string> Render)[] reports =
    [
        (Report("--html", "one HTML page, with pictures"), (result, cancellation) => result.ToHtml(cancellation)),
        (Report("--junit", "JUnit XML"), (result, _) => result.ToJUnit()),
        (Report("--sarif", "SARIF 2.1.0"), (result, _) => result.ToSarif()),
    ];

    public CheckCommand() : base("check", "Prove or refute each law in each model, and check each derivation", "gqa check laws.gqa", "gqa check theories --require-proof --junit laws.xml")
    {
        Add(paths);
        foreach (Option option in new Option[] { seed, cases, threads, requireProof, json, github }.Concat(reports.Select(report => report.Option)))
            Add(option);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        var options = new CheckOptions
        {
            Seed = arguments.GetValue(seed),
            Cases = AtLeastOne(cases, arguments.GetValue(cases)),
            Threads = AtLeastOne(threads, arguments.GetValue(threads) ?? Defaults.Threads),
            RequireProof = arguments.GetValue(requireProof),
        };
        var wanted = reports.Where(report => arguments.GetValue(report.Option) is not null).Select(report => (Path: arguments.GetValue(report.Option)!, report.Render)).ToList();
        wanted.ForEach(report => CheckReportPath(report.Path));

        // GitHub reads annotations from either stream.
        TextWriter annotations = !arguments.GetValue(github) ? TextWriter.Null : arguments.GetValue(json) ? terminal.Error : terminal.Out;
        Theory theory = Load(arguments.GetRequiredValue(paths), annotations, terminal.Cancellation);
        TheoryResult result;
        using (ProgressLine? progress = terminal.ShowsProgress ? new ProgressLine(terminal.Error, theory.Laws.Count, TimeSpan.FromMilliseconds(100)) : null)
            result = theory.Check(options with { Progress = progress }, terminal.Cancellation);

        foreach ((string path, string text) in wanted.ConvertAll(report => (report.Path, report.Render(result, terminal.Cancellation))))
            OutputFile.Write(path, text);
        annotations.Write(arguments.GetValue(github) ? GitHubReport.Of(result) : "");
        terminal.Out.Write(arguments.GetValue(json) ? result.ToJson() + "\n" : TextReport.Of(result, terminal.Colour));
        return result.Passed ? ExitCode.Success : result.IsRefuted ? ExitCode.Failed : ExitCode.Undecided;
    }

    private static Option<string?> Report(string name, string format) => new(name) { Description = $"Also write a report as {format}", HelpName = "FILE" };

    private static int AtLeastOne(Option option, int value) => value >= 1 ? value : throw new UsageException($"{option.Name} must be at least 1.");

    // In 'gqa check --junit a.gqa b.gqa' the report's name was forgotten.
    private static void CheckReportPath(string path) =>
        OutputFile.CheckPath(Files.TextFiles.IsTheory(path) ? throw new UsageException($"A report would overwrite the theory file '{path}'. Give the report a name of its own.") : path);

    private static Theory Load(string[] paths, TextWriter annotations, CancellationToken cancellation)
    {
        try
        {
            return Theory.Load(paths, cancellation);
        }
        catch (InvalidTextException mistakes)
        {
            annotations.Write(GitHubReport.Of(mistakes.Errors));
            annotations.Flush();
            throw;
        }
    }
}
