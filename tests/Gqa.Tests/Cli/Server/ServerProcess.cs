using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Gqa.Tests.Cli.Server;

/// <summary><c>gqa lsp</c> as a process of its own, with every message that it has sent.</summary>
internal sealed class ServerProcess : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(45);

    private readonly Process process;
    private readonly List<JsonNode> received = [];
    private bool hasEnded;
    private int requests;

    public ServerProcess()
    {
        string[] arguments = [typeof(Gqa.Cli.Tool).Assembly.Location, "lsp", "--stdio"];
        process = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardInput = true, RedirectStandardOutput = true })!;
        new Thread(Listen) { IsBackground = true }.Start();
    }

    /// <summary>One server for the tests that need none of their own. It ends with its input, when the tests do.</summary>
    public static ServerProcess Shared { get; } = Initialized(new { });

    public JsonNode[] Received
    {
        get
        {
            lock (received)
                return [.. received];
        }
    }

    public static ServerProcess Initialized(object capabilities)
    {
        var server = new ServerProcess();
        server.Request("initialize", new { capabilities });
        server.Notify("initialized", new { });
        return server;
    }

    public void Write(byte[] bytes)
    {
        lock (process)
        {
            process.StandardInput.BaseStream.Write(bytes);
            process.StandardInput.BaseStream.Flush();
        }
    }

    public void Send(string body) => Write(Encoding.UTF8.GetBytes($"Content-Length: {Encoding.UTF8.GetByteCount(body)}\r\n\r\n{body}"));

    public void Notify(string method, object? parameters = null) =>
        Send(JsonSerializer.Serialize(new { jsonrpc = "2.0", method, @params = parameters }));

    /// <summary>The whole response, with its result or its error.</summary>
    public JsonNode Request(string method, object? parameters = null)
    {
        int id = Interlocked.Increment(ref requests);
        Send(JsonSerializer.Serialize(new { jsonrpc = "2.0", id, method, @params = parameters }));
        return Await(message => message["method"] is null && message["id"]?.ToJsonString() == $"{id}");
    }

    /// <summary>The first such message, leaving out as many as are skipped.</summary>
    public JsonNode Await(Func<JsonNode, bool> isWanted, int skipped = 0)
    {
        lock (received)
        {
            var clock = Stopwatch.StartNew();
            for (int next = skipped; ; next++)
            {
                while (next >= received.Count)
                {
                    Assert.IsFalse(hasEnded || clock.Elapsed > Patience, $"No such message. The last was {received.LastOrDefault()}");
                    Monitor.Wait(received, TimeSpan.FromSeconds(1));
                }

                if (isWanted(received[next]))
                    return received[next];
            }
        }
    }

    public int CloseInputAndWait()
    {
        process.StandardInput.Close();
        return WaitForExit();
    }

    public int WaitForExit()
    {
        Assert.IsTrue(process.WaitForExit(Patience), "The server does not end.");
        return process.ExitCode;
    }

    public void Dispose()
    {
        process.Kill();
        process.Dispose();
    }

    // Anything on standard output but whole messages fails here.
    private void Listen()
    {
        using var output = new StreamReader(process.StandardOutput.BaseStream, Encoding.Latin1);
        while (output.ReadLine()?.Split(": ") is ["Content-Length", var length] && output.ReadLine() == "")
        {
            char[] body = new char[int.Parse(length, CultureInfo.InvariantCulture)];
            if (output.ReadBlock(body) < body.Length)
                break;
            JsonNode message = JsonNode.Parse(Encoding.Latin1.GetBytes(body))!;
            lock (received)
            {
                received.Add(message);
                Monitor.PulseAll(received);
            }
        }

        lock (received)
            hasEnded = true;
    }
}
