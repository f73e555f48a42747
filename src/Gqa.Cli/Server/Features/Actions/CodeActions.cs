using Gqa.Cli.Server.Documents;
using Gqa.Cli.Server.Protocol;
using Gqa.Cli.Server.Sessions;
using Gqa.Language;

namespace Gqa.Cli.Server.Features.Actions;

/// <summary>The edits on offer for a selection.</summary>
internal static class CodeActions
{
    // The editor asks at every move of the caret, so an action that takes longer is not offered.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    private static readonly Func<SelectedLaw, CodeAction?>[] ForLaws = [MendedLaw.Offer, CounterexampleRule.Offer, AxiomDerivation.Offer];

    public static CodeAction[] In(Analysis analysis, TextRange selection, IReadOnlyList<string>? kinds, CancellationToken cancellation)
    {
        IEnumerable<TextError> mistakes = analysis is TheoryAnalysis theory
            ? theory.Reading.Mistakes.Where(mistake => !mistake.IsImported).Select(mistake => mistake.Error)
            : ((ProgramAnalysis)analysis).Mistakes;
        IEnumerable<CodeAction?> fixes = mistakes.Where(error => error.Range.Touches(selection)).Select(error => Fix(analysis, error));
        IEnumerable<CodeAction?> all = fixes.Concat(ForLaw(analysis as TheoryAnalysis, selection, cancellation));
        return [.. all.OfType<CodeAction>().Where(action => kinds?.Contains(action.Kind) ?? true)];
    }

    private static CodeAction? Fix(Analysis analysis, TextError error)
    {
        if ((error.Fix ?? Suggested(error)) is not { } fix)
            return null;
        string shown = Numbers.NumberText.Shorten(fix.Replacement.Trim().ReplaceLineEndings(" "));
        string title = fix.Range.Start == fix.Range.End ? $"Insert '{shown}'" : $"Change to '{shown}'";
        WorkspaceEdit edit = analysis.Document.Edit(fix);
        return new CodeAction(InertText.Of(title), CodeAction.QuickFix, edit) { Diagnostics = [Diagnostics.Of(error)] };
    }

    private static TextFix? Suggested(TextError error)
    {
        if (error.Suggestion is not { } text)
            return null;

        // A comma stands against what it follows.
        int start = text == "," ? error.Source.Text.AsSpan(0, error.Range.Start).TrimEnd(" \t").Length : error.Range.Start;
        return new TextFix(error.Range with { Start = start }, text);
    }

    private static List<CodeAction?> ForLaw(TheoryAnalysis? theory, TextRange selection, CancellationToken cancellation)
    {
        if (theory is null)
            return [];
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancellation, theory.Stale);
        patience.CancelAfter(Patience);
        List<CodeAction?> offered = [FittingReason.Offer(theory, selection, cancellation)];
        try
        {
            if (SelectedLaw.In(theory, selection, patience.Token) is { } law)
                offered.AddRange(ForLaws.Select(offer => offer(law)));
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested && !theory.Stale.IsCancellationRequested)
        {
            // Those that were found in time are still good.
        }

        return offered;
    }
}
