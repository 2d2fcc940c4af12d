using RuleCompiler.Bundles;
using RuleCompiler.Optimization;
using RuleCompiler.Review;
using RuleCompiler.Tests.Proof;
using RuleCompiler.Tests.Support;

namespace RuleCompiler.Tests;

public sealed class ReadableSnapshotTests
{
    private const string Rules = """
        Item den
          Every Den its area >= its leastArea and Has Window.
          Every Bedroom its travel distance to Den <= reach.
          Every Door its denDistance < 9 m.
          Every Nook its depth exists.
          Every Storey Has at least 1 SmallDen.
        Item doors
          Every Door its width >= 900 mm and its metal >= "steel".
        Item inherited
          Every Space satisfies Item den.
        """;

    private const string Map = """
        concepts:
          Den:
            is: Space
            where: its use = "Den" or its LongName is one of ("den", "study")
          SmallDen: { is: Den, where: its area < 5 m2 }
          Nook: { is: [Den, Kitchen] }
          Unused: { is: Space, where: its Name = "spare" }
        properties:
          denDistance: { of: Door, unit: m, formula: distance to Den }
          depth:
            - { of: Den, unit: m, from: A.Depth }
            - { of: Kitchen, unit: m, from: B.Depth }
          metal: { from: A.Metal }
        orders:
          metal: [tin, steel]
        parameters:
          reach: { unit: m, default: 30 }
        tables:
          leastArea: { of: Space, unit: m2, by: its height, rows: [[under 3 m, 11], [other, 8]] }
        relations:
          - { subject: Den, verb: has, object: Window, path: isContaining }
        dictionaries:
          roomUses:
            snuggery: Den
        """;

    private static readonly Lazy<Dictionary<string, string>> Unedited = new(() => Accept(Pack(), []));

    [Theory]
    [InlineData("\"study\")", "\"study\", \"lair\")", "terms/concept.Den", "lair")]
    [InlineData("\"study\")", "\"study\") or its Description contains \"lair\"", "terms/concept.Den", "lair")]
    [InlineData("\"study\")", "\"study\") or its roomName contains \"lair\"", "terms/concept.Den", "lair")]
    [InlineData("snuggery: Den", "snuggery: Den\n    kip: Bedroom", "terms/dictionary.roomUses", "kip: [Bedroom]")]
    [InlineData("< 5 m2", "< 6 m2", "terms/concept.SmallDen", "5.999994")]
    [InlineData("from: A.Depth", "from: [A.Depth, C.Depth]", "terms/property.depth", "C.Depth")]
    [InlineData("3 m, 11", "3 m, 12", "terms/table.leastArea", "12")]
    [InlineData("default: 30", "default: 45", "terms/parameter.reach", "45")]
    [InlineData("path: isContaining", "path: isContaining|isContaining", "terms/verb.has", "|rel:isContaining")]
    [InlineData("[tin, steel]", "[tin, iron, steel]", "terms/order.metal", "tin < iron < steel")]
    [InlineData("900 mm", "950 mm", "doors-1", "0.94999905")]
    public void An_edit_of_one_term_or_rule_changes_only_its_snapshot(string old, string edited, string file, string shown)
    {
        var accepted = Unedited.Value;
        var after = Accept(Pack(old, edited), accepted);

        Assert.Equal([file], Changed(accepted, after));
        Assert.Contains(shown, Seals.Split(after[file]).Text, StringComparison.Ordinal);
    }

    [Fact]
    public void Undoing_an_edit_restores_the_snapshots()
    {
        var edited = Accept(Pack("study", "lair"), Unedited.Value);

        Assert.Empty(Changed(Unedited.Value, Accept(Pack(), edited)));
    }

    [Fact]
    public void A_term_that_no_rule_reaches_changes_nothing()
    {
        var accepted = Unedited.Value;

        Assert.Empty(Changed(accepted, Accept(Pack("spare", "extra"), accepted)));
    }

    [Fact]
    public void The_words_of_an_import_are_counted_and_a_new_one_changes_one_snapshot()
    {
        static Bundle Importing(string words) => TestPack.Of("Item a\n  Every Bedroom Has Window.", imports: "Words")
            .Importing(TestPack.Named("Words", "", $"dictionaries:\n  roomUses: {{ {words} }}")).Compile();

        var accepted = Accept(Importing("kip: Bedroom"), []);
        var after = Accept(Importing("kip: Bedroom, berth: Bedroom"), accepted);

        var text = after[Assert.Single(Changed(accepted, after))];
        Assert.Contains("# Words: 2 words, ", text, StringComparison.Ordinal);
        Assert.Equal(4, text.Count(c => c == '\n'));
    }

    [Fact]
    public void A_new_word_of_a_dictionary_and_an_edited_rule_still_fit_when_they_are_merged()
    {
        const string Words = "snuggery: Den\n    kip: Bedroom";
        var common = Unedited.Value;
        var merged = Accept(Pack("snuggery: Den", Words), common);
        var otherBranch = Accept(Pack("least 1", "least 2"), common);
        Changed(common, otherBranch).ForEach(name => merged[name] = otherBranch[name]);

        var both = TestPack.Of(Edit(Rules, "least 1", "least 2"), Edit(Map, "snuggery: Den", Words)).Compile();
        Assert.Empty(Changed(merged, Accept(both, merged)));
    }

    [Fact]
    public void A_saved_bundle_gives_the_same_snapshots()
    {
        var accepted = Unedited.Value;
        using var saved = new MemoryStream(Pack().Bytes());

        Assert.Empty(Changed(accepted, Accept(Bundle.Load(saved, "Test.spl"), accepted)));
    }

