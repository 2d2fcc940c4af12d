using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;

namespace RuleCompiler.Ifc.Tests.Measuring;

/// <summary>Doors 1 m wide, from X = 0, in a wall from Y = 0 to 0.2.</summary>
public class DoorTests
{
    private const string SwingsInto = "rel:swingsInto";

    private static readonly ExtractionPlan Plan = new PlanBuilder().AddClass("Door", ValueSource.Fact("shape.clearOpening"))
        .AddClass("Space").AddEdges(Edge.SwingsInto).ReadRanges().Build();

    private readonly Scene _scene = new();

    [Theory]
    [InlineData(0, 0.16)]
    [InlineData(37, 0.16)]
    [InlineData(90, 0)]
    [InlineData(211, 0.08)]
    public void The_clear_opening_is_between_the_jambs_less_the_leaf_however_the_solids_are_turned(double degrees, double leafAt)
    {
        var door = Door(
            "SINGLE_SWING_LEFT", Part(0, 0, 0.07, 0.2, degrees), Part(0.93, 0, 0.07, 0.2, degrees),
            Part(0.07, leafAt, 0.86, 0.04, degrees));

        Assert.Equal(new(0.82, 0.82), ClearOpeningOf(door));
    }

    [Fact]
    public void Stops_narrow_a_door_and_a_handle_does_not()
    {
        var handle = _scene.Solid((0.75, 0.2, 1), (0.12, 0.06, 0.03));
        var door = Door("SINGLE_SWING_LEFT", [.. Lined(), Part(0.05, 0, 0.015, 0.16), Part(0.935, 0, 0.015, 0.16), handle]);

        Assert.Equal(new(0.83, 0.83), ClearOpeningOf(door));
    }

    [Fact]
    public void The_stiles_of_a_glazed_leaf_are_no_jambs()
    {
        var rail = _scene.Solid((0.15, 0.16, 0), (0.7, 0.04, 0.2));
        var door = Door(
            "SINGLE_SWING_LEFT",
            [.. Jambs(), rail, Part(0.05, 0.16, 0.1, 0.04), Part(0.15, 0.175, 0.7, 0.01), Part(0.85, 0.16, 0.1, 0.04)]);

        Assert.Equal(new(0.86, 0.86), ClearOpeningOf(door));
    }

    [Fact]
    public void A_double_door_opens_by_its_wider_leaf()
    {
        var door = Door("DOUBLE_DOOR_SINGLE_SWING", [.. Jambs(), Part(0.05, 0.16, 0.3, 0.04), Part(0.35, 0.16, 0.6, 0.04)]);

        Assert.Equal(new(0.56, 0.56), ClearOpeningOf(door));
    }

    [Theory]
    [InlineData(20)]
    [InlineData(90)]
    public void A_leaf_that_is_drawn_open_gives_the_same_opening(double degrees)
    {
        var door = Door("SINGLE_SWING_LEFT", [.. Jambs(), _scene.Solid((0.09, 0.21, 0), (0.9, 0.04, 2), degrees)]);

        Assert.Equal(new(0.86, 0.86), ClearOpeningOf(door));
    }

    [Theory]
    [InlineData("SLIDING_TO_LEFT", 0.9, 0.9)]
    [InlineData("FOLDING_TO_LEFT", 0.74, 0.82)]
    public void A_sliding_leaf_leaves_the_way_and_a_folded_one_stands_in_it(string operation, double least, double most) =>
        Assert.Equal(new(least, most), ClearOpeningOf(Door(operation, Lined())));

    [Fact]
    public void A_door_that_is_one_slab_has_a_range() =>
        Assert.Equal(new(0.72, 1), ClearOpeningOf(Door("SINGLE_SWING_LEFT", Part(0, 0, 1, 0.04))));

    [Fact]
    public void A_door_without_a_shape_goes_by_the_lining_and_panel_of_its_type()
    {
        var model = _scene.Model;
        var door = model.Add("Door", "OverallWidth=1.");
        var lining = model.Add("DoorLiningProperties", "LiningThickness=0.06");
        var panel = model.Add("DoorPanelProperties", "PanelDepth=0.05", "PanelOperation=.SWINGING.");
        model.Type(door, model.Add("DoorType", $"HasPropertySets=({lining},{panel})"));

        Assert.Equal(new(0.83, 0.83), ClearOpeningOf(door));
    }

    [Theory]
    [InlineData("SINGLE_SWING_RIGHT", true, false)]
    [InlineData("DOUBLE_SWING_LEFT", true, true)]
    [InlineData("SLIDING_TO_LEFT", false, false)]
    public void A_door_swings_towards_its_Y_axis_or_both_ways_or_not_at_all(string operation, bool ahead, bool behind)
    {
        var (front, back) = Rooms();
        var door = Door(operation, Lined());

        var facts = _scene.Model.Extract(Plan);

        var rooms = facts[door, SwingsInto].Split('|');
        Assert.Equal((ahead, behind, ""), (rooms.Contains(front), rooms.Contains(back), facts.HiddenFrom(door, Edge.SwingsInto)));
    }

    [Fact]
    public void A_drawn_swing_counts_before_the_placement()
    {
        var (_, back) = Rooms();
        var arc = _scene.Model.Add("Polyline", $"Points=({_scene.Point((0.95, 0, 0))},{_scene.Point((0.05, -0.9, 0))})");
        var door = Add("SINGLE_SWING_LEFT", Representation("Body", Lined()), Representation("FootPrint", arc));

        Assert.Equal(back, _scene.Model.Extract(Plan)[door, SwingsInto]);
    }

