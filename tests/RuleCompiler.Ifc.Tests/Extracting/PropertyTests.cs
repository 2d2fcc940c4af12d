using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;

namespace RuleCompiler.Ifc.Tests.Extracting;

public class PropertyTests
{
    private readonly TestModel _model = new();

    [Theory]
    [InlineData("IFCBOOLEAN(.T.)", "true")]
    [InlineData("IFCLOGICAL(.F.)", "false")]
    [InlineData("IFCLABEL(' EI 60')", " EI 60")]
    [InlineData("IFCLOGICAL(.U.)", "")]
    [InlineData("IFCLABEL(' ')", "")]
    [InlineData("$", "")]
    public void A_value_is_kept_as_written_and_an_empty_one_is_left_out(string value, string expected)
    {
        var wall = _model.With("Wall", _model.Set("S", _model.Property("P", value)));

        Assert.Equal(expected, _model.Extract()[wall, "any:P"]);
    }

    [Fact]
    public void An_occurrence_hides_its_types_values_one_at_a_time_but_not_with_an_empty_one()
    {
        var wall = _model.With(
            "Wall", _model.Set("S", Label("A", "own"), Label("B", "")), _model.Set("Other", Label("C", "own")));
        var typeSet = _model.Set("S", Label("A", "type"), Label("B", "type"), Label("C", "type"));
        _model.Type(wall, _model.Add("WallType", $"HasPropertySets=({typeSet})"));

        var facts = _model.Extract();

        Assert.Equal(
            ("own", "type", "type", "own"),
            (facts[wall, "prop:S.A"], facts[wall, "prop:S.B"], facts[wall, "prop:S.C"], facts[wall, "any:C"]));
    }

    [Theory]
    [InlineData("2.3", "conflict: 2.1 m; 2.3 m")]
    [InlineData("2.1000001", "2.1 m")]
    public void Two_sets_of_one_name_are_both_read_and_different_values_conflict(string second, string expected)
    {
        var wall = _model.With(
            "Wall",
            _model.Set("S", _model.Property("H", "IFCLENGTHMEASURE(2.1)")),
            _model.Set("S", _model.Property("H", $"IFCLENGTHMEASURE({second})"), Label("B", "b")));

        var facts = _model.Extract();

        Assert.Equal((expected, "b"), (facts[wall, "prop:S.H"], facts[wall, "prop:S.B"]));
    }

    [Theory]
    [InlineData("PropertyEnumeratedValue", "EnumerationValues=(IFCLABEL('a'),IFCLABEL('b'))", "Description=$", "a|b")]
    [InlineData("PropertyListValue", "ListValues=(IFCINTEGER(1),IFCINTEGER(2))", "Description=$", "1|2")]
    [InlineData("PropertyTableValue", "DefiningValues=(IFCLABEL('a'))", "DefinedValues=(IFCREAL(5.))", "5|a")]
    public void A_property_of_several_items_is_a_list(string entity, string first, string second, string expected)
    {
        var wall = _model.With("Wall", _model.Set("S", _model.Add(entity, "Name='P'", first, second)));

        Assert.Equal(expected, _model.Extract()[wall, "prop:S.P"]);
    }

    [Fact]
    public void A_part_of_a_complex_property_is_named_after_its_whole_even_in_a_cycle()
    {
        var layer = _model.Add("ComplexProperty", "Name='Core'", $"HasProperties=({Label("Width", "part")},#2)");
        var wall = _model.With("Wall", _model.Set("S", layer, Label("Width", "whole")));

        var facts = _model.Extract();

        Assert.Equal(("whole", "part"), (facts[wall, "any:Width"], facts[wall, ValueSource.AnySet("Core.Width").Iri]));
    }

    [Fact]
    public void A_predefined_set_and_a_set_of_sets_are_read()
    {
        var lining = _model.Add("DoorLiningProperties", "Name='Lining'", "LiningDepth=0.1");
        var door = _model.With("Door", $"IFCPROPERTYSETDEFINITIONSET(({lining}))");

        Assert.Equal("0.1 m", _model.Extract()[door, "prop:Lining.LiningDepth"]);
    }

    [Fact]
    public void A_plan_keeps_only_the_values_that_it_names_for_each_class()
    {
        var set = _model.Set("S", Label("A", "a"), Label("B", "b"));
        var (wall, slab, door) = (_model.With("WallStandardCase", set), _model.With("Slab", set), _model.With("Door", set));
        var material = _model.Add("Material", "Name='Oak'");

        var facts = _model.Extract(new PlanBuilder()
            .AddClass("Wall", ValueSource.Property("S", "A"))
            .AddClass("Slab", ValueSource.AnySet("B"))
            .AddClass("Material")
            .Build());

        Assert.Equal(("a", "", "b"), (facts[wall, "prop:S.A"], facts[wall, "any:B"], facts[slab, "any:B"]));
        Assert.Equal(("Wall", "", "Oak"), (facts[wall, "rdf:type"], facts[door, "rc:ifcClass"], facts[material, "attr:Name"]));
    }

    private string Label(string name, string text) => _model.Property(name, $"IFCLABEL('{text}')");
}
