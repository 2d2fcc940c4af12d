namespace RuleCompiler;

internal static class InputFile
{
    /// <summary>Runs what reads a file, and turns a failure of the file system into an error that names the file.</summary>
    public static T Reading<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            var cause = e is FileNotFoundException or DirectoryNotFoundException ? "there is no such file." : e.Message;
            throw new RuleCompilerException($"{path}: {cause}", e);
        }
    }
}
