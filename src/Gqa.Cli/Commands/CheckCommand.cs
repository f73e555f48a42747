using System.CommandLine;
using Gqa.Cli.Output;
using Gqa.Cli.Streams;
using Gqa.Cli.Terminals;
using Gqa.Testing;

namespace Gqa.Cli.Commands;

internal sealed class CheckCommand : ToolCommand
{
    private static readonly CheckOptions Defaults = new();

    private readonly Argument<string[]> paths = new("PATH")
    {
        Description = "Theory files, folders to search for .gqa and .chyp files, or - for standard input",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<long> seed = new("--seed")
    {
        Description = "Selects the sampled cases",
        HelpName = "N",
        DefaultValueFactory = _ => Defaults.Seed,
    };

    private readonly Option<int> cases = new("--cases")
    {
        Description = "Cases to sample in each model where there is no proof",
        HelpName = "N",
        DefaultValueFactory = _ => Defaults.Cases,
    };

    private readonly Option<int?> threads = new("--threads")
    {
        Description = "Laws to check at once; the default is one a core",
        HelpName = "N",
    };

    private readonly Option<bool> requireProof = new("--require-proof") { Description = "Exit with 3 when a law is only tested" };
    private readonly Option<bool> json = JsonOption();
    private readonly Option<bool> github = new("--github") { Description = "Also print annotations for GitHub Actions" };

    private readonly (OutputOption Option, ReportFormat Format)[] reports =
    [
        (Report("--html", "one HTML page, with pictures"), ReportFormat.Html),
        (Report("--junit", "JUnit XML"), ReportFormat.JUnit),
        (Report("--sarif", "SARIF 2.1.0"), ReportFormat.Sarif),
    ];

    public CheckCommand() : base(
        "check",
        "Prove or refute each law in each model, and check each derivation",
        "gqa check laws.gqa",
        "gqa check theories --require-proof --junit laws.xml")
    {
        Add(paths);
        foreach (Option option in (Option[])[seed, cases, threads, requireProof, json, github, .. reports.Select(report => report.Option)])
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
        var output = new CheckOutput(terminal, [.. WantedReports(arguments)], arguments.GetValue(json), arguments.GetValue(github));
        TheoryResult result;
        string[] rendered;
        try
        {
            Theory theory = new Inputs(terminal, output.Destinations).ReadTheory(arguments.GetRequiredValue(paths));
            result = Check(theory, options, terminal);
            rendered = output.Render(result);
        }
        catch (Exception stop) when (stop is not (UsageException or OperationCanceledException))
        {
            output.WriteErrors(stop);
            throw;
        }

        output.Write(result, rendered);
        return ExitCodeOf(result);
    }

    public static ExitCode ExitCodeOf(TheoryResult result) => result switch
    {
        { Passed: true } => ExitCode.Success,
        { IsRefuted: true } => ExitCode.Failed,
        _ => ExitCode.Undecided,
    };

    private static OutputOption Report(string name, string format) =>
        new(name) { Description = $"Also write a report as {format}; - is standard output", HelpName = "FILE" };

    private static int AtLeastOne(Option option, int value) =>
        value >= 1 ? value : throw new UsageException($"{option.Name} must be at least 1.");

    private static TheoryResult Check(Theory theory, CheckOptions options, Terminal terminal)
    {
        var interval = TimeSpan.FromMilliseconds(100);
        using ProgressLine? progress = terminal.ShowsProgress ? new ProgressLine(terminal.RawError, theory.Laws.Count, interval) : null;
        return theory.Check(options with { Progress = progress }, terminal.Cancellation);
    }

    private IEnumerable<(Destination, ReportFormat)> WantedReports(ParseResult arguments)
    {
        foreach ((OutputOption option, ReportFormat format) in reports)
        {
            if (option.Read(arguments) is { } destination)
                yield return (destination, format);
        }
    }
}
