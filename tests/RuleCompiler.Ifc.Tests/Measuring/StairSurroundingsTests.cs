using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using static RuleCompiler.Ifc.Tests.Measuring.StairScene;

namespace RuleCompiler.Ifc.Tests.Measuring;

/// <summary>What is no part of a stair, and still decides its measures.</summary>
public class StairSurroundingsTests
{
    private readonly StairScene _scene = new();

    public StairSurroundingsTests() => _scene.Floor();

    [Theory]
    [InlineData(1, 1)]
    [InlineData(9, 0)]
    public void A_small_slab_between_two_flights_is_their_landing_and_a_large_one_a_floor(double width, int landings)
    {
        var stair = _scene.Add("Stair", Steps(5).Concat(Steps(5, x: 2.1, z: 1.02)));
        _scene.Add("Slab", Block(1.4, 0, 0.7, width, 0.85, 1.02));

        var facts = _scene.Measure();

        Assert.Equal(new(landings, landings), facts.Measured(stair, "landingCount"));
        Assert.Equal(landings == 1 ? "0.7 m" : "", facts[stair, "fact:shape.landingLength"]);
    }

    [Fact]
    public void The_last_rise_may_lead_onto_a_roof()
    {
        var stair = _scene.Add("Stair", Steps(5));
        _scene.Add("Roof", Block(1.4, 0, 3, 1, 0.95, 1.15));

        Assert.Equal(new(0.3, 0.3), _scene.Measure().Measured(stair, "greatestRiser"));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_floor_that_is_out_of_reach_or_has_no_shape_leaves_the_greatest_rise_open(bool hasShape)
    {
        var stair = _scene.Add("Stair", Steps(5));
        _ = hasShape ? _scene.Add("Slab", Block(1.4, 0, 3, 1, 1.2, 1.4)) : _scene.Model.Add("Slab");

        var rise = _scene.Measure().Measured(stair, "greatestRiser");

        Assert.Equal(0.17, rise.Least);
        Assert.True(rise.Most > 0.55);
    }

    [Theory]
    [InlineData(0.15, 0.85)]
    [InlineData(0.003, 1)]
    public void What_bears_in_a_wall_is_no_tread_and_has_no_wall_overhead(double bearing, double width)
    {
        var stair = _scene.Add("Stair", Steps(5));
        _scene.Add("Wall", Block(-1, bearing - 0.3, 4, 0.3, 0, 1.9));

        var facts = _scene.Measure();

        Assert.Equal(new(width, width), facts.Measured(stair, "flightWidth"));
        Assert.Equal("nothing is above it", facts[stair, "note:shape.headroom"]);
    }

    [Theory]
    [InlineData("Wall")]
    [InlineData("PipeSegment")]
    public void A_bulkhead_or_a_pipe_across_a_stair_ends_its_headroom(string entity)
    {
        var stair = _scene.Add("Stair", Steps(8));
        _scene.Add(entity, Block(1.2, -1, 0.2, 3, 2.5, 2.7));

        Assert.Equal(2.5 - (6 * 0.17), _scene.Measure().Measured(stair, "headroom").Least, 0.001);
    }

    [Fact]
    public void A_pipe_far_above_does_not_stand_in_for_the_top_of_the_room()
    {
        var stair = _scene.Add("Stair", Steps(5));
        _scene.Add("Space", Block(-1, -1, 5, 3, 0, 2.5));
        _scene.Add("PipeSegment", Block(0.5, -1, 0.1, 3, 6, 6.1));

        Assert.Equal(2.5 - 0.85, _scene.Measure().Measured(stair, "headroom").Least, 0.001);
    }

    [Fact]
    public void Eaves_over_the_edges_of_a_ramp_do_not_guard_it()
    {
        var scene = new Scene();
        scene.Box("Slab", (-5, -5, -0.2), (25, 10, 0.2));
        var ramp = scene.Add("Ramp", scene.Faces([(0, 0, 0), (12, 0, 1), (12, 1.5, 1), (0, 1.5, 0)]));
        scene.Box("Slab", (12, -1, 0.8), (3, 4, 0.2));
        scene.Add("Member", scene.Faces([(-1, -0.1, 2), (13, -0.1, 3.1), (13, 1.6, 3.1), (-1, 1.6, 2)]));
        var plan = new PlanBuilder().AddClass("Ramp", ValueSource.Fact("shape.guardHeight", [0.6])).ReadRanges().Build();

        Assert.Equal(new(0, 0), scene.Model.Extract(plan).Measured(ramp, "guardHeight-600"));
    }

    [Fact]
    public void A_railing_is_measured_from_a_finish_that_stops_short_of_it()
    {
        _scene.Add("Covering", Block(0, 0.1, 4, 3, 0, 0.1));
        var rail = _scene.Add("Railing", Block(0, 0, 4, 0.04, 0, 1.12));
        var plan = new PlanBuilder().AddClass("Railing", ValueSource.Fact("shape.railingHeight")).ReadRanges().Build();

        Assert.Equal(new(1.02, 1.02), _scene.Model.Extract(plan).Measured(rail, "railingHeight"));
    }
}
