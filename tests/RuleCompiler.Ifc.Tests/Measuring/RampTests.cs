using RuleCompiler.Geometry.Decks;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Geometry.Railings;
using RuleCompiler.Geometry.Ramps;

namespace RuleCompiler.Ifc.Tests.Measuring;

public class RampTests
{
    private readonly List<Facet> _facets = [];

    public static TheoryData<double, bool> Placings => new() { { 0, false }, { 31, false }, { 117, true } };

    [Theory]
    [MemberData(nameof(Placings))]
    public void A_ramp_that_is_wider_than_long_is_measured_across_its_slope(double degrees, bool isMirrored)
    {
        Block(0, 0, 1, 3, (x, _) => x / 8);

        var flight = Assert.Single(Find(degrees, isMirrored).Flights);

        AssertNear([3, 0.125, 0, 0.125], flight.Narrowest.Length, flight.Slope.Ratio, flight.CrossSlope.Ratio, flight.Rise);
    }

    [Theory]
    [MemberData(nameof(Placings))]
    public void A_fall_to_the_side_is_no_part_of_the_slope(double degrees, bool isMirrored)
    {
        Block(0, 0, 6, 1.5, (x, y) => (x * 0.05) + (y * 0.03));

        var flight = Assert.Single(Find(degrees, isMirrored).Flights);

        AssertNear([1.5, 0.05, 0.03, 0.3], flight.Narrowest.Length, flight.Slope.Ratio, flight.CrossSlope.Ratio, flight.Rise);
    }

    [Theory]
    [MemberData(nameof(Placings))]
    public void Kerbs_and_posts_narrow_a_ramp_and_a_rail_above_does_not(double degrees, bool isMirrored)
    {
        Block(0, 0, 6, 1.5, (x, _) => x / 12);
        Block(0, 0, 6, 0.1, (x, _) => (x / 12) + 0.1);
        Block(2.03, 1.42, 2.07, 1.46, (_, _) => 1.2, depth: 1.1);
        Block(0, 1.3, 6, 1.46, (x, _) => (x / 12) + 1, depth: 0.04);

        Assert.Equal(1.32, Assert.Single(Find(degrees, isMirrored).Flights).Narrowest.Length, 4);
    }

    [Theory]
    [MemberData(nameof(Placings))]
    public void A_ramp_that_turns_back_has_two_flights_and_a_landing(double degrees, bool isMirrored)
    {
        Block(0, 0, 6, 1.2, (x, _) => x / 12);
        Block(6, 0, 7.6, 2.3, (_, _) => 0.5);
        Block(2, 1.2, 6, 2.3, (x, _) => 0.5 + ((6 - x) / 10));

        var ramp = Find(degrees, isMirrored);

        var landing = Assert.Single(ramp.Landings);
        AssertNear([1.6, 2.3], landing.Length.Length, landing.Width.Length);
        AssertNear([1.2, 1.1], [.. ramp.Flights.Select(flight => flight.Narrowest.Length)]);
        AssertNear([0.5, 0.4], [.. ramp.Flights.Select(flight => flight.Rise)]);
        Assert.Equal(12.75, ramp.CentreLine.Zip(ramp.CentreLine.Skip(1), (from, to) => new Stretch(from, to).Length).Sum(), 3);
    }

    [Theory]
    [MemberData(nameof(Placings))]
    public void A_spiral_is_steepest_at_its_inner_side(double degrees, bool isMirrored)
    {
        static Vector3D At(double radius, int step) =>
            new(radius * double.CosPi(step / 36.0), radius * double.SinPi(step / 36.0), step / 24.0);

        for (var step = 0; step < 90; step++)
        {
            Solid([At(4, step), At(6, step), At(6, step + 1), At(4, step + 1)], 0.2);
        }

        var flight = Assert.Single(Find(degrees, isMirrored).Flights);

        Assert.Equal(3 / (8 * Math.PI), flight.Slope.Ratio, 0.001);
        Assert.Equal(2, flight.Narrowest.Length, 0.005);
        Assert.Equal(3.75, flight.Rise, 0.005);
        Assert.Equal(flight.CrossSlope.Ratio, flight.CrossSlope.Faceting);
        Assert.InRange(flight.CrossSlope.Ratio, 0, 0.01);
        var centre = Place(default, degrees, isMirrored);
        Assert.All(flight.CentreLine, point => Assert.Equal(5, new Stretch(centre, point).Length, 0.02));
    }

