using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace RuleCompiler.Editing.Protocol;

/// <summary>The protocol's framing: headers, an empty line, and as many bytes of JSON as <c>Content-Length</c> says.</summary>
internal sealed partial class MessageStream(Stream input, Stream output)
{
    private const int LongestHeader = 4096;
    private const int LongestMessage = 256 << 20;

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web);

    /// <summary>The next message's bytes, or null at the end. There are none if its headers give no usable length.</summary>
    public byte[]? Read()
    {
        var length = 0;
        var hasHeader = false;
        while (ReadLine() is { } line)
        {
            if (line.Length == 0 && hasHeader)
            {
                var body = new byte[length];
                return input.ReadAtLeast(body, length, throwOnEndOfStream: false) == length ? body : null;
            }

            // The header need not start its line, so that reading finds its feet again after a wrong length.
            hasHeader |= line.Length > 0;
            if (int.TryParse(ContentLength().Match(line).Groups[1].ValueSpan, out var stated) && stated <= LongestMessage)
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
