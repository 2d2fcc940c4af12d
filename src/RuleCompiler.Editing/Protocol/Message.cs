using System.Text.Json;

namespace RuleCompiler.Editing.Protocol;

internal enum ErrorCode
{
    ParseError = -32700,
    InvalidRequest = -32600,
    MethodNotFound = -32601,
    InvalidParams = -32602,
    InternalError = -32603,
    ServerNotInitialized = -32002,
    RequestFailed = -32803,
}

internal sealed class ProtocolException(ErrorCode code, string message) : Exception(message)
{
    public ErrorCode Code => code;
}

/// <summary>A request or a notification. One that could not be read has only its <paramref name="Fault"/>.</summary>
internal sealed record Message(JsonElement? Id, string Method, Arguments Arguments, ProtocolException? Fault = null)
{
    /// <summary>Null for a response, as the server waits for none.</summary>
    public static Message? Parse(byte[] body)
    {
        try
        {
            var message = new Arguments(JsonElement.Parse(body));
            var given = message["id"].Value;
            JsonElement? id = given.ValueKind is JsonValueKind.Number or JsonValueKind.String ? given : null;
            if (message["method"].Value.ValueKind == JsonValueKind.String)
            {
                return new(id, message["method"].Text, message["params"]);
            }

            var isResponse = message["result"].Value.ValueKind != JsonValueKind.Undefined || message["error"].IsGiven;
            return isResponse ? null : new(id, "", default, new(ErrorCode.InvalidRequest, "The message names no method."));
        }
        catch (Exception e) when (e is JsonException or ProtocolException or InvalidOperationException)
        {
            return new(Id: null, "", default, new(ErrorCode.ParseError, $"The message is not JSON: {e.Message}"));
        }
    }
}