    [Fact]
    public void A_tapering_ramp_is_as_wide_as_its_narrow_end()
    {
        Solid([new(0, -1, 0), new(4, -0.6, 0.4), new(4, 0.6, 0.4), new(0, 1, 0)], 0.2);

        var flight = Assert.Single(Find(20, false).Flights);

        AssertNear([1.2, 0.1], flight.Narrowest.Length, flight.Slope.Ratio);
    }

    [Fact]
    public void A_level_box_is_no_ramp()
    {
        Block(0, 0, 6, 1.5, (_, _) => 0.5);

        Assert.Equal("its shape has no sloping surface to walk on", Ramp.Find(_facets).Failure);
    }

    [Theory]
    [MemberData(nameof(Placings))]
    public void Posts_lower_rails_and_returns_do_not_change_a_railings_height(double degrees, bool isMirrored)
    {
        Block(0, 0, 6, 1.5, (x, _) => x / 12);
        var floor = new Deck([.. Find(degrees, isMirrored).Panes]);
        _facets.Clear();
        Block(0.15, -0.1, 6, -0.05, (x, _) => (x / 12) + 0.9, depth: 0.04);
        Block(0, -0.1, 0.15, -0.05, (x, _) => 0.8 + (x * 0.75), depth: 0.04);
        Block(0.15, -0.05, 6, 0, (x, _) => (x / 12) + 0.6, depth: 0.04);
        Block(3, -0.12, 3.1, -0.02, (_, _) => 1.5, depth: 1.3);

        Assert.Equal(0.9, new TopRail(Placed(degrees, isMirrored)).LeastHeightOver(floor)!.Value.Rise, 4);
    }

    [Fact]
    public void A_handrail_is_measured_from_the_pitch_before_the_first_nosing_and_beside_the_floor_above()
    {
        Block(0, 0, 4, 1, (x, _) => 0.18 + (x * 0.6));
        Block(0, -2, 4, -0.1, (_, _) => 2.58);
        var floors = new Deck(Pane.Among(Placed(31, false), 1));
        _facets.Clear();
        Block(-0.3, -0.08, 4, -0.04, (x, _) => 1.08 + (x * 0.6), depth: 0.04);

        Assert.Equal(0.9, new TopRail(Placed(31, false)).LeastHeightOver(floors)!.Value.Rise, 4);
    }

    private static void AssertNear(double[] expected, params double[] found) =>
        Assert.Equal(expected, found, (a, b) => Math.Abs(a - b) < 2e-4);

    private static Vector3D Place(Vector3D point, double degrees, bool isMirrored)
    {
        var (sin, cos) = double.SinCosPi(degrees / 180);
        var frame = Frame.FromAxes(new(500_000, 5_000_000, 100), null, new Vector3D(cos, sin, 0));
        return frame.Place(isMirrored ? point with { Y = -point.Y } : point);
    }

    private List<Facet> Placed(double degrees, bool isMirrored) => _facets.ConvertAll(facet => new Facet(
        Place(facet.A, degrees, isMirrored), Place(facet.B, degrees, isMirrored), Place(facet.C, degrees, isMirrored)));

    private Ramp Find(double degrees, bool isMirrored) => Assert.IsType<Ramp>(Ramp.Find(Placed(degrees, isMirrored)).Ramp);

    private void Block(double x0, double y0, double x1, double y1, Func<double, double, double> top, double depth = 0.2) =>
        Solid([new(x0, y0, top(x0, y0)), new(x1, y0, top(x1, y0)), new(x1, y1, top(x1, y1)), new(x0, y1, top(x0, y1))], depth);

    private void Solid(Vector3D[] top, double depth)
    {
        var bottom = Array.ConvertAll(top, corner => corner with { Z = corner.Z - depth });
        var sides = Enumerable.Range(0, 4).Select(i => new[] { top[i], bottom[i], bottom[(i + 1) % 4], top[(i + 1) % 4] });
        foreach (var face in sides.Append(top).Append(bottom))
        {
            _facets.AddRange(new Facet(face[0], face[1], face[2]), new Facet(face[0], face[2], face[3]));
        }
    }
}
