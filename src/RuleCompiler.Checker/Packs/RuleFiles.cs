using RuleCompiler.Files;
using RuleCompiler.Language.Sources;

namespace RuleCompiler.Checker.Packs;

/// <summary>Finds the .snl files among some files and below some folders, which need not be packs.</summary>
internal static class RuleFiles
{
    /// <summary>Each file once. Other files are passed over with a note, as a wildcard brings them along.</summary>
    /// <exception cref="RuleCompilerException">A path does not exist, or there is no rule file at all.</exception>
    public static List<string> Find(IReadOnlyList<string> paths, Action<string> note)
    {
        List<string> found = [];
        foreach (var path in paths)
        {
            if (Directory.Exists(path))
            {
                found.AddRange(InputFile.Reading(path, () => Below(path).ToList(), isFile: false));
            }
            else if (!File.Exists(path))
            {
                throw new RuleCompilerException($"{path}: there is no such file or folder.");
            }
            else if (IsRuleFile(path))
            {
                found.Add(path);
            }
            else
            {
                note($"{path}: left as it is, since only .snl files are formatted.");
            }
        }

        return found.Count > 0
            ? [.. found.DistinctBy(RealPath.Of)]
            : throw new RuleCompilerException($"{string.Join(", ", paths)}: there is no .snl file here.");
    }

    public static bool IsRuleFile(string path) => path.EndsWith(".snl", StringComparison.OrdinalIgnoreCase);

    // What a link leads to may be another's, so it is rewritten only when it is named.
    private static IEnumerable<string> Below(string folder) =>
        from entry in new DirectoryInfo(folder).EnumerateFileSystemInfos().OrderBy(each => each.Name, StringComparer.Ordinal)
        where entry.LinkTarget is null && !PackSources.IsSkipped(entry.Name)
        let path = Path.Combine(folder, entry.Name)
        from file in entry is DirectoryInfo ? Below(path) : [path]
        where IsRuleFile(file)
        select file;
}
