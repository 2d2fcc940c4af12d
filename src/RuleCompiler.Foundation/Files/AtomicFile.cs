namespace RuleCompiler.Files;

/// <summary>Writes a file whole or not at all: the content gets its name only once it is complete.</summary>
internal static class AtomicFile
{
    /// <summary>Refuses what is plainly no place for an output, so that a command can do so before its work.</summary>
    public static void EnsureReplaceable(string path, params IEnumerable<string?> inputs)
    {
        if (ObstacleTo(path, inputs) is { } cause)
        {
            throw new RuleCompilerException($"{path}: cannot be written, as {cause}.");
        }
    }

    public static T Write<T>(string path, Func<Stream, T> write)
    {
        T result = default!;
        Write(path, stream => { result = write(stream); });
        return result;
    }

    public static void Write(string path, Action<Stream> write)
    {
        EnsureReplaceable(path);

        // A rename is atomic only within one file system, so the draft lies beside its target.
        var target = RealPath.Of(path);
        var folder = Path.GetDirectoryName(target)!;
        var draft = Path.Combine(folder, $".rulec-{Path.GetRandomFileName()}");
        using var guard = Interruptions.Guard(() => File.Delete(draft));
        try
        {
            Directory.CreateDirectory(folder);

            // Without FileShare.Delete, Windows would not let the guard remove the open draft.
            using (var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, 1 << 16))
            {
                KeepPermissions(target, draft);
                write(stream);
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, target, overwrite: true);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            var cause = e.Message.Replace(draft, path, StringComparison.Ordinal);
            throw new RuleCompilerException($"{path}: cannot be written. {cause}", e);
        }
        finally
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }
        }
    }

    private static string? ObstacleTo(string path, IEnumerable<string?> inputs)
    {
        if (OperatingSystem.IsWindows() && FileNames.ObjectionOfWindows(path[Path.GetPathRoot(path)!.Length..]) is { } objection)
        {
            return objection;
        }

        var target = new FileInfo(RealPath.Of(path));
        bool IsAnInput() => inputs.OfType<string>().Any(input => FileStamp.AreOfOneFile(path, input));

        return target switch
        {
            _ when Directory.Exists(path) => "a folder has that name",
            _ when FileAbove(path) is { } file => $"{file} is not a folder",
            { Exists: true, IsReadOnly: true } => "it is read-only",
            { Exists: true, Length: 0 } when !IsPlainFile(target) => "it is a pipe, a device or not yours to change",
            _ when IsAnInput() => "it is also an input",
            { Exists: true } when IsLocked(target) => "another program has it open",
            _ => null,
        };
    }

    private static string? FileAbove(string path)
    {
        var folder = Path.GetDirectoryName(path);
        if (string.IsNullOrEmpty(folder))
        {
            return null;
        }

        return File.Exists(folder) ? folder : FileAbove(folder);
    }

    // .NET shows pipes and devices as empty files, but only a real one can be cut to a length.
    private static bool IsPlainFile(FileInfo empty)
    {
        try
        {
            using var stream = empty.Open(FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite);
            stream.SetLength(stream.Length);
            return true;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            return false;
        }
    }

    // A spreadsheet keeps the last report open, and Windows would say so only once the check is done.
    private static bool IsLocked(FileInfo file)
    {
        try
        {
            using var stream = file.Open(FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite | FileShare.Delete);
            return false;
        }
        catch (Exception e) when (e is UnauthorizedAccessException or FileNotFoundException)
        {
            // Replacing it needs only the right to its folder.
            return false;
        }
        catch (IOException)
        {
            return true;
        }
    }

    // A report that only its owner could read must not become public by being written again.
    private static void KeepPermissions(string old, string draft)
    {
        if (!OperatingSystem.IsWindows() && File.Exists(old) && File.GetUnixFileMode(old) is var mode
            && mode != File.GetUnixFileMode(draft))
        {
            File.SetUnixFileMode(draft, mode);
        }
    }
}
