using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Gqa.Cli.Server.Protocol;

namespace Gqa.Cli.Server.Rpc;

/// <summary>Sends messages to the editor, each one whole, from any thread.</summary>
internal sealed class Outbox(TextWriter output)
{
    private readonly Lock gate = new();
    private int requests;
    private bool isClosed;

    public void Answer(string id, object? result) => Send($"\"id\":{id},\"result\":", result, default);

    public void Refuse(string? id, RpcError code, string message) =>
        Send($"\"id\":{id ?? "null"},\"error\":", new JsonObject { ["code"] = (int)code, ["message"] = message }, default);

    /// <summary>Nothing is sent once the token is cancelled, so news of an old version never follows that of a new one.</summary>
    public void Notify(string method, object parameters, CancellationToken stale = default) =>
        Send($"\"method\":\"{method}\",\"params\":", parameters, stale);

    /// <summary>Sends a request whose answer is of no interest.</summary>
    public void Ask(string method, object? parameters = null)
    {
        int id = Interlocked.Increment(ref requests);
        if (parameters is null)
            Send($"\"method\":\"{method}\",\"id\":", $"gqa-{id}", default);
        else
            Send($"\"method\":\"{method}\",\"id\":\"gqa-{id}\",\"params\":", parameters, default);
    }

    public void Log(string error) => Notify("window/logMessage", new JsonObject { ["type"] = 1, ["message"] = error });

    /// <summary>Waits for the message that is being written, and drops all later ones.</summary>
    public void Close()
    {
        lock (gate)
            isClosed = true;
    }

    private void Send(string members, object? lastValue, CancellationToken stale)
    {
        string value = lastValue is null ? "null" : JsonSerializer.Serialize(lastValue, lastValue.GetType(), ProtocolJson.Default);
        string body = $"{{\"jsonrpc\":\"2.0\",{members}{value}}}";
        lock (gate)
        {
            if (isClosed || stale.IsCancellationRequested)
                return;
            try
            {
                output.Write($"Content-Length: {Encoding.UTF8.GetByteCount(body)}\r\n\r\n");
                output.Write(body);
                output.Flush();
            }
            catch (IOException)
            {
                // The editor has gone, and the end of its input stops the server.
                isClosed = true;
            }
        }
    }
}
