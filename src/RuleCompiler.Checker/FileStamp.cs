namespace RuleCompiler.Checker;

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
            var file = new FileInfo(path);
            return (file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true))
                is FileInfo { Exists: true, Length: > 0 } target
                ? new(target.FullName, target.Length, target.LastWriteTimeUtc)
                : null;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return null;
        }
    }
}
