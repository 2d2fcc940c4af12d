using RuleCompiler.Language.Semantics;
using RuleCompiler.Language.Sources;
using RuleCompiler.Language.Symbols;
using RuleCompiler.Tests.Support;

namespace RuleCompiler.Tests.Symbols;

public sealed class SemanticModelTests
{
    private const string RulesFile = "rules.snl";
    private const string MapFile = "map.yaml";

    private const string Map = """
        concepts:
          Gate:
            is: Door
            where: "its Name contains 'gate' and its span > 1 m"
          Hall: { is: Space }
        properties:
          span:
            - { of: Door, formula: its OverallWidth * 2 }
            - { of: Window, formula: its OverallHeight }
          tall:
            of: Door
            type: boolean
            formula: >
              its OverallHeight > 2 m
              and its span > 0 m
        relations:
          - { subject: Hall, verb: owns, object: Door, path: isContaining }
        """;

    private const string Rules = """
        Template Wide(Thing, least):
          Every Thing its span >= least.
        Item A
          Apply Wide(Gate, 2 m).
          Apply Wide(Window, 1 m).
        Item B
          If Hall owns Door as way then way is tall and Hall its Name exists.
        Item C
          Every Gate satisfies Item A.
        """;

    private readonly SemanticModel _model = ModelOf(TestPack.Of(Rules, Map, imports: ""));

    [Fact]
    public void The_sample_has_no_mistake() => Assert.Empty(_model.Diagnostics);

    [Theory]
    [InlineData("Wide(Gate", "template Wide", RulesFile, 1)]
    [InlineData("Gate, 2 m", "concept Gate", MapFile, 2)]
    [InlineData("Thing its", "parameter Thing", RulesFile, 1)]
    [InlineData("least.", "parameter least", RulesFile, 1)]
    [InlineData("owns", "relation Hall owns Door", MapFile, 17)]
    [InlineData("way is", "alias way", RulesFile, 7)]
    [InlineData("tall", "property tall of Door", MapFile, 11)]
    [InlineData("Hall its", "concept Hall", MapFile, 5)]
    [InlineData("A.", "item A", RulesFile, 3)]
    [InlineData("Door as", "class Door", null, null)]
    [InlineData("Name", "attribute Name", null, null)]
    public void A_word_of_a_rule_leads_to_its_definition(string text, string meaning, string? file, int? line)
    {
        var symbol = Assert.Single(At(_model, RulesFile, Rules, text));

        Assert.Equal((meaning, file, line), (symbol.ToString(), symbol.DefinedAt?.File, symbol.DefinedAt?.Line));
    }

    [Theory]
    [InlineData("span > 1 m", "property span of Door")]
    [InlineData("span > 0 m", "property span of Door")]
    [InlineData("OverallWidth", "attribute OverallWidth")]
    [InlineData("Space", "class Space")]
    [InlineData("Window", "class Window")]
    [InlineData("Hall, verb", "concept Hall")]
    [InlineData("Gate:", "concept Gate")]
    public void A_word_inside_a_map_has_its_meaning(string text, string meaning) =>
        Assert.Equal([meaning], Names(At(_model, MapFile, Map, text)));

    [Fact]
    public void A_word_of_a_template_has_a_meaning_for_each_concept_that_it_is_applied_to() =>
        Assert.Equal(["property span of Door", "property span of Window"], Names(At(_model, RulesFile, Rules, "span")));

    [Fact]
    public void A_keyword_means_nothing() => Assert.Empty(At(_model, RulesFile, Rules, "Every"));

    [Fact]
    public void References_are_found_in_rules_and_in_maps()
    {
        var span = At(_model, MapFile, Map, "span > 1 m")[0];

        var places = _model.ReferencesTo(span).Select(place => $"{place.File}:{place.Line}");

        Assert.Equal(["map.yaml:4", "map.yaml:15", "rules.snl:2"], places);
    }

    [Fact]
    public void A_rule_uses_what_it_names_and_through_that_more()
    {
        var named = _model.UsedBy(_model.Rules.Single(rule => rule.Id == "B-1"));

        Assert.Equal(
            ["concept Hall", "relation Hall owns Door", "class Door", "property tall of Door", "attribute Name"], Names(named));
        Assert.Contains("attribute OverallWidth", Names(_model.WithAllTheyUse(named)));
        Assert.DoesNotContain("concept Gate", Names(_model.WithAllTheyUse(named)));
    }

    [Fact]
    public void A_concept_uses_its_base_and_the_words_of_its_condition() => Assert.Equal(
        ["class Door", "attribute Name", "property span of Door"], Names(_model.UsedBy(_model.Layer.Concepts["Gate"])));

    [Fact]
    public void A_file_sees_its_imports_but_not_what_it_hides_or_who_imports_it()
    {
        var basis = TestPack.Named("Basis", "", "concepts: { Gate: { is: Door }, Pane: { is: Window } }", imports: "");
        basis = basis with { Files = [.. basis.Files.Select(file => file with { DisplayPath = $"Basis/{file.Path}" })] };
        var model = ModelOf(TestPack.Of(Rules, Map, imports: "Basis").Importing(basis));

        IEnumerable<string> Concepts(string file) =>
            model.VisibleIn(file).OfType<ConceptSymbol>().Select(concept => $"{concept.Home.PackName}:{concept.Name}");

        Assert.Equal(["Test:Gate", "Test:Hall", "Basis:Pane"], Concepts(RulesFile));
        Assert.Equal(["Basis:Gate", "Basis:Pane"], Concepts("Basis/map.yaml"));
    }

    [Theory]
    [InlineData("Item D Every Gate its nonsense > 1 and its span > 1 m.", "")]
    [InlineData("Item D Every Every. Every Gate its span > 1 m.", "")]
    [InlineData("Item D Every Gate its span > 1 m.", "Missing")]
    public void Words_keep_their_meaning_beside_a_mistake(string rules, string imports)
    {
        var model = ModelOf(TestPack.Of(rules, Map, imports));

        Assert.NotEmpty(model.Diagnostics);
        Assert.Equal(["property span of Door"], Names(At(model, RulesFile, rules, "span")));
    }

    private static SemanticModel ModelOf(PackSources pack) => SemanticModel.Of(pack, Limits.Default)!;

    private static List<string> Names(IEnumerable<Symbol> symbols) => [.. symbols.Select(symbol => symbol.ToString())];

    private static IReadOnlyList<Symbol> At(SemanticModel model, string file, string content, string text)
    {
        var before = content[..content.IndexOf(text, StringComparison.Ordinal)].Split('\n');
        return model.SymbolsAt(file, before.Length, before[^1].Length + 1);
    }
}
