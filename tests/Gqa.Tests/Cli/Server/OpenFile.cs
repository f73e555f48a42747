using System.Text.Json;
using System.Text.Json.Nodes;

namespace Gqa.Tests.Cli.Server;

/// <summary>A diagnostic, with the text that it underlines.</summary>
internal sealed record Shown(int Line, string Text, int Severity, string Code, string Message);

/// <summary>A document as an editor holds it. A place is given by text in which <c>|</c> is the caret.</summary>
internal sealed class OpenFile : IDisposable
{
    private readonly ServerProcess server;
    private int seen;

    public OpenFile(string text, string? path = null, ServerProcess? server = null)
    {
        this.server = server ?? ServerProcess.Shared;
        Uri = new Uri(path ?? Path.Combine(Path.GetTempPath(), $"{Guid.NewGuid():N}", "laws.gqa")).AbsoluteUri;
        Text = text;
        Forget();
        this.server.Notify("textDocument/didOpen", new { textDocument = new { uri = Uri, languageId = "gqa", version = Version, text } });
    }

    public string Uri { get; }

    public string Text { get; private set; }

    public int Version { get; private set; } = 1;

    public static OpenFile Program(string text) => new(text, Path.Combine(Path.GetTempPath(), $"{Guid.NewGuid():N}.gpl"));

    /// <summary>Makes <see cref="Settled"/> wait for a later report than any so far.</summary>
    public void Forget() => seen = server.Received.Length;

    /// <summary>Sends an incremental change of the first occurrence.</summary>
    public void Replace(string old, string text)
    {
        int start = Text.IndexOf(old, StringComparison.Ordinal);
        Change(Text.Remove(start, old.Length).Insert(start, text), new { range = RangeOf(start, start + old.Length), text });
    }

    public void Set(string text) => Change(text, new { text });

    public void Change(string result, params object[] contentChanges)
    {
        Text = result;
        server.Notify("textDocument/didChange", new { textDocument = new { uri = Uri, version = ++Version }, contentChanges });
    }

    /// <summary>The first <c>gqa/checked</c> for this version that meets a condition.</summary>
    public JsonNode Progress(Func<JsonNode, bool> isWanted) =>
        server.Await(message => IsNews(message, "gqa/checked") && isWanted(message["params"]!), seen)["params"]!;

    /// <summary>The diagnostics once nothing is pending.</summary>
    public Shown[] Settled() => ShownAt(Progress(progress => (int)progress["pending"]! == 0));

    public Shown[] ShownAt(JsonNode progress)
    {
        IEnumerable<JsonNode> before = server.Received.TakeWhile(message => message != progress.Parent);
        JsonNode published = before.Last(message => IsNews(message, "textDocument/publishDiagnostics"));
        return [.. published["params"]!["diagnostics"]!.AsArray().Select(each => Read(each!)).OrderBy(each => each.Line)];

        Shown Read(JsonNode found) => new(
            (int)found["range"]!["start"]!["line"]!, TextOf(found["range"]!), (int)found["severity"]!, $"{found["code"]}", $"{found["message"]}");
    }

    /// <summary>Each diagnostic as its text and its code.</summary>
    public string Summary() => string.Join(", ", Settled().Select(each => $"{each.Text} {each.Code}"));

    public JsonNode Ask(string method, string place, string? newName = null)
    {
        int start = Text.IndexOf(place.Replace("|", ""), StringComparison.Ordinal);
        Assert.IsGreaterThanOrEqualTo(0, start, place);
        int caret = start + place.IndexOf('|');
        var range = method == "textDocument/inlayHint" ? RangeOf(0, Text.Length) : RangeOf(caret, caret);
        return server.Request(method, new { textDocument = new { uri = Uri }, position = PositionOf(caret), range, newName });
    }

    public JsonNode? Result(string method, string place, string? newName = null)
    {
        JsonNode response = Ask(method, place, newName);
        Assert.IsNull(response["error"], response.ToJsonString());
        return response["result"];
    }

    public string TextOf(JsonNode range) => Text[OffsetOf(Text, range["start"]!)..OffsetOf(Text, range["end"]!)];

    public void Apply(JsonNode? workspaceEdit) => Set(Edited(Text, workspaceEdit!["changes"]![Uri]));

    public static string Edited(string text, JsonNode? edits)
    {
        IEnumerable<(int Start, int End, string Text)> spans = edits!.AsArray()
            .Select(edit => (OffsetOf(text, edit!["range"]!["start"]!), OffsetOf(text, edit["range"]!["end"]!), $"{edit["newText"]}"));
        return spans.OrderBy(span => span.Start).Reverse().Aggregate(text, (whole, span) => whole[..span.Start] + span.Text + whole[span.End..]);
    }

    public void Dispose() => server.Notify("textDocument/didClose", new { textDocument = new { uri = Uri } });

    private static int OffsetOf(string text, JsonNode position) =>
        text.Split('\n').Take((int)position["line"]!).Sum(line => line.Length + 1) + (int)position["character"]!;

    private bool IsNews(JsonNode message, string method) =>
        $"{message["method"]}" == method && $"{message["params"]!["uri"]}" == Uri && (int?)message["params"]!["version"] == Version;

    private JsonElement RangeOf(int start, int end) => JsonSerializer.SerializeToElement(new { start = PositionOf(start), end = PositionOf(end) });

    private object PositionOf(int offset) =>
        new { line = Text[..offset].Count(c => c == '\n'), character = offset - Text[..offset].LastIndexOf('\n') - 1 };
}
