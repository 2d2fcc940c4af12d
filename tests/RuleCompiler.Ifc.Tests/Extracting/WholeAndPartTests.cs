namespace RuleCompiler.Ifc.Tests.Extracting;

public class WholeAndPartTests
{
    private readonly TestModel _model = new("IFC4X3");

    [Fact]
    public void A_wall_has_the_openings_and_materials_of_its_parts()
    {
        var wall = _model.Add("Wall");
        var layer = _model.Add("BuildingElementPart");
        var opening = _model.Add("OpeningElement");
        var door = _model.Add("Door");
        _model.Aggregate(wall, layer);
        _model.Add("RelVoidsElement", $"RelatingBuildingElement={layer}", $"RelatedOpeningElement={opening}");
        _model.Add("RelFillsElement", $"RelatingOpeningElement={opening}", $"RelatedBuildingElement={door}");
        _model.Add(
            "RelAssociatesMaterial", $"RelatedObjects=({layer})", $"RelatingMaterial={_model.Add("Material", "Name='Cork'")}");

        var facts = _model.Extract();

        Assert.Equal((door, "Cork"), (facts[wall, "rel:hosts"], facts[wall, "fact:material.name"]));
    }

    [Theory]
    [InlineData("BuildingStorey")]
    [InlineData("SpatialZone")]
    public void A_place_has_the_elements_spaces_and_systems_that_are_referenced_in_it(string entity)
    {
        var place = _model.Add(entity);
        var lift = _model.Add("TransportElement");
        var atrium = _model.Add("Space");
        var system = _model.Add("DistributionSystem");
        _model.Add(
            "RelReferencedInSpatialStructure", $"RelatingStructure={place}", $"RelatedElements=({lift},{atrium},{system})");

        var facts = _model.Extract();

        Assert.Equal(
            (lift, atrium, place), (facts[place, "rel:isContaining"], facts[place, "rel:hasPart"], facts[system, "rel:serves"]));
    }
}
