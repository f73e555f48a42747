using System.Globalization;
using System.Text;
using System.Text.Json;
using Gqa.Language;

namespace Gqa.Testing.Reports;

/// <summary>SARIF 2.1.0.</summary>
internal static class SarifReport
{
    private const string Schema = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

    /// <summary>A result for each law or derivation that does not pass.</summary>
    public static string Of(TheoryResult theory) => Document(TheoryFindings.NotPassing(theory).Select(ResultOf), hasVerdicts: true);

    /// <summary>A run without verdicts is an invocation that did not succeed, with a result for each error.</summary>
    public static string Of(IReadOnlyList<RunError> errors) => Document(ResultsOf(errors), hasVerdicts: false);

    private static Result ResultOf(Findings findings)
    {
        Subject subject = findings.Subject;
        string sort = findings.IsDerivation ? "derivation" : "law";
        string fingerprint = Fingerprint(sort, subject.Name, Portable(findings.File), Portable(subject.Importer));
        Location? location = findings.File is null ? null : new Location(findings.File, findings.Line, findings.Origin);
        Origin[] imports = [.. subject.Routes.SelectMany(route => route).DistinctBy(import => (import.Source.Path, import.Range))];
        return new Result(findings.Kind.Word(), findings.Message, location, imports, fingerprint);
    }

    private static IEnumerable<Result> ResultsOf(IReadOnlyList<RunError> errors)
    {
        // Equal mistakes are told apart by their number.
        var seen = new Dictionary<(string Id, string File, string Text), int>();
        foreach (RunError error in errors)
        {
            Origin? origin = error.Mistake is { } mistake ? new Origin(mistake.Source, mistake.Range) : null;
            string file = Portable(error.File);
            string text = origin is null ? error.Message : origin.Source[origin.Range];
            int number = seen.GetValueOrDefault((error.Id, file, text)) + 1;
            seen[(error.Id, file, text)] = number;
            string fingerprint = Fingerprint(error.Id, text, file, number.ToString(CultureInfo.InvariantCulture));
            Location? location = error.File is null ? null : new Location(error.File, error.Mistake?.Line, origin);
            yield return new Result(error.Id, error.Message, location, [], fingerprint);
        }
    }

    private static string Document(IEnumerable<Result> results, bool hasVerdicts) => Json.Write(writer =>
    {
        writer.WriteStartObject();
        writer.WriteString("$schema", Schema);
        writer.WriteString("version", "2.1.0");
        writer.WriteObjects("runs", [results], run =>
        {
            writer.WriteObject("tool", () => writer.WriteObject("driver", () => WriteDriver(writer, hasVerdicts)));
            if (!hasVerdicts)
                writer.WriteObjects("invocations", [false], succeeded => writer.WriteBoolean("executionSuccessful", succeeded));
            writer.WriteString("columnKind", "utf16CodeUnits");
            writer.WriteObjects("results", run, result => WriteResult(writer, result));
        });
        writer.WriteEndObject();
    }) + "\n";

    private static void WriteDriver(Utf8JsonWriter writer, bool hasVerdicts)
    {
        writer.WriteString("name", "gqa");
        writer.WriteIfAny("version", typeof(SarifReport).Assembly.GetName().Version?.ToString(3));
        writer.WriteObjects("rules", hasVerdicts ? SarifRule.OfVerdicts : SarifRule.OfErrors, rule =>
        {
            writer.WriteString("id", rule.Id);
            WriteText(writer, "shortDescription", rule.Summary);
            WriteText(writer, "fullDescription", rule.Description);
            WriteText(writer, "help", rule.Help);
            if (hasVerdicts)
                writer.WriteObject("defaultConfiguration", () => writer.WriteString("level", "error"));
        });
    }

    private static void WriteResult(Utf8JsonWriter writer, Result result)
    {
        writer.WriteString("ruleId", result.RuleId);
        writer.WriteString("level", "error");
        WriteText(writer, "message", PlainText(result.Message));
        Location[] locations = result.Location is null ? [] : [result.Location];
        writer.WriteObjects("locations", locations, location => WriteLocation(writer, location));
        if (result.Imports.Length > 0)
            writer.WriteObjects("relatedLocations", result.Imports.Index(), import => WriteImport(writer, import.Index + 1, import.Item));
        writer.WriteObject("partialFingerprints", () => writer.WriteString("gqaSubject/v1", result.Fingerprint));
    }

    private static void WriteImport(Utf8JsonWriter writer, int id, Origin import)
    {
        writer.WriteNumber("id", id);
        WriteText(writer, "message", "It is imported here.");
        WriteLocation(writer, new Location(import.Source.Path, import.Line, import));
    }

    private static void WriteLocation(Utf8JsonWriter writer, Location location) =>
        writer.WriteObject("physicalLocation", () =>
        {
            writer.WriteObject("artifactLocation", () => writer.WriteString("uri", ToUri(ReportPaths.Relative(location.File))));
            if (location.Line is { } line)
                writer.WriteObject("region", () => WriteRegion(writer, line, location.Origin));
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
    private static string Fingerprint(params string[] parts)
    {
        string identity = string.Join('\0', parts);

        // FNV-1a. The hashes of the runtime would make the native tool need OpenSSL.
        ulong hash = Encoding.UTF8.GetBytes(identity).Aggregate(0xcbf29ce484222325, (sum, next) => unchecked((sum ^ next) * 0x100000001b3));
        return hash.ToString("x16", CultureInfo.InvariantCulture);
    }

    private static string Portable(string? path) => path is null ? "" : ReportPaths.Relative(path);

    // In a message, braces mark placeholders and are doubled to stand for themselves (3.11.5), and "[text](target)" is a link (3.11.6).
    private static string PlainText(string message) => message.Replace("{", "{{").Replace("}", "}}").Replace("](", "] (");

    private static string ToUri(string path)
    {
        string escaped = string.Join("/", path.Split('/').Select(Uri.EscapeDataString));
        if (!Path.IsPathRooted(path))
            return escaped;
        return path[0] == '/' ? "file://" + escaped : "file:///" + escaped.Replace("%3A", ":");
    }

    private sealed record Location(string File, int? Line, Origin? Origin);

    private sealed record Result(string RuleId, string Message, Location? Location, Origin[] Imports, string Fingerprint);
}
