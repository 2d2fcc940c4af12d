using RuleCompiler.Bundles;
using RuleCompiler.Language.Sources;

namespace RuleCompiler.Checker.Packs;

/// <summary>Finds imports among given bundles, a project's references, a pack's neighbours and the shipped packs.</summary>
/// <param name="ShippedFolder">Holds a folder for each pack that ships with the program.</param>
/// <param name="References">Bundles that go before all else.</param>
/// <param name="Limits">For the files that are read.</param>
internal sealed record ImportFinder(string ShippedFolder, IReadOnlyList<Bundle> References, Limits Limits)
{
    /// <summary>Those of the pack that is compiled and of the imports that led here, in that order.</summary>
    private IReadOnlyList<PackProject> Projects { get; init; } = [];

    public PackSources SourcesOf(PackFolder folder)
    {
        var inner = this with { Projects = [.. Projects, new PackProject(folder, Limits)] };
        return new(folder.FolderName, SourceReader.ReadFolder(folder.Path, Limits), name => inner.Find(name, folder))
        {
            KnownPacks = () => inner.Names(folder),
            ProjectProblem = inner.Projects.Select(project => project.Problem).LastOrDefault(problem => problem is not null),
            UnrestoredPackageOf = name => inner.IsReferenced(name) ? null : inner.Projects[^1].UnrestoredPackageOf(name),
        };
    }

    public PackSources? FindReference(string name)
    {
        if (GivenBundle(name) is { } given)
        {
            return PreferringReferences(PackSources.FromBundle(given));
        }

        foreach (var project in Projects)
        {
            if (project.FindFolder(name) is { } folder)
            {
                return SourcesOf(folder);
            }

            if (project.FindBundle(name) is { } bundle)
            {
                return PreferringReferences(PackSources.FromBundle(bundle));
            }
        }

        return null;
    }

    private Bundle? GivenBundle(string name) =>
        References.FirstOrDefault(bundle => bundle.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    private bool IsReferenced(string name) => GivenBundle(name) is not null
        || Projects.Any(project => project.FindFolder(name) is not null || project.FindBundle(name) is not null);

    private PackSources? Find(string name, PackFolder importer)
    {
        if (FindReference(name) is { } referenced)
        {
            return referenced;
        }

        var folder = PackFolder.Find(importer.Parent, name, Limits) ?? PackFolder.Find(ShippedFolder, name, Limits);
        return folder is null ? null : SourcesOf(folder);
    }

    // NuGet picks one version of a pack for all that depend on it, and that one replaces the copies inside their bundles.
    private PackSources PreferringReferences(PackSources sources) => sources with
    {
        FindImport = name => FindReference(name) ?? (sources.FindImport(name) is { } copy ? PreferringReferences(copy) : null),
    };

    private IEnumerable<string> Names(PackFolder importer) =>
    [
        .. References.Select(bundle => bundle.Name),
        .. Projects.SelectMany(project => project.PackNames),
        .. PackFolder.In(importer.Parent).Concat(PackFolder.In(ShippedFolder)).Select(known => known.ReadName(Limits)),
    ];
}
