using System.IO.Hashing;
using System.Text;
using RuleCompiler.Bundles;
using RuleCompiler.Bundles.Format;
using RuleCompiler.Language.Sources;
using RuleCompiler.Schema;

namespace RuleCompiler.Checker.Packs;

/// <summary>
/// The bundles of the shipped packs, which are made when the tool is published so that a check need not compile them. One is
/// used only if this very compiler made it, and from the sources that lie beside it now.
/// </summary>
/// <param name="shippedFolder">Holds a folder for each pack, and one for the bundles.</param>
internal sealed class CompiledPacks(string shippedFolder)
{
    public const string FolderName = "compiled";

    private static readonly Lazy<string> CompilerStamp = new(StampOfCompiler);

    /// <summary>The name under which a pack's bundle is looked for.</summary>
    public static string FileName(PackFolder pack) => $"{pack.FolderName}.{CompilerStamp.Value}.spl";

    /// <summary>Null unless there is a sound bundle that compiling the pack would give again.</summary>
    /// <param name="pack">A shipped pack's name or folder.</param>
    public Bundle? Find(string pack)
    {
        var bundles = Path.Combine(shippedFolder, FolderName);
        if (!Directory.Exists(bundles) || FolderOf(pack) is not { } folder)
        {
            return null;
        }

        try
        {
            var bundle = Bundle.Load(Path.Combine(bundles, FileName(folder)), Limits.Default);
            var isCurrent = bundle.Name == folder.FolderName && bundle.Sources.GroupBy(source => source.Pack).All(AreOnDisk);
            return isCurrent ? bundle : null;
        }
        catch (RuleCompilerException)
        {
            // It is missing or damaged, and the sources serve as well.
            return null;
        }
    }

    // A deterministic build gives a module the same id for the same code, and precompiling keeps it.
    private static string StampOfCompiler()
    {
        Type[] oneOfEachAssembly =
            [typeof(Limits), typeof(Bundle), typeof(IfcSchema), typeof(PackSources), typeof(PackCompiler), typeof(CompiledPacks)];
        var hash = new Crc64();
        foreach (var type in oneOfEachAssembly)
        {
            hash.Append(type.Module.ModuleVersionId.ToByteArray());
        }

        return Convert.ToHexStringLower(hash.GetCurrentHash());
    }

    // Decoding takes longer, and is needed only for a file that was saved in another form.
    private static bool AreSame(SourceFile file, BundledSource source) => file.Path == source.Path
        && (Encoding.UTF8.GetString(file.Content) == source.Text
            || SourceDecoder.Decode(file, new(Limits.Default))?.Content == source.Text);

    // A user's own folder goes before a shipped pack of its name.
    private PackFolder? FolderOf(string pack) => PackFolder.At(pack) is null
        ? PackFolder.In(shippedFolder).FirstOrDefault(each => each.FolderName.Equals(pack, StringComparison.OrdinalIgnoreCase))
        : PackFolder.In(shippedFolder).FirstOrDefault(each => each.Path == pack);

    private bool AreOnDisk(IGrouping<string, BundledSource> pack)
    {
        var folder = new PackFolder(Path.Combine(shippedFolder, pack.Key));
        var files = SourceReader.ReadFolder(folder.Path, Limits.Default);
        var sources = pack.OrderBy(source => source.Path, StringComparer.Ordinal).ToList();

        // A project file could lead the imports elsewhere.
        return !folder.ProjectFiles.Any() && files.Count == sources.Count && files.Zip(sources, AreSame).All(same => same);
    }
}
