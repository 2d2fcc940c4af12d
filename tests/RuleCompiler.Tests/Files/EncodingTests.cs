using System.Text;
using RuleCompiler.Language.Sources;
using RuleCompiler.Tests.Support;

namespace RuleCompiler.Tests.Files;

public sealed class EncodingTests
{
    private const string Manifest = "name: Test\nversion: 1.0.0\ntitle: Für Küchen\n";
    private const string Rules = "Item 1 \"Küchen sind groß.\"\n  Every Küche its Fläche >= 8 m².\n";
    private const string Map = """
        concepts:
          Küche: { is: Space, where: its LongName contains "Küche" }
        properties:
          Fläche: { unit: m², from: Maße.Fläche }
        """;

    private static readonly Dictionary<string, Func<string, byte[]>> Savers = new()
    {
        ["UTF-8 with a mark"] = text => Encoding.UTF8.GetBytes('\uFEFF' + text),
        ["UTF-16 with a mark"] = text => Encoding.Unicode.GetBytes('\uFEFF' + text),
        ["UTF-16 without a mark"] = Encoding.Unicode.GetBytes,
        ["big-endian UTF-16"] = text => Encoding.BigEndianUnicode.GetBytes('\uFEFF' + text),
        ["UTF-32"] = text => Encoding.UTF32.GetBytes('\uFEFF' + text),
        ["CRLF"] = text => Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\r\n")),
        ["CR"] = text => Encoding.UTF8.GetBytes(text.ReplaceLineEndings("\r")),
        ["decomposed accents"] = text => Encoding.UTF8.GetBytes(text.Replace("ü", "u\u0308", StringComparison.Ordinal)),
        ["soft hyphens"] = text => Encoding.UTF8.GetBytes(text.Replace("Kü", "Kü\u00AD", StringComparison.Ordinal)),
        ["direction marks"] = text => Encoding.UTF8.GetBytes(text.Replace("Flä", "\u200EFlä", StringComparison.Ordinal)),
    };

    public static TheoryData<string> Forms => [.. Savers.Keys];

    [Theory]
    [MemberData(nameof(Forms))]
    public void A_pack_gives_the_same_bundle_however_it_was_saved(string form) =>
        Assert.Equal(Saved(Encoding.UTF8.GetBytes).Compile().Bytes(), Saved(Savers[form]).Compile().Bytes());

    [Fact]
    public void Windows_1252_gives_the_same_bundle_and_a_warning_for_each_file()
    {
        var result = PackCompiler.Compile(Saved(Encoding.Latin1.GetBytes));

        Assert.Equal(["SNL0004", "SNL0004", "SNL0004"], result.Diagnostics.Select(diagnostic => diagnostic.Code));
        Assert.Equal(Saved(Encoding.UTF8.GetBytes).Compile().Bytes(), result.Bundle!.Bytes());
    }

    [Fact]
    public void A_stray_byte_does_not_garble_the_rest_of_a_UTF_8_file()
    {
        var mixed = Saved(text => [.. Encoding.UTF8.GetBytes('\uFEFF' + text), .. Encoding.Latin1.GetBytes("\n# café")]);

        Assert.Equal(Saved(text => Encoding.UTF8.GetBytes(text + "\n# café")).Compile().Bytes(), mixed.Compile().Bytes());
    }

    [Fact]
    public void Windows_1252_whose_only_high_byte_is_a_soft_hyphen_is_read()
    {
        var pack = new PackSources("Test", [new("rules.snl", Encoding.Latin1.GetBytes("There is a Win\u00ADdow."))], _ => null);

        Assert.Equal("SNL0004", pack.OnlyDiagnostic().Code);
    }

    private static PackSources Saved(Func<string, byte[]> save) =>
        new("Test", [new("pack.yaml", save(Manifest)), new("rules.snl", save(Rules)), new("map.yaml", save(Map))], _ => null);
}
