using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using RuleCompiler.Tool.Tests.Support;
using Xunit.Abstractions;

namespace RuleCompiler.Tool.Tests;

public sealed partial class DamagedBundleTests(ITestOutputHelper output) : DamageWorkspace(output)
{
    private const string Manifest = "manifest.json";

    private static readonly string Bundle = Repository.PathOf("tests/RuleCompiler.Tool.Tests/Released/format-1/rules.spl");
    private static readonly Mutator Texts = new(Word(), "(", "{", "[", "\"", "!", "OPTIONAL {", "9");

    [Fact]
    public Task A_damaged_bundle_is_run_or_refused() => Survive(
        random =>
        {
            var entries = Entries();
            var name = random.Next(4) == 0 ? "rules.nupkg" : "rules.spl";
            var breaksZip = random.Next(4) == 0;
            var bytes = Zip(breaksZip ? entries : Damaged(entries, random), random);
            bytes = name == "rules.spl" ? bytes : Zip(new() { ["rules/rules.spl"] = bytes }, random);
            File.WriteAllBytes(PathOf(name), breaksZip ? Scrambled(bytes, random) : bytes);
            return CommandFor(PathOf(name), random);
        },
        areQueriesOurs: false);

    [Theory]
    [InlineData("sources/Released/../../../evil.snl")]
    [InlineData("sources\\..\\..\\evil.snl")]
    [InlineData("/tmp/evil.snl")]
    [InlineData("C:/evil.snl")]
    public void A_path_that_leads_out_of_a_bundle_is_refused(string path)
    {
        var entries = Entries();
        entries[path] = "There is a Door."u8.ToArray();

        Show(Rehashed(entries)).ShouldBeRefused(path, "leads out");
    }

    [Theory]
    [InlineData("rules.spl", "plan.txt")]
    [InlineData("rules.nupkg", "rules/rules.spl")]
    public void A_zip_that_unpacks_past_the_limit_is_refused_unread(string name, string entry)
    {
        using (var zip = ZipFile.Open(PathOf(name), ZipArchiveMode.Create))
        {
            using var content = zip.CreateEntry(entry, CompressionLevel.Fastest).Open();
            var megabyte = new byte[1 << 20];
            Enumerable.Range(0, 129).ToList().ForEach(_ => content.Write(megabyte));
        }

        Rulec("show", PathOf(name)).ShouldBeRefused(name, "RULEC_MAX_BUNDLE_MB");
    }

    [Fact]
    public void A_changed_byte_in_the_manifest_is_noticed()
    {
        var bytes = File.ReadAllBytes(Bundle);
        bytes[bytes.AsSpan().IndexOf("A living room"u8)] = (byte)'a';
        File.WriteAllBytes(PathOf("rules.spl"), bytes);

        Rulec("show", PathOf("rules.spl")).ShouldBeRefused("manifest.json does not match its checksum");
    }

    [Theory]
    [InlineData(Manifest, "\"parts\":[{", "\"parts\":[null,{", "an empty entry")]
    [InlineData(Manifest, "\"id\":\"doors-2\"", "\"id\":\"doors-1\"", "given twice")]
    [InlineData(Manifest, "\"findings\":\"queries/doors-2.rq\"", "\"findings\":\"queries/doors-1.rq\"", "wrong queries")]
    [InlineData(Manifest, "\"kind\":\"Some\"", "\"kind\":\"None\"", "wrong queries")]
    [InlineData("plan.txt", "Door Window 0", "Door Window NaN", "unknown line")]
    [InlineData("plan.txt", "near distance", "near 9", "unknown line")]
    public void What_no_compiler_writes_is_refused_though_its_hashes_match(string entry, string old, string odd, string cause)
    {
        var entries = Entries();
        var text = Encoding.UTF8.GetString(entries[entry]);
        entries[entry] = Encoding.UTF8.GetBytes(text.Replace(old, odd, StringComparison.Ordinal));

        Show(Rehashed(entries)).ShouldBeRefused("is damaged", cause);
    }

