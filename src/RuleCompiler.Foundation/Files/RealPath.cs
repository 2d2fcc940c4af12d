namespace RuleCompiler.Files;

internal static class RealPath
{
    private const int MostLinks = 40;

    /// <summary>The full path with every symbolic link on the way followed. What it leads to need not exist.</summary>
    /// <exception cref="RuleCompilerException">The links form a cycle.</exception>
    public static string Of(string path)
    {
        var links = 0;
        return Follow(Path.GetFullPath(path));

        string Follow(string full)
        {
            if (Path.GetDirectoryName(full) is not { } parent)
            {
                return full;
            }

            var folder = Follow(parent);
            var file = new FileInfo(Path.Combine(folder, Path.GetFileName(full)));
            if (file.LinkTarget is not { } target)
            {
                return file.FullName;
            }

            return ++links <= MostLinks
                ? Follow(Path.GetFullPath(target, folder))
                : throw new RuleCompilerException($"{path}: its symbolic links form a cycle.");
        }
    }
}
