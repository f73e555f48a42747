using Gqa.Cli.Server.Documents;
using Gqa.Cli.Server.Names;
using Gqa.Cli.Server.Protocol;
using Gqa.Language;

namespace Gqa.Cli.Server.Sessions;

/// <summary>What is known of a document so far.</summary>
internal sealed record Report(IReadOnlyList<Diagnostic> Diagnostics, int Errors, int Pending, IReadOnlyDictionary<string, int> Verdicts);

/// <summary>The work on one version of a document.</summary>
/// <param name="document">The version.</param>
/// <param name="buffers">What its imports see.</param>
/// <param name="stale">Cancelled when the document changes, or a file that it depends on.</param>
internal abstract class Analysis(Document document, Buffers buffers, CancellationToken stale)
{
    private NameIndex? names;

    public Document Document { get; } = document;

    public Buffers Buffers { get; } = buffers;

    public CancellationToken Stale { get; } = stale;

    public SourceFile Source => Document.Source;

    /// <summary>Made on the first request, so that typing does not pay for it.</summary>
    public NameIndex Names(CancellationToken cancellation) => names ??= Index(cancellation);

    /// <summary>Whether a change to the file with this identity could change anything.</summary>
    public abstract bool DependsOn(string identity);

    /// <summary>Checks the document, and reports whenever there is news. The last report has nothing pending.</summary>
    public abstract void Run(Action<Report> publish);

    protected abstract NameIndex Index(CancellationToken cancellation);
}
