using RuleCompiler.Bundles.Plans;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Maps;
using RuleCompiler.Runtime.Dictionaries;

namespace RuleCompiler.Tests.Dictionaries;

public sealed class MatchingTests
{
    private static readonly NameMatcher Matcher = new(
    [
        .. Entries("""
            $compounds: false, $ignore: [room], office: Office, storage: Store, store: Store, bedroom: Bed, +-wc: Toilet,
            lift: Lift, motor room: Plant, living: Living, dining: Dining, en suite: Bath, balcony: Balcony, flat: [],
            type 1: Bed, type 2: Office
            """),
        .. Entries("""
            $head: first, $ignore: [raum, zimmer], +flur: Corridor, büro: Office, küche: Kitchen, lager: Store, -bad: Bath,
            wohnen: Living, kochen: Kitchen, wohnküche: [Living, Kitchen], wohnzimmer: Living, wohnung: [], esszimmer: Dining,
            =essen: Dining, ~eltern: Bed, konferenz: Meeting, abstellraum: Store, halle: Hall, kjøkken: Kitchen
            """),
        .. Entries("""
            $head: first, $compounds: false, cuisine: Kitchen, appartement: [], salle de bain: Bath, ufficio: Office,
            кладовая: Store, офиса: Office, с/у: Toilet, łazienka: Bath
            """),
        .. Entries("$ignore: [室, 东], 厨房: Kitchen, 阳台: Balcony, 办公: Office, 客厅: Living, バス: Bath, 침실: Bed"),
    ]);

    [Theory]
    [InlineData("OFFICE 2.14 North", "Office")]
    [InlineData("Ｏｆｆｉｃｅ１", "Office")]
    [InlineData("MasterBedroom", "Bed")]
    [InlineData("WCDamen", "Toilet")]
    [InlineData("W.C.", "Toilet")]
    [InlineData("En-suite", "Bath")]
    [InlineData("KUECHE", "Kitchen")]
    [InlineData("Kuche", "Kitchen")]
    [InlineData("Kjoekken", "Kitchen")]
    [InlineData("LAZIENKA", "Bath")]
    [InlineData("С/У", "Toilet")]
    [InlineData("ﾊﾞｽ", "Bath")]
    [InlineData("Type 2", "Office")]
    public void Spelling_makes_no_difference(string name, string kinds) => Assert.Equal(kinds, KindsOf(name));

    [Theory]
    [InlineData("Offices", "Office")]
    [InlineData("Balconies", "Balcony")]
    [InlineData("Flure", "Corridor")]
    [InlineData("Uffici", "Office")]
    [InlineData("Salles de bains", "Bath")]
    [InlineData("Abstellr.", "Store")]
    [InlineData("LIFT MOTOR RM", "Plant")]
    public void Plurals_and_abbreviations_are_read(string name, string kinds) => Assert.Equal(kinds, KindsOf(name));

    [Theory]
    [InlineData("Wohnungsflur", "Corridor")]
    [InlineData("Küchenlager", "Store")]
    [InlineData("Gästebad", "Bath")]
    [InlineData("Konferenzräume", "Meeting")]
    [InlineData("Office storage", "Store")]
    [InlineData("WC - Office", "Toilet")]
    [InlineData("WC 2 – Office", "Toilet")]
    [InlineData("Office - WC", "Toilet")]
    [InlineData("Office - Storage", "Store")]
    [InlineData("Bedroom 2 store", "Store")]
    [InlineData("Store for office", "Store")]
    [InlineData("Store (office and bedroom)", "Store")]
    [InlineData("Cuisine de l'appartement", "Kitchen")]
    [InlineData("Кладовая офиса", "Store")]
    [InlineData("Lager Küche", "Store")]
    [InlineData("WC Büro", "Toilet")]
    [InlineData("Büro-Flur", "Corridor")]
    [InlineData("Büro Flur", "Corridor")]
    [InlineData("Flur-Lager", "Store")]
    [InlineData("Küche mit Flur", "Kitchen")]
    [InlineData("Bedroom w/ balcony", "Bed")]
    [InlineData("Office (north) storage", "Store")]
    [InlineData("Eltern Bad", "Bath")]
    [InlineData("Wohnung 3 Küche", "Kitchen")]
    [InlineData("厨房阳台", "Balcony")]
    [InlineData("总经理办公室东", "Office")]
    [InlineData("부부침실1", "Bed")]
    public void The_head_decides(string name, string kinds) => Assert.Equal(kinds, KindsOf(name));

    [Theory]
    [InlineData("Living/Dining", "Living Dining")]
    [InlineData("Office and store", "Office Store")]
    [InlineData("Wohnen + Kochen", "Living Kitchen")]
    [InlineData("Wohnen Kochen", "Living Kitchen")]
    [InlineData("Wohn- und Esszimmer", "Living Dining")]
    [InlineData("客厅厨房", "Kitchen Living")]
    public void A_room_may_have_several_uses(string name, string kinds) => Assert.Equal(kinds, KindsOf(name));

    [Theory]
    [InlineData("Showcase")]
    [InlineData("Badminton")]
    [InlineData("Officer")]
    [InlineData("Facelift")]
    [InlineData("Interessen")]
    [InlineData("Hall E")]
    [InlineData("Bedroom flat")]
    [InlineData("Type 3")]
    [InlineData("办公楼")]
    [InlineData("バスケット")]
    [InlineData("Room")]
    [InlineData("")]
    public void A_word_inside_another_is_not_read(string name) => Assert.Equal("", KindsOf(name));

    [Fact]
    public void Text_that_is_not_well_formed_is_still_read() => Assert.Equal("Kitchen", KindsOf("\uFFFE Küche \uD800"));

    private static string KindsOf(string name) => string.Join(' ', Matcher.Match(name).SelectMany(entry => entry.Kinds));

    private static IReadOnlyList<DictionaryEntry> Entries(string words)
    {
        var map = $"dictionaries: {{ uses: {{ {words.ReplaceLineEndings(" ")} }} }}";
        return MapReader.Read(new("map.yaml", "map.yaml", map), new DiagnosticBag(Limits.Default))!.Dictionaries[0].Entries;
    }
}