    [Fact]
    public void Snapshots_of_random_rules_differ_exactly_when_their_queries_do()
    {
        (string Old, string Edited)[] edits =
        [
            ("contains \"a\"", "contains \"b\""), ("B.Size", "C.Size"), ("default: 500", "default: 600"),
            ("is open", "is not open"), ("2, 0.5]", "2, 0.7]"), ("path: hosts }", "path: hasPart }"),
        ];
        var differences = 0;
        foreach (var (origin, _, random) in RandomCase.All().Take(RandomCase.Wanted(30)))
        {
            var rules = origin[origin.IndexOf('\n', StringComparison.Ordinal)..];
            Bundle Compile(string map, Optimizations passes) =>
                TestPack.Of(rules, map, imports: "").Compile(new() { Optimizations = passes });

            var bundle = Compile(RandomRule.Map, Optimizations.All);
            var accepted = Accept(bundle, []);
            var (old, edited) = edits[random.Next(edits.Length)];
            Bundle[] sameSources =
            [
                Compile(RandomRule.Map, Optimizations.All & ~(Optimizations)(1 << random.Next(6))),
                Compile(RandomRule.Map, (Optimizations)random.Next((int)Optimizations.All)),
                WithOneCharacterChanged(bundle, random),
            ];
            foreach (var mutant in sameSources.Append(Compile(Edit(RandomRule.Map, old, edited), Optimizations.All)))
            {
                var queriesDiffer = bundle.Rules.Zip(mutant.Rules).Any(pair => pair.First.Queries != pair.Second.Queries);
                var snapshotsDiffer = Changed(accepted, Accept(mutant, accepted)).Count > 0;
                Assert.True(snapshotsDiffer || !queriesDiffer, $"A change went unseen. {origin}");
                Assert.True(queriesDiffer || !snapshotsDiffer || !sameSources.Contains(mutant), $"Nothing changed. {origin}");
                differences += queriesDiffer ? 1 : 0;
            }
        }

        Assert.InRange(differences, 60, int.MaxValue);
    }

    [Theory]
    [InlineData("CON.1-1", "%43ON.1-1")]
    [InlineData("lpt1.a-2", "%6Cpt1.a-2")]
    [InlineData(".a-1", "%2Ea-1")]
    [InlineData("CON-1", "CON-1")]
    [InlineData("a:b-1", "a%3Ab-1")]
    public void A_rule_gets_a_file_name_that_Windows_takes(string id, string name) =>
        Assert.Equal(name, Snapshot.OfRule(id, "").Name);

    [Fact]
    public void Long_ids_get_short_names_of_their_own()
    {
        var item = new string('门', 200);
        var name = Snapshot.OfRule($"{item}-1", "").Name;

        Assert.InRange(System.Text.Encoding.UTF8.GetByteCount(name), 1, 200);
        Assert.NotEqual(name, Snapshot.OfRule($"{item}-2", "").Name);
    }

    [Fact]
    public void Terms_whose_names_differ_only_in_case_share_a_snapshot()
    {
        const string Narrowed = "concepts:\n  BEDROOM: { is: Bedroom, where: its area > 1 m2 }";
        var snapshots = Accept(TestPack.Of("Item a\n  Every BEDROOM Has Window.", Narrowed).Compile(), []);

        var shared = Assert.Single(snapshots, each => each.Key.Contains("bedroom", StringComparison.OrdinalIgnoreCase)).Value;
        Assert.Contains("# concept BEDROOM: ", shared, StringComparison.Ordinal);
        Assert.Contains("# concept Bedroom (Core): ", shared, StringComparison.Ordinal);
    }

    private static string Edit(string text, string old, string edited) => text.Replace(old, edited, StringComparison.Ordinal);

    private static Bundle Pack() => TestPack.Of(Rules, Map).Compile();

    private static Bundle Pack(string old, string edited) =>
        TestPack.Of(Edit(Rules, old, edited), Edit(Map, old, edited)).Compile();

    private static Dictionary<string, string> Accept(Bundle bundle, Dictionary<string, string> accepted) => ReadableSnapshots
        .Of(bundle, snapshot => accepted.GetValueOrDefault(snapshot.Name))
        .ToDictionary(snapshot => snapshot.Name, snapshot => snapshot.Text);

    private static List<string> Changed(Dictionary<string, string> before, Dictionary<string, string> after) =>
        [.. before.Keys.Union(after.Keys).Where(name => before.GetValueOrDefault(name) != after.GetValueOrDefault(name))];

    /// <summary>As any change to the lowering or the printer could leave it.</summary>
    private static Bundle WithOneCharacterChanged(Bundle bundle, Random random)
    {
        string Changed(string query) => query.Insert(random.Next(query.Length), "!");

        var rule = bundle.Rules[^1];
        var queries = (random.Next(3), rule.Queries) switch
        {
            (0, { Subjects: { } subjects }) => rule.Queries with { Subjects = Changed(subjects) },
            (1, { Precheck: { } precheck }) => rule.Queries with { Precheck = Changed(precheck) },
            _ => rule.Queries with { Findings = Changed(rule.Queries.Findings) },
        };
        var changed = new Rule(rule.Entry, rule.ItemEntry, queries);
        return new(bundle.Identity, [.. bundle.Rules.SkipLast(1), changed], bundle.Plan, bundle.Sources);
    }
}
