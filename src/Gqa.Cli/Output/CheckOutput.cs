using Gqa.Cli.Streams;
using Gqa.Cli.Terminals;
using Gqa.Language;
using Gqa.Testing;
using Gqa.Testing.Reports;

namespace Gqa.Cli.Output;

/// <summary>
/// All that <c>gqa check</c> prints and writes. When JSON or a report takes standard output, the rest goes to standard error.
/// </summary>
internal sealed class CheckOutput
{
    private readonly Terminal terminal;
    private readonly IReadOnlyList<(Destination Destination, ReportFormat Format)> reports;
    private readonly bool json, github, reportTakesOutput;

    public CheckOutput(Terminal terminal, IReadOnlyList<(Destination Destination, ReportFormat Format)> reports, bool json, bool github)
    {
        this.terminal = terminal;
        this.reports = reports;
        this.json = json;
        this.github = github;
        Destinations = [.. reports.Select(report => report.Destination)];
        foreach ((int index, Destination destination) in Destinations.Index())
        {
            foreach (Destination earlier in Destinations.Take(index))
                destination.CheckApartFrom(earlier);
        }

        reportTakesOutput = Destinations.Any(destination => destination.IsDash);
        if (json && reportTakesOutput)
            throw new UsageException("--json and a report named - both write to standard output. Give the report a file.");
    }

    public IReadOnlyList<Destination> Destinations { get; }

    /// <summary>The text of each report. All are made before any is written.</summary>
    public string[] Render(TheoryResult result) => [.. reports.Select(report => report.Format.OfResult(result, terminal.Cancellation))];

    public void Write(TheoryResult result, string[] rendered)
    {
        List<IOException> failures = WriteReports(rendered);
        Annotate(() => GitHubReport.Of(result));
        if (json)
            terminal.Out.WriteLine(result.ToJson());
        else
            PrintVerdicts(result);
        terminal.Out.Flush();
        if (failures.Count > 0)
            throw new IOException(string.Join("\n", failures.Select(failure => failure.Message)));
    }

    /// <summary>Puts what stopped the run into each report, so that no earlier run's verdicts stay there.</summary>
    public void WriteErrors(Exception stop)
    {
        IReadOnlyList<RunError> errors = RunError.Of(stop);
        foreach (IOException failure in WriteReports([.. reports.Select(report => report.Format.OfErrors(errors))]))
            terminal.Error.WriteLine($"gqa: error: {failure.Message}");
        Annotate(() => GitHubReport.Of(errors));
    }

    /// <summary>A report that cannot be written does not keep the others stale.</summary>
    private List<IOException> WriteReports(string[] texts)
    {
        var failures = new List<IOException>();
        foreach (((Destination destination, ReportFormat format), string text) in reports.Zip(texts))
        {
            try
            {
                destination.Write(text, format.Escape, terminal);
            }
            catch (IOException failure)
            {
                failures.Add(failure);
            }
        }

        return failures;
    }

    private void Annotate(Func<string> annotations)
    {
        if (!github)
            return;

        // GitHub reads either stream. Only the opening of each line is the tool's own command.
        const string Opening = "::";
        TextWriter writer = json || reportTakesOutput ? terminal.RawError : terminal.RawOut;
        foreach (string line in annotations().Split('\n', StringSplitOptions.RemoveEmptyEntries))
            writer.Write($"{Opening}{InertText.Of(line[Opening.Length..])}\n");
        writer.Flush();
    }

    private void PrintVerdicts(TheoryResult result)
    {
        string plain = TextReport.Of(result, colour: false);

        // Colours are control characters too, so they are kept for a report that has nothing to escape.
        if (reportTakesOutput)
            terminal.Error.Write(plain);
        else if (terminal.Colour && InertText.Of(plain) == plain)
            terminal.RawOut.Write(TextReport.Of(result, colour: true));
        else
            terminal.Out.Write(plain);
    }
}
