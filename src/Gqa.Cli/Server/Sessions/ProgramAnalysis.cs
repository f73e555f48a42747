using Gqa.Cli.Server.Documents;
using Gqa.Cli.Server.Names;
using Gqa.Cli.Server.Protocol;
using Gqa.Inference;

namespace Gqa.Cli.Server.Sessions;

/// <summary>A Gaussian program: its mistakes, and then whether its conditions can hold.</summary>
internal sealed class ProgramAnalysis(Document document, Buffers buffers, CancellationToken stale) : Analysis(document, buffers, stale)
{
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(20);

    /// <summary>Null until the program is read, and when it has mistakes.</summary>
    public GaussianProgram? Program { get; private set; }

    public IReadOnlyList<TextError> Mistakes { get; private set; } = [];

    /// <summary>One of feasible, infeasible and undecided, with a sentence on it; null until that is known.</summary>
    public (string Word, string Message)? Verdict { get; private set; }

    public override bool DependsOn(string identity) => false;

    public override void Run(Action<Report> publish)
    {
        Dictionary<string, int> verdicts = [];
        try
        {
            Limits.FileSize.Check(Source.Text.Length);
            GaussianProgram program = Program = GaussianProgram.Read(Source, Stale);
            Task<Posterior<Number>> inference = Task.Run(() => program.Infer(Stale), Stale);
            if (Task.WaitAny([inference], Grace) < 0)
                publish(new Report([], 0, 1, verdicts));
            if (inference.GetAwaiter().GetResult().FailedCondition is { } failed)
                Conclude("infeasible", Diagnostics.Of(program.ExplainFailure(failed)));
            else
                Conclude("feasible", null);
        }
        catch (InvalidTextException invalid)
        {
            Mistakes = invalid.Errors;
            publish(new Report([.. Mistakes.Select(Diagnostics.Of)], Mistakes.Count, 0, verdicts));
        }
        catch (Exception stop) when (stop is LimitExceededException or UnrepresentableNumberException)
        {
            string message = $"It is undecided whether the program is feasible. {stop.Message}";
            Conclude("undecided", new Diagnostic(Source.RangeOf(default), Severity.Warning, "undecided", message));
        }

        void Conclude(string word, Diagnostic? problem)
        {
            Verdict = (word, problem?.Message ?? "The conditions of the program can all hold.");
            publish(new Report(problem is null ? [] : [problem], 0, 0, new Dictionary<string, int> { [word] = 1 }));
        }
    }

    protected override NameIndex Index(CancellationToken cancellation) => ProgramIndexer.Index(Source, cancellation);
}
