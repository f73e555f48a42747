using System.Text.Json;
using Gqa.Cli.Server.Protocol;

namespace Gqa.Cli.Server.Rpc;

/// <summary>A message from the editor.</summary>
/// <param name="Id">The JSON text of its id; null for a notification.</param>
/// <param name="Method">Null for a response, or for what is neither that nor a call.</param>
/// <param name="Body">The whole message.</param>
internal sealed record Message(string? Id, string? Method, JsonElement Body)
{
    public bool IsResponse => Method is null && (Body.TryGetProperty("result", out _) || Body.TryGetProperty("error", out _));

    public JsonElement Params => Body.TryGetProperty("params", out JsonElement parameters) ? parameters : default;

    /// <exception cref="RpcException">The bytes are no JSON object.</exception>
    public static Message Parse(byte[] bytes)
    {
        try
        {
            JsonElement body = JsonElement.Parse(bytes);
            if (body.ValueKind != JsonValueKind.Object)
                throw new RpcException(RpcError.InvalidRequest, "A message is one JSON object.");
            bool hasMethod = body.TryGetProperty("method", out JsonElement method) && method.ValueKind == JsonValueKind.String;
            return new Message(IdIn(body), hasMethod ? method.GetString() : null, body);
        }
        catch (Exception malformed) when (malformed is JsonException or InvalidOperationException)
        {
            throw new RpcException(RpcError.ParseError, $"The message is no JSON. {malformed.Message}");
        }
    }

    public static string? IdIn(JsonElement owner) =>
        owner.ValueKind == JsonValueKind.Object
        && owner.TryGetProperty("id", out JsonElement id)
        && id.ValueKind is JsonValueKind.Number or JsonValueKind.String
            ? id.GetRawText()
            : null;

    /// <exception cref="RpcException">The parameters have another form.</exception>
    public T Read<T>()
        where T : class
    {
        try
        {
            object? parameters = Params.ValueKind == JsonValueKind.Object ? Params.Deserialize(typeof(T), ProtocolJson.Default) : null;
            return parameters as T ?? throw new JsonException("They must be an object.");
        }
        catch (JsonException wrong)
        {
            throw new RpcException(RpcError.InvalidParams, $"The parameters of {Method} are malformed. {wrong.Message}");
        }
    }
}
