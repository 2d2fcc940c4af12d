using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Geometry.Fitting;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Ifc.Tests.Measuring;

public class FreeFloorTests
{
    private const string Narrowest = "fact:shape.narrowestWidth";
    private const string Turning = "fact:shape.turningCircle";

    private readonly Scene _scene = new();
    private double _degrees;

    public static TheoryData<double> Turns => [0, 17.3, 45, 123.456, 271];

    [Theory]
    [MemberData(nameof(Turns))]
    public void A_corridor_is_exactly_as_wide_as_drawn_at_any_turn(double degrees)
    {
        _degrees = degrees;
        var corridor = Corridor(1.2);

        var facts = _scene.Model.Extract();

        Assert.Equal(("1.2 m", "1.2 m"), (facts[corridor, Narrowest], facts[corridor, Turning]));
    }

    [Theory]
    [MemberData(nameof(Turns))]
    public void A_column_pinches_a_corridor_and_what_hangs_above_two_metres_does_not(double degrees)
    {
        _degrees = degrees;
        var corridor = Corridor(2);
        Box("Column", 4, 0.5, 0.3, 0.3);
        Box("Furniture", 2, 0, 1, 1.5, bottom: 2);

        var facts = _scene.Model.Extract();

        Assert.Equal(("1.2 m", "2 m"), (facts[corridor, Narrowest], facts[corridor, Turning]));
        Assert.StartsWith("narrowest between Column", facts[corridor, "note:shape.narrowestWidth"], StringComparison.Ordinal);
        Assert.Contains("pinch ", facts[corridor, "evidence:shape.narrowestWidth"], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(1.9, 20)]
    [InlineData(0.9, 1)]
    public void A_screen_of_one_face_stands_in_the_way_whatever_else_its_body_has(double height, int posts)
    {
        var room = _scene.Box("Space", (0, 0, 0), (2, 2, 3));
        var glass = _scene.Faces([(1, 0, 0), (1, 2, 0), (1, 2, height), (1, 0, height)]);
        var inCorner = Enumerable.Range(0, posts).Select(i => _scene.Solid((0.002 * i, 0, 0), (0.001, 0.01, 1.95)));
        var feet = ((double[])[0.1, 0.9, 1.7]).Select(y => _scene.Solid((0.99, y, 0), (0.01, 0.2, 0.05)));
        _scene.Add("Furniture", [glass, .. inCorner, .. feet]);

        Assert.Equal("1 m", _scene.Model.Extract()[room, Turning]);
    }

    [Fact]
    public void An_open_side_is_a_way_in_and_a_niche_without_one_does_not_count()
    {
        var room = _scene.Add(
            "Space", _scene.Solid((0, 0, 0), (3, 3, 3)), _scene.Solid((3, 0, 0), (3, 0.9, 3)),
            _scene.Solid((0, 3, 0), (0.5, 2, 3)));
        Box("Door", -0.1, 1, 0.05, 0.9);
        Box("Space", 6, -1, 3, 3);

        Assert.Equal("0.9 m", _scene.Model.Extract()[room, Narrowest]);
    }

    [Fact]
    public void Furniture_across_a_corridor_leaves_no_width()
    {
        var corridor = Corridor(1.5);
        Box("Furniture", 4, 0, 0.5, 1.5);

        Assert.Equal("0 m", _scene.Model.Extract()[corridor, Narrowest]);
    }

    [Fact]
    public void Furniture_without_a_shape_leaves_an_upper_bound()
    {
        var room = Box("Space", 0, 0, 2, 2);
        _scene.Model.Add("Furniture");

        Assert.Equal(new(0, 2), _scene.Model.Extract().Measured(room, "turningCircle"));
        Assert.Equal(("", "false"), (ClearSpace(room, 1.5, 1.5), ClearSpace(room, 2.1, 2.1)));
    }

    [Fact]
    public void A_round_obstacle_gives_a_narrow_range_around_the_true_width()
    {
        var corridor = Corridor(2);
        _scene.Add("Furniture", _scene.Round((4, 0, 1), radius: 0.3, length: 0.8));

        var width = _scene.Model.Extract().Measured(corridor, "narrowestWidth");

        Assert.InRange(width.Least, 1.19, 1.2);
        Assert.InRange(width.Most, 1.2, 1.21);
    }

    [Theory]
    [MemberData(nameof(Turns))]
    public void A_square_fits_a_room_of_just_its_size(double degrees)
    {
        _degrees = degrees;
        var room = Box("Space", 0, 0, 1.5, 1.5);

        Assert.Equal(("true", "false"), (ClearSpace(room, 1.5, 1.5), ClearSpace(room, 1.5, 1.501)));
    }

    [Fact]
    public void A_long_rectangle_may_lie_on_the_diagonal()
    {
        var room = Box("Space", 0, 0, 2, 2);

        Assert.Equal(("true", "false"), (ClearSpace(room, 2.42, 0.4), ClearSpace(room, 2.44, 0.4)));
    }

    [Fact]
    public void A_search_that_runs_out_of_effort_is_not_settled()
    {
        var floor = new Rectangle(default, Frame.Identity.X, 2, 2).Figure;

        Assert.False(RectangleSearch.Anywhere(floor, 2.44, 0.4, effort: 2).IsSettled);
    }

    [Theory]
    [MemberData(nameof(Turns))]
    public void The_space_before_a_fixture_slides_along_its_front_and_ends_at_the_far_wall(double degrees)
    {
        _degrees = degrees;
        Box("Space", 0, 0, 2, 2);
        var pan = Box("SanitaryTerminal", 0.2, 0, 0.4, 0.7, height: 0.4);

        Assert.Equal(
            ("true", "false", "false"), (ClearSpace(pan, 2, 1.3), ClearSpace(pan, 0.8, 1.301), ClearSpace(pan, 2.001, 1)));
    }

    [Fact]
    public void A_space_that_misses_the_middle_of_the_front_does_not_count()
    {
        Box("Space", 0, 0, 4, 3);
        var basin = Box("SanitaryTerminal", 1.7, 0, 0.6, 0.4, height: 0.9);
        Box("Column", 1.9, 0.8, 0.2, 0.2);

        Assert.Equal("false", ClearSpace(basin, 0.76, 1.22));
    }

    [Fact]
    public void A_basin_has_the_front_of_its_counter()
    {
        Box("Space", 0, 0, 4, 1.9);
        Box("Furniture", 1, 0, 2, 0.6, height: 0.9);
        var basin = Box("SanitaryTerminal", 1.7, 0.1, 0.6, 0.4, bottom: 0.7, height: 0.2);

        Assert.Equal(("true", "false"), (ClearSpace(basin, 0.8, 1.3), ClearSpace(basin, 0.8, 1.31)));
    }

    [Fact]
    public void In_a_corner_both_possible_fronts_must_agree()
    {
        Box("Space", 0, 0, 3, 1.5);
        var shower = Box("SanitaryTerminal", 0, 0, 0.9, 0.9);

        Assert.Equal(("true", ""), (ClearSpace(shower, 0.8, 0.6), ClearSpace(shower, 0.8, 1.2)));
    }

    [Fact]
    public void A_door_needs_the_space_in_the_rooms_on_both_sides()
    {
        Box("Space", 0, 0, 3, 3);
        Box("Space", 3.2, 0, 1.2, 3);
        var door = Box("Door", 3.1, 1, 0.05, 0.9);

        Assert.Equal(("true", "false"), (ClearSpace(door, 1.5, 1.2), ClearSpace(door, 1.5, 1.3)));
    }

    private string Corridor(double width)
    {
        Box("Door", -0.1, 0.1, 0.05, 0.9);
        Box("Door", 8.05, 0.1, 0.05, 0.9);
        return Box("Space", 0, 0, 8, width);
    }

    private string Box(string entity, double x, double y, double length, double width, double bottom = 0, double height = 2.1)
    {
        var (sin, cos) = double.SinCosPi(_degrees / 180);
        return _scene.Box(entity, ((x * cos) - (y * sin), (x * sin) + (y * cos), bottom), (length, width, height), _degrees);
    }

    private string ClearSpace(string element, double along, double away)
    {
        var source = ValueSource.Fact("shape.clearSpace", [along, away]);
        var plan = new PlanBuilder().AddClass("Product", source).ReadRanges().Build();
        return _scene.Model.Extract(plan)[element, $"fact:{source.Name}-{source.Set}"];
    }
}
