using RuleCompiler.Editing.Documents;
using RuleCompiler.Editing.Workspaces;

namespace RuleCompiler.Editing.Protocol;

/// <summary>
/// The URI of each file. An open one keeps the editor's own spelling. The sources inside a bundle or the compiler are copied to
/// a temporary folder, read-only, when the editor is to show one.
/// </summary>
internal sealed class Addresses : IDisposable
{
    private readonly Dictionary<string, string> _open = new(Document.PathComparer);
    private DirectoryInfo? _copies;

    public static string PathOf(string uri) =>
        FileUris.ToPath(uri, OperatingSystem.IsWindows()) is { } path && !path.Contains('\0') ? Path.GetFullPath(path) : uri;

    public void Remember(string uri) => _open[PathOf(uri)] = uri;

    public bool IsCopy(string path) => _copies is not null && PackRoot.IsInside(path, _copies.FullName);

    /// <summary>Whether an editor can open a file under the name that diagnostics give it.</summary>
    public bool Reaches(string file) => _open.ContainsKey(file) || Path.IsPathFullyQualified(file);

    public string UriOf(string file) => _open.GetValueOrDefault(file) ?? FileUris.FromPath(file, OperatingSystem.IsWindows());

    public string UriOf(string file, PackAnalysis pack) =>
        UriOf(Reaches(file) ? file : Path.GetFullPath(file, CopySources(pack)));

    public void Dispose()
    {
        foreach (var file in _copies is { Exists: true } ? _copies.GetFiles("*", SearchOption.AllDirectories) : [])
        {
            file.IsReadOnly = false;
        }

        if (_copies is { Exists: true })
        {
            _copies.Delete(recursive: true);
        }
    }

    /// <summary>All are copied, so that the copies are packs in which one can go on. Other sources get another folder.</summary>
    private string CopySources(PackAnalysis pack)
    {
        var files = pack.Files.Where(file => !Reaches(file.Key)).ToList();
        var hash = new HashCode();
        files.ForEach(file => hash.AddBytes(file.Value.Content));
        _copies ??= Directory.CreateTempSubdirectory("rulec-sources-");
        var folder = Path.Combine(_copies.FullName, $"{hash.ToHashCode():x8}");
        foreach (var (name, file) in Directory.Exists(folder) ? [] : files)
        {
            var copy = new FileInfo(Path.GetFullPath(name, folder));
            if (PackRoot.IsInside(copy.FullName, folder) && !copy.Exists)
            {
                copy.Directory!.Create();
                File.WriteAllBytes(copy.FullName, file.Content);
                File.SetAttributes(copy.FullName, FileAttributes.ReadOnly);
            }
        }

        return folder;
    }
}
