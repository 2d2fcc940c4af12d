namespace RuleCompiler.Files;

/// <summary>Tells one state of a file from another without opening it, which for a pipe would block or use it up.</summary>
/// <param name="FullPath">Where the content lies, after any symbolic links.</param>
/// <param name="Length">In bytes.</param>
/// <param name="Written">In UTC.</param>
internal sealed record FileStamp(string FullPath, long Length, DateTime Written)
{
    /// <summary>Null unless the path leads to a file with content. Pipes and devices have no length, and so give null.</summary>
    public static FileStamp? Of(string path)
    {
        try
        {
            return new FileInfo(RealPath.Of(path)) is { Exists: true, Length: > 0 } file
                ? new(file.FullName, file.Length, file.LastWriteTimeUtc)
                : null;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return null;
        }
    }

    /// <summary>
    /// Whether two paths lead to one file. Nothing says whether a folder ignores case, but its answers for both spellings do.
    /// </summary>
    public static bool AreOfOneFile(string one, string other) => Of(one) is { } first && Of(other) is { } second
        && first with { FullPath = second.FullPath } == second && FileNames.AreAlike(first.FullPath, second.FullPath);
}
