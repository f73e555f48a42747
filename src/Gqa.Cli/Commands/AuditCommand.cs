using System.CommandLine;
using Gqa.Cli.Output;
using Gqa.Cli.Streams;
using Gqa.Cli.Terminals;
using Gqa.Language;
using Gqa.Syntax;
using Gqa.Testing;

namespace Gqa.Cli.Commands;

internal sealed class AuditCommand : ToolCommand
{
    private static readonly AuditOptions Defaults = new();

    private readonly Argument<string> file = new("THEORY") { Description = "A theory file (.gqa or .chyp), or - for standard input" };

    private readonly Option<int> size = new("--size")
    {
        Description = "The most generators on one side of an equation",
        HelpName = "N",
        DefaultValueFactory = _ => Defaults.Size,
    };

    private readonly Option<string?> generators = new("--generators")
    {
        Description = "What to build equations from; the default is the generators of the theory",
        HelpName = "A,B",
    };

    private readonly Option<string> model = new("--model")
    {
        Description = "The model in which an equation must be true",
        HelpName = ModelNames("|"),
        DefaultValueFactory = _ => ModelInfo.Of(Defaults.Model).Name,
    };

    private readonly Option<int?> threads = new("--threads")
    {
        Description = "Searches to run at once; the default is one a core",
        HelpName = "N",
    };

    private readonly OutputOption html = new("--html")
    {
        Description = "Also write one HTML page, with pictures; - is standard output",
        HelpName = "FILE",
    };

    private readonly BudgetOption budget = new(Defaults.Budget);
    private readonly Option<bool> json = JsonOption();

    public AuditCommand() : base(
        "audit",
        "Find the rules that follow from the others, and the true equations that do not follow from them",
        "gqa audit theory.gqa",
        "gqa audit theory.gqa --size 4 --generators copy,discard,add,zero --html audit.html")
    {
        Add(file);
        foreach (Option option in (Option[])[size, generators, model, budget, threads, json, html])
            Add(option);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        AuditOptions options = ReadOptions(arguments);
        Destination? page = html.Read(arguments);
        bool pageTakesOutput = page is { IsDash: true }, printsJson = arguments.GetValue(json);
        if (printsJson && pageTakesOutput)
            throw new UsageException("--json and a report named - both write to standard output. Give the report a file.");
        TheoryModule theory = new Inputs(terminal, page is null ? [] : [page]).ReadModule(arguments.GetRequiredValue(file));
        if (arguments.GetValue(generators) is { } named)
            options = options with { Generators = GeneratorList.Parse(named, theory, options.Model) };

        AuditResult result = Audit(theory, options, terminal);
        if (result is { Rules: [], Generators: [] })
            throw new UsageException($"'{theory.Source.Path}' has no rules. State some, or name generators: --generators copy,discard");
        (pageTakesOutput ? terminal.Error : terminal.Out).Write(printsJson ? result.ToJson() + "\n" : result.ToString());
        page?.Write(result.ToHtml(terminal.Cancellation), InertText.ForXml, terminal);
        return result switch
        {
            { HasFindings: true } => ExitCode.Failed,
            { IsComplete: true } => ExitCode.Success,
            _ => ExitCode.Undecided,
        };
    }

    private static string ModelNames(string separator) => string.Join(separator, ModelInfo.All.Select(each => each.Name));

    private static AuditResult Audit(TheoryModule theory, AuditOptions options, Terminal terminal)
    {
        using StatusLine? status = StatusLine.On(terminal);
        return TheoryAuditing.Audit([theory], options with { Progress = status }, terminal.Cancellation);
    }

    private AuditOptions ReadOptions(ParseResult arguments)
    {
        int wanted = arguments.GetValue(size), atOnce = arguments.GetValue(threads) ?? Defaults.Threads;
        if (wanted < 0 || wanted > AuditOptions.LargestSize)
            throw new UsageException($"--size must be from 0 to {AuditOptions.LargestSize}.");
        if (atOnce < 1)
            throw new UsageException("--threads must be at least 1.");
        ModelInfo chosen = ModelInfo.Find(arguments.GetRequiredValue(model).ToLowerInvariant())
            ?? throw new UsageException($"Unknown model '{arguments.GetValue(model)}'. Use one of {ModelNames(", ")}.");
        return new AuditOptions { Size = wanted, Model = chosen.Kind, Budget = budget.Read(arguments), Threads = atOnce };
    }
}
