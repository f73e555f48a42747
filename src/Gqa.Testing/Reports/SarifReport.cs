using System.Globalization;
using System.Text;
using System.Text.Json;
using Gqa.Language;

namespace Gqa.Testing.Reports;

/// <summary>SARIF 2.1.0, with a result for each law or derivation that does not pass.</summary>
internal static class SarifReport
{
    private static readonly Rule[] Rules =
    [
        new("refuted", "A law has a counterexample.",
            "The two sides of the law differ at the values in the message, which were evaluated twice.",
            "Correct the law, exclude those values with 'where', or name with 'in' the models in which it holds."),
        new("undecided", "A law or a derivation could not be decided.",
            "It is neither known to hold nor known to fail. The message gives the reason.",
            "Check that some values meet its conditions and keep both sides defined. If it passed a limit, split it into smaller laws."),
        new("tested", "A law has no proof, and one is required.",
            "No sampled case fails, but the prover does not cover the law, and the check ran with --require-proof.",
            "State it for fixed widths and diagrams, or check it without --require-proof."),
        new("invalid", "A step of a derivation does not follow from its reason.",
            "The reason after 'by' does not turn the term before the step into the term after it, or it cites a rule that fails.",
            "Correct the term or the reason. The message says what the rule gives, and whether the step is true."),
    ];

    public static string Of(TheoryResult theory) => Json.Write(writer =>
    {
        writer.WriteStartObject();
        writer.WriteString("$schema", "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json");
        writer.WriteString("version", "2.1.0");
        writer.WriteObjects("runs", [theory], run =>
        {
            writer.WriteObject("tool", () => writer.WriteObject("driver", () => WriteDriver(writer)));
            writer.WriteString("columnKind", "utf16CodeUnits");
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
            WriteText(writer, "shortDescription", rule.Summary);
            WriteText(writer, "fullDescription", rule.Description);
            WriteText(writer, "help", $"{rule.Description} {rule.Remedy}");
            writer.WriteObject("defaultConfiguration", () => writer.WriteString("level", "error"));
        });
    }

    private static void WriteResult(Utf8JsonWriter writer, Findings findings)
    {
        writer.WriteString("ruleId", findings.Kind);
        writer.WriteString("level", "error");
        WriteText(writer, "message", PlainText(findings.Message));
        writer.WriteObjects("locations", findings.File is null ? [] : new[] { findings.File }, file =>
            WriteLocation(writer, file, findings.Line, findings.Origin));
        Origin[] imports = [.. findings.Subject.Routes.SelectMany(route => route).DistinctBy(import => (import.Source.Path, import.Range))];
        if (imports.Length > 0)
            writer.WriteObjects("relatedLocations", imports.Index(), import => WriteImport(writer, import.Index + 1, import.Item));
        writer.WriteObject("partialFingerprints", () => writer.WriteString("gqaSubject/v1", Fingerprint(findings)));
    }

    private static void WriteImport(Utf8JsonWriter writer, int id, Origin import)
    {
        writer.WriteNumber("id", id);
        WriteText(writer, "message", "It is imported here.");
        WriteLocation(writer, import.Source.Path, import.Line, import);
    }

    private static void WriteLocation(Utf8JsonWriter writer, string file, int line, Origin? origin) =>
        writer.WriteObject("physicalLocation", () =>
        {
            writer.WriteObject("artifactLocation", () => writer.WriteString("uri", ToUri(ReportPaths.Relative(file))));
            writer.WriteObject("region", () => WriteRegion(writer, line, origin));
        });

    private static void WriteRegion(Utf8JsonWriter writer, int line, Origin? origin)
    {
        writer.WriteNumber("startLine", line);
        if (origin is null)
            return;
        (int endLine, int endColumn) = origin.Source.Locate(origin.Range.End);
        writer.WriteNumber("startColumn", origin.Source.Locate(origin.Range.Start).Column);
        writer.WriteNumber("endLine", endLine);
        writer.WriteNumber("endColumn", endColumn);
    }

    private static void WriteText(Utf8JsonWriter writer, string key, string text) =>
        writer.WriteObject(key, () => writer.WriteString("text", text));

    /// <summary>It holds no line, seed or counterexample, so that an alert outlasts edits around the law.</summary>
    private static string Fingerprint(Findings findings)
    {
        string kind = findings.IsDerivation ? "derivation" : "law";
        string identity = string.Join('\0', kind, findings.Subject.Name, Portable(findings.File), Portable(findings.Subject.Importer));

        // FNV-1a. The hashes of the runtime would make the native tool need OpenSSL.
        ulong hash = Encoding.UTF8.GetBytes(identity).Aggregate(0xcbf29ce484222325, (sum, next) => unchecked((sum ^ next) * 0x100000001b3));
        return hash.ToString("x16", CultureInfo.InvariantCulture);

        static string Portable(string? path) => path is null ? "" : ReportPaths.Relative(path);
    }

    // In a message, braces mark placeholders and are doubled to stand for themselves (3.11.5), and "[text](target)" is a link (3.11.6).
    private static string PlainText(string message) => message.Replace("{", "{{").Replace("}", "}}").Replace("](", "] (");

    private static string ToUri(string path)
    {
        string escaped = string.Join("/", path.Split('/').Select(Uri.EscapeDataString));
        return !Path.IsPathRooted(path) ? escaped : path[0] == '/' ? "file://" + escaped : "file:///" + escaped.Replace("%3A", ":");
    }

    private sealed record Rule(string Id, string Summary, string Description, string Remedy);
}
