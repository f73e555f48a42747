using System.Text.Json.Nodes;
using Gqa.Cli.Server.Protocol;
using Gqa.Cli.Server.Rpc;
using Gqa.Cli.Server.Sessions;

namespace Gqa.Cli.Server;

/// <summary>Takes the editor's messages in order. Slow work goes to other threads, and no message ends it but <c>exit</c>.</summary>
internal sealed class LanguageServer
{
    private const string WatchTheories = """
        { "registrations": [{ "id": "theories", "method": "workspace/didChangeWatchedFiles",
                              "registerOptions": { "watchers": [{ "globPattern": "**/*.{gqa,chyp}" }] } }] }
        """;

    private static readonly TimeSpan BetweenLooksAtDisk = TimeSpan.FromMilliseconds(500);

    private readonly Lock turn = new();
    private readonly Outbox outbox;
    private readonly OpenRequests requests;
    private Workspace? workspace;
    private bool isShutDown;

    public LanguageServer(TextWriter output)
    {
        outbox = new Outbox(output);
        requests = new OpenRequests(outbox);
    }

    /// <summary>Serves until <c>exit</c> or the end of the input. True if the editor asked it to shut down first.</summary>
    public bool Serve(Stream input)
    {
        var frames = new FrameReader(new BufferedStream(input));
        using var watch = new Timer(_ => LookAtDisk(), null, BetweenLooksAtDisk, BetweenLooksAtDisk);
        while (Receive(frames) is { Method: not "exit" } message)
        {
            lock (turn)
                Handle(message);
        }

        lock (turn)
        {
            Stop();
            workspace = null;
        }

        outbox.Close();
        return isShutDown;
    }

    private void LookAtDisk()
    {
        lock (turn)
        {
            if (!isShutDown)
                workspace?.LookAtDisk();
        }
    }

    private Message? Receive(FrameReader frames)
    {
        while (true)
        {
            try
            {
                return frames.Read() is { } body ? Message.Parse(body) : null;
            }
            catch (RpcException malformed)
            {
                outbox.Refuse(null, malformed.Code, malformed.Message);
            }
        }
    }

    private void Handle(Message message)
    {
        try
        {
            if (message.IsResponse)
                return;
            if (message.Method is null)
                outbox.Refuse(message.Id, RpcError.InvalidRequest, "A request needs a method.");
            else if (message.Id is { } id)
                Answer(id, message);
            else if (workspace is not null && !isShutDown)
                Note(message, workspace);
        }
        catch (Exception error)
        {
            RpcException refusal = OpenRequests.Explain(error);
            if (message.Id is null)
                outbox.Log(refusal.Message);
            else
                outbox.Refuse(message.Id, refusal.Code, refusal.Message);
        }
    }

    private void Answer(string id, Message request)
    {
        switch (request.Method)
        {
            case var _ when isShutDown:
                throw new RpcException(RpcError.InvalidRequest, "The server has shut down.");
            case "initialize" when workspace is null:
                workspace = new Workspace(outbox, Editor.Of(request.Read<InitializeParams>()));
                string? version = typeof(LanguageServer).Assembly.GetName().Version?.ToString(3);
                var about = new JsonObject { ["name"] = "gqa", ["version"] = version };
                outbox.Answer(id, new JsonObject { ["capabilities"] = Requests.Capabilities(), ["serverInfo"] = about });
                break;
            case "initialize":
                throw new RpcException(RpcError.InvalidRequest, "The server is initialized already.");
            case var _ when workspace is null:
                throw new RpcException(RpcError.ServerNotInitialized, "Send 'initialize' first.");
            case "shutdown":
                Stop();
                isShutDown = true;
                outbox.Answer(id, null);
                break;
            default:
                requests.Start(id, Requests.Bind(request, workspace));
                break;
        }
    }

    private void Note(Message notification, Workspace documents)
    {
        switch (notification.Method)
        {
            case "initialized" when documents.Editor.WatchesFiles:
                outbox.Ask("client/registerCapability", JsonNode.Parse(WatchTheories));
                break;
            case "textDocument/didOpen":
                documents.Open(notification.Read<OpenParams>().TextDocument);
                break;
            case "textDocument/didChange":
                ChangeParams change = notification.Read<ChangeParams>();
                documents.Change(change.TextDocument, change.ContentChanges);
                break;
            case "textDocument/didSave":
                documents.LookAtDisk();
                break;
            case "textDocument/didClose":
                documents.Close(notification.Read<DocumentParams>().TextDocument);
                break;
            case "workspace/didChangeWatchedFiles":
                documents.ChangeOnDisk(notification.Read<WatchedFilesParams>().Changes);
                break;
            case "$/cancelRequest":
                requests.Cancel(Message.IdIn(notification.Params));
                break;
        }
    }

    private void Stop()
    {
        requests.Drain();
        workspace?.Stop();
    }
}
