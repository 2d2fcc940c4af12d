using RuleCompiler.Bundles;
using RuleCompiler.Checker.Packs;
using RuleCompiler.Checker.Running;
using RuleCompiler.Web.Hosting;

namespace RuleCompiler.Web.Packs;

/// <summary>The packs to choose from. A shipped pack's id is its name; an uploaded one is kept compiled, in memory.</summary>
internal sealed class PackShelf(ServerSettings settings)
{
    private readonly PackResolver _resolver = new(settings.ShippedPacks, [], new() { Limits = settings.Limits });
    private readonly Recent<Bundle> _uploaded = new(capacity: 32);

    public Limits Limits => settings.Limits;

    /// <summary>By the names of their folders. Each is compiled when it is first asked for.</summary>
    private OrderedDictionary<string, Lazy<Bundle>> Shipped => field ??= new(PackFolder.In(settings.ShippedPacks)
        .Select(folder => KeyValuePair.Create(folder.FolderName, new Lazy<Bundle>(() => Compile(folder.Path)))));

    public List<PackView> ListShipped() =>
        [.. Shipped.Values.AsParallel().AsOrdered().Select(pack => pack.Value).Where(HasRules).Select(pack =>
            PackView.Of(pack.Name, pack))];

    public ProjectView DescribeProject() => new(
        [.. settings.Project.Models.Select(model => Path.GetFileName(model))],
        [.. settings.Project.Packs.Select((each, index) => PackView.Of(ProjectId(index), each.Pack, each.Rules))]);

    public Bundle Find(string id) => Select(id).Pack;

    /// <summary>A pack with all its rules or, if it is the project's, with those that the project runs.</summary>
    public RuleSelection Select(string id)
    {
        if (settings.Project.Packs.Where((_, index) => ProjectId(index) == id).FirstOrDefault() is { } ofProject)
        {
            return ofProject;
        }

        return (_uploaded.Find(id) ?? Shipped.GetValueOrDefault(id)?.Value) is { } pack && HasRules(pack)
            ? new(pack, pack.Rules)
            : throw new RuleCompilerException("The server does not have this pack. Upload it again.");
    }

    /// <summary>Takes a bundle, a package, or the source files of a pack.</summary>
    public async Task<PackView> Upload(HttpRequest request)
    {
        using var uploads = new Uploads(settings);
        await uploads.Receive(request);
        var pack = uploads.Files switch
        {
            [var only] => Compile(only),
            _ when PackFolder.At(uploads.Folder) is null =>
                throw new RuleCompilerException("Upload one bundle or package, or the source files of one pack."),
            _ => Compile(uploads),
        };
        return pack.Rules.Count > 0
            ? PackView.Of(_uploaded.Add(pack), pack)
            : throw new RuleCompilerException($"The pack {pack.Name} has no rules.");
    }

    private static bool HasRules(Bundle pack) => pack.Rules.Count > 0;

    private static string ProjectId(int index) => FormattableString.Invariant($"project-{index}");

    // A pack without a manifest is named after its folder, and imports are looked for beside that.
    private Bundle Compile(Uploads sources)
    {
        var folder = Directory.CreateDirectory(Path.Combine(sources.Folder, "Uploaded")).FullName;

        // A project file would lead the compiler to other files of the server.
        foreach (var file in sources.Files.Except(new PackFolder(sources.Folder).ProjectFiles).ToList())
        {
            File.Move(file, Path.Combine(folder, Path.GetFileName(file)));
        }

        return Compile(folder);
    }

    private Bundle Compile(string path)
    {
        var (bundle, diagnostics) = _resolver.Load(path);
        return bundle ?? throw new RuleCompilerException(string.Join('\n', diagnostics));
    }
}

internal sealed record PackView(string Id, string Name, string Version, string? Title, IReadOnlyList<RuleView> Rules)
{
    public static PackView Of(string id, Bundle pack, IEnumerable<Rule>? rules = null) =>
        new(id, pack.Name, pack.Version, pack.Title,
            [.. (rules ?? pack.Rules).Select(rule => new RuleView(rule.Id, rule.Sentence))]);
}

internal sealed record RuleView(string Id, string Sentence);

internal sealed record ProjectView(IReadOnlyList<string> Models, IReadOnlyList<PackView> Packs);
