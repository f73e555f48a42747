namespace Gqa.Cli.Server.Rpc;

/// <summary>The error codes of JSON-RPC and of the Language Server Protocol.</summary>
internal enum RpcError
{
    ParseError = -32700,
    InvalidRequest = -32600,
    MethodNotFound = -32601,
    InvalidParams = -32602,
    InternalError = -32603,
    ServerNotInitialized = -32002,
    RequestCancelled = -32800,
    ContentModified = -32801,
    RequestFailed = -32803,
}

/// <summary>Ends one message with an error for its sender.</summary>
internal sealed class RpcException(RpcError code, string message) : Exception(message)
{
    public RpcError Code { get; } = code;
}
