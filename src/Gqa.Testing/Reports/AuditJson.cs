using System.Text.Json;
using Gqa.Syntax;

namespace Gqa.Testing.Reports;

internal static class AuditJson
{
    public static string Of(AuditResult audit) => Json.Write(writer =>
    {
        writer.WriteStartObject();
        writer.WriteNumber("size", audit.Options.Size);
        WriteRules(writer, "redundant", audit.With(RuleStatus.Redundant), "derivation");
        writer.WriteObjects("missing", audit.Missing, equation =>
        {
            writer.WriteString("left", equation.Left.ToString());
            writer.WriteString("right", equation.Right.ToString());
            writer.WriteBoolean("independent", equation.Reading is not null);
            writer.WriteIfAny("reading", equation.Reading);
        });
        WriteRules(writer, "independent", audit.With(RuleStatus.Independent), "reading");
        WriteRules(writer, "open", audit.With(RuleStatus.Open), "reason");
        WriteRules(writer, "refuted", audit.With(RuleStatus.Refuted), "reason");
        writer.WriteString("model", ModelInfo.Of(audit.Options.Model).Name);
        writer.WriteArray("generators", audit.Generators, generator => writer.WriteStringValue(generator.ToString()));
        writer.WriteNumber("sizeReached", audit.SizeReached);
        writer.WriteNumber("diagrams", audit.Shortfall.Wirings);
        writer.WriteNumber("equations", audit.Shortfall.Equations);
        writer.WriteEndObject();
    });

    private static void WriteRules(Utf8JsonWriter writer, string key, IEnumerable<AuditedRule> rules, string evidenceKey) =>
        writer.WriteObjects(key, rules, rule =>
        {
            writer.WriteString("name", rule.Name);
            writer.WriteString(evidenceKey, rule.Evidence);
        });
}
