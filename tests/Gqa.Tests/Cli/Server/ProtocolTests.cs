using System.Text;
using System.Text.Json.Nodes;

namespace Gqa.Tests.Cli.Server;

/// <summary>The life of the server, and what it makes of bad messages.</summary>
[TestClass]
public sealed class ProtocolTests
{
    [TestMethod]
    public void ItAnswersOnlyBetweenInitializeAndShutdown()
    {
        using var server = new ServerProcess();
        Assert.AreEqual(-32002, CodeOf(server.Request("textDocument/hover")));
        JsonNode capabilities = server.Request("initialize", new { capabilities = new { } })["result"]!["capabilities"]!;
        Assert.AreEqual(2, (int)capabilities["textDocumentSync"]!["change"]!);
        Assert.AreEqual(-32600, CodeOf(server.Request("initialize", new { })));
        Assert.AreEqual(-32601, CodeOf(server.Request("textDocument/unheardOf")));
        Assert.IsTrue(server.Request("shutdown").AsObject().ContainsKey("result"));
        Assert.AreEqual(-32600, CodeOf(server.Request("textDocument/hover")));
        server.Notify("exit");
        Assert.AreEqual(0, server.WaitForExit());
    }

    [TestMethod]
    public void ItSurvivesMalformedMessagesAndEndsWithItsInput()
    {
        using var server = ServerProcess.Initialized(new { });
        (string Bytes, int Code)[] frames =
        [
            (Frame("{not json"), -32700), (Frame(""), -32700), (Frame("[1]"), -32600), (Frame("""{"id":"a"}"""), -32600),
            (Frame(new string('[', 5000)), -32700), (Frame("""{"id":"b","method":7}"""), -32600),
            (Frame("""{"id":"c","method":"textDocument/hover","params":{"position":"here"}}"""), -32602),
            (Frame("""{"id":"d","method":"textDocument/hover"}"""), -32602),
            ("Content-Length: many\r\n\r\n{}", -32700), ("Content-Length: -1\r\n\r\n", -32700), ("Content-Length: 2000000000\r\n\r\n", -32700),
            ("Content-Length: 3\r\n\r\n{\"cut\": 1}", -32700), ($"{new string('ÿ', 9000)}\r\n\r\n", -32700),
        ];
        foreach ((string bytes, int code) in frames)
        {
            int before = server.Received.Length;
            server.Write(Encoding.Latin1.GetBytes(bytes));
            Assert.AreEqual(code, CodeOf(server.Await(_ => true, before)), bytes);
            Assert.AreEqual(-32601, CodeOf(server.Request("stillThere")), bytes);
        }

        server.Notify("textDocument/didOpen", new { textDocument = 3 });
        server.Notify("textDocument/didChange", new { textDocument = new { uri = "file:///never-opened" }, contentChanges = new object?[] { null } });
        server.Notify("$/cancelRequest", new { id = 999 });
        server.Send("""{"id":5000,"result":null}""");
        var file = new OpenFile("rule a : id = id", server: server);
        Assert.AreEqual("a proved", file.Summary());

        // Half a surrogate pair is one column, and no reason to drop the change.
        server.Send("""{"method":"textDocument/didOpen","params":{"textDocument":{"uri":"untitled:a","text":"#\ud800\/\nrule b : zero = one"}}}""");
        server.Await(message => $"{message["params"]?["uri"]}" == "untitled:a" && message.ToJsonString().Contains("b is refuted"));
        server.Write(Encoding.ASCII.GetBytes("Content-Length: 100\r\n\r\n{"));
        Assert.AreEqual(1, server.CloseInputAndWait());

        static string Frame(string body) => $"content-length: {body.Length}\r\nContent-Type: application/vscode-jsonrpc\r\n\r\n{body}";
    }

    [TestMethod]
    public void AnEditorWithInlayHintsGetsItsMarksThere()
    {
        var abilities = new { inlayHint = new { refreshSupport = true }, didChangeWatchedFiles = new { dynamicRegistration = true } };
        using var server = ServerProcess.Initialized(new { workspace = abilities });
        using var file = new OpenFile("rule good : copy ; sw = copy # why\nrule bad : zero = one\n", server: server);
        Assert.AreEqual("bad refuted", file.Summary());
        server.Await(message => $"{message["method"]}" == "workspace/inlayHint/refresh");
        server.Await(message => $"{message["method"]}" == "client/registerCapability");
        JsonNode hint = file.Result("textDocument/inlayHint", "|rule")!.AsArray().Single()!;
        Assert.AreEqual("""proved {"line":0,"character":28}""", $"{hint["label"]} {hint["position"]!.ToJsonString()}");
    }

    [TestMethod]
    public void ColumnsAreUtf16AndEachChangeSeesTheOneBefore()
    {
        using var file = new OpenFile("# 😀\r\nlet é = 😀 rule a : zero = zero\r\nrule b : one = one\r\n");
        Assert.AreEqual("😀 GQA005, a proved, b proved", file.Summary());
        file.Change(
            "# 😀\r\nlet é = id rule a : zero = one\r\nrule b : one = zero\r\nrule c : id = id",
            Change(1, 27, 1, 999, "one"),
            Change(1, 8, 1, 10, "id"),
            Change(2, 15, 2, 18, "zero"),
            Change(99, 0, 99, 0, "rule c : id = id"));
        Assert.AreEqual("a refuted, b refuted, c proved", file.Summary());

        static object Change(int line, int character, int endLine, int endCharacter, string text) =>
            new { range = new { start = new { line, character }, end = new { line = endLine, character = endCharacter } }, text };
    }

    [TestMethod]
    public void EveryRequestIsAnsweredOnHalfTypedText()
    {
        const string Theory = "import gqa\nlet n(v, f : 1 -> m) = f ; id(m)\nrule r(k) : scalar(k) = id where k > 0 in gauss\n"
            + "rewrite w : sw ; add = add by add_comm";
        const string Program = "input a; let x = (normal(), 2) in fst x + a =:= cos(pi); snd x";
        string[] methods = ["hover", "completion", "definition", "documentSymbol", "codeAction", "inlayHint"];
        using OpenFile theory = new(""), program = OpenFile.Program("");
        foreach ((OpenFile file, string text) in new[] { (theory, Theory), (program, Program) })
        {
            for (int length = 0; length <= text.Length; length += 2)
            {
                file.Set(text[..length]);
                Assert.DoesNotContain("fault in gqa", string.Concat(file.Settled().Select(each => each.Message)), file.Text);
                foreach (string method in methods.Select(name => "textDocument/" + name).Append("gqa/picture"))
                    file.Result(method, file.Text + "|");
            }
        }
    }

    [TestMethod]
    public void LimitsAreReportedWhereTheyArePassed()
    {
        string deep = new string('(', 20_000) + "id" + new string(')', 20_000);
        using var file = new OpenFile($"let wide = id(2000000)\nrule deep : {deep} = id\nrule tall : id(3000) = id(3000)\nlet big = 2^999999\n");
        Shown[] shown = file.Settled();
        Assert.AreEqual("GQA005 proved undecided GQA005", string.Join(' ', shown.Select(each => each.Code)));
        Assert.Contains("limit on width", shown[0].Message);
        JsonNode picture = file.Result("gqa/picture", "ta|ll")!;
        Assert.AreEqual("undecided", $"{picture["verdict"]}");
        Assert.Contains("too large to draw", $"{picture["notDrawn"]}");
        Assert.Contains("too large to show", $"{file.Result("textDocument/hover", "i|d(3000)")}");
    }

    private static int CodeOf(JsonNode response) => (int)response["error"]!["code"]!;
}
