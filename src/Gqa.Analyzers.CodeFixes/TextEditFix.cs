using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace Gqa.Analyzers.CodeFixes;

/// <summary>One way to mend a diagnostic.</summary>
/// <param name="Kind">What fix-all applies everywhere.</param>
/// <param name="Title">What the editor shows.</param>
/// <param name="Document">The file to change.</param>
/// <param name="Changes">The edits.</param>
internal sealed record Remedy(string Kind, string Title, DocumentId Document, IReadOnlyList<TextChange> Changes);

/// <summary>A fix that edits text. The user's layout stays as it is, and fix-all works alike in C# files and in theories.</summary>
public abstract class TextEditFix : CodeFixProvider
{
    /// <inheritdoc/>
    public sealed override FixAllProvider GetFixAllProvider() => new FixAll(this);

    /// <inheritdoc/>
    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        Solution solution = context.TextDocument.Project.Solution;
        foreach (Diagnostic diagnostic in context.Diagnostics)
        {
            foreach (Remedy remedy in await FindAsync(context.TextDocument, diagnostic, context.CancellationToken).ConfigureAwait(false))
                context.RegisterCodeFix(ActionFor(remedy, solution), diagnostic);
        }
    }

    internal static CodeAction ActionFor(Remedy remedy, Solution solution) =>
        CodeAction.Create(remedy.Title, cancellation => ApplyAsync(solution, [remedy], cancellation), remedy.Kind);

    internal static async Task<Solution> ApplyAsync(Solution solution, IEnumerable<Remedy> remedies, CancellationToken cancellation)
    {
        foreach (IGrouping<DocumentId, Remedy> file in remedies.GroupBy(remedy => remedy.Document))
        {
            TextDocument document = solution.GetDocument(file.Key) ?? solution.GetAdditionalDocument(file.Key)
                ?? throw new InvalidOperationException("A remedy names a file outside its solution.");
            SourceText text = await document.GetTextAsync(cancellation).ConfigureAwait(false);

            // Two diagnostics can ask to rewrite one attribute; the first has its way.
            var replaced = new HashSet<TextSpan>();
            var changes = new List<TextChange>();
            foreach (TextChange change in file.SelectMany(remedy => remedy.Changes))
            {
                if (change.Span.IsEmpty || replaced.Add(change.Span))
                    changes.Add(change);
            }

            text = text.WithChanges(changes.OrderBy(change => change.Span).ToList());
            solution = document is Document
                ? solution.WithDocumentText(file.Key, text)
                : solution.WithAdditionalDocumentText(file.Key, text);
        }

        return solution;
    }

    /// <summary>The remedies, the likeliest first: <c>dotnet format</c> applies that one.</summary>
    private protected abstract Task<IEnumerable<Remedy>> FindAsync(
        TextDocument document, Diagnostic diagnostic, CancellationToken cancellation);

    private sealed class FixAll(TextEditFix fix) : FixAllProvider
    {
        public override async Task<CodeAction?> GetFixAsync(FixAllContext context)
        {
            var remedies = new List<Remedy>();
            foreach (Project project in context.Scope == FixAllScope.Solution ? context.Solution.Projects : [context.Project])
            {
                IEnumerable<Diagnostic> diagnostics = context is { Scope: FixAllScope.Document, Document: { } only }
                    ? await context.GetDocumentDiagnosticsAsync(only).ConfigureAwait(false)
                    : await context.GetAllDiagnosticsAsync(project).ConfigureAwait(false);
                foreach (Diagnostic diagnostic in diagnostics.OrderBy(diagnostic => diagnostic.Location.SourceSpan))
                {
                    if (DocumentOf(diagnostic.Location, project) is not { } document || document is SourceGeneratedDocument)
                        continue;
                    IEnumerable<Remedy> found = await fix.FindAsync(document, diagnostic, context.CancellationToken).ConfigureAwait(false);
                    remedies.AddRange(Choose(found, context.CodeActionEquivalenceKey));
                }
            }

            if (remedies is not [{ Kind: var kind }, ..])
                return null;
            return CodeAction.Create(kind, cancellation => ApplyAsync(context.Solution, remedies, cancellation), kind);
        }

        /// <summary><c>dotnet format</c> names no kind when the first diagnostic that it meets has no remedy.</summary>
        private static IEnumerable<Remedy> Choose(IEnumerable<Remedy> remedies, string? kind) =>
            kind is null ? remedies.Take(1) : remedies.Where(remedy => remedy.Kind == kind);

        private static TextDocument? DocumentOf(Location location, Project project) => project.GetDocument(location.SourceTree)
            ?? project.AdditionalDocuments.FirstOrDefault(each => (each.FilePath ?? each.Name) == location.GetLineSpan().Path);
    }
}
