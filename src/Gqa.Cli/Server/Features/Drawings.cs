using Gqa.Cli.Server.Documents;
using Gqa.Cli.Server.Protocol;
using Gqa.Cli.Server.Sessions;
using Gqa.Cli.Server.Verdicts;
using Gqa.Drawing;
using Gqa.Language;
using Gqa.Testing;
using Gqa.Testing.Reports;

namespace Gqa.Cli.Server.Features;

/// <summary>Answers <c>gqa/picture</c>: the law or step under the caret, drawn, with its verdicts.</summary>
internal static class Drawings
{
    private const string Pending = "pending", BeingChecked = "It is being checked.";

    public static PictureResult? At(Analysis analysis, int offset, CancellationToken cancellation)
    {
        PictureResult? picture = analysis is TheoryAnalysis theory
            ? InTheory(theory, offset, cancellation)
            : OfProgram((ProgramAnalysis)analysis, cancellation);
        return picture is null ? null : picture with { Version = analysis.Document.Version, Message = Diagnostics.Shown(picture.Message) };
    }

    private static PictureResult? InTheory(TheoryAnalysis theory, int offset, CancellationToken cancellation)
    {
        SourceFile source = theory.Source;
        int endOfLine = source.EndOfLine(offset);

        // In the indentation, the caret counts as on the first token of its line.
        bool isIndent = source.Text.AsSpan(0, offset).TrimEnd(" \t") is [] or [.., '\n' or '\r'];
        int caret = isIndent ? endOfLine - source.Text.AsSpan(offset, endOfLine - offset).TrimStart().Length : offset;
        if (theory.Reading.Contents.Before(caret) is not { } passage || caret > source.EndOfLine(passage.Extent.End))
            return null;
        if (passage.Keyword == Keyword.Let)
            return OfTerm(theory, passage, cancellation);
        if (theory.Reading.RuleOf(passage) is not { } rule)
            return null;
        int step = passage.Steps.Count(each => each.Start <= caret) - 1;
        return step < 0 ? OfRule(theory, rule, passage, cancellation) : OfStep(theory, rule, step, cancellation);
    }

    private static PictureResult? OfTerm(TheoryAnalysis theory, Passage passage, CancellationToken cancellation)
    {
        Names.Topic? topic = theory.Names(cancellation).Topics.GetValueOrDefault(passage.Name);
        if (topic is not Names.Topic.Term { Definition: { Body.Sort: Sort.Diagram } let })
            return null;
        var picture = new PictureResult(let.Name, "term", theory.Source.RangeOf(passage.Extent), "none", Declarations.Of(topic)!);
        return Drawn(picture, () => Statements.Draw(let, captioned: false), null, cancellation);
    }

    private static PictureResult OfRule(TheoryAnalysis theory, RuleDefinition rule, Passage passage, CancellationToken cancellation)
    {
        RuleOutcome? outcome = theory.Check.Known(rule);
        (string kind, string verdict, string message) = rule.Kind switch
        {
            RuleKind.Definition => ("term", "none", "It holds by definition."),
            RuleKind.Derived => ("derivation", outcome?.Kind.Word() ?? Pending, outcome?.Describe(rule.Name) ?? BeingChecked),
            _ => ("law", outcome?.Kind.Word() ?? Pending, outcome?.Describe(rule.Name) ?? BeingChecked),
        };
        var picture = new PictureResult(rule.Name, kind, theory.Source.RangeOf(passage.Extent), verdict, message);
        return Drawn(picture, () => Statements.Draw(rule, captioned: false), outcome?.Law, cancellation);
    }

    private static PictureResult OfStep(TheoryAnalysis theory, RuleDefinition rule, int place, CancellationToken cancellation)
    {
        Step step = rule.Steps[place];
        StepOutcome? outcome = theory.Check.Known(rule)?.Steps[place];
        DocumentRange range = theory.Source.RangeOf(theory.Reading.PassageOf(rule).Steps[place]);
        string title = $"{rule.Name}, step {place + 1}";
        var picture = new PictureResult(title, "step", range, outcome?.Kind.Word() ?? Pending, outcome?.Message ?? BeingChecked);
        return Drawn(picture, () => Statements.Chain([step]), outcome is null ? null : LawOutcome.Of(step, cancellation), cancellation);
    }

    private static PictureResult? OfProgram(ProgramAnalysis analysis, CancellationToken cancellation)
    {
        if (analysis.Program is not { } program)
            return null;
        SourceFile source = analysis.Source;
        (string verdict, string message) = analysis.Verdict is { } known ? (known.Word, known.Message) : (Pending, BeingChecked);
        DocumentRange whole = source.RangeOf(new TextRange(0, source.Text.Length));
        var picture = new PictureResult(Path.GetFileNameWithoutExtension(source.Path), "program", whole, verdict, message);
        return Drawn(picture, () => [Statements.Draw(program.ToDiagram(cancellation))], null, cancellation);
    }

    /// <summary>What is too large to draw still has its verdicts.</summary>
    private static PictureResult Drawn(
        PictureResult picture, Func<IReadOnlyList<Figure>> sides, LawOutcome? law, CancellationToken cancellation)
    {
        picture = picture with { Models = [.. (law?.Models ?? []).Select(VerdictOf)] };
        try
        {
            picture = picture with { Svg = Picture.Draw(picture.Title, sides, cancellation).ToSvg() };
            return picture with { CounterexampleSvg = law?.Counterexample?.Draw(cancellation).ToSvg() };
        }
        catch (LimitExceededException limit)
        {
            return picture with { NotDrawn = limit.Message };
        }
    }

    private static ModelVerdict VerdictOf(ModelResult model)
    {
        string? detail = model.Counterexample?.ToString() ?? model.Reason;
        return new ModelVerdict(model.Model, model.Verdict.Word(), detail is null ? null : Diagnostics.Shown(detail));
    }
}
