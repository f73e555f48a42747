using Gqa.Cli.Server.Protocol;
using Gqa.Testing;

namespace Gqa.Cli.Server.Features.Actions;

/// <summary>Adds the failing instance of a refuted law as a rule without parameters.</summary>
internal static class CounterexampleRule
{
    private const string Title = "Add the counterexample as a rule";

    public static CodeAction? Offer(SelectedLaw law)
    {
        if (law.Rule.Parameters.Count == 0 || law.Outcome.Counterexample is not { IsSmall: true } found)
            return null;
        IEnumerable<ModelResult> alike = law.Outcome.Models.Where(model => model.Counterexample?.BindingsText == found.BindingsText);
        string name = law.FreshName("_counterexample"), printed = found.ToRule([.. alike.Select(model => model.Model)]);
        string statement = $"rule {name}{printed[printed.IndexOf(" : ", StringComparison.Ordinal)..]}";
        WorkspaceEdit? edit = law.Adding(name, statement, needsAxioms: false, (added, _) => IsTheInstance(added));
        return edit is null ? null : new CodeAction(Title, CodeAction.QuickFix, edit) { Diagnostics = law.Problems };

        bool IsTheInstance(Language.RuleDefinition added) =>
            added.Left.ConstantDiagram?.ToString() == found.Left.ToString()
            && added.Right.ConstantDiagram?.ToString() == found.Right.ToString()
            && Law.Of(added).Check(cancellation: law.Cancellation).Verdict == Verdict.Refuted;
    }
}
