using RuleCompiler.Bundles;
using RuleCompiler.Emit;
using RuleCompiler.Language.Sources;

namespace RuleCompiler;

/// <summary>Compiles a rule pack from texts in memory. It reads and writes no file.</summary>
public static class Compiler
{
    private const string NameWithoutManifest = "Rules";

    /// <summary>Compiles a pack. A mistake in its texts gives a diagnostic, and no exception.</summary>
    /// <param name="files">
    /// The text of each rule file, map and IDS file by its path in the pack, such as <c>rules/doors.snl</c>. Without a
    /// <c>pack.yaml</c> among them, the pack is called Rules and imports Core.
    /// </param>
    /// <param name="imports">The packs that <c>pack.yaml</c> imports. Core is built in.</param>
    /// <param name="limits"><see cref="Limits.Default"/> if null. The environment is not read.</param>
    /// <exception cref="RuleCompilerException">
    /// There is no file, a path is not that of a source, or two imports have the same name.
    /// </exception>
    public static CompiledPack Compile(
        IReadOnlyDictionary<string, string> files, IEnumerable<Bundle>? imports = null, Limits? limits = null)
    {
        ArgumentNullException.ThrowIfNull(files);
        var options = new CompileOptions { Limits = limits ?? Limits.Default };
        var result = PackCompiler.Compile(Sources(files, ByName(imports ?? [])), options);
        return new CompiledPack(result.Bundle, [.. result.Diagnostics.Select(diagnostic => new PackDiagnostic(diagnostic))]);
    }

    private static PackSources Sources(IReadOnlyDictionary<string, string> files, Dictionary<string, Bundle> imports)
    {
        if (files.Count == 0)
        {
            throw new RuleCompilerException("A pack needs at least one file.");
        }

        PackSources? FindImport(string name) => imports.TryGetValue(name, out var bundle) ? PackSources.FromBundle(bundle) : null;

        var sources = files.Select(file => Source(file.Key, file.Value)).ToList();
        return new PackSources(NameWithoutManifest, sources, FindImport) { KnownPacks = () => imports.Keys };
    }

    // A file that was passed in is meant to count, so one that a folder's reader would skip is refused.
    private static SourceFile Source(string path, string text)
    {
        var isRelative = !path.Split('/').Contains("") && !path.AsSpan().ContainsAny('\\', ':');
        if (!isRelative || !PackSources.IsSource(path))
        {
            throw new RuleCompilerException(
                $"'{path}' is not the path of a pack's source. That is relative, has forward slashes, ends in .snl, .ids, "
                + ".yaml or .yml, and is neither hidden nor under tests, bin or obj.");
        }

        return SourceFile.FromText(path, text);
    }

    private static Dictionary<string, Bundle> ByName(IEnumerable<Bundle> imports)
    {
        var byName = new Dictionary<string, Bundle>(StringComparer.OrdinalIgnoreCase);
        foreach (var bundle in imports)
        {
            if (!byName.TryAdd(bundle.Name, bundle))
            {
                throw new RuleCompilerException($"Two of the imports are called {bundle.Name}. Pass only one.");
            }
        }

        return byName;
    }
}
