using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Tests.Support;

namespace RuleCompiler.Tests.Semantics;

public sealed class DefinitionMeaningTests
{
    private const string Map = """
        parameters:
          margin: { unit: mm }
        concepts:
          Frame: { is: [Beam, Column] }
        properties:
          first: { unit: mm, from: P.First }
          second: { unit: mm, from: P.Second }
          big: { type: boolean, from: P.Big }
          either: { unit: mm, formula: if its first exists then its first else its second }
          bedrooms: { type: number, formula: count of (Bedroom) }
          share: { of: Pump, type: number, formula: its first / sum of (Pump its first) }
        """;

    private readonly TestModel _model = new();

    [Theory]
    [InlineData("Every Door its either > 0", "second is missing: looked in P.Second")]
    [InlineData("Every Wall Has Door whose either > 0", "second of #1 is missing: looked in P.Second")]
    [InlineData("Every Door (if is big then its first else its second) > 0", "first is missing: looked in P.First")]
    [InlineData("Every Door (if is not big then margin else its second) > 0", "second is missing: looked in P.Second")]
    public void A_branch_that_is_not_taken_is_not_blamed(string sentence, string reason)
    {
        var door = _model.Add("Door").With("P.Big", true);
        _model.Add("Wall").Link(Edge.Hosts, door);

        Assert.Equal(reason, Assert.Single(_model.Check(sentence, Map).Findings).Reason);
    }

    [Fact]
    public void A_formula_counts_the_concept_of_its_own_element()
    {
        _model.Add("Space", "Bedroom 1");
        _model.Add("Space", "Bedroom 2");
        _model.Add("Space", "Kitchen");

        Assert.Equal("#1 Pass, #2 Pass", _model.Check("Every Bedroom its bedrooms = 2", Map).Verdicts());
    }

    [Fact]
    public void A_formula_sums_over_the_concept_of_its_own_element()
    {
        _model.Add("Pump").With("P.First", 100.0);
        _model.Add("Pump").With("P.First", 300.0);

        Assert.Equal("#1 Fail, #2 Pass", _model.Check("Every Pump its share > 0.5", Map).Verdicts());
    }

    [Fact]
    public void Only_the_members_of_a_union_are_tried_for_overlaps()
    {
        var plan = TestPack.Of("Every Pump overlaps no Frame by more than 5 mm", Map).Compile().Plan;

        Assert.Equal(["Beam", "Column"], plan.Proximities.Keys.Select(overlap => overlap.To).Order());
    }

    [Theory]
    [InlineData("b", "a", "#1 Fail, #2 Pass")]
    [InlineData("a", "b", "#1 Pass, #2 Fail")]
    [InlineData("a", "A", "#1 Fail, #2 Pass")]
    [InlineData("a", "a", "#1 Pass, #2 Fail")]
    public void Of_two_elements_exactly_one_precedes_the_other(string firstId, string secondId, string expected)
    {
        var first = _model.Add("Pump").With("GlobalId", firstId);
        _model.Add("Pump").With("GlobalId", secondId).Link(Edge.IsDuplicateOf, first);

        Assert.Equal(expected, _model.Check("Every Pump isDuplicateOf no Pump as other whose precedes Pump").Verdicts());
    }

    [Fact]
    public void A_map_can_still_define_precedes()
    {
        var later = _model.Add("Pump");
        _model.Add("Pump").Link(Edge.HasPart, later);
        const string Own = "relations: [{ subject: Pump, verb: precedes, object: Pump, path: hasPart }]";

        Assert.Equal("#1 Fail, #2 Pass", _model.Check("Every Pump precedes another Pump", Own).Verdicts());
    }

    [Fact]
    public void A_storey_and_what_it_holds_are_in_their_building()
    {
        var wall = _model.Add("Wall");
        var storey = _model.Add("BuildingStorey").Link(Edge.IsContaining, wall);
        _model.Add("BuildingStorey");
        _model.Add("Building").Link(Edge.HasPart, storey);

        Assert.Equal("#2 Pass, #3 Fail", _model.Check("Every Storey isIn Building").Verdicts());
        Assert.Equal("#1 Pass", _model.Check("Every Wall isIn Building").Verdicts());
    }
}
