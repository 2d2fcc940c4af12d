namespace RuleCompiler.Files;

/// <summary>
/// Does for <c>*</c> and <c>?</c> what a Unix shell does, since the shells of Windows and project files do not.
/// </summary>
internal static class Wildcards
{
    private static readonly EnumerationOptions Options = new() { MatchCasing = MatchCasing.CaseInsensitive };

    /// <exception cref="RuleCompilerException">A pattern matches nothing.</exception>
    public static List<string> Expand(IEnumerable<string> paths) => [.. paths.SelectMany(ExpandOne)];

    private static bool IsPattern(string path) => path.AsSpan(Path.GetPathRoot(path)?.Length ?? 0).ContainsAny('*', '?');

    private static List<string> ExpandOne(string path)
    {
        if (!IsPattern(path) || Path.Exists(path))
        {
            return [path];
        }

        var found = Matches(path).Order(StringComparer.Ordinal).ToList();
        return found.Count > 0 ? found : throw new RuleCompilerException($"{path}: no file matches this.");
    }

    private static IEnumerable<string> Matches(string path)
    {
        var parent = Path.GetDirectoryName(path) ?? "";
        return
            from folder in IsPattern(parent) ? Matches(parent) : [parent]
            let opened = folder.Length == 0 ? "." : folder
            where Directory.Exists(opened)
            from entry in Directory.EnumerateFileSystemEntries(opened, Path.GetFileName(path), Options)
            select Path.Combine(folder, Path.GetFileName(entry));
    }
}
