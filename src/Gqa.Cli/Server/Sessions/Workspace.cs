using Gqa.Cli.Server.Documents;
using Gqa.Cli.Server.Protocol;
using Gqa.Cli.Server.Rpc;
using Gqa.Cli.Server.Verdicts;

namespace Gqa.Cli.Server.Sessions;

/// <summary>
/// The open documents. A change cancels the analyses that it makes stale, and starts new ones. One thread at a time
/// calls it.
/// </summary>
internal sealed class Workspace(Outbox outbox, Editor editor)
{
    private const string Publish = "textDocument/publishDiagnostics";

    private readonly Dictionary<string, Document> documents = [];
    private readonly Dictionary<string, Run> runs = [];
    private readonly Buffers buffers = new();

    public Editor Editor => editor;

    public Analysis? AnalysisOf(DocumentId document) => runs.GetValueOrDefault(document.Uri)?.Analysis;

    public void Open(OpenedDocument opened) => Update(Document.Of(opened));

    public void Change(DocumentId changed, IReadOnlyList<TextChange> changes)
    {
        if (documents.TryGetValue(changed.Uri, out Document? document))
            Update(document.After(changes, changed.Version));
    }

    public void Close(DocumentId closed)
    {
        if (!documents.Remove(closed.Uri, out Document? document) || !runs.Remove(closed.Uri, out Run? run))
            return;
        run.Cancellation.Cancel();
        buffers.Set(documents.Values);
        outbox.Notify(Publish, new PublishedDiagnostics(closed.Uri, null, []));
        Restart(DependingOn([document.Identity]));
    }

    public void ChangeOnDisk(IEnumerable<DocumentId> files)
    {
        IEnumerable<string> identities = files.Select(file => FileUris.Identity(FileUris.PathOf(file.Uri)));
        Restart(DependingOn([.. identities.Except(documents.Values.Select(document => document.Identity))]));
    }

    /// <summary>An editor reports no change outside its folders, and some report none at all.</summary>
    public void LookAtDisk() =>
        Restart([.. runs.Where(run => (run.Value.Analysis as TheoryAnalysis)?.Imports.HaveChangedOnDisk() == true).Select(run => run.Key)]);

    public void Stop()
    {
        foreach (Run run in runs.Values)
            run.Cancellation.Cancel();
    }

    private void Update(Document document)
    {
        documents[document.Uri] = document;
        buffers.Set(documents.Values);
        Restart([.. DependingOn([document.Identity]).Prepend(document.Uri).Distinct()]);
    }

    private string[] DependingOn(string[] identities) =>
        [.. runs.Where(run => identities.Any(run.Value.Analysis.DependsOn)).Select(run => run.Key)];

    private void Restart(string[] uris)
    {
        foreach (string uri in uris)
        {
            Run? earlier = runs.GetValueOrDefault(uri);
            earlier?.Cancellation.Cancel();
            VerdictCache cache = earlier?.Cache ?? new VerdictCache();
            var cancellation = new CancellationTokenSource();
            Analysis analysis = documents[uri].IsProgram
                ? new ProgramAnalysis(documents[uri], buffers, cancellation.Token)
                : new TheoryAnalysis(documents[uri], buffers, cache, cancellation.Token) { MarksWithDiagnostics = !editor.ShowsInlayHints };
            runs[uri] = new Run(analysis, cache, cancellation);
            Background.Start(() => Analyse(analysis));
        }
    }

    private void Analyse(Analysis analysis)
    {
        try
        {
            analysis.Run(report => Send(analysis, report));
        }
        catch (Exception fault)
        {
            // Silence would read as a pass. If the analysis was only cancelled, this is not sent.
            string message = $"The check of this file stopped. {OpenRequests.Explain(fault).Message}";
            var warning = new Diagnostic(new DocumentRange(new(0, 0), new(0, 0)), Severity.Warning, "undecided", message);
            Send(analysis, new Report([warning], 0, 0, new Dictionary<string, int> { ["undecided"] = 1 }));
        }
    }

    private void Send(Analysis analysis, Report report)
    {
        (string uri, int? version) = (analysis.Document.Uri, analysis.Document.Version);
        outbox.Notify(Publish, new PublishedDiagnostics(uri, version, report.Diagnostics), analysis.Stale);
        outbox.Notify("gqa/checked", new CheckProgress(uri, version, report.Errors, report.Pending, report.Verdicts), analysis.Stale);
        if (editor.ShowsInlayHints && !analysis.Stale.IsCancellationRequested)
            outbox.Ask("workspace/inlayHint/refresh");
    }

    private sealed record Run(Analysis Analysis, VerdictCache Cache, CancellationTokenSource Cancellation);
}
