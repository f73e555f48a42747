using System.Text.Json;

namespace Gqa.Testing.Reports;

/// <summary>What the reports say of a derivation that rests on rules without a proof.</summary>
internal static class TestedDerivation
{
    public static Findings FindingsOf(DerivationResult valid)
    {
        StepResult[] resting = [.. valid.Steps.Where(step => step.TestedRules.Count > 0)];
        string[] details = [.. resting.Select(step => $"line {step.Line}: The step rests on {string.Join(", ", step.TestedRules)}.")];
        string rules = $"the tested {(valid.TestedRules.Count == 1 ? "rule" : "rules")} {string.Join(", ", valid.TestedRules)}";
        (string kind, Level level, string verdict) = valid.Passed
            ? ("valid", Level.Pass, $"is valid, but rests on {rules}")
            : ("tested", Level.Unsettled, $"rests on {rules}, and a proof is required");
        return new Findings(valid.Name, valid.File, valid.Line, kind, level, $"the derivation {valid.Name} {verdict}", details);
    }

    public static void WriteRules(Utf8JsonWriter writer, IReadOnlyList<string> rules)
    {
        if (rules.Count == 0)
            return;
        writer.WriteStartArray("testedRules");
        foreach (string rule in rules)
            writer.WriteStringValue(rule);
        writer.WriteEndArray();
    }
}
