using RuleCompiler.Bundles.Plans;

namespace RuleCompiler.Ifc.Tests.Extracting;

public class ElementTests
{
    private readonly TestModel _model = new();

    [Theory]
    [InlineData("FlowSegment", "PipeSegmentType", "IfcPipeSegment", "PipeSegment")]
    [InlineData("EnergyConversionDevice", "SpaceHeaterType", "IfcSpaceHeater", "SpaceHeater")]
    [InlineData("Roof", "CurtainWallType", "IfcRoof", "BuiltElement")]
    [InlineData("WallStandardCase", "WallType", "IfcWallStandardCase", "BuiltElement")]
    public void A_type_only_narrows_a_class(string entity, string type, string shown, string classes)
    {
        var model = new TestModel("IFC2X3");
        var element = model.Add(entity);
        model.Type(element, model.Add(type));

        var facts = model.Extract(new PlanBuilder()
            .AddClass("PipeSegment").AddClass("CurtainWall").AddClass("BuiltElement").AddClass("SpaceHeater").Build());

        Assert.Equal((shown, classes), (facts[element, "rc:ifcClass"], facts[element, "rdf:type"]));
    }

    [Theory]
    [InlineData("$", ".ROOF.", "ROOF")]
    [InlineData(".NOTDEFINED.", ".ROOF.", "ROOF")]
    [InlineData(".FLOOR.", ".NOTDEFINED.", "FLOOR")]
    [InlineData(".USERDEFINED.", "$", "Deck")]
    [InlineData("$", ".USERDEFINED.", "Podium")]
    public void The_predefined_type_is_the_effective_one(string own, string inherited, string expected)
    {
        var slab = _model.Add("Slab", $"PredefinedType={own}", "ObjectType='Deck'");
        _model.Type(slab, _model.Add("SlabType", $"PredefinedType={inherited}", "ElementType='Podium'"));

        Assert.Equal(expected, _model.Extract()[slab, "attr:PredefinedType"]);
    }

    [Fact]
    public void Elevation_counts_from_the_zero_of_the_elements_own_building()
    {
        _model.AssignUnits(_model.SIUnit("LENGTHUNIT", "METRE", ".MILLI."));
        _model.Add("Building", $"ObjectPlacement={_model.Placement(0)}");
        var zero = _model.Placement(1000, parent: _model.Placement(432_100));
        var upsideDown = _model.Placement(0, zero, axis: _model.Add("Direction", "DirectionRatios=(0.,0.,-2.)"));
        var door = _model.Add("Door", $"ObjectPlacement={_model.Placement(3200, upsideDown)}");
        var stray = _model.Add("Door", $"ObjectPlacement={zero}");
        _model.Contain(_model.Add("Building", $"ObjectPlacement={zero}"), door);

        var facts = _model.Extract();

        Assert.Equal(("-3.2 m", ""), (facts[door, "fact:placement.elevation"], facts[stray, "fact:placement.elevation"]));
    }

    [Fact]
    public void A_circular_placement_gives_no_elevation()
    {
        var door = _model.Add("Door", $"ObjectPlacement={_model.Placement(1, parent: "#3")}");

        var facts = _model.Extract();

        Assert.Equal("", facts[door, "fact:placement.elevation"]);
        Assert.Contains("IFC0010", facts.WarningCodes);
    }

    [Fact]
    public void Materials_are_found_through_layers_and_an_elements_own_hide_its_types()
    {
        var (plain, own, type) = (_model.Add("Wall"), _model.Add("Wall"), _model.Add("WallType"));
        var (brick, wool) = (_model.Add("Material", "Name='Brick'", "Category='Masonry'"), _model.Add("Material", "Name='Wool'"));
        var layers = TestModel.List(
            _model.Add("MaterialLayer", $"Material={brick}"), _model.Add("MaterialLayer", $"Material={wool}"));
        var set = _model.Add("MaterialLayerSet", $"MaterialLayers={layers}");
        _model.Add("RelAssociatesMaterial", $"RelatedObjects=({type})", $"RelatingMaterial={set}");
        _model.Add("RelAssociatesMaterial", $"RelatedObjects=({own})", $"RelatingMaterial={wool}");
        _model.Type(plain, type);
        _model.Type(own, type);

        var facts = _model.Extract();

        Assert.Equal(("Brick|Wool", "Masonry"), (facts[plain, "fact:material.name"], facts[plain, "fact:material.category"]));
        Assert.Equal("Wool", facts[own, "fact:material.name"]);
    }

    [Fact]
    public void A_classification_includes_its_parents_and_hides_the_types_in_the_same_system()
    {
        var (wall, type) = (_model.Add("Wall"), _model.Add("WallType"));
        var (first, second) = (_model.Add("Classification", "Name='First'"), _model.Add("Classification", "Name='Second'"));
        _model.Type(wall, type);
        Classify(wall, Reference("1234", Reference("12", first)));
        Classify(type, Reference("99", first));
        Classify(type, Reference("X", second));

        var facts = _model.Extract();

        Assert.Equal(
            ("12|1234|X", "First|Second"),
            (facts[wall, "fact:classification.code"], facts[wall, "fact:classification.system"]));
    }

    private string Reference(string code, string parent) =>
        _model.Add("ClassificationReference", $"Identification='{code}'", $"ReferencedSource={parent}");

    private void Classify(string element, string reference) =>
        _model.Add("RelAssociatesClassification", $"RelatedObjects=({element})", $"RelatingClassification={reference}");
}
