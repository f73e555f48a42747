using Gqa.Cli.Server.Protocol;
using Gqa.Language;
using Gqa.Testing;
using Gqa.Testing.Repairing;

namespace Gqa.Cli.Server.Features.Actions;

/// <summary>Puts a mended law in the place of a refuted one.</summary>
internal static class MendedLaw
{
    public static CodeAction? Offer(SelectedLaw law)
    {
        if (law.Outcome.Verdict != Verdict.Refuted || Mend(law) is not { } mended)
            return null;
        WorkspaceEdit edit = law.Theory.Document.Edit(new TextFix(law.Passage.Extent, mended));
        string title = InertText.Of($"Mend the law: {Numbers.NumberText.Shorten(mended.ReplaceLineEndings(" "))}");
        return new CodeAction(title, CodeAction.QuickFix, edit) { Diagnostics = law.Problems };
    }

    private static string? Mend(SelectedLaw law) =>
        Mender.MendedRule(new LawResult(Law.Of(law.Rule), new CheckOptions(), law.Outcome.Models, note: null), law.Cancellation);
}
