using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace RuleCompiler.Editing.Protocol;

/// <summary>The protocol's framing: headers, an empty line, and as many bytes of JSON as <c>Content-Length</c> says.</summary>
internal sealed partial class MessageStream(Stream input, Stream output, Limits limits)
{
    private const int LongestHeader = 4096;

    /// <summary>JSON may spell a byte of a file as six, as in <c>\u003C</c>.</summary>
    private const int BytesOfAnEscape = 6;

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web);

    private long LongestMessage => Math.Min(BytesOfAnEscape * (limits.SourceMegabytes.Value << 20), Array.MaxLength);

    /// <summary>The next message's bytes, or null at the end. There are none if its headers give no length.</summary>
    /// <exception cref="ProtocolException">It is too long. Reading goes on at the next header.</exception>
    public byte[]? Read()
    {
        var length = 0L;
        var hasHeader = false;
        while (ReadLine() is { } line)
        {
            if (line.Length == 0 && hasHeader)
            {
                return ReadBody(length);
            }

            // The header need not start its line, so that reading finds its feet again after a wrong length.
            hasHeader |= line.Length > 0;
            if (long.TryParse(ContentLength().Match(line).Groups[1].ValueSpan, out var stated))
            {
                length = stated;
            }
        }

        return null;
    }

    public void Write(object message)
    {
        var body = JsonSerializer.SerializeToUtf8Bytes(message, Json);
        output.Write([.. Encoding.ASCII.GetBytes($"Content-Length: {body.Length}\r\n\r\n"), .. body]);
        output.Flush();
    }

    private byte[]? ReadBody(long length)
    {
        if (length > LongestMessage)
        {
            var limit = limits.SourceMegabytes.Describe("MB");
            throw new ProtocolException(ErrorCode.InvalidRequest, $"The message is too long for a file within {limit}.");
        }

        var body = new byte[length];
        return input.ReadAtLeast(body, body.Length, throwOnEndOfStream: false) == length ? body : null;
    }

    private string? ReadLine()
    {
        var line = new StringBuilder();
        for (var next = input.ReadByte(); next != '\n'; next = input.ReadByte())
        {
            if (next < 0)
            {
                return null;
            }

            line.Append((char)next);
            if (line.Length > LongestHeader)
            {
                line.Remove(0, LongestHeader / 2);
            }
        }

        return line.ToString().TrimEnd('\r');
    }

    [GeneratedRegex(@"Content-Length:\s*([0-9]+)\s*$", RegexOptions.IgnoreCase)]
    private static partial Regex ContentLength();
}
