using Gqa.Cli.Server.Documents;
using Gqa.Cli.Server.Names;
using Gqa.Cli.Server.Protocol;
using Gqa.Cli.Server.Sessions;
using Gqa.Language;

namespace Gqa.Cli.Server.Features.Actions;

/// <summary>Gives a step that does not follow from its reason the axiom that fits.</summary>
internal static class FittingReason
{
    public static CodeAction? Offer(TheoryAnalysis theory, TextRange selection, CancellationToken cancellation)
    {
        if (theory.Reading.Contents.Before(selection.End) is not { Keyword: Keyword.Rewrite } passage)
            return null;
        int place = passage.Steps.Count(step => step.Start <= selection.End) - 1;
        if (place < 0 || !passage.Steps[place].Touches(selection) || theory.Reading.RuleOf(passage) is not { } rule)
            return null;
        if (theory.Check.Known(rule)?.Steps[place].FittingReason is not { } reason)
            return null;
        StepSyntax written = ((RewriteStatement)TheoryParser.ParseAt(theory.Source, passage.Extent)).Steps[place];
        return Spellings(theory, reason, passage, cancellation).Select(Offer).FirstOrDefault(action => action is not null);

        CodeAction? Offer((string Reason, bool NeedsImport) spelling)
        {
            int end = written.Term.Range.End, top = theory.Reading.Contents.Passages[0].Extent.Start;
            TextFix cite = written.Reason is { } old ? new(old, spelling.Reason) : new(new TextRange(end, end), $" by {spelling.Reason}");
            TextFix[] fixes = spelling.NeedsImport ? [new TextFix(new TextRange(top, top), "import gqa\n"), cite] : [cite];
            if (theory.ReadAfter(fixes, cancellation)?.Rules.FirstOrDefault(each => each.Name == rule.Name) is not { } edited)
                return null;
            bool citesTheAxiom = edited.Steps[place].Rules is [{ Rule: { Kind: RuleKind.Axiom } cited }] && cited.Name == AxiomIn(reason);
            string title = $"Write 'by {spelling.Reason}'{(spelling.NeedsImport ? " and 'import gqa'" : "")}";
            return citesTheAxiom ? new CodeAction(InertText.Of(title), CodeAction.QuickFix, theory.Document.Edit(fixes)) : null;
        }
    }

    private static string AxiomIn(string reason) => reason.TrimStart('-').Split('(')[0];

    /// <summary>The reason under each name that the file has for the axiom, and last with the import that it lacks.</summary>
    private static IEnumerable<(string Reason, bool NeedsImport)> Spellings(
        TheoryAnalysis theory, string reason, Passage passage, CancellationToken cancellation)
    {
        string axiom = AxiomIn(reason);
        return theory.Names(cancellation).Offers
            .Where(offer => offer.From <= passage.Extent.Start)
            .Where(offer => offer.Topic is Topic.Rule { Definition: { Kind: RuleKind.Axiom } known } && known.Name == axiom)
            .Select(offer => (reason.Replace(axiom, offer.Name, StringComparison.Ordinal), false))
            .Append((reason, true));
    }
}