    [Fact]
    public void A_type_that_is_mirrored_back_to_front_takes_its_swing_along()
    {
        var model = _scene.Model;
        var (_, back) = Rooms();
        var origin = model.Add("Axis2Placement3D", $"Location={_scene.Point((0, 0, 0))}");
        var map = model.Add(
            "RepresentationMap", $"MappingOrigin={origin}", $"MappedRepresentation={Representation("Body", Lined())}");
        var mirror = model.Add(
            "CartesianTransformationOperator3D", $"Axis2={model.Add("Direction", "DirectionRatios=(0.,-1.,0.)")}",
            $"LocalOrigin={_scene.Point((0, 0.2, 0))}");
        var door = Door("SINGLE_SWING_LEFT", model.Add("MappedItem", $"MappingSource={map}", $"MappingTarget={mirror}"));

        Assert.Equal(back, model.Extract(Plan)[door, SwingsInto]);
    }

    [Theory]
    [InlineData("NOTDEFINED", 0.16)]
    [InlineData("SINGLE_SWING_LEFT", -0.02)]
    public void A_swing_that_is_unstated_or_that_the_leaf_contradicts_is_a_gap(string operation, double leafAt)
    {
        Rooms();
        var door = Door(operation, [.. Jambs(), Part(0.05, leafAt, 0.9, 0.04)]);

        var facts = _scene.Model.Extract(Plan);

        Assert.Equal("", facts[door, SwingsInto]);
        Assert.Contains("Space", facts.HiddenFrom(door, Edge.SwingsInto), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(0.1, 0, true)]
    [InlineData(0, 0.1, false)]
    public void A_swing_holds_only_if_the_rebate_of_a_flush_leaf_allows_it(double wideAt, double narrowAt, bool isKnown)
    {
        var (front, _) = Rooms();
        var door = Door(
            "SINGLE_SWING_LEFT",
            Part(0, wideAt, 0.04, 0.1), Part(0.04, wideAt, 0.92, 0.1), Part(0.96, wideAt, 0.04, 0.1),
            Part(0, narrowAt, 0.07, 0.1), Part(0.07, narrowAt, 0.86, 0.1), Part(0.93, narrowAt, 0.07, 0.1));

        var facts = _scene.Model.Extract(Plan);

        Assert.Equal(isKnown ? front : "", facts[door, SwingsInto]);
        Assert.Equal(isKnown, facts.HiddenFrom(door, Edge.SwingsInto).Length == 0);
    }

    [Fact]
    public void A_door_without_a_body_swings_through_its_opening_even_if_it_fills_it_twice()
    {
        var model = _scene.Model;
        var (front, _) = Rooms();
        var wall = _scene.Box("Wall", (-1, 0, 0), (4, 0.2, 2.5));
        var opening = _scene.Box("OpeningElement", (0, 0, 0), (1, 0.2, 2));
        var door = model.Add("Door", $"ObjectPlacement={model.Placement(0)}", "OperationType=.SINGLE_SWING_LEFT.");
        model.Add("RelVoidsElement", $"RelatingBuildingElement={wall}", $"RelatedOpeningElement={opening}");
        model.Add("RelFillsElement", $"RelatingOpeningElement={opening}", $"RelatedBuildingElement={door}");
        model.Add("RelFillsElement", $"RelatingOpeningElement={opening}", $"RelatedBuildingElement={door}");

        Assert.Equal(front, model.Extract(Plan)[door, SwingsInto]);
    }

    [Fact]
    public void A_door_moves_as_the_first_of_its_panels_that_says_how()
    {
        var model = _scene.Model;
        var door = model.Add("Door", "OverallWidth=1.");
        var lining = model.Add("DoorLiningProperties", "LiningThickness=0.06");
        var silent = model.Add("DoorPanelProperties", "PanelOperation=.NOTDEFINED.");
        var sliding = model.Add("DoorPanelProperties", "PanelDepth=0.05", "PanelOperation=.SLIDING.");
        model.Type(door, model.Add("DoorType", $"HasPropertySets=({lining},{silent},{sliding})"));

        Assert.Equal(new(0.88, 0.88), ClearOpeningOf(door));
    }

    private ValueRange ClearOpeningOf(string door) => _scene.Model.Extract(Plan).Measured(door, "clearOpening");

    private (string Front, string Back) Rooms() =>
        (_scene.Box("Space", (-1, 0.2, 0), (4, 3, 2.5)), _scene.Box("Space", (-1, -3, 0), (4, 3, 2.5)));

    private string[] Jambs() => [Part(0, 0, 0.05, 0.2), Part(0.95, 0, 0.05, 0.2)];

    private string[] Lined() => [.. Jambs(), Part(0.05, 0.16, 0.9, 0.04)];

    /// <summary>A box of the door's height, turned about the door's origin.</summary>
    private string Part(double x, double y, double width, double depth, double degrees = 0)
    {
        var (sin, cos) = double.SinCosPi(degrees / 180);
        return _scene.Solid(((x * cos) - (y * sin), (x * sin) + (y * cos), 0), (width, depth, 2), degrees);
    }

    private string Door(string operation, params string[] solids) => Add(operation, Representation("Body", solids));

    private string Representation(string identifier, params string[] items) =>
        _scene.Model.Add("ShapeRepresentation", $"RepresentationIdentifier='{identifier}'", $"Items={TestModel.List(items)}");

    private string Add(string operation, params string[] representations)
    {
        var shape = _scene.Model.Add("ProductDefinitionShape", $"Representations={TestModel.List(representations)}");
        return _scene.Model.Add(
            "Door", $"ObjectPlacement={_scene.Model.Placement(0)}", $"Representation={shape}", $"OperationType=.{operation}.");
    }
}