    private static Dictionary<string, byte[]> Entries()
    {
        using var zip = ZipFile.OpenRead(Bundle);
        return zip.Entries.ToDictionary(entry => entry.FullName, entry =>
        {
            using var reader = new BinaryReader(entry.Open());
            return reader.ReadBytes((int)entry.Length);
        });
    }

    private static Dictionary<string, byte[]> Damaged(Dictionary<string, byte[]> entries, Random random)
    {
        var name = Pick(random, Manifest, Manifest, "plan.txt", Pick(random, [.. entries.Keys]), Pick(random, [.. entries.Keys]));
        var text = Encoding.UTF8.GetString(entries[name]);
        var damaged = name == Manifest && random.Next(4) > 0 ? Grafted(text, random) : Texts.Mutate(text, random);
        entries[name] = Encoding.UTF8.GetBytes(damaged);
        return name == Manifest ? entries : Rehashed(entries);
    }

    /// <summary>Replaces one value of the JSON, and leaves its syntax whole.</summary>
    private static string Grafted(string json, Random random)
    {
        static IEnumerable<JsonNode> Inside(JsonNode node) => (node switch
        {
            JsonObject members => members.Where(member => member.Key != "hashes").Select(member => member.Value!),
            JsonArray items => items.OfType<JsonNode>(),
            _ => [],
        }).SelectMany(child => Inside(child).Prepend(child));

        var root = JsonNode.Parse(json)!;
        List<JsonNode> nodes = [.. Inside(root)];
        var target = Pick(random, nodes);
        var alike = Pick(random, nodes.FindAll(node => node.GetValueKind() == target.GetValueKind())).ToJsonString();
        target.ReplaceWith(JsonNode.Parse(Pick(random, alike, alike, alike, "null", "[]", "{}", "\"\"", "-1", "0", "1e308")));
        return root.ToJsonString();
    }

    private static Dictionary<string, byte[]> Rehashed(Dictionary<string, byte[]> entries)
    {
        var manifest = JsonNode.Parse(entries[Manifest])!;
        foreach (var (name, content) in entries.Where(entry => entry.Key != Manifest))
        {
            manifest["hashes"]![name] = Convert.ToHexStringLower(SHA256.HashData(content));
        }

        return new(entries) { [Manifest] = Encoding.UTF8.GetBytes(manifest.ToJsonString()) };
    }

    private static byte[] Zip(Dictionary<string, byte[]> entries, Random random)
    {
        using var stream = new MemoryStream();
        using (var zip = new ZipArchive(stream, ZipArchiveMode.Create))
        {
            var level = Pick(random, CompressionLevel.NoCompression, CompressionLevel.Fastest);
            foreach (var (name, content) in entries)
            {
                using var entry = zip.CreateEntry(name, level).Open();
                entry.Write(content);
            }
        }

        return stream.ToArray();
    }

    /// <summary>Aims at the zip's headers, as a change anywhere else only fails a hash.</summary>
    private static byte[] Scrambled(byte[] zip, Random random)
    {
        List<int> headers = [.. Enumerable.Range(0, zip.Length - 2).Where(i => zip.AsSpan(i) is [0x50, 0x4B, < 9, ..])];
        for (var edits = random.Next(1, 4); edits > 0; edits--)
        {
            var start = Math.Min(Pick(random, Pick(random, headers), headers[^1]) + random.Next(50), zip.Length - 1);
            var field = zip.AsSpan(start, Math.Min(Pick(random, 1, 2, 4), zip.Length - start));
            field.Fill(Pick(random, (byte)0, (byte)0xFF, (byte)random.Next(256)));
        }

        return random.Next(10) == 0 ? zip[..random.Next(zip.Length)] : zip;
    }

    private Outcome Show(Dictionary<string, byte[]> entries)
    {
        File.WriteAllBytes(PathOf("rules.spl"), Zip(entries, new(0)));
        return Rulec("show", PathOf("rules.spl"));
    }

    [GeneratedRegex(@"[?\w:.]+|[<>=]+")]
    private static partial Regex Word();
}
