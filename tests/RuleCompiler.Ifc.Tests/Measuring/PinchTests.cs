using RuleCompiler.Geometry.Fitting;
using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Ifc.Tests.Measuring;

public class PinchTests
{
    private double _degrees;

    [Theory]
    [InlineData(0)]
    [InlineData(17.3)]
    [InlineData(123.456)]
    public void Two_piers_give_their_own_lengths_and_spacing_at_any_turn(double degrees)
    {
        _degrees = degrees;

        var pinches = Through(1.2, Block(2, 0, 0.6, 0.35), Block(4, 0.85, 0.2, 0.35))!;

        Assert.Equal([0.2, 0.6], pinches.Select(pinch => Math.Round(pinch.Length, 3)).Order());
        var (from, to) = Pinches.LeastSpacing(pinches)!.Value;
        Assert.Equal(1.4, from.DistanceTo(to), 3);
    }

    [Fact]
    public void A_way_that_is_exactly_at_the_limit_is_not_narrow() => Assert.Empty(Through(0.915)!);

    [Fact]
    public void A_narrow_gap_does_not_count_if_there_is_a_wide_way_round() => Assert.Empty(Through(2.4, Block(3, 0.85, 1, 0.3))!);

    [Fact]
    public void A_short_gap_that_nobody_fits_through_is_no_way_round_a_long_one()
    {
        var pinches = Through(2, Block(3, 0.85, 2, 0.05), Block(3, 0.9, 0.1, 0.6))!;

        Assert.Equal(2, Assert.Single(pinches).Length, 3);
    }

    [Fact]
    public void Two_corners_that_face_each_other_make_a_pinch_of_no_length()
    {
        var pinches = Through(2, Block(2, 0, 1, 0.7), Block(3.6, 1.3, 1, 0.7))!;

        Assert.InRange(Assert.Single(pinches).Length, 0, 0.002);
    }

    [Fact]
    public void A_way_under_the_least_width_is_none() => Assert.Null(Through(1.2, Block(2, 0, 0.3, 0.4)));

    private List<Pinch>? Through(double width, params Figure[] obstacles) => Pinches.Between(
        Block(0, 0, 8, width).Except(Figure.Union(obstacles)),
        [[At(0, 0), At(0, width)], [At(8, 0), At(8, width)]], least: 0.815, below: 0.915);

    private Figure Block(double x, double y, double length, double depth) =>
        Figure.Of([At(x, y), At(x + length, y), At(x + length, y + depth), At(x, y + depth)]);

    private Vector3D At(double x, double y)
    {
        var (sin, cos) = double.SinCosPi(_degrees / 180);
        return new((x * cos) - (y * sin), (x * sin) + (y * cos), 0);
    }
}
