using System.CommandLine;
using Gqa.Cli.Output;
using Gqa.Cli.Streams;
using Gqa.Cli.Terminals;
using Gqa.Files;
using Gqa.Inference;
using Gqa.Inference.Tables;

namespace Gqa.Cli.Commands;

internal sealed class FitCommand : ToolCommand
{
    private readonly Argument<string> file = new("FILE") { Description = "A CSV table with a header, or - for standard input" };

    private readonly Option<string> response = new("--response")
    {
        Description = "The column to explain",
        HelpName = "COLUMN",
        Required = true,
    };

    private readonly Option<string[]> predictors = new("--predictors")
    {
        Description = "The columns that explain it; by default all others but row labels",
        HelpName = "A,B",
    };

    private readonly Option<int> degree = new("--degree")
    {
        Description = "Fit a polynomial of this degree in one predictor",
        HelpName = "N",
        DefaultValueFactory = _ => 1,
    };

    private readonly Option<bool> noIntercept = new("--no-intercept") { Description = "Leave out the constant term" };

    private readonly Option<string> decimalMark = new("--decimal")
    {
        Description = "The table's decimal mark, if its numbers do not show it",
        HelpName = "point|comma",
    };

    private readonly Option<bool> refuseMissing = new("--refuse-missing")
    {
        Description = "Refuse an empty or NA cell; by default its row is left out",
    };

    private readonly Option<bool> floating = new("--float")
    {
        Description = "Compute in floating point: faster, and fit for hundreds of terms",
    };

    private readonly Option<bool> json = JsonOption();

    public FitCommand() : base(
        "fit",
        "Fit least squares to a CSV table",
        "gqa fit spring.csv --response length --predictors load",
        "gqa fit data.csv --response y --degree 3 --float --json")
    {
        Add(file);
        foreach (Option option in (Option[])[response, predictors, degree, noIntercept, decimalMark, refuseMissing, floating, json])
            Add(option);
    }

    public override ExitCode Run(ParseResult arguments, Terminal terminal)
    {
        Regression regression = ReadRegression(arguments);
        string path = arguments.GetRequiredValue(file), name = Inputs.NameOf(path);
        using Stream table = path == Terminal.Dash ? terminal.OpenInput() : TextFiles.Open(path);
        FitReport report = arguments.GetValue(floating)
            ? FitReport.Of(regression.FitFloat(table, name, terminal.Cancellation))
            : FitReport.Of(regression.Fit(table, name, terminal.Cancellation));
        foreach (string warning in report.Warnings)
            terminal.Error.WriteLine($"gqa: warning: {warning}");
        terminal.Out.WriteLine(arguments.GetValue(json) ? report.ToJson() : report.ToText());
        return ExitCode.Success;
    }

    /// <summary>The list is itself a row of CSV, so a name that holds a comma goes in quotes.</summary>
    private static IEnumerable<string> SplitNames(string list) =>
        RowParser.Split("--predictors", list, ',').SelectMany(row => row.WithSingleQuotesJoined().Raw)
            .Select(cell => Cells.Name(cell)).Where(name => name.Length > 0);

    private static string[]? PredictorsIn(string[]? lists)
    {
        if (lists is null or [])
            return null;
        string[] names = [.. lists.SelectMany(SplitNames)];
        if (names.Length == 0)
            throw new UsageException("--predictors names no column. Name some, or use --degree 0 for the intercept alone.");
        return names;
    }

    private static int CheckDegree(int value) => value >= 0 ? value : throw new UsageException("--degree is negative. Give 0 or more.");

    private Regression ReadRegression(ParseResult arguments) => new(arguments.GetRequiredValue(response))
    {
        Predictors = PredictorsIn(arguments.GetValue(predictors)),
        Degree = CheckDegree(arguments.GetValue(degree)),
        Intercept = !arguments.GetValue(noIntercept),
        RefuseMissing = arguments.GetValue(refuseMissing),
        DecimalMark = arguments.GetValue(decimalMark)?.ToLowerInvariant() switch
        {
            null => DecimalMark.Detect,
            "point" or "." => DecimalMark.Point,
            "comma" or "," => DecimalMark.Comma,
            var other => throw new UsageException($"Unknown decimal mark '{other}'. Use point or comma."),
        },
    };
}
