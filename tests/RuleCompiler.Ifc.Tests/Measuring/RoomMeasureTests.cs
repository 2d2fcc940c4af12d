using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;

namespace RuleCompiler.Ifc.Tests.Measuring;

public class RoomMeasureTests
{
    private const string Headroom = "fact:shape.headroom";
    private const string ClearHeight = "fact:shape.clearHeight";
    private const string External = "fact:shape.external";

    private readonly Scene _scene = new();
    private readonly string _room;

    public RoomMeasureTests() => _room = _scene.Box("Space", (0, 0, 0), (4, 4, 3));

    [Theory]
    [InlineData(2.5, "2.2 m")]
    [InlineData(1.5, "3 m")]
    public void Clear_height_is_what_half_the_floor_has_and_headroom_the_least(double ceilingWidth, string clearHeight)
    {
        _scene.Box("Covering", (0, 0, 2.2), (ceilingWidth, 4, 0.05));
        _scene.Box("Beam", (3, -1, 2.05), (0.2, 6, 0.9), degrees: 5);
        _scene.Box("LightFixture", (1, 1, 1.8), (0.3, 0.3, 0.4));

        var facts = _scene.Model.Extract();

        Assert.Equal((clearHeight, "2.05 m"), (facts[_room, ClearHeight], facts[_room, Headroom]));
        Assert.StartsWith("lowest under Beam", facts[_room, "note:shape.headroom"], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(2.2, 16)]
    [InlineData(2.6, 10)]
    [InlineData(3.1, 0)]
    public void The_area_with_a_headroom_leaves_out_what_is_lower(double headroom, double area)
    {
        _scene.Box("Covering", (0, 0, 2.2), (1.5, 4, 0.05));
        _scene.Box("Slab", (0, 0, 3), (4, 4, 0.2));
        var fact = ValueSource.Fact("shape.areaWithHeadroom", [headroom]);
        var plan = new PlanBuilder().AddClass("Space", fact).ReadRanges().Build();

        var measured = _scene.Model.Extract(plan).Measured(_room, $"areaWithHeadroom-{Math.Round(headroom * 1000)}");

        Assert.Equal(area, measured.Least, tolerance: 0.001);
        Assert.Equal(area, measured.Most, tolerance: 0.001);
    }

    [Fact]
    public void Heights_count_from_a_floor_finish_inside_the_space()
    {
        _scene.Box("Covering", (0, 0, 0), (4, 4, 0.15));

        Assert.Equal("2.85 m", _scene.Model.Extract()[_room, ClearHeight]);
    }

    [Fact]
    public void A_space_that_ends_below_its_slab_has_a_range_of_heights()
    {
        _scene.Box("Slab", (0, 0, 3.5), (4, 4, 0.2));

        Assert.Contains("3.5", _scene.Model.Extract()[_room, ClearHeight], StringComparison.Ordinal);
        Assert.StartsWith(
            "the space ends below", _scene.Model.Extract()[_room, "note:shape.clearHeight"], StringComparison.Ordinal);
    }

    [Fact]
    public void Rooms_adjoin_across_a_wall_but_not_at_a_corner_or_past_a_shaft()
    {
        var beside = _scene.Box("Space", (4.2, 0, 0), (4, 4, 3));
        _scene.Box("Space", (4.2, 4.2, 0), (4, 4, 3));
        var shaft = _scene.Box("Space", (-0.4, 0, 0), (0.3, 4, 3));
        _scene.Box("Space", (-4.5, 0, 0), (4, 4, 3));

        Assert.Equal(Sorted(beside, shaft), _scene.Model.Extract()[_room, "rel:adjoins"]);
    }

    [Fact]
    public void A_room_is_above_only_the_next_one_down()
    {
        var middle = _scene.Box("Space", (1, 1, 3.3), (4, 4, 2.5));
        var top = _scene.Box("Space", (1, 1, 6.1), (2, 2, 2.5));

        var facts = _scene.Model.Extract();

        Assert.Equal(("", _room, middle), (facts[_room, "rel:isAbove"], facts[middle, "rel:isAbove"], facts[top, "rel:isAbove"]));
    }

    [Theory]
    [InlineData(0, true)]
    [InlineData(0.9, false)]
    public void A_room_leads_through_an_opening_that_reaches_the_floor(double sill, bool leads)
    {
        var other = _scene.Box("Space", (4.2, 0, 0), (4, 4, 3));
        _scene.Opening(_scene.Box("Wall", (4, 0, 0), (0.2, 4, 3)), (4, 1, sill), (0.2, 1, 2));

        Assert.Equal(leads ? other : "", _scene.Model.Extract()[_room, "rel:leadsTo"]);
    }

    [Theory]
    [InlineData(1.1, false)]
    [InlineData(0.55, false)]
    [InlineData(1.9, true)]
    public void A_rail_at_any_height_of_a_person_closes_a_way(double height, bool leads)
    {
        var other = _scene.Box("Space", (4.1, 0, 0), (4, 4, 3));
        _scene.Box("Wall", (0, -0.2, 0), (8, 0.2, 3));
        _scene.Box("Railing", (4.03, 0, height), (0.04, 4, 0.04));

        Assert.Equal(leads ? other : "", _scene.Model.Extract()[_room, "rel:leadsTo"]);
    }

    [Fact]
    public void Without_any_walls_a_gap_between_rooms_may_hide_one()
    {
        _scene.Box("Space", (4.2, 0, 0), (4, 4, 3));

        var facts = _scene.Model.Extract(new PlanBuilder().AddClass("Space").AddEdges(Edge.LeadsTo).Build());

        Assert.Equal(("", "Space"), (facts[_room, "rel:leadsTo"], facts.HiddenFrom(_room, Edge.LeadsTo)));
    }

    [Fact]
    public void What_has_the_open_air_or_the_ground_on_one_side_is_external()
    {
        _scene.Box("Space", (4.2, 0, 0), (4, 4, 3));
        var facade = _scene.Box("Wall", (0, -0.3, 0), (8.2, 0.3, 3));
        var partition = _scene.Box("Wall", (4, 0, 0), (0.2, 4, 3));
        var entrance = _scene.Box("Door", (1, -0.2, 0), (1, 0.05, 2));
        var inner = _scene.Box("Door", (4.05, 1, 0), (0.05, 1, 2));
        var ground = _scene.Box("Slab", (0, 0, -0.2), (8.2, 4, 0.2));
        var roof = _scene.Box("Slab", (-2, -2, 3), (12, 8, 0.2));

        var facts = _scene.Model.Extract();

        string[] elements = [facade, entrance, ground, roof, partition, inner];
        Assert.Equal(["true", "true", "true", "true", "false", "false"], elements.Select(element => facts[element, External]));
    }

    [Fact]
    public void A_porch_over_a_cellar_that_is_drawn_up_through_its_slab_is_out_of_doors()
    {
        _scene.Box("Space", (0, -3, -3), (4, 7, 3));
        _scene.Box("Slab", (0, -3, -0.4), (4, 7, 0.3));
        _scene.Box("Slab", (0, -3, 3), (4, 7, 0.2));
        var entrance = _scene.Box("Door", (1, -0.1, 0), (1, 0.05, 2));

        Assert.Equal("true", _scene.Model.Extract()[entrance, External]);
    }

    [Fact]
    public void A_door_in_a_porch_that_is_cut_out_of_the_facade_is_external()
    {
        _scene.Box("Wall", (-0.2, -1.4, 0), (0.2, 5.4, 3));
        _scene.Box("Wall", (4, -1.4, 0), (0.2, 5.4, 3));
        _scene.Opening(_scene.Box("Wall", (0, -1.4, 0), (4, 0.2, 3)), (0.1, -1.5, 0), (3.8, 0.4, 2.6));
        _scene.Box("Slab", (0, -1.4, 3), (4, 5.4, 0.2));
        var door = _scene.Box("Door", (1.5, -0.1, 0), (1, 0.05, 2));

        Assert.Equal("true", _scene.Model.Extract()[door, External]);
    }

    [Fact]
    public void A_door_under_a_sill_in_a_narrow_well_is_external()
    {
        Enclose((0, -1.2, 0), 4, 5.2);
        _scene.Box("Slab", (0, -0.5, 3), (4, 4.5, 0.2));
        var door = _scene.Box("Door", (1, -0.1, 0), (1, 0.05, 2));

        Assert.Equal("true", _scene.Model.Extract()[door, External]);
    }

    [Fact]
    public void The_wall_of_a_pit_under_the_building_is_not_called_internal()
    {
        _scene.Box("Slab", (-20, -20, -0.2), (40, 40, 0.2));
        _scene.Box("Slab", (1, 1, -1.4), (2, 2, 0.2));
        var pit = _scene.Box("Wall", (1, 1, -1.2), (2, 0.2, 1));
        _scene.Box("Wall", (0, -0.2, 0), (4, 0.2, 3));

        Assert.DoesNotContain(_scene.Model.Extract()[pit, External], (string[])["true", "false"]);
    }

    [Fact]
    public void A_door_between_two_closed_rooms_is_not_exposed_whatever_a_boundary_says()
    {
        Enclose((0, 0, 0), 8.2, 4);
        _scene.Box("Space", (4.2, 0, 0), (4, 4, 3));
        _scene.Box("Slab", (0, 0, -0.2), (8.2, 4, 0.2));
        _scene.Box("Slab", (0, 0, 3), (8.2, 4, 0.2));
        var door = _scene.Box("Door", (4.05, 1, 0), (0.05, 1, 2));
        Bound(door, "EXTERNAL");

        var facts = _scene.Model.Extract();

        Assert.Equal("true", facts[door, External]);
        Assert.Equal("false", facts[door, "fact:shape.exposed"]);
    }

    [Fact]
    public void A_door_that_boundaries_name_from_one_side_gets_both_its_rooms_and_one_that_they_leave_out_gets_none()
    {
        var next = _scene.Box("Space", (4.2, 0, 0), (4, 4, 3));
        var halfNamed = _scene.Box("Door", (4.05, 0.5, 0), (0.05, 1, 2));
        _scene.Box("Door", (4.05, 2.5, 0), (0.05, 1, 2));
        var wall = _scene.Box("Wall", (8.2, 0, 0), (0.2, 4, 3));
        Bound(halfNamed, "INTERNAL");
        _scene.Model.Add("RelSpaceBoundary", $"RelatingSpace={next}", $"RelatedBuildingElement={wall}");

        var facts = _scene.Model.Extract();

        Assert.Equal(Sorted(halfNamed), facts[_room, "rel:hasBoundaryElement"]);
        Assert.Equal(Sorted(halfNamed, wall), facts[next, "rel:hasBoundaryElement"]);
    }

    private static string Sorted(params string[] elements) => string.Join('|', elements.Order(StringComparer.Ordinal));

    private void Bound(string element, string side) => _scene.Model.Add(
        "RelSpaceBoundary", $"RelatingSpace={_room}", $"RelatedBuildingElement={element}",
        $"InternalOrExternalBoundary=.{side}.");

    private void Enclose((double X, double Y, double Z) corner, double length, double width)
    {
        _scene.Box("Wall", corner with { Y = corner.Y - 0.2 }, (length, 0.2, 3));
        _scene.Box("Wall", corner with { Y = corner.Y + width }, (length, 0.2, 3));
        _scene.Box("Wall", corner with { X = corner.X - 0.2 }, (0.2, width, 3));
        _scene.Box("Wall", corner with { X = corner.X + length }, (0.2, width, 3));
    }
}
