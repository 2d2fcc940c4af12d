using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;

namespace RuleCompiler.Ifc.Tests.Measuring;

/// <summary>A house of two storeys, at 0 and 3 m, under a flat roof whose top is at 6.2 m.</summary>
public class StoreyHeightTests
{
    private static readonly ExtractionPlan Plan = new PlanBuilder()
        .AddClass("BuildingStorey", ValueSource.Fact("shape.storeyHeight"), ValueSource.Fact("shape.heightAboveGround"))
        .AddClass("Building", ValueSource.Fact("shape.buildingHeight")).ReadRanges().Build();

    private readonly Scene _scene = new();
    private readonly string _lower;
    private readonly string _ceiling;
    private readonly string _upper;

    public StoreyHeightTests()
    {
        _lower = _scene.Storey(0, _scene.Box("Space", (0, 0, 0), (8, 8, 2.5)));
        _ceiling = _scene.Storey(2.4);
        _upper = _scene.Storey(3, _scene.Box("Space", (0, 0, 3), (8, 8, 2.9)), _scene.Box("Slab", (0, 0, 6), (8, 8, 0.2)));
    }

    [Fact]
    public void A_storey_ends_at_the_next_floor_or_on_its_roof_and_a_reference_level_has_no_height()
    {
        Building();

        var facts = _scene.Model.Extract(Plan);

        Assert.Equal(new(3, 3), facts.Measured(_lower, "storeyHeight"));
        Assert.Equal(new(3.2, 3.2), facts.Measured(_upper, "storeyHeight"));
        Assert.Equal("", facts[_ceiling, "fact:shape.storeyHeight"]);
    }

    [Fact]
    public void Terrain_that_steps_around_the_building_gives_a_range()
    {
        var building = Building();
        _scene.Add("Site", _scene.Solid((-9, -9, -3), (13, 30, 2)), _scene.Solid((4, -9, -3), (13, 30, 2.7)));

        var facts = _scene.Model.Extract(Plan);

        Assert.Equal(new(3.3, 4), facts.Measured(_upper, "heightAboveGround"));
        Assert.Equal(new(6.5, 7.2), facts.Measured(building, "buildingHeight"));
    }

    [Fact]
    public void Without_terrain_the_ground_is_as_the_building_states_it()
    {
        Building("ElevationOfRefHeight=120.", "ElevationOfTerrain=119.6");

        Assert.Equal(new(3.4, 3.4), _scene.Model.Extract(Plan).Measured(_upper, "heightAboveGround"));
    }

    [Fact]
    public void Two_zeros_state_no_ground_which_then_lies_up_to_a_flight_of_steps_below_the_floor_at_zero()
    {
        Building("ElevationOfRefHeight=0.", "ElevationOfTerrain=0.");

        Assert.Equal(new(3, 4.5), _scene.Model.Extract(Plan).Measured(_upper, "heightAboveGround"));
    }

    private string Building(params string[] attributes)
    {
        var building = _scene.Model.Add("Building", attributes);
        _scene.Model.Aggregate(building, _lower, _ceiling, _upper);
        return building;
    }
}
