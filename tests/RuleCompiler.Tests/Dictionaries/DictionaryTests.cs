using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Maps;
using RuleCompiler.Language.Sources;
using RuleCompiler.Language.Text;
using RuleCompiler.Runtime;
using RuleCompiler.Runtime.Dictionaries;
using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Tests.Support;

namespace RuleCompiler.Tests.Dictionaries;

public sealed class DictionaryTests
{
    private const string Rule = "Every Space its trade = \"Food\".";

    private const string Map = """
        dictionaries:
          trades: { bakery: Food, bank: Money, petrol station: [Fuel, Food], window: [] }
        properties:
          sign: { of: Space, from: LongName }
          trade: { of: Space, from: [sign, Acme.Use], dictionary: trades }
        """;

    private readonly TestModel _model = new();

    [Fact]
    public void The_first_source_with_a_known_word_decides_and_nothing_is_unknown()
    {
        _model.Add("Space", "Petrol station");
        _model.Add("Space", "Unit 2").With("Acme.Use", "Bakery");
        _model.Add("Space", "Bank").With("Acme.Use", "Bakery");
        _model.Add("Space", "Window").With("Acme.Use", "Bakery");
        _model.Add("Space");

        Assert.Equal("#1 Pass, #2 Pass, #3 Fail, #4 Fail, #5 Fail", _model.Check(Rule, Map).Verdicts());
    }

    [Theory]
    [InlineData("dictionaries: { trades: { Bank: Food, deli: Food } }", "#1 Pass, #2 Pass, #3 Pass")]
    [InlineData("properties: { sign: { from: LongName, values: { Deli: Small bakery } } }", "#1 Pass, #2 Fail, #3 Pass")]
    public void A_project_adds_words_and_overrides_them(string projectMap, string verdicts)
    {
        Array.ForEach(["Bakery", "Bank", "Deli"], name => _model.Add("Space", name));

        var bundle = TestPack.Of(Rule, Map).Compile(new() { ProjectMaps = [SourceFile.FromText("project.yaml", projectMap)] });

        Assert.Equal(verdicts, RuleRunner.Run(bundle, _model.ToGraph())[0].Verdicts());
    }

    [Theory]
    [InlineData("dictionaries: { tardes: { deli: Food } }", "SNL0305")]
    [InlineData("dictionaries: { trades: { deli: Fod } }", "SNL0319")]
    [InlineData("dictionaries: { trades: { deli: } }", "SNL0204")]
    [InlineData("dictionaries: { trades: { '?': Food } }", "SNL0204")]
    [InlineData("dictionaries: { trades: { $heed: first } }", "SNL0202")]
    [InlineData("dictionaries:\n  trades:\n    deli: Food, Fuel\n", "SNL0204")]
    [InlineData("dictionaries:\n  trades:\n    deli: Food\n    Deli: Fuel\n", "SNL0206")]
    [InlineData("properties: { trade: { of: Space, from: { shape: height }, dictionary: trades } }", "SNL0204")]
    [InlineData("properties: { trade: { of: Space, from: area, dictionary: trades } }", "SNL0204")]
    [InlineData("properties: { trade: { of: Space, from: Name, default: Food, dictionary: trades } }", "SNL0207")]
    public void A_mistake_is_reported(string projectMap, string code)
    {
        var map = SourceFile.FromText("project.yaml", projectMap);

        var result = PackCompiler.Compile(TestPack.Of(Rule, Map), new() { ProjectMaps = [map] });

        Assert.Equal(code, Assert.Single(result.Diagnostics).Code);
    }

    [Fact]
    public void A_property_cannot_be_looked_up_in_itself()
    {
        var pack = TestPack.Of(Rule, Map.Replace("[sign,", "[trade,", StringComparison.Ordinal));

        Assert.Null(PackCompiler.Compile(pack).Bundle);
    }

    [Fact]
    public void Plain_lines_mean_what_yaml_reads_in_them()
    {
        const string Text = """
            dictionaries:
              trades:
                $head: first
                # Shops
                ~=deli: Food

                baker's: [Food, Bread]
                с/у: []
                bank: Money # and loans

            """;
        var plain = new SourceText("a.yaml", "a.yaml", Text);
        var other = new SourceText("a.yaml", "a.yaml", Text + "concepts:\n");
        static IEnumerable<string> Read(SourceText file) => MapReader.Read(file, new DiagnosticBag(Limits.Default))!
            .Dictionaries[0].Entries.Select(Recognition.Print).Order(StringComparer.Ordinal);

        Assert.Equal(3, PlainWords.TakeFrom(plain, Limits.Default).Entries.Count);
        Assert.Empty(PlainWords.TakeFrom(other, Limits.Default).Entries);
        Assert.Equal(Read(other), Read(plain));
    }

    [Fact]
    public void A_plan_carries_only_the_dictionaries_that_its_rules_read()
    {
        var plan = PlanText.Parse(PlanText.Print(TestPack.Of(Rule, Map).Compile().Plan));

        Assert.Equal(["Fuel", "Food"], Assert.Single(plan.Recognitions).Value.Entries[2].Kinds);
        Assert.DoesNotContain("bakery", PlanText.Print(plan, withWords: false), StringComparison.Ordinal);
        Assert.Empty(TestPack.Of("Every Space its sign exists.", Map).Compile().Plan.Recognitions);
    }

    [Fact]
    public void The_word_and_the_text_are_kept_beside_a_kind()
    {
        _model.Add("Space", "Old BAKERY");
        var plan = TestPack.Of(Rule, Map).Compile().Plan;

        var graph = KindWriter.Complete(_model.ToGraph(), plan);

        var found = Recognised.Of(graph, RdfTerm.OfElement("test.ifc", 1), plan.Values.Single(value => value.IsKinds));
        Assert.Equal([new Recognised("Food", "bakery", "Old BAKERY")], found);
    }

    [Fact]
    public void Only_a_graph_from_before_dictionaries_may_lack_some_of_the_sources()
    {
        var plan = TestPack.Of(Rule, Map).Compile().Plan;
        var withoutNames = TestPack.Of(Rule, Map.Replace("[sign, ", "[", StringComparison.Ordinal)).Compile().Plan;
        var kept = PlanText.Parse("class Space\n");

        Assert.Empty(plan.Beyond(kept, revision: 1));
        Assert.Equal(["Acme.Use of Space"], plan.Beyond(kept, Catalog.Revision));
        Assert.Equal(["Acme.Use of Space"], withoutNames.Beyond(kept, revision: 1));
    }
}
