using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using static RuleCompiler.Ifc.Tests.Measuring.StairScene;

namespace RuleCompiler.Ifc.Tests.Measuring;

/// <summary>A doorway from X = 0.05 to 0.95, in a wall from Y = 0 to 0.2, with a room ahead and a corridor behind.</summary>
public class ClearanceTests
{
    private const string AtDoors = "latchClearancePull latchClearancePush clearDepthPull clearDepthPush";
    private const string AtFixtures = "nearSideClearance farSideClearance";

    private static readonly Prism[] Lined =
    [
        Block(0, 0, 0.05, 0.2, 0, 2.05), Block(0.95, 0, 0.05, 0.2, 0, 2.05), Block(0, 0, 1, 0.2, 2.05, 2.1),
        Block(0.05, 0.16, 0.9, 0.04, 0, 2.05),
    ];

    public static TheoryData<double, bool, double> Poses =>
        new() { { 0, false, 0 }, { 37, false, 0 }, { 0, true, 0 }, { 211, true, 500_000 } };

    [Theory]
    [MemberData(nameof(Poses))]
    public void A_door_is_measured_from_its_latch_and_its_wall_on_each_side(double degrees, bool isMirrored, double offset)
    {
        var scene = WithRooms(new(degrees, isMirrored, offset));
        scene.Add("Furniture", Block(0.8, 2, 0.5, 0.5, 0, 1));
        var door = scene.Door(isMirrored ? "SINGLE_SWING_RIGHT" : "SINGLE_SWING_LEFT", Lined);

        Assert.Equal("450 2050 1800 1200 2050", Read(scene, door, $"{AtDoors} clearOpeningHeight"));
    }

    [Theory]
    [InlineData("SINGLE_SWING_RIGHT", "250 1050 3000 1200")]
    [InlineData("DOUBLE_SWING_LEFT", "450 450 1200 1200")]
    [InlineData("DOUBLE_DOOR_SINGLE_SWING", "700..900 1500..2500 3000 1200")]
    [InlineData("NOTDEFINED", "250..2050 250..2050 1200..3000 1200..3000")]
    public void How_a_door_opens_decides_which_floor_counts(string operation, string expected)
    {
        var scene = WithRooms(new());

        Assert.Equal(expected, Read(scene, scene.Door(operation, Lined), AtDoors));
    }

    [Fact]
    public void A_sliding_door_has_a_depth_and_no_latch_clearance()
    {
        var scene = WithRooms(new());
        var door = scene.Door("SLIDING_TO_LEFT", Lined);

        Assert.Equal("1200 1200", Read(scene, door, "clearDepthPull clearDepthPush"));
        Assert.Equal("it is no hinged door", Extract(scene, "latchClearancePull")[door, "note:shape.latchClearancePull"]);
        Assert.Equal("false", Extract(scene, "hinged")[door, "fact:shape.hinged"]);
    }

    [Fact]
    public void A_handle_counts_before_the_stated_side()
    {
        var scene = WithRooms(new());
        var door = scene.Door("SINGLE_SWING_LEFT", [.. Lined, Block(0.1, 0.2, 0.12, 0.06, 1, 1.03)]);

        Assert.Equal("250", Read(scene, door, "latchClearancePull"));
    }

    [Fact]
    public void An_open_leaf_counts_before_the_stated_side()
    {
        var scene = WithRooms(new());
        var door = scene.Door("SINGLE_SWING_LEFT", [.. Lined[..2], Block(0.91, 0.21, 0.04, 0.9, 0, 2.05)]);

        Assert.Equal("250", Read(scene, door, "latchClearancePull"));
    }

    [Fact]
    public void A_side_without_a_room_ends_only_at_what_is_built()
    {
        var scene = new StairScene();
        scene.Add("Wall", Block(-3, 0, 3, 0.2, 0, 3), Block(1, 0, 3, 0.2, 0, 3));
        scene.Add("Wall", Block(1.3, -1, 0.2, 1, 0, 3));

        Assert.Equal("5000.. 350 5000.. 5000..", Read(scene, scene.Door("SINGLE_SWING_LEFT", Lined), AtDoors));
    }

    [Fact]
    public void A_room_that_is_drawn_to_the_middle_of_its_wall_is_measured_from_the_face()
    {
        var scene = new StairScene();
        scene.Add("Wall", Block(-3, 0, 3, 0.2, 0, 3), Block(1, 0, 3, 0.2, 0, 3));
        scene.Add("Space", Block(-1, -1.2, 4, 1.3, 0, 2.5));

        Assert.Equal("2050 1200", Read(scene, scene.Door("SINGLE_SWING_LEFT", Lined), "latchClearancePush clearDepthPush"));
    }

    [Fact]
    public void A_proxy_may_be_in_the_way()
    {
        var scene = WithRooms(new());
        scene.Add("BuildingElementProxy", Block(1.1, 0.2, 0.3, 0.4, 0, 1));

        Assert.Equal("150..450", Read(scene, scene.Door("SINGLE_SWING_LEFT", Lined), "latchClearancePull"));
    }

    [Theory]
    [MemberData(nameof(Poses))]
    public void A_fixture_is_measured_from_its_centre_line_past_a_grab_rail(double degrees, bool isMirrored, double offset)
    {
        var scene = new StairScene(degrees, isMirrored, offset);
        scene.Add("Space", Block(0, 0, 2.2, 2, 0, 2.5));
        scene.Add("Furniture", Block(0, 0.2, 0.08, 0.9, 0.85, 0.89));
        var closet = scene.Add("SanitaryTerminal", Block(0.25, 0, 0.4, 0.7, 0, 0.45));
        var basin = scene.Add("SanitaryTerminal", Block(1.55, 0, 0.4, 0.4, 0.7, 0.85));

        Assert.Equal("450 1100", Read(scene, closet, AtFixtures));
        Assert.Equal("450 1100", Read(scene, basin, AtFixtures));
    }

    [Fact]
    public void A_counter_is_not_beside_its_basin()
    {
        var scene = new StairScene();
        scene.Add("Space", Block(0, 0, 2.2, 2, 0, 2.5));
        scene.Add("Furniture", Block(0, 0, 2.2, 0.6, 0, 0.85));

        Assert.Equal("800 1400", Read(scene, scene.Add("SanitaryTerminal", Block(0.6, 0.1, 0.4, 0.4, 0.7, 0.87)), AtFixtures));
    }

    private static StairScene WithRooms(StairScene scene)
    {
        scene.Add("Space", Block(-0.2, 0.2, 1.6, 3, 0, 2.5));
        scene.Add("Space", Block(-1, -1.2, 4, 1.2, 0, 2.5));
        return scene;
    }

    private static Facts Extract(StairScene scene, string names)
    {
        var sources = names.Split(' ').Select(name => ValueSource.Fact($"shape.{name}")).ToList();
        return scene.Model.Extract(
            new PlanBuilder().AddClass("Door", sources).AddClass("SanitaryTerminal", sources).ReadRanges().Build());
    }

    /// <summary>In whole millimetres.</summary>
    private static string Read(StairScene scene, string element, string names)
    {
        static string Text(double metres) => metres >= ValueRange.Open ? "" : FormattableString.Invariant($"{metres * 1000:0}");

        var facts = Extract(scene, names);
        var ranges = names.Split(' ').Select(name => facts.Measured(element, name));
        var ends = ranges.Select(range => new[] { Text(range.Least), Text(range.Most) }.Distinct());
        return string.Join(' ', ends.Select(both => string.Join("..", both)));
    }
}
