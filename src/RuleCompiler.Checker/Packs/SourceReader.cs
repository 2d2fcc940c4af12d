using RuleCompiler.Packs;

namespace RuleCompiler.Checker.Packs;

/// <summary>Reads rule and map files from disk, for a compiler that touches none.</summary>
internal static class SourceReader
{
    /// <summary>Diagnostics name each file from <paramref name="folder"/> as it was given, so that editors can open it.</summary>
    public static List<SourceFile> ReadFolder(string folder) => InputFile.Reading(folder, () =>
        SourcePaths(new DirectoryInfo(folder), "", [Path.GetFullPath(folder)])
            .Order(StringComparer.Ordinal)
            .Select(path => Read(Path.Combine(folder, path.Replace('/', Path.DirectorySeparatorChar)), path))
            .ToList());

    public static SourceFile ReadFile(string path) => Directory.Exists(path)
        ? throw new RuleCompilerException($"{path}: this is a folder, but a file is needed.")
        : Read(path, Path.GetFileName(path));

    private static SourceFile Read(string path, string pathInPack) => InputFile.Reading(path, () =>
    {
        using var file = File.OpenRead(path);
        using var content = new MemoryStream();

        // A pipe or a device does not say how long it is.
        var (buffer, limit) = (new byte[1 << 14], Limits.SourceMegabytes.Value << 20);
        while (file.Read(buffer) is > 0 and var length)
        {
            if ((file.CanSeek && file.Length > limit) || content.Length + length > limit)
            {
                throw new RuleCompilerException($"{path}: the file is larger than {Limits.SourceMegabytes.Describe("MB")}.");
            }

            content.Write(buffer, 0, length);
        }

        return new SourceFile(pathInPack, content.ToArray(), path);
    });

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
