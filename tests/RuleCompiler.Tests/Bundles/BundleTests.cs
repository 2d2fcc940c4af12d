using System.IO.Compression;
using System.Text;
using RuleCompiler.Bundles;
using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Emit;
using RuleCompiler.Language.Sources;
using RuleCompiler.Tests.Support;

namespace RuleCompiler.Tests.Bundles;

public sealed class BundleTests
{
    private const string Rules = "Item 7/2 \"Daylight.\" warning\n  If Bedroom Has Door Then Door its OverallWidth > 1 m.\n";

    private readonly Bundle _bundle = TestPack.Of(Rules).Compile();

    [Fact]
    public void A_bundle_is_read_back_whole()
    {
        var loaded = Load(_bundle.Bytes());

        var rule = Assert.Single(loaded.Rules);
        Assert.Equal(
            ("7/2-1", "Daylight.", Severity.Warning, _bundle.Rules[0].Sparql), (rule.Id, rule.Text, rule.Severity, rule.Sparql));
        Assert.Equal(_bundle.Bytes(), PackSources.FromBundle(loaded).Compile().Bytes());
    }

    [Fact]
    public void Line_ends_and_the_order_of_files_do_not_change_the_bytes()
    {
        var windows = TestPack.Of(Rules.ReplaceLineEndings("\r\n"));

        Assert.Equal(_bundle.Bytes(), (windows with { Files = [.. windows.Files.Reverse()] }).Compile().Bytes());
    }

    [Fact]
    public void No_two_ids_share_the_name_of_a_file() =>
        Assert.NotEqual(BundleAssembler.FileName("a 14"), BundleAssembler.FileName("a\u2014"));

    [Fact]
    public void An_id_too_long_for_a_zip_is_refused()
    {
        var bundle = TestPack.Of($"Item {new string('a', 70_000)}\n  There is a Door.").Compile();

        Assert.Contains("too long", Assert.Throws<RuleCompilerException>(bundle.Bytes).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_plan_holds_only_what_the_rules_read()
    {
        var bundle = TestPack.Of("If Space Has Door and Space its roomName exists Then Door its OverallWidth > 1 m.").Compile();

        Assert.Equal(
            "class Door\n  value attr:OverallWidth\nclass Space\n  value attr:LongName\n  value attr:Name\n"
            + "edge hasBoundaryElement\nnear boundary Space Door 0\n",
            PlanText.Print(Load(bundle.Bytes()).Plan));
    }

    [Theory]
    [InlineData("queries/7%2F2-1.rq", "?door", "?wall", "queries/7%2F2-1.rq does not match its hash")]
    [InlineData("manifest.json", "\"format\":1", "\"format\":2", "has format 2")]
    [InlineData("manifest.json", "\"rules\":", "\"rulez\":", "is damaged")]
    public void A_changed_bundle_is_refused_with_the_cause(string entry, string old, string replacement, string cause)
    {
        using var stream = new MemoryStream();
        stream.Write(_bundle.Bytes());
        using (var zip = new ZipArchive(stream, ZipArchiveMode.Update, leaveOpen: true))
        {
            using var content = zip.GetEntry(entry)!.Open();
            using var reader = new StreamReader(content);
            var changed = reader.ReadToEnd().Replace(old, replacement, StringComparison.Ordinal);
            content.SetLength(0);
            content.Write(Encoding.UTF8.GetBytes(changed));
        }

        Assert.Contains(cause, Refusal(stream.ToArray()), StringComparison.Ordinal);
    }

    [Fact]
    public void A_bundle_that_was_cut_short_is_refused() =>
        Assert.Contains("cut short", Refusal(_bundle.Bytes()[..500]), StringComparison.Ordinal);

    [Theory]
    [InlineData("Mech. Data", "Fire-proof 2")]
    [InlineData("1st_x0041_", " 防火>")]
    public void Any_name_of_a_property_survives_in_its_predicate(string set, string name)
    {
        var source = ValueSource.Property(set, name);

        Assert.Equal(source, ValueSource.FromIri(source.Iri));
        Assert.Matches(@"^prop:[A-Za-z_][A-Za-z0-9_.-]*$", Namespaces.Shorten(source.Iri));
    }

    private static string Refusal(byte[] bytes) => Assert.Throws<RuleCompilerException>(() => Load(bytes)).Message;

    private static Bundle Load(byte[] bytes) => Bundle.Load(new MemoryStream(bytes), "test.spl");
}
