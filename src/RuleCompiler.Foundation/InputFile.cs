namespace RuleCompiler;

internal static class InputFile
{
    /// <summary>The whole of a file that people write: rules, a map, an IDS file or a schema.</summary>
    public static byte[] ReadSource(string path, Limits limits) => Reading(path, () =>
    {
        using var file = File.OpenRead(path);
        using var content = new MemoryStream();

        // A pipe or a device does not say how long it is.
        var limit = limits.SourceMegabytes.Value << 20;
        var buffer = new byte[1 << 14];
        while (file.Read(buffer) is > 0 and var length)
        {
            if ((file.CanSeek && file.Length > limit) || content.Length + length > limit)
            {
                throw new RuleCompilerException($"{path}: the file is larger than {limits.SourceMegabytes.Describe("MB")}.");
            }

            content.Write(buffer, 0, length);
        }

        return content.ToArray();
    });

    /// <summary>Runs what reads a file, and turns a failure of the file system into an error that names the file.</summary>
    public static T Reading<T>(string path, Func<T> read, bool isFile = true)
    {
        try
        {
            return read();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            var cause = e switch
            {
                FileNotFoundException or DirectoryNotFoundException => "there is no such file.",
                UnauthorizedAccessException when Directory.Exists(path) && isFile => "this is a folder, but a file is needed.",
                _ => e.Message,
            };
            throw new RuleCompilerException($"{path}: {cause}", e);
        }
    }
}
