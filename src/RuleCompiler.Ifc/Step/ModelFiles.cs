using System.IO.Compression;
using System.IO.Hashing;
using System.Text;

namespace RuleCompiler.Ifc.Step;

/// <summary>
/// Turns what a user hands in to mapped, ASCII-compatible text. Zip members, pipes and UTF-16 go through a temporary file,
/// so that they take no more memory than a plain model.
/// </summary>
internal sealed class ModelFiles(Limits limits)
{
    private const int SniffLength = 256;

    /// <summary>Hands over each model in a file, with its member's name if a zip holds several.</summary>
    public void Open(string path, Action<MappedText, string?> take, CancellationToken cancellation)
    {
        try
        {
            var file = OpenSeekable(path, cancellation);
            if (Head(file) is [(byte)'P', (byte)'K', < 9, < 9, ..])
            {
                OpenZip(file, path, take, cancellation);
            }
            else
            {
                take(Map(file, path, cancellation), null);
            }
        }
        catch (Exception e) when (e is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new RuleCompilerException($"{path}: the file does not exist.", e);
        }
        catch (InvalidDataException e)
        {
            throw new RuleCompilerException($"{path}: the zip is damaged, cut short or encrypted: {e.Message}", e);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new RuleCompilerException($"{path}: the file cannot be read: {e.Message}", e);
        }
    }

    private FileStream OpenSeekable(string path, CancellationToken cancellation)
    {
        if (path.Length == 0 || Directory.Exists(path))
        {
            throw new RuleCompilerException($"'{path}' is {(path.Length == 0 ? "an empty path" : "a folder")}, not an IFC file.");
        }

        var file = File.OpenRead(path);
        return file.CanSeek ? file : Spool(file, path, cancellation);
    }

    private void OpenZip(FileStream file, string path, Action<MappedText, string?> take, CancellationToken cancellation)
    {
        using var archive = file;
        using var zip = new ZipArchive(archive);
        var members = zip.Entries.Where(IsModel).OrderBy(member => member.FullName, StringComparer.Ordinal).ToList();
        if (members.Count == 0)
        {
            var isXml = zip.Entries.Any(member => member.Name.EndsWith(".ifcxml", StringComparison.OrdinalIgnoreCase));
            throw new RuleCompilerException(
                $"{path}: the zip holds {(isXml ? "ifcXML, which is not read; export it again as .ifc" : "no IFC file")}.");
        }

        long size = 0;
        foreach (var member in members)
        {
            // No member is unpacked past the length that it declares, so this refuses a zip before any work.
            CheckSize(member.Length, path);
            CheckSize(size += member.Length, path);
        }

        foreach (var member in members)
        {
            var memberPath = $"{path}/{member.FullName}";
            var text = Map(Unpack(member, memberPath, cancellation), memberPath, cancellation);
            take(text, members.Count > 1 ? member.FullName : null);
        }
    }

    // ZipArchive does not compare checksums, and a flipped bit can turn one valid number into another.
    private FileStream Unpack(ZipArchiveEntry member, string path, CancellationToken cancellation)
    {
        var checksum = new Crc32();
        var copy = Spool(member.Open(), path, cancellation, checksum);
        if (checksum.GetCurrentHashAsUInt32() != member.Crc32 || copy.Length != member.Length)
        {
            copy.Dispose();
            throw new InvalidDataException($"'{member.FullName}' does not match its checksum.");
        }

        return copy;
    }

    private static bool IsModel(ZipArchiveEntry member)
    {
        // macOS adds a "._" twin of each file, with the same extension.
        if (member.Name.StartsWith("._", StringComparison.Ordinal))
        {
            return false;
        }

        using var content = member.Open();
        return member.Name.EndsWith(".ifc", StringComparison.OrdinalIgnoreCase) || Head(content).IndexOf("ISO-10303-21;"u8) >= 0;
    }

    private MappedText Map(FileStream file, string path, CancellationToken cancellation)
    {
        try
        {
            CheckSize(file.Length, path);
            if (WideEncodings.Of(Head(file)) is { } encoding)
            {
                file = Spool(Encoding.CreateTranscodingStream(file, encoding, Encoding.UTF8), path, cancellation);
            }

            return file.Length > 0 ? new(file, path) : throw new RuleCompilerException($"{path}: the file is empty.");
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    private static ReadOnlySpan<byte> Head(Stream stream)
    {
        var head = new byte[SniffLength];
        var length = stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
        if (stream.CanSeek)
        {
            stream.Position = 0;
        }

        return head.AsSpan(0, length);
    }

    /// <summary>Copies a stream to a file that is deleted when it is closed, and disposes the stream.</summary>
    private FileStream Spool(Stream source, string path, CancellationToken cancellation, Crc32? checksum = null)
    {
        using var input = source;
        var copy = CreateTemporary();
        try
        {
            var buffer = new byte[1 << 20];
            while (input.Read(buffer) is > 0 and var length)
            {
                cancellation.ThrowIfCancellationRequested();
                CheckSize(copy.Position + length, path);
                checksum?.Append(buffer.AsSpan(0, length));
                copy.Write(buffer, 0, length);
            }

            copy.Position = 0;
            return copy;
        }
        catch
        {
            copy.Dispose();
            throw;
        }
    }

    // On Unix, DeleteOnClose needs a process that lives to close the file, but an open file needs no name.
    private static FileStream CreateTemporary()
    {
        var path = Path.GetTempFileName();
        var options = OperatingSystem.IsWindows() ? FileOptions.DeleteOnClose : FileOptions.None;
        var file = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.None, bufferSize: 0, options);
        if (options == FileOptions.None)
        {
            File.Delete(path);
        }

        return file;
    }

    private void CheckSize(long bytes, string path)
    {
        if (bytes > limits.ModelMegabytes.Value << 20)
        {
            throw new RuleCompilerException($"{path}: the model is larger than {limits.ModelMegabytes.Describe("MB")}.");
        }
    }
}
