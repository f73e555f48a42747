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
                context.RegisterCodeFix(CodeAction.Create(remedy.Title, cancellation => ApplyAsync(solution, [remedy], cancellation), remedy.Kind), diagnostic);
        }
    }

    internal static async Task<Solution> ApplyAsync(Solution solution, IEnumerable<Remedy> remedies, CancellationToken cancellation)
    {
        foreach (IGrouping<DocumentId, Remedy> file in remedies.GroupBy(remedy => remedy.Document))
        {
            TextDocument document = solution.GetDocument(file.Key) ?? solution.GetAdditionalDocument(file.Key)!;
            SourceText text = await document.GetTextAsync(cancellation).ConfigureAwait(false);

            // Two diagnostics can ask to rewrite one attribute; the first has its way.
            var replaced = new HashSet<TextSpan>();
            text = text.WithChanges(file.SelectMany(remedy => remedy.Changes).Where(change => change.Span.IsEmpty || replaced.Add(change.Span)).OrderBy(change => change.Span).ToList());
            solution = document is Document ? solution.WithDocumentText(file.Key, text) : solution.WithAdditionalDocumentText(file.Key, text);
        }

        return solution;
    }

    /// <summary>The remedies, the likeliest first: <c>dotnet format</c> applies that one.</summary>
    private protected abstract Task<IEnumerable<Remedy>> FindAsync(TextDocument document, Diagnostic diagnostic, CancellationToken cancellation);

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
                    TextDocument? document = project.GetDocument(diagnostic.Location.SourceTree)
                        ?? project.AdditionalDocuments.FirstOrDefault(each => (each.FilePath ?? each.Name) == diagnostic.Location.GetLineSpan().Path);
                    if (document is not (null or SourceGeneratedDocument))
                        remedies.AddRange((await fix.FindAsync(document, diagnostic, context.CancellationToken).ConfigureAwait(false)).Where(remedy => remedy.Kind == context.CodeActionEquivalenceKey));
                }
            }

            return remedies.Count == 0 ? null : CodeAction.Create(remedies[0].Kind, cancellation => ApplyAsync(context.Solution, remedies, cancellation), remedies[0].Kind);
        }
    }
}
