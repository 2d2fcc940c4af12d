using System.IO.Compression;
using System.Text;

namespace RuleCompiler.Ifc.Tests.Reading;

/// <summary>Makes zips that are the same bytes in every run.</summary>
internal static class Zips
{
    /// <summary>The members are named <c>0.ifc</c>, <c>1.ifc</c> and so on.</summary>
    public static byte[] Of(CompressionLevel level, params byte[][] members) =>
        Of(level, members.Select((content, index) => ($"{index}.ifc", content)));

    public static byte[] Of(params (string Name, string Text)[] members) =>
        Of(CompressionLevel.Fastest, members.Select(member => (member.Name, Encoding.UTF8.GetBytes(member.Text))));

    private static byte[] Of(CompressionLevel level, IEnumerable<(string Name, byte[] Content)> members)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in members)
            {
                var entry = zip.CreateEntry(name, level);
                entry.LastWriteTime = new(2020, 1, 1, 0, 0, 0, TimeSpan.Zero);
                using var member = entry.Open();
                member.Write(content);
            }
        }

        return bytes.ToArray();
    }
}
