using System.IO.Compression;
using System.IO.Hashing;
using System.Text;

namespace RuleCompiler.Bundles.Format;

/// <summary>
/// Writes a zip with fixed dates. <c>ZipArchive</c> records the operating system, so its bytes differ between machines.
/// </summary>
internal static class ZipWriter
{
    private const uint LocalHeader = 0x04034b50;
    private const uint CentralHeader = 0x02014b50;
    private const uint End = 0x06054b50;
    private const uint Zip64End = 0x06064b50;
    private const uint Zip64Locator = 0x07064b50;
    private const ushort Version = 20;
    private const ushort Zip64Version = 45;
    private const ushort Stored = 0;
    private const ushort Deflated = 8;
    private const ushort Utf8Names = 1 << 11;
    private const ushort FirstOfJanuary1980 = (1 << 5) | 1;

    /// <param name="stream">It is left open.</param>
    /// <param name="entries">Each is written before the next is asked for.</param>
    /// <param name="compress">The compressor may give other bytes in another version of .NET, so bundles do without.</param>
    public static void Write(Stream stream, IEnumerable<BundleEntry> entries, bool compress = false)
    {
        using var writer = new BinaryWriter(stream, Encoding.UTF8, leaveOpen: true);
        using var directory = new MemoryStream();
        using var directoryWriter = new BinaryWriter(directory);
        var offset = 0u;
        var count = 0;
        foreach (var entry in entries)
        {
            var name = Encoding.UTF8.GetBytes(entry.Name);
            if (name.Length > ushort.MaxValue)
            {
                throw new RuleCompilerException($"The id or path in {entry.Name[..60]}... is too long for a bundle.");
            }

            var method = compress && entry.Content.Length > 0 ? Deflated : Stored;
            var data = method == Deflated ? Deflate(entry.Content) : entry.Content;
            var description = Describe(entry.Content, method, data.Length, name.Length);
            writer.Write(LocalHeader);
            writer.Write(description);
            writer.Write(name);
            writer.Write(data);

            directoryWriter.Write(CentralHeader);
            directoryWriter.Write(Version);
            directoryWriter.Write(description);
            directoryWriter.Write(new byte[10]); // no comment, first disk, no attributes
            directoryWriter.Write(offset);
            directoryWriter.Write(name);
            offset = checked(offset + (uint)(sizeof(uint) + description.Length + name.Length + data.Length));
            count++;
        }

        writer.Write(directory.ToArray());
        WriteEnd(writer, count, (uint)directory.Length, offset);
    }

    private static byte[] Deflate(byte[] content)
    {
        using var packed = new MemoryStream();
        using (var packer = new DeflateStream(packed, CompressionLevel.Fastest))
        {
            packer.Write(content);
        }

        return packed.ToArray();
    }

    /// <summary>The fields that the local and the central header share.</summary>
    private static byte[] Describe(byte[] content, ushort method, int dataLength, int nameLength)
    {
        using var fields = new MemoryStream();
        using var writer = new BinaryWriter(fields);
        writer.Write(Version);
        writer.Write(Utf8Names);
        writer.Write(method);
        writer.Write((ushort)0); // midnight
        writer.Write(FirstOfJanuary1980);
        writer.Write(Crc32.HashToUInt32(content));
        writer.Write(dataLength);
        writer.Write(content.Length);
        writer.Write((ushort)nameLength);
        writer.Write((ushort)0); // no extra fields
        return fields.ToArray();
    }

    private static void WriteEnd(BinaryWriter writer, int count, uint directoryLength, uint directoryOffset)
    {
        if (count >= ushort.MaxValue)
        {
            writer.Write(Zip64End);
            writer.Write(44L); // the length of the rest of this record
            writer.Write(Zip64Version);
            writer.Write(Zip64Version);
            writer.Write(0L); // one disk
            writer.Write((long)count);
            writer.Write((long)count);
            writer.Write((long)directoryLength);
            writer.Write((long)directoryOffset);
            writer.Write(Zip64Locator);
            writer.Write(0u);
            writer.Write((long)directoryOffset + directoryLength);
            writer.Write(1u);
        }

        var shortCount = (ushort)Math.Min(count, ushort.MaxValue);
        writer.Write(End);
        writer.Write(0u); // one disk
        writer.Write(shortCount);
        writer.Write(shortCount);
        writer.Write(directoryLength);
        writer.Write(directoryOffset);
        writer.Write((ushort)0); // no comment
    }
}
