using Gqa.Cli.Server.Documents;
using Gqa.Cli.Server.Protocol;
using Gqa.Cli.Server.Sessions;
using Gqa.Cli.Server.Verdicts;
using Gqa.Language;

namespace Gqa.Cli.Server.Features.Actions;

/// <summary>The <c>rule</c> that actions are asked for, with its verdicts.</summary>
internal sealed record SelectedLaw(
    TheoryAnalysis Theory, Passage Passage, RuleDefinition Rule, LawOutcome Outcome, CancellationToken Cancellation)
{
    public SourceFile Source => Theory.Source;

    /// <summary>The diagnostics that a quick fix answers.</summary>
    public Diagnostic[] Problems => [.. new Diagnostics(Theory.Reading, Theory.Buffers).ProblemsOf(Rule, new RuleOutcome(Outcome, []))];

    public static SelectedLaw? In(TheoryAnalysis theory, TextRange selection, CancellationToken cancellation)
    {
        Passage? passage = theory.Reading.Contents.Passages.LastOrDefault(each => each.Extent.Start <= selection.Start);
        if (passage is null || selection.Start > theory.Source.EndOfLine(passage.Extent.End))
            passage = theory.Reading.Contents.Passages.FirstOrDefault(each => each.Extent.Touches(selection));
        if (passage is null || theory.Reading.RuleOf(passage) is not { Kind: RuleKind.Stated } rule)
            return null;
        LawOutcome outcome = theory.Check.Known(rule)?.Law ?? LawOutcome.Of(Testing.Law.Of(rule), cancellation);
        return new SelectedLaw(theory, passage, rule, outcome, cancellation);
    }

    /// <summary>The law's name with a suffix, and a number too if a rule has that name.</summary>
    public string FreshName(string suffix)
    {
        HashSet<string> taken = [.. Theory.Reading.Rules.Select(rule => rule.Name)];
        string name = Rule.Name + suffix;
        for (int number = 2; taken.Contains(name); number++)
            name = $"{Rule.Name}{suffix}_{number}";
        return name;
    }

    /// <summary>
    /// The edit that adds a statement below the law. The user's names may hide built-in ones there, so the edited text is read,
    /// and the rule in it must be as meant. Failing that the statement goes first in the file, where nothing is hidden.
    /// </summary>
    public WorkspaceEdit? Adding(string name, string statement, bool needsAxioms, Func<RuleDefinition, TheoryModule, bool> isAsMeant)
    {
        const string Import = "import gqa\n";
        IReadOnlyList<Passage> passages = Theory.Reading.Contents.Passages;
        bool hasAxioms = passages.Any(each => each.Name.Start < Passage.Name.Start && Source.Verbatim(each.Extent) == Import.Trim());
        string lacking = needsAxioms && !hasAxioms ? Import : "";
        int top = passages[0].Extent.Start;

        // A comment stays with its law, and a second statement on the line must not be cut.
        int endOfLine = Source.EndOfLine(Passage.Extent.End);
        int below = Theory.Reading.Contents.Before(endOfLine) == Passage ? endOfLine : Passage.Extent.End;
        TextFix[][] placements =
        [
            [Insertion(top, lacking), Insertion(below, $"\n{statement}")],
            [Insertion(top, $"{(needsAxioms ? Import : "")}{statement}\n\n")],
        ];
        return placements.FirstOrDefault(Works) is { } good ? Theory.Document.Edit(good.Where(fix => fix.Replacement.Length > 0)) : null;

        static TextFix Insertion(int offset, string text) => new(new TextRange(offset, offset), text);

        bool Works(TextFix[] fixes) => Theory.ReadAfter(fixes, Cancellation) is { } module
            && module.Rules.FirstOrDefault(rule => rule.Name == name) is { } added && isAsMeant(added, module);
    }
}
