using RuleCompiler.Files;
using RuleCompiler.Language.Sources;

namespace RuleCompiler.Checker.Packs;

/// <summary>Reads rule and map files from disk, for a compiler that touches none.</summary>
internal static class SourceReader
{
    /// <summary>Diagnostics name each file from <paramref name="folder"/> as it was given, so that editors can open it.</summary>
    public static List<SourceFile> ReadFolder(string folder, Limits limits)
    {
        List<string> Paths() => [.. SourcePaths(new DirectoryInfo(folder), "", [Path.GetFullPath(folder)])];

        return
        [
            .. InputFile.Reading(folder, Paths, isFile: false)
                .OrderBy(FileNames.Composed, StringComparer.Ordinal)
                .Select(path => Read(Path.Combine(folder, path.Replace('/', Path.DirectorySeparatorChar)), path, limits)),
        ];
    }

    public static SourceFile ReadFile(string path, Limits limits) => Read(path, Path.GetFileName(path), limits);

    private static SourceFile Read(string path, string pathInPack, Limits limits) =>
        new(FileNames.Composed(pathInPack), InputFile.ReadSource(path, limits), path);

    private static IEnumerable<string> SourcePaths(DirectoryInfo folder, string prefix, HashSet<string> visited)
    {
        foreach (var entry in folder.EnumerateFileSystemInfos())
        {
            var path = prefix + entry.Name;
            if (entry is not DirectoryInfo subfolder)
            {
                if (PackSources.IsSource(path))
                {
                    yield return path;
                }
            }
            else if (CanHoldSources(path) && visited.Add((subfolder.ResolveLinkTarget(true) ?? subfolder).FullName))
            {
                foreach (var source in SourcePaths(subfolder, path + "/", visited))
                {
                    yield return source;
                }
            }
        }
    }

    private static bool CanHoldSources(string folder) => PackSources.IsSource(folder + "/rules.snl");
}
