using System.Text.RegularExpressions;
using RuleCompiler.Tool.Tests.Support;
using Xunit.Abstractions;

namespace RuleCompiler.Tool.Tests;

/// <summary>The seeds are small, so that many rounds get past the parser. The manual's have every kind of clause.</summary>
public sealed partial class DamagedPackTests(ITestOutputHelper output) : DamageWorkspace(output)
{
    private const string Ids = """
        <ids xmlns="http://standards.buildingsmart.org/IDS" xmlns:xs="http://www.w3.org/2001/XMLSchema"><specifications>
        <specification name="Doors" ifcVersion="IFC4" identifier="D1" instructions="Ask.">
        <applicability minOccurs="1" maxOccurs="unbounded">
        <entity><name><xs:restriction base="xs:string"><xs:pattern value="IFC(DOOR|WINDOW)"/></xs:restriction></name></entity>
        <partOf relation="IFCRELCONTAINEDINSPATIALSTRUCTURE">
        <entity><name><simpleValue>IFCBUILDINGSTOREY</simpleValue></name></entity></partOf>
        </applicability><requirements>
        <attribute cardinality="optional"><name><simpleValue>OverallWidth</simpleValue></name>
        <value><xs:restriction><xs:minInclusive value="0.8"/><xs:maxExclusive value="1e3"/></xs:restriction></value></attribute>
        <property dataType="IFCLABEL" cardinality="required"><propertySet><xs:restriction>
        <xs:pattern value="\i\c*_[A-Z-[Q]]\w{2,9}\p{L}*"/></xs:restriction></propertySet>
        <baseName><simpleValue>FireRating</simpleValue></baseName>
        <value><xs:restriction><xs:enumeration value="EI30"/><xs:maxLength value="4"/></xs:restriction></value></property>
        <classification cardinality="prohibited"><system><simpleValue>Uniclass</simpleValue></system></classification>
        <material><value><simpleValue>Oak</simpleValue></value></material>
        </requirements></specification>
        <specification name="Slabs"><applicability minOccurs="0" maxOccurs="0"><entity>
        <name><simpleValue>IFCSLAB</simpleValue></name><predefinedType><simpleValue>ROOF</simpleValue></predefinedType>
        </entity></applicability></specification>
        </specifications></ids>
        """;

    private static readonly Mutator Rules = new(Word(), "(", "not ", "\"", "-", "count of (", "Door whose ", "9", "1 + ");
    private static readonly Mutator Data = new(Value(), "[", "{", "- ", "\"", "&a ", "*a", "<a>", "(", "9", "^", "[a-");

    [Fact]
    public Task Damaged_rules_are_compiled_or_refused()
    {
        var seeds = Examples("snl.md", "snl");
        var words = Word().Matches(string.Concat(seeds));
        return Survive(random =>
        {
            var seed = Pick(random, seeds);
            var rules = random.Next(3) == 0 ? Rules.Mutate(seed, random) : Splice(seed, Word(), words, random);
            return CommandFor(Write("rules.snl", $"{rules}\nItem 7.2.1\n  If Space Has Door Then Door is external."), random);
        });
    }

    [Fact]
    public Task A_damaged_map_manifest_or_example_is_used_or_refused()
    {
        Dictionary<string, string> files = new()
        {
            ["pack.yaml"] = "name: Acme\nversion: 1.2.0\ntitle: Fire\nimports: [Core]\nnowarn: [SNL0304]\n",
            ["classes.yaml"] = "classes:\n  Station: { is: Facility }\n",
            ["tests/a.yaml"] = """
                elements:
                  A: { is: Door, OverallWidth: 0.9 m, Data: { FireRating: EI30, Uses: [1, 2] }, at: [0, 0, 1], box: [1, 2, 3] }
                  B: { is: Wall, hosts: A, in: C, material: [Oak, { name: C30 }], classification: { code: 1 }, turn: 90 }
                  C: { is: Space, LongName: Stair, hasBoundaryElement: [A, B], Qto.NetFloorArea: 4 m2, hasPart: D }
                  D: { is: Pump, ports: true, isConnectedTo: D, PredefinedType: ENDSUCTION }
                expect: { rules: { fail: A, not-counted: D }, rules-1: unknown }
                """,
        };
        foreach (var (number, map) in Examples("maps.md", "yaml").Index())
        {
            files[$"map{number}.yaml"] = map;
        }

        Write("pack/rules.snl", string.Concat(Examples("maps.md", "snl")));
        return Survive(random =>
        {
            var damaged = Pick(random, files.Keys.ToList());
            foreach (var (name, text) in files)
            {
                Write($"pack/{name}", name == damaged ? Damage(text, random) : text);
            }

            return damaged == "tests/a.yaml" ? ["test", PathOf("pack")] : CommandFor(PathOf("pack"), random);
        });
    }

    [Fact]
    public Task A_damaged_ids_file_is_compiled_or_refused() =>
        Survive(random => CommandFor(Write("client.ids", Damage(Ids, random)), random));

    private static List<string> Examples(string page, string language) =>
    [
        .. from fence in File.ReadAllText(Repository.PathOf($"docs/{page}")).ReplaceLineEndings("\n").Split("```")
           where fence.StartsWith($"{language}\n", StringComparison.Ordinal)
           select fence[language.Length..],
    ];

    private static string Damage(string text, Random random) =>
        random.Next(2) == 0 ? Data.Mutate(text, random) : Splice(text, Value(), Value().Matches(text), random);

    /// <summary>Puts one word of the donors, or a run of them, in the place of a word of the text.</summary>
    private static string Splice(string text, Regex words, MatchCollection donors, Random random)
    {
        var (places, from) = (words.Matches(text), random.Next(donors.Count));
        var place = places[random.Next(places.Count)];
        var run = donors.Skip(from).Take(Pick(random, 1, 1, 1, 2, 4, 7)).Select(word => word.Value);
        var kept = random.Next(4) == 0 ? $" {Pick(random, "and", "or", "unless")} {place.Value}" : "";
        return text[..place.Index] + string.Join(' ', run) + kept + text[(place.Index + place.Length)..];
    }

    [GeneratedRegex(@"[\w.]+|[<>=]+")]
    private static partial Regex Word();

    [GeneratedRegex(@"(?<=: ?|=)(""[^""]*""|[\w.]+)|(?<=>)[\w.]+(?=<)")]
    private static partial Regex Value();
}
