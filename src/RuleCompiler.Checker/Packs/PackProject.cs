using System.Xml;
using System.Xml.Linq;
using NuGet.Versioning;
using RuleCompiler.Bundles;
using RuleCompiler.Files;

namespace RuleCompiler.Checker.Packs;

/// <summary>
/// The packs that the project file in a pack's folder references. Starting MSBuild would take longer than most checks, so
/// what needs it, such as a condition or a property, is known only from the last restore.
/// </summary>
internal sealed class PackProject
{
    private const string CompilerPackage = "RuleCompiler.Build";
    private const string ShippedPrefix = "RuleCompiler.Packs.";

    private readonly List<string> _bundleFiles = [];
    private readonly List<PackFolder> _folders = [];
    private readonly List<string> _unrestored = [];
    private readonly List<string> _problems = [];
    private readonly Limits _limits;

    public PackProject(PackFolder folder, Limits limits)
    {
        _limits = limits;
        foreach (var file in folder.ProjectFiles)
        {
            try
            {
                Read(file);
            }
            catch (RuleCompilerException e)
            {
                // The pack may need nothing from its project.
                _problems.Add(e.Message);
            }
        }
    }

    /// <summary>Why some references could not be followed, in whole sentences. Null if all could.</summary>
    public string? Problem => _problems.Count == 0 ? null : string.Join(' ', _problems);

    public IEnumerable<string> PackNames =>
        Bundles.Select(bundle => bundle.Name).Concat(_folders.Select(folder => folder.ReadName(_limits)));

    private List<Bundle> Bundles => field ??= _bundleFiles.ConvertAll(path => BundleFile.Load(path, _limits));

    public Bundle? FindBundle(string pack) => Bundles.Find(bundle => Same(bundle.Name, pack));

    /// <summary>A referenced project is read from its sources, which are never out of date.</summary>
    public PackFolder? FindFolder(string pack) => _folders.Find(folder => Same(folder.ReadName(_limits), pack));

    /// <summary>A package that is not restored, and that by its name holds a pack.</summary>
    public string? UnrestoredPackageOf(string pack) =>
        _unrestored.Find(id => Same(id, pack) || Same(id, ShippedPrefix + pack));

    private static bool Same(string left, string right) => left.Equals(right, StringComparison.OrdinalIgnoreCase);

    private static IEnumerable<(string Include, XElement Item)> Items(XDocument project, string kind) =>
        from item in project.Descendants()
        where Same(item.Name.LocalName, kind) && !item.AncestorsAndSelf().Any(IsConditional)
        from include in (item.Attribute("Include")?.Value ?? "").Split(';', StringSplitOptions.TrimEntries)
        where include.Length > 0
        select (include, item);

    private static bool IsConditional(XElement element) =>
        element.Attribute("Condition") is not null || element.Name.LocalName is "Choose" or "Target";

    private static bool NeedsMSBuild(string text) => text.Contains("$(", StringComparison.Ordinal) || text.StartsWith('@');

    private static VersionRange? RangeOf(XElement package)
    {
        var written = package.Attribute("Version")?.Value ?? package.Element(package.Name.Namespace + "Version")?.Value;
        return written is not null && VersionRange.TryParse(written, out var range) ? range : null;
    }

    private static IEnumerable<string> Paths(XDocument project, string kind, string folder) =>
        from item in Items(project, kind)
        let path = item.Include.Replace("$(MSBuildThisFileDirectory)", "./", StringComparison.OrdinalIgnoreCase)
            .Replace("$(MSBuildProjectDirectory)", ".", StringComparison.OrdinalIgnoreCase)
        where !NeedsMSBuild(path)
        select Path.GetFullPath(path.Replace('\\', '/'), folder);

    private void Read(string file)
    {
        var folder = Path.GetDirectoryName(Path.GetFullPath(file))!;
        var project = Parse(file);
        AddProjects(Paths(project, "ProjectReference", folder), file);

        var restored = RestoredAssets.In(folder, _limits);
        AddProjects(restored.Projects.Where(File.Exists), file);
        var unrestored = Items(project, "PackageReference")
            .Where(package => !Same(package.Include, CompilerPackage) && !NeedsMSBuild(package.Include))
            .Where(package => !restored.Has(package.Include, RangeOf(package.Item)))
            .Select(package => package.Include)
            .Union(restored.LostPackages, StringComparer.OrdinalIgnoreCase)
            .ToList();
        _unrestored.AddRange(unrestored);
        _bundleFiles.AddRange(restored.BundlesExcept(unrestored));
        if (unrestored.Count > 0)
        {
            _problems.Add($"{file} is not restored, so it lacks {Prose.List(unrestored, "and")}. Run 'dotnet restore' on it.");
        }

        foreach (var bundle in Wildcards.Expand(Paths(project, "RuleReference", folder)))
        {
            if (Exists(bundle, file))
            {
                _bundleFiles.Add(bundle);
            }
        }
    }

    private XDocument Parse(string file)
    {
        try
        {
            var content = InputFile.ReadSource(file, _limits);
            RefuseDeepNesting(content, file);
            using var reader = XmlReader.Create(new MemoryStream(content));
            return XDocument.Load(reader);
        }
        catch (XmlException e)
        {
            throw new RuleCompilerException($"{file} cannot be read: {e.Message}", e);
        }
    }

    // Building the tree takes time in the square of its depth.
    private void RefuseDeepNesting(byte[] content, string file)
    {
        using var reader = XmlReader.Create(new MemoryStream(content));
        while (reader.Read())
        {
            if (reader.Depth > _limits.SourceNesting.Value)
            {
                throw new RuleCompilerException($"{file} is nested deeper than {_limits.SourceNesting.Describe("levels")}.");
            }
        }
    }

    private void AddProjects(IEnumerable<string> projects, string referrer)
    {
        foreach (var project in projects.Where(project => Exists(project, referrer)))
        {
            if (PackFolder.At(Path.GetDirectoryName(project)!) is { } folder && !_folders.Contains(folder))
            {
                _folders.Add(folder);
            }
        }
    }

    private bool Exists(string reference, string referrer)
    {
        var exists = File.Exists(reference);
        if (!exists)
        {
            _problems.Add($"{referrer} references {reference}, which does not exist.");
        }

        return exists;
    }
}
