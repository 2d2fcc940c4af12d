using System.Text.Json;
using NuGet.Versioning;

namespace RuleCompiler.Checker.Packs;

/// <summary>What <c>dotnet restore</c> chose for a project, directly or through others.</summary>
internal sealed class RestoredAssets
{
    private readonly Dictionary<string, string?> _requested = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<(string Package, string? File)> _bundles = [];

    /// <summary>The full paths of project files.</summary>
    public List<string> Projects { get; } = [];

    /// <summary>Rule packages that have since been cleared from NuGet's folders.</summary>
    public IEnumerable<string> LostPackages => _bundles.Where(bundle => bundle.File is null).Select(bundle => bundle.Package);

    /// <summary>It is empty for a project that was never restored.</summary>
    public static RestoredAssets In(string projectFolder, Limits limits)
    {
        var assets = new RestoredAssets();
        var path = Path.Combine(projectFolder, "obj", "project.assets.json");
        try
        {
            if (File.Exists(path))
            {
                using var json = JsonDocument.Parse(new MemoryStream(InputFile.ReadSource(path, limits)));
                assets.Read(json.RootElement, projectFolder);
            }

            return assets;
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException or KeyNotFoundException or ArgumentException)
        {
            throw new RuleCompilerException($"{path} is damaged. Run 'dotnet restore --force' to write it again.", e);
        }
    }

    /// <summary>Whether the restore was for this package and, if a range is given, for that range of its versions.</summary>
    public bool Has(string package, VersionRange? range) =>
        _requested.TryGetValue(package, out var requested)
        && (range is null || requested is null || (VersionRange.TryParse(requested, out var then) && range.Equals(then)));

    public IEnumerable<string> BundlesExcept(IEnumerable<string> packages) => _bundles
        .Where(bundle => !packages.Contains(bundle.Package, StringComparer.OrdinalIgnoreCase))
        .Select(bundle => bundle.File)
        .OfType<string>();

    private static List<JsonProperty> Members(JsonElement parent, string name) =>
        parent.TryGetProperty(name, out var child) ? [.. child.EnumerateObject()] : [];

    private static string? Text(JsonElement parent, string name) =>
        parent.TryGetProperty(name, out var child) ? child.GetString() : null;

    private static string PackageOf(JsonProperty library) => library.Name.Split('/')[0];

    private void Read(JsonElement root, string projectFolder)
    {
        var frameworks = Members(root.GetProperty("project"), "frameworks");
        foreach (var dependency in frameworks.SelectMany(framework => Members(framework.Value, "dependencies")))
        {
            _requested[dependency.Name] = Text(dependency.Value, "version");
        }

        var packageFolders = Members(root, "packageFolders").ConvertAll(folder => folder.Name);
        var libraries = Members(root, "libraries");
        foreach (var library in libraries)
        {
            if (Text(library.Value, "msbuildProject") is { } project)
            {
                Projects.Add(Path.GetFullPath(project, projectFolder));
            }
            else if (Text(library.Value, "path") is { } path && library.Value.TryGetProperty("files", out var files))
            {
                var names = files.EnumerateArray().Select(file => file.GetString() ?? "");
                foreach (var bundle in names.Where(BundleFile.IsInPackage))
                {
                    var places = packageFolders.Select(folder => Path.Combine(folder, path, bundle));
                    _bundles.Add((PackageOf(library), places.FirstOrDefault(File.Exists)));
                }
            }
        }

        // A restore that failed still records what it was asked for.
        foreach (var failed in _requested.Keys.Except(libraries.Select(PackageOf), StringComparer.OrdinalIgnoreCase).ToList())
        {
            _requested.Remove(failed);
        }
    }
}
