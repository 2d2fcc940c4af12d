using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;

namespace RuleCompiler.Ifc.Tests.Measuring;

public class WindowTests
{
    private static readonly ExtractionPlan Plan = new PlanBuilder()
        .AddClass("Window", ValueSource.Fact("shape.sillAboveFloor"), ValueSource.Fact("shape.glazedArea")).ReadRanges().Build();

    private readonly Scene _scene = new();

    [Fact]
    public void A_sill_is_measured_from_the_floor_of_the_room_to_the_opening_and_not_to_a_board_below_it()
    {
        _scene.Box("Space", (-1, 0.3, 0.1), (4, 3, 2.5));
        var window = _scene.Add("Window", [.. Framed(0), _scene.Solid((0, -0.1, 0.95), (1.2, 0.1, 0.05))]);
        _scene.Opening(_scene.Box("Wall", (-1, 0, 0), (4, 0.3, 3)), (0, 0, 1), (1.2, 0.3, 1.2), window);

        Assert.Equal(new(0.9, 0.9), _scene.Model.Extract(Plan).Measured(window, "sillAboveFloor"));
    }

    [Fact]
    public void A_sill_is_measured_from_a_finish_that_lies_inside_its_room()
    {
        _scene.Box("Space", (-1, 0.3, 0), (4, 3, 2.5));
        _scene.Box("Covering", (-1, 0.3, 0), (4, 3, 0.12));
        var window = _scene.Add("Window", Framed(0));
        _scene.Opening(_scene.Box("Wall", (-1, 0, 0), (4, 0.3, 3)), (0, 0, 1), (1.2, 0.3, 1.2), window);

        Assert.Equal(new(0.88, 0.88), _scene.Model.Extract(Plan).Measured(window, "sillAboveFloor"));
    }

    [Theory]
    [InlineData(0.02, "true")]
    [InlineData(1, "false")]
    public void A_pitched_roof_before_a_window_is_no_floor(double fall, string expected)
    {
        var window = _scene.Add("Window", Framed(0));
        _scene.Storey(0, window);
        _scene.Box("Slab", (-1, 0, -0.2), (4, 3, 0.2));
        _scene.Add("Roof", _scene.Faces([(-1, 0, 0.45), (3, 0, 0.45), (3, -2, 0.45 - (2 * fall)), (-1, -2, 0.45 - (2 * fall))]));
        var plan = new PlanBuilder().AddClass("Window", ValueSource.Fact("shape.floorOutside")).ReadRanges().Build();

        Assert.Equal(expected, _scene.Model.Extract(plan)[window, "fact:shape.floorOutside"]);
    }

    [Fact]
    public void A_window_in_no_room_has_a_range_from_its_storey()
    {
        var window = _scene.Add("Window", Framed(0));
        _scene.Storey(0, window);

        Assert.Equal(new(0.85, 1), _scene.Model.Extract(Plan).Measured(window, "sillAboveFloor"));
    }

    [Theory]
    [InlineData(-1.5, 3, "true")]
    [InlineData(-0.3, 3, "false")]
    [InlineData(-1.5, 1.5, "false")]
    public void A_floor_outside_reaches_a_step_out_along_the_whole_window(double edge, double length, string expected)
    {
        var window = _scene.Add("Window", Framed(0));
        _scene.Storey(0, window);
        _scene.Box("Slab", (-1, 0, -0.2), (4, 3, 0.2));
        _scene.Box("Slab", (-1, edge, -0.3), (length, -edge, 0.2));
        var plan = new PlanBuilder().AddClass("Window", ValueSource.Fact("shape.floorOutside")).ReadRanges().Build();

        Assert.Equal(expected, _scene.Model.Extract(plan)[window, "fact:shape.floorOutside"]);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(117)]
    public void The_glazed_area_leaves_out_the_frame_and_its_bars(double degrees)
    {
        var window = _scene.Add("Window", Framed(degrees));

        var area = _scene.Model.Extract(Plan).Measured(window, "glazedArea");

        Assert.Equal(0.95, area.Least, tolerance: 0.0001);
        Assert.Equal(0.95, area.Most, tolerance: 0.0001);
    }

    [Fact]
    public void Glass_below_a_height_over_the_floor_can_be_left_out()
    {
        _scene.Box("Space", (-1, 0.1, 0.1), (4, 3, 2.5));
        var window = _scene.Add("Window", Framed(0));
        var plan = new PlanBuilder().AddClass("Window", ValueSource.Fact("shape.glazedAreaAbove", [1.6])).ReadRanges().Build();

        Assert.Equal(0.38, _scene.Model.Extract(plan).Measured(window, "glazedAreaAbove-1600").Most, tolerance: 0.0001);
    }

    [Fact]
    public void A_window_that_is_one_slab_has_a_range()
    {
        var window = _scene.Box("Window", (0, 0, 1), (1.2, 0.05, 1.2));

        Assert.Equal(new(0.64, 1.44), _scene.Model.Extract(Plan).Measured(window, "glazedArea"));
    }

    /// <summary>A pane of 1 m by 1 m from a height of 1.1 m, with an upright bar 50 mm wide.</summary>
    private string[] Framed(double degrees)
    {
        var (sin, cos) = double.SinCosPi(degrees / 180);
        return
        [
            Part(0, 0, 1, (1.2, 0.1, 0.1)), Part(0, 0, 2.1, (1.2, 0.1, 0.1)), Part(0, 0, 1.1, (0.1, 0.1, 1)),
            Part(1.1, 0, 1.1, (0.1, 0.1, 1)), Part(0.55, 0.02, 1.1, (0.05, 0.06, 1)), Part(0.1, 0.04, 1.1, (1, 0.02, 1)),
        ];

        string Part(double x, double y, double z, (double, double, double) size) =>
            _scene.Solid(((x * cos) - (y * sin), (x * sin) + (y * cos), z), size, degrees);
    }
}
