using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;

namespace RuleCompiler.Ifc.Tests.Reading;

public class DamagedZipTests
{
    private const int SizeInDirectoryEntry = 24;

    private static readonly byte[] Wall = Encoding.UTF8.GetBytes(TestModel.Wrap("#1=IFCWALL('id',$,'North');"));

    [Fact]
    public void A_member_that_is_changed_but_still_valid_is_refused()
    {
        var zip = Zips.Of(CompressionLevel.NoCompression, Wall);
        zip[zip.AsSpan().IndexOf("North"u8)] = (byte)'F';

        Assert.Contains("'0.ifc' does not match its checksum", Refusal(zip));
    }

    [Fact]
    public void Members_that_add_up_past_the_limit_are_refused_before_they_are_unpacked() => Assert.Contains(
        "RULEC_MAX_MODEL_MB", Refusal(Declaring(3u << 30, Zips.Of(CompressionLevel.Fastest, Wall, Wall, Wall))));

    [Fact]
    public void A_member_is_not_unpacked_past_the_size_that_it_declares() =>
        Assert.Contains("the zip is damaged", Refusal(Declaring(20, Zips.Of(CompressionLevel.Fastest, Wall))));

    private static byte[] Declaring(uint size, byte[] zip)
    {
        for (var rest = zip.AsSpan(); rest.IndexOf("PK\u0001\u0002"u8) is >= 0 and var entry;)
        {
            rest = rest[(entry + SizeInDirectoryEntry)..];
            BinaryPrimitives.WriteUInt32LittleEndian(rest, size);
        }

        return zip;
    }

    private static string Refusal(byte[] zip) => Assert.Throws<RuleCompilerException>(() => Facts.Of(zip)).Message;
}
