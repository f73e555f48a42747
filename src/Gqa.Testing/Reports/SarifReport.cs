using System.Text.Json;

namespace Gqa.Testing.Reports;

/// <summary>SARIF 2.1.0, with a result for each law or derivation that does not pass.</summary>
internal static class SarifReport
{
    private static readonly (string Id, string Description)[] Rules =
    [
        ("refuted", "A law has a counterexample."),
        ("undecided", "A law or a derivation could not be decided."),
        ("tested", "A law has no proof, and one is required."),
        ("invalid", "A step of a derivation does not follow from its reason."),
    ];

    public static string Of(TheoryResult theory) => Json.Write(writer =>
    {
        writer.WriteStartObject();
        writer.WriteString("$schema", "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json");
        writer.WriteString("version", "2.1.0");
        writer.WriteObjects("runs", [theory], run =>
        {
            writer.WriteObject("tool", () => writer.WriteObject("driver", () => WriteDriver(writer)));
            writer.WriteObjects("results", Findings.Of(run).Where(each => each.Level != Level.Pass), each => WriteResult(writer, each));
        });
        writer.WriteEndObject();
    }) + "\n";

    private static void WriteDriver(Utf8JsonWriter writer)
    {
        writer.WriteString("name", "gqa");
        writer.WriteIfAny("version", typeof(SarifReport).Assembly.GetName().Version?.ToString(3));
        writer.WriteObjects("rules", Rules, rule =>
        {
            writer.WriteString("id", rule.Id);
            writer.WriteObject("shortDescription", () => writer.WriteString("text", rule.Description));
        });
    }

    private static void WriteResult(Utf8JsonWriter writer, Findings findings)
    {
        writer.WriteString("ruleId", findings.Kind);
        writer.WriteString("level", "error");
        writer.WriteObject("message", () => writer.WriteString("text", PlainText(findings.Message)));
        writer.WriteObjects("locations", findings.File is null ? [] : new[] { findings.File }, file => writer.WriteObject("physicalLocation", () =>
        {
            writer.WriteObject("artifactLocation", () => writer.WriteString("uri", ToUri(ReportPaths.Relative(file))));
            writer.WriteObject("region", () => writer.WriteNumber("startLine", findings.Line));
        }));
    }

    // In a message, braces mark placeholders and are doubled to stand for themselves (3.11.5), and "[text](target)" is a link (3.11.6).
    private static string PlainText(string message) => message.Replace("{", "{{").Replace("}", "}}").Replace("](", "] (");

    private static string ToUri(string path)
    {
        string escaped = string.Join("/", path.Split('/').Select(Uri.EscapeDataString));
        return !Path.IsPathRooted(path) ? escaped : path[0] == '/' ? "file://" + escaped : "file:///" + escaped.Replace("%3A", ":");
    }
}
