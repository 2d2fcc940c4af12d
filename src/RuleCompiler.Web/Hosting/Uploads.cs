using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.AspNetCore.WebUtilities;

namespace RuleCompiler.Web.Hosting;

/// <summary>The files and fields of one request. The files lie in a folder of their own, until this is disposed.</summary>
internal sealed class Uploads : IDisposable
{
    private const string Prefix = "rulec-upload-";

    private readonly List<string> _files = [];
    private readonly Dictionary<string, string> _fields = [];

    public Uploads(ServerSettings settings)
    {
        Folder = Path.Combine(settings.TemporaryFolder, $"{Prefix}{Guid.NewGuid():N}");
        _ = OperatingSystem.IsWindows()
            ? Directory.CreateDirectory(Folder)
            : Directory.CreateDirectory(Folder, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
    }

    public string Folder { get; }

    public IReadOnlyList<string> Files => _files;

    /// <summary>Makes a message call uploaded files by the names that their owner knows.</summary>
    public static string WithoutFolders(string message, ServerSettings settings) =>
        Regex.Replace(message, Regex.Escape(Path.Combine(settings.TemporaryFolder, Prefix)) + @"[0-9a-f]{32}[/\\]?", "");

    public string? Field(string name) => _fields.GetValueOrDefault(name);

    /// <summary>Streams a form to disk. The framework's own reader would keep a second copy of each file.</summary>
    public async Task Receive(HttpRequest request)
    {
        var cancellation = request.HttpContext.RequestAborted;
        var reader = request.GetMultipartBoundary() is { Length: > 0 } boundary
            ? new MultipartReader(boundary, request.Body, bufferSize: 1 << 16)
            : throw new RuleCompilerException("The request must be a multipart form.");
        while (await reader.ReadNextSectionAsync(cancellation) is { } section)
        {
            if (section.AsFileSection() is { } file)
            {
                await using var copy = File.Create(Reserve(file.FileName));
                await section.Body.CopyToAsync(copy, cancellation);
            }
            else if (section.AsFormDataSection() is { } field)
            {
                _fields[field.Name] = await field.GetValueAsync(cancellation);
            }
        }
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);

    private string Reserve(string sentName)
    {
        var name = sentName[(sentName.AsSpan().LastIndexOfAny('/', '\\') + 1)..];
        if (name.Trim('.', ' ').Length == 0 || name.AsSpan().ContainsAny(Path.GetInvalidFileNameChars()))
        {
            throw new RuleCompilerException($"'{sentName}' cannot be the name of a file.");
        }

        var path = Path.Combine(Folder, name);
        _files.Add(File.Exists(path) ? throw new RuleCompilerException($"Two files are named {name}. Rename one.") : path);
        return path;
    }
}
