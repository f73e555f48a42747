using Gqa.Cli.Server.Documents;
using Gqa.Cli.Server.Names;
using Gqa.Cli.Server.Protocol;
using Gqa.Inference;

namespace Gqa.Cli.Server.Sessions;

/// <summary>A Gaussian program: its mistakes, and then whether its conditions can hold.</summary>
internal sealed class ProgramAnalysis : Analysis
{
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(20);

    private readonly Lazy<(GaussianProgram? Program, IReadOnlyList<TextError> Mistakes)> reading;

    public ProgramAnalysis(Document document, Buffers buffers, CancellationToken stale) : base(document, buffers, stale) =>
        reading = new(Read);

    /// <summary>Null when it has mistakes.</summary>
    public GaussianProgram? Program => reading.Value.Program;

    public IReadOnlyList<TextError> Mistakes => reading.Value.Mistakes;

    /// <summary>One of feasible, infeasible and undecided, with a sentence on it; null until that is known.</summary>
    public Feasibility? Verdict { get; private set; }

    public override bool DependsOn(string identity) => false;

    public override void Run(Action<Report> publish)
    {
        Dictionary<string, int> verdicts = [];
        if (Program is not { } program)
        {
            publish(new Report([.. Mistakes.Select(Diagnostics.Of)], Mistakes.Count, 0, verdicts));
            return;
        }

        Task<Feasibility> judging = Rpc.Background.Start(() => Judge(program));
        if (Task.WaitAny([judging], Grace) < 0)
            publish(new Report([], 0, 1, verdicts));
        Verdict = judging.GetAwaiter().GetResult();
        verdicts[Verdict.Word] = 1;
        publish(new Report(Verdict.Problem is { } problem ? [problem] : [], 0, 0, verdicts));
    }

    protected override NameIndex Index(CancellationToken cancellation) => ProgramIndexer.Index(Source, cancellation);

    private (GaussianProgram?, IReadOnlyList<TextError>) Read()
    {
        try
        {
            Limits.FileSize.Check(Source.Text.Length);
            return (GaussianProgram.Read(Source, Stale), []);
        }
        catch (InvalidTextException invalid)
        {
            return (null, invalid.Errors);
        }
    }

    private Feasibility Judge(GaussianProgram program)
    {
        try
        {
            return program.Infer(Stale).FailedCondition is { } failed
                ? new Feasibility("infeasible", Diagnostics.Of(program.ExplainFailure(failed)))
                : new Feasibility("feasible", null);
        }
        catch (Exception stop) when (stop is LimitExceededException or UnrepresentableNumberException)
        {
            string message = $"It is undecided whether the program is feasible. {stop.Message}";
            return new Feasibility("undecided", new Diagnostic(Source.RangeOf(default), Severity.Warning, "undecided", message));
        }
    }
}

internal sealed record Feasibility(string Word, Diagnostic? Problem)
{
    public string Message => Problem?.Message ?? "The conditions of the program can all hold.";
}
