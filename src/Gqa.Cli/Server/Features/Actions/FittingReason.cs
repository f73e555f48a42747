using Gqa.Cli.Server.Documents;
using Gqa.Cli.Server.Protocol;
using Gqa.Cli.Server.Sessions;
using Gqa.Language;

namespace Gqa.Cli.Server.Features.Actions;

/// <summary>Gives a step that does not follow from its reason the axiom that fits.</summary>
internal static class FittingReason
{
    public static CodeAction? Offer(TheoryAnalysis theory, TextRange selection)
    {
        if (theory.Reading.Contents.Before(selection.End) is not { Keyword: Keyword.Rewrite } passage)
            return null;
        int place = passage.Steps.Count(step => step.Start <= selection.End) - 1;
        if (place < 0 || !passage.Steps[place].Touches(selection) || theory.Reading.RuleOf(passage) is not { } rule)
            return null;
        if (theory.Check.Known(rule)?.Steps[place].FittingReason is not { } reason)
            return null;
        StepSyntax written = ((RewriteStatement)TheoryParser.ParseAt(theory.Source, passage.Extent)).Steps[place];
        int end = written.Term.Range.End;
        TextFix fix = written.Reason is { } old ? new TextFix(old, reason) : new TextFix(new TextRange(end, end), $" by {reason}");
        return new CodeAction(InertText.Of($"Write 'by {reason}'"), CodeAction.QuickFix, theory.Document.Edit(fix));
    }
}
