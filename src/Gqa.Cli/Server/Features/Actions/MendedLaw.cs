using Gqa.Cli.Server.Protocol;
using Gqa.Language;
using Gqa.Testing;

namespace Gqa.Cli.Server.Features.Actions;

/// <summary>Puts a mended law in the place of a refuted one.</summary>
internal static class MendedLaw
{
    /// <summary>Gives the whole text of a rule that holds in place of the selected one, or null. Without it nothing is offered.</summary>
    private static Func<SelectedLaw, string?>? Mend => null;

    public static CodeAction? Offer(SelectedLaw law)
    {
        if (law.Outcome.Verdict != Verdict.Refuted || Mend?.Invoke(law) is not { } mended)
            return null;
        WorkspaceEdit edit = law.Theory.Document.Edit(new TextFix(law.Passage.Extent, mended));
        string title = InertText.Of($"Mend the law: {Numbers.NumberText.Shorten(mended.ReplaceLineEndings(" "))}");
        return new CodeAction(title, CodeAction.QuickFix, edit) { Diagnostics = law.Problems };
    }
}
