using System.Globalization;
using System.Text.Json;
using Gqa.Language;

namespace Gqa.Testing.Reports;

/// <summary>SARIF 2.1.0 for a run without verdicts: an invocation that did not succeed, and a result for each error.</summary>
internal static class ErrorSarif
{
    private static readonly (string Id, string Description, string Help)[] Rules =
    [
        (ErrorIds.WidthMismatch, "The widths of a composition do not fit.", "Give the left part as many outputs as the right has inputs."),
        (ErrorIds.ArityContradicted, "A diagram contradicts its stated arity.", "Correct the arity or the diagram."),
        (ErrorIds.LawArity, "The sides of a law differ in arity.", "Give both sides the same numbers of inputs and outputs."),
        (ErrorIds.OutsideModel, "A diagram is outside its model.", "Choose a model that interprets all of its generators."),
        (ErrorIds.InvalidText, "The text cannot be read.", "Correct the text as the message says."),
        (ErrorIds.ImpossibleArgument, "An argument is impossible.", "Give a value in the range that the message names."),
        (RunError.Unchecked, "The laws could not be checked.", "Remove the cause that the message names, and check again."),
    ];

    public static string Of(IReadOnlyList<RunError> errors) => Json.Write(writer =>
    {
        writer.WriteStartObject();
        writer.WriteString("$schema", "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json");
        writer.WriteString("version", "2.1.0");
        writer.WriteObjects("runs", [errors], run =>
        {
            writer.WriteObject("tool", () => writer.WriteObject("driver", () => WriteDriver(writer)));
            writer.WriteObjects("invocations", [false], succeeded => writer.WriteBoolean("executionSuccessful", succeeded));
            writer.WriteString("columnKind", "utf16CodeUnits");
            var seen = new Dictionary<string, int>();
            writer.WriteObjects("results", run, error => WriteResult(writer, error, Fingerprint(error, seen)));
        });
        writer.WriteEndObject();
    }) + "\n";

    private static void WriteDriver(Utf8JsonWriter writer)
    {
        writer.WriteString("name", "gqa");
        writer.WriteIfAny("version", typeof(ErrorSarif).Assembly.GetName().Version?.ToString(3));
        writer.WriteObjects("rules", Rules, rule =>
        {
            writer.WriteString("id", rule.Id);
            writer.WriteObject("shortDescription", () => writer.WriteString("text", rule.Description));
            writer.WriteObject("fullDescription", () => writer.WriteString("text", $"{rule.Description} No law has a verdict until that is mended."));
            writer.WriteObject("help", () => writer.WriteString("text", rule.Help));
        });
    }

    private static void WriteResult(Utf8JsonWriter writer, RunError error, string fingerprint)
    {
        writer.WriteString("ruleId", error.Id);
        writer.WriteString("level", "error");
        writer.WriteObject("message", () => writer.WriteString("text", PlainText(error.Message)));
        writer.WriteObjects("locations", error.File is null ? [] : new[] { error.File }, file => writer.WriteObject("physicalLocation", () =>
        {
            writer.WriteObject("artifactLocation", () => writer.WriteString("uri", ToUri(ReportPaths.Relative(file))));
            if (error.Mistake is { } mistake)
                writer.WriteObject("region", () => WriteRegion(writer, mistake));
        }));
        writer.WriteObject("partialFingerprints", () => writer.WriteString("gqa/v1", fingerprint));
    }

    private static void WriteRegion(Utf8JsonWriter writer, TextError mistake)
    {
        (int endLine, int endColumn) = mistake.Source.Locate(mistake.Range.End);
        writer.WriteNumber("startLine", mistake.Line);
        writer.WriteNumber("startColumn", mistake.Column);
        writer.WriteNumber("endLine", endLine);
        writer.WriteNumber("endColumn", endColumn);
    }

    /// <summary>It leaves out the position, so that it lasts when lines move. Equal mistakes are numbered.</summary>
    private static string Fingerprint(RunError error, Dictionary<string, int> seen)
    {
        string file = error.File is null ? "" : ReportPaths.Relative(error.File);
        string subject = error.Mistake is { } mistake ? mistake.Source[mistake.Range] : error.Message;
        string hash = Hash($"{error.Id}\n{file}\n{subject}").ToString("x16", CultureInfo.InvariantCulture);
        seen[hash] = seen.GetValueOrDefault(hash) + 1;
        return $"{hash}:{seen[hash]}";
    }

    // FNV-1a, because the cryptographic hashes need OpenSSL, which a small container lacks.
    private static ulong Hash(string text) => text.Aggregate(0xCBF29CE484222325, (hash, c) => unchecked((hash ^ c) * 0x100000001B3));

    // In a message, braces mark placeholders and are doubled to stand for themselves (3.11.5), and "[text](target)" is a link (3.11.6).
    private static string PlainText(string message) => message.Replace("{", "{{").Replace("}", "}}").Replace("](", "] (");

    private static string ToUri(string path)
    {
        string escaped = string.Join("/", path.Split('/').Select(Uri.EscapeDataString));
        if (!Path.IsPathRooted(path))
            return escaped;
        return path[0] == '/' ? "file://" + escaped : "file:///" + escaped.Replace("%3A", ":");
    }
}
