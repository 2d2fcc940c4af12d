using System.Text.RegularExpressions;

namespace RuleCompiler.Editing.Protocol;

/// <summary>Converts <c>file:</c> URIs. <see cref="Uri"/> does not take the <c>c%3A</c> of VS Code for a drive.</summary>
internal static partial class FileUris
{
    /// <summary>Null for a URI of another scheme.</summary>
    public static string? ToPath(string uri, bool onWindows)
    {
        if (FileUri().Match(uri) is not { Success: true } parts)
        {
            return null;
        }

        var host = Uri.UnescapeDataString(parts.Groups["host"].Value);
        var path = Uri.UnescapeDataString(parts.Groups["path"].Value);
        path = host switch
        {
            "" or "localhost" => path,
            [_, ':'] => $"/{host}{path}",
            _ => $"//{host}{path}",
        };
        if (onWindows && path is ['/', var drive, ':', .. var rest])
        {
            path = $"{char.ToUpperInvariant(drive)}:{rest}";
        }

        return onWindows ? path.Replace('/', '\\') : path;
    }

    public static string FromPath(string path, bool onWindows)
    {
        var parts = (onWindows ? path.Replace('\\', '/') : path).Split('/');
        var escaped = string.Join('/', parts.Select(Uri.EscapeDataString));
        return parts switch
        {
            ["", "", ..] => $"file:{escaped}",
            ["", ..] => $"file://{escaped}",
            _ => $"file:///{parts[0]}/{string.Join('/', parts.Skip(1).Select(Uri.EscapeDataString))}",
        };
    }

    [GeneratedRegex(@"^file:(//(?<host>[^/]*))?(?<path>/.*)$", RegexOptions.IgnoreCase)]
    private static partial Regex FileUri();
}
