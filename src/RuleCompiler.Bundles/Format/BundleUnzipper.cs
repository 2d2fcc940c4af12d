using System.IO.Compression;
using System.IO.Hashing;

namespace RuleCompiler.Bundles.Format;

/// <summary>Unpacks a bundle's zip into memory. Nothing is ever written to disk.</summary>
internal static class BundleUnzipper
{
    /// <exception cref="InvalidDataException">The zip is damaged.</exception>
    public static OrderedDictionary<string, BundleEntry> Unzip(Stream stream, string name, Limits limits)
    {
        using var zip = Open(stream);
        var files = zip.Entries.Where(entry => !entry.FullName.EndsWith('/')).ToList();
        var room = limits.BundleMegabytes.Value << 20;
        foreach (var file in files)
        {
            room -= file.Length;
            if (room < 0 || file.Length < 0 || file.Length > Array.MaxLength)
            {
                var limit = limits.BundleMegabytes.Describe("MB");
                throw new RuleCompilerException($"{name}: the bundle unpacks to more than {limit}.");
            }
        }

        var entries = new OrderedDictionary<string, BundleEntry>();
        foreach (var file in files)
        {
            if (!entries.TryAdd(file.FullName, Read(file)))
            {
                throw new InvalidDataException($"it holds {file.FullName} twice.");
            }
        }

        return entries;
    }

    private static ZipArchive Open(Stream stream)
    {
        try
        {
            return new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
        }
        catch (InvalidDataException e)
        {
            throw new InvalidDataException("it is not a zip file, or was cut short.", e);
        }
    }

    private static BundleEntry Read(ZipArchiveEntry file)
    {
        // Recompiling would carry such a path into a bundle of ours, which someone may unzip.
        var folders = file.FullName.Split('/', '\\');
        if (folders is ["" or [_, ':'], ..] || folders.Contains(".."))
        {
            throw new InvalidDataException($"the path {file.FullName} leads out of it.");
        }

        var content = new byte[file.Length];
        using var source = file.Open();
        source.ReadExactly(content);

        // The manifest holds the hashes of the other entries, and only this checksum covers the manifest itself.
        return file.FullName != BundleLayout.Manifest || Crc32.HashToUInt32(content) == file.Crc32
            ? new(file.FullName, content)
            : throw new InvalidDataException($"{file.FullName} does not match its checksum.");
    }
}
