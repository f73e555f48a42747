using System.Collections.Concurrent;

namespace Gqa.Cli.Server.Rpc;

/// <summary>The requests that are being worked on. Each gets exactly one answer, whatever stops it.</summary>
internal sealed class OpenRequests(Outbox outbox)
{
    private readonly ConcurrentDictionary<CancellationTokenSource, string> ids = [];

    public static RpcException Explain(Exception error) => error switch
    {
        RpcException known => known,
        OperationCanceledException => new RpcException(RpcError.ContentModified, "The document has changed."),
        LimitExceededException or IOException or UnauthorizedAccessException => new RpcException(RpcError.RequestFailed, error.Message),
        _ => new RpcException(RpcError.InternalError, $"{error.GetType().Name}: {error.Message} This is a fault in gqa; please report it."),
    };

    public void Start(string id, Func<CancellationToken, object?> compute)
    {
        var cancellation = new CancellationTokenSource();
        ids[cancellation] = id;
        Background.Start(() =>
        {
            try
            {
                outbox.Answer(id, compute(cancellation.Token));
            }
            catch (Exception error)
            {
                RpcException refusal = cancellation.IsCancellationRequested ? new(RpcError.RequestCancelled, "Cancelled.") : Explain(error);
                outbox.Refuse(id, refusal.Code, refusal.Message);
            }

            ids.TryRemove(cancellation, out _);
        });
    }

    public void Cancel(string? id)
    {
        foreach (KeyValuePair<CancellationTokenSource, string> request in ids.Where(request => request.Value == id))
            request.Key.Cancel();
    }

    /// <summary>Gives them a moment to be answered.</summary>
    public void Drain() => SpinWait.SpinUntil(() => ids.IsEmpty, TimeSpan.FromSeconds(1.5));
}
