using System.Diagnostics;
using Gqa.Resources;

namespace Gqa.Testing.Reports;

/// <summary>What the reports say of a derivation.</summary>
internal static class DerivationFindings
{
    public static Findings Of(DerivationResult result)
    {
        if (result is { IsValid: true, TestedRules.Count: > 0 })
            return RestingOnTestedRules(result);
        (FindingKind kind, Level level) = result switch
        {
            { IsValid: true } => (FindingKind.Valid, Level.Pass),
            { HasWrongStep: true } => (FindingKind.Invalid, Level.Failure),
            _ => (FindingKind.Undecided, Level.Unsettled),
        };
        StepResult[] failed = [.. result.Steps.Where(step => !step.IsValid)];
        StepResult? first = failed.FirstOrDefault();
        var subject = Subject.Of(result);
        string name = subject.QualifiedName;
        string headline = $"the derivation {name} is {kind.Word()}";
        return new Findings(name, result.File, first?.Line ?? result.Line, kind, level, headline, [.. failed.SelectMany(ProblemLines)])
        {
            IsDerivation = true,
            Subject = subject,
            Origin = first?.Step.Origin,
        };
    }

    private static IEnumerable<string> ProblemLines(StepResult failed)
    {
        Debug.Assert(failed.Problem is not null, "A step that is not valid has a problem.");
        return failed.Problem.Split('\n').Select((line, i) => i == 0 ? $"line {failed.Line}: {line}" : "  " + line);
    }

    private static Findings RestingOnTestedRules(DerivationResult valid)
    {
        StepResult[] resting = [.. valid.Steps.Where(step => step.TestedRules.Count > 0)];
        string[] details = [.. resting.Select(step => $"line {step.Line}: The step rests on {string.Join(", ", step.TestedRules)}.")];
        string rules = $"the tested {Plural.Of("rule", isOne: valid.TestedRules.Count == 1)} {string.Join(", ", valid.TestedRules)}";
        (FindingKind kind, Level level, string verdict) = valid.Passed
            ? (FindingKind.Valid, Level.Pass, $"is valid, but rests on {rules}")
            : (FindingKind.Tested, Level.Unsettled, $"rests on {rules}, and a proof is required");
        var subject = Subject.Of(valid);
        string headline = $"the derivation {subject.QualifiedName} {verdict}";
        return new Findings(subject.QualifiedName, valid.File, valid.Line, kind, level, headline, details)
        {
            IsDerivation = true,
            Subject = subject,
            Origin = resting.FirstOrDefault()?.Step.Origin,
        };
    }
}
