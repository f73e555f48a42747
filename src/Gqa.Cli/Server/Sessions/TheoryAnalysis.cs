using System.Collections.Concurrent;
using System.Diagnostics;
using Gqa.Cli.Server.Documents;
using Gqa.Cli.Server.Names;
using Gqa.Cli.Server.Protocol;
using Gqa.Cli.Server.Reading;
using Gqa.Cli.Server.Rpc;
using Gqa.Cli.Server.Verdicts;
using Gqa.Language;
using Gqa.Testing.Reports;

namespace Gqa.Cli.Server.Sessions;

/// <summary>A theory: its mistakes, and then its verdicts, starting at the edit.</summary>
internal sealed class TheoryAnalysis : Analysis
{
    // Most laws take less than this, and one report in place of two spares the editor a flicker.
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(20);

    private readonly Lazy<TheoryReading> reading;
    private readonly Lazy<TheoryCheck> check;

    public TheoryAnalysis(Document document, Buffers buffers, VerdictCache cache, CancellationToken stale) : base(document, buffers, stale)
    {
        Imports = new ImportedFiles(buffers);
        reading = new Lazy<TheoryReading>(() => TheoryReading.Of(Source, Imports, Stale));
        check = new Lazy<TheoryCheck>(() => new TheoryCheck(Reading, cache, Stale));
    }

    /// <summary>Whether a rule that passes gets a diagnostic, for an editor that has no inlay hints.</summary>
    public bool MarksWithDiagnostics { get; init; }

    public ImportedFiles Imports { get; }

    public TheoryReading Reading => reading.Value;

    public TheoryCheck Check => check.Value;

    public override bool DependsOn(string identity) => Imports.LookedFor(identity);

    /// <summary>The theory as it would be after some edits, given in the order of the text. Null if they add a mistake.</summary>
    public TheoryModule? ReadAfter(TextFix[] fixes, CancellationToken cancellation)
    {
        SourceFile edited = Enumerable.Reverse(fixes).Aggregate(Source, (text, fix) => text.Replacing(fix.Range, fix.Replacement));
        var errors = new ErrorList();
        TheoryModule module = TheoryReader.Read(edited, Imports.Resolve, errors, cancellation);
        return errors.Count <= Reading.Mistakes.Count ? module : null;
    }

    public override void Run(Action<Report> publish)
    {
        if (Reading.Mistakes.Count > 0 && Task.WaitAny([Task.Run(() => Check, Stale)], 5 * Grace) < 0)
            publish(Summarise([.. Reading.Rules.Where(rule => rule.Kind != RuleKind.Definition)], _ => null));

        RuleDefinition[] pending = Check.PendingNear(Document.EditedAt);
        var news = new ManualResetEventSlim(pending.Length == 0);
        Task workers = StartWorkers(pending, news);
        news.Wait(Grace, Stale);
        while (true)
        {
            news.Reset();
            long started = Stopwatch.GetTimestamp();
            Report report = Summarise(Check.Rules, Check.Known);
            publish(report);
            if (report.Pending == 0)
                return;

            // Each report repeats the whole document, so after the first verdict they get at most a fifth of the time.
            TimeSpan pause = report.Pending == pending.Length ? TimeSpan.Zero : Grace + (4 * Stopwatch.GetElapsedTime(started));
            workers.Wait(pause, Stale);
            news.Wait(Stale);
        }
    }

    protected override NameIndex Index(CancellationToken cancellation) => TheoryIndexer.Index(Source, Imports.Resolve, cancellation);

    private Task StartWorkers(RuleDefinition[] pending, ManualResetEventSlim news)
    {
        var queue = new ConcurrentQueue<RuleDefinition>(pending);

        // With two, even one core keeps a slow law from holding up the rest.
        int count = Math.Min(pending.Length, Math.Max(2, Environment.ProcessorCount));
        return Task.WhenAll(Enumerable.Range(0, count).Select(_ => Background.Start(Work)));

        void Work()
        {
            while (!Stale.IsCancellationRequested && queue.TryDequeue(out RuleDefinition? rule))
            {
                Check.Check(rule);
                news.Set();
            }
        }
    }

    private Report Summarise(IReadOnlyList<RuleDefinition> rules, Func<RuleDefinition, RuleOutcome?> outcomeOf)
    {
        var placed = new Diagnostics(Reading, Buffers);
        List<Diagnostic> diagnostics = [.. Reading.Mistakes.Select(placed.Of)];
        var kinds = new List<FindingKind>();
        foreach (RuleDefinition rule in rules)
        {
            if (outcomeOf(rule) is not { } outcome)
                continue;
            kinds.Add(outcome.Kind);
            if (!outcome.Passes)
                diagnostics.AddRange(placed.ProblemsOf(rule, outcome));
            else if (MarksWithDiagnostics && Reading.States(rule))
                diagnostics.Add(placed.MarkOf(rule, outcome));
        }

        Dictionary<string, int> verdicts = kinds.CountBy(kind => kind).ToDictionary(same => same.Key.Word(), same => same.Value);
        return new Report(diagnostics, Reading.Mistakes.Count, rules.Count - kinds.Count, verdicts);
    }
}
