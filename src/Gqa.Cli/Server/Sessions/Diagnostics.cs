using Gqa.Cli.Server.Documents;
using Gqa.Cli.Server.Protocol;
using Gqa.Cli.Server.Reading;
using Gqa.Cli.Server.Verdicts;
using Gqa.Language;
using Gqa.Testing;
using Gqa.Testing.Reports;

namespace Gqa.Cli.Server.Sessions;

/// <summary>Puts the mistakes and verdicts of a theory at their places in the document.</summary>
internal sealed class Diagnostics(TheoryReading reading, Buffers buffers)
{
    private const int LongestMessage = 4000;

    public static Diagnostic Of(TextError error) => new(error.Source.RangeOf(error.Range), Severity.Error, error.Id, error.Message);

    /// <summary>Text for the editor to show. The meaning of a wide diagram could fill megabytes.</summary>
    public static string Shown(string text) => InertText.Of(text.Length <= LongestMessage ? text : text[..LongestMessage] + " …");

    public Diagnostic Of(Mistake mistake)
    {
        TextError error = mistake.Error;
        return mistake.IsImported
            ? Imported(mistake.Range, new Origin(error.Source, error.Range), Severity.Error, error.Id, error.Message)
            : Of(error);
    }

    /// <summary>The problems of a rule that does not pass: as a law, and at each step.</summary>
    public IEnumerable<Diagnostic> ProblemsOf(RuleDefinition rule, RuleOutcome outcome)
    {
        if (outcome.Law is { Verdict: Verdict.Refuted or Verdict.Undecided } law)
            yield return Problem(rule, rule.Origin, law.Verdict.Kind(), law.Message);
        foreach ((int place, StepOutcome step) in outcome.Steps.Index().Where(step => !step.Item.Holds))
        {
            Origin at = rule.Steps[place].Origin;
            if (reading.States(rule))
                yield return Problem(rule, at with { Range = reading.PassageOf(rule).Steps[place] }, step.Kind, step.Message);
            else
                yield return Problem(rule, at, step.Kind, $"A step of {rule.Name} fails. {step.Message}");
        }
    }

    /// <summary>The quiet mark on a rule that passes.</summary>
    public Diagnostic MarkOf(RuleDefinition rule, RuleOutcome outcome) =>
        new(reading.Source.RangeOf(rule.Origin.Range), Severity.Hint, outcome.Kind.Word(), outcome.Kind.Word());

    private Diagnostic Problem(RuleDefinition rule, Origin at, FindingKind kind, string message)
    {
        Severity severity = kind == FindingKind.Undecided ? Severity.Warning : Severity.Error;
        return reading.States(rule)
            ? new Diagnostic(reading.Source.RangeOf(at.Range), severity, kind.Word(), Shown(message))
            : Imported(TheoryReading.NameOf(rule), at, severity, kind.Word(), message);
    }

    private Diagnostic Imported(TextRange import, Origin at, Severity severity, string code, string message) =>
        new(reading.Source.RangeOf(import), severity, code, Shown($"{Path.GetFileName(at.Source.Path)}({at.Line}): {message}"))
        {
            RelatedInformation = [new RelatedPlace(buffers.LocationOf(at), "It stands here.")],
        };
}
