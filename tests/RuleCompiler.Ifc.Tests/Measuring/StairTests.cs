using static RuleCompiler.Ifc.Tests.Measuring.StairScene;

namespace RuleCompiler.Ifc.Tests.Measuring;

public class StairTests
{
    private static readonly Prism HalfLanding = Block(1.4, 0, 1.3, 2.3, 0.82, 1.02);

    public static TheoryData<double, bool, double> Poses => new() { { 0, false, 0 }, { 37, true, 0 }, { 200, false, 5e6 } };

    private static IEnumerable<Prism> LowerFlight => Steps(5, width: 1.2);

    private static IEnumerable<Prism> UpperFlight => Steps(7, x: 1.4, y: 1.4, z: 1.02, width: 0.9, way: -1);

    [Theory]
    [MemberData(nameof(Poses))]
    public void A_dog_leg_measures_the_same_as_one_body_and_as_parts(double degrees, bool isMirrored, double offset)
    {
        foreach (var isOneBody in (bool[])[true, false])
        {
            var scene = new StairScene(degrees, isMirrored, offset);
            scene.Floor();
            var stair = isOneBody
                ? scene.Add("Stair", [.. LowerFlight, HalfLanding, .. UpperFlight])
                : scene.StairOf(
                    scene.Add("StairFlight", LowerFlight), scene.Add("Slab", HalfLanding), scene.Add("StairFlight", UpperFlight));
            var facts = scene.Measure();

            Assert.Equal("0.17 m, 0.17 m, 0.17 m, 13", Read(facts, stair, "riser leastRiser greatestRiser riserCount"));
            Assert.Equal("0.28 m, 0.28 m, 0.9 m, false", Read(facts, stair, "tread leastTread flightWidth openRisers"));
            Assert.Equal("7, 1.19 m", Read(facts, stair, "flightRiserCount flightRise"));
            Assert.Equal("1, 1.3 m, 2.3 m", Read(facts, stair, "landingCount landingLength landingWidth"));
        }
    }

    [Fact]
    public void A_flight_has_its_own_steps_and_the_rise_onto_the_landing()
    {
        var scene = new StairScene();
        var lower = scene.Add("StairFlight", LowerFlight);
        var upper = scene.Add("StairFlight", UpperFlight);
        scene.StairOf(lower, scene.Add("Slab", HalfLanding), upper);
        var facts = scene.Measure();

        Assert.Equal("6, 1.2 m, 0", Read(facts, lower, "riserCount flightWidth landingCount"));
        Assert.Equal("7, 0.9 m", Read(facts, upper, "riserCount flightWidth"));
        Assert.Equal("the 7th tread is 900 mm wide", facts[upper, "note:shape.flightWidth"]);
    }

    [Theory]
    [InlineData(0.04)]
    [InlineData(0)]
    public void Loose_treads_that_overlap_are_measured_from_nosing_to_nosing(double thickness)
    {
        var scene = new StairScene(degrees: 15);
        scene.Floor();
        double[] tops = [0.18, 0.36, 0.567, 0.747, 0.927];
        var stair = scene.Add("Stair", tops.Select((top, i) => Block(i * 0.25, 0, 0.29, 1, top - thickness, top)));
        var facts = scene.Measure();

        Assert.Equal("0.18 m, 0.25 m, 0.207 m, true", Read(facts, stair, "riser tread greatestRiser openRisers"));
        Assert.Equal("the 3rd step rises 207 mm", facts[stair, "note:shape.greatestRiser"]);
    }

    [Fact]
    public void Finishes_stringers_and_a_handrail_in_the_same_mesh_are_no_steps()
    {
        var scene = new StairScene();
        scene.Floor();
        var finishes = Enumerable.Range(1, 6).Select(i => Block((i * 0.28) - 0.31, 0, 0.31, 1, i * 0.17, (i * 0.17) + 0.03));
        Prism[] sides = [Block(0, -0.02, 1.7, 0.05, 0, 1.3), Block(0, 0.97, 1.7, 0.05, 0, 1.3)];
        var handrail = Block(0, 0.1, 1.7, 0.05, 2, 2.05);
        var stair = scene.Add("Stair", [.. Steps(6), .. finishes, .. sides, handrail]);
        var facts = scene.Measure();

        Assert.Equal("6, 0.17 m, 0.2 m, 0.28 m, 0.94 m", Read(facts, stair, "riserCount riser greatestRiser tread flightWidth"));
        Assert.Equal("nothing is above it", facts[stair, "note:shape.headroom"]);
    }

    [Fact]
    public void A_ramp_with_a_body_of_its_own_ends_the_headroom_of_a_stair()
    {
        var scene = new StairScene();
        scene.Floor();
        var stair = scene.Add("Stair", Steps(6));
        scene.Add("Ramp", Block(-1, -1, 4, 3, 2.52, 2.7));

        Assert.Equal("1.5 m", Read(scene.Measure(), stair, "headroom"));
    }

    [Fact]
    public void Blocks_that_overlap_in_one_mesh_are_climbed_from_the_front()
    {
        var scene = new StairScene();
        var blocks = Enumerable.Range(0, 4).Select(i => Block(i * 0.3, 0, 1.2 - (i * 0.3), 1, 0, (i + 1) * 0.2));
        var stair = scene.Add("Stair", blocks);

        Assert.Equal("4, 0.2 m, 0.3 m", Read(scene.Measure(), stair, "riserCount greatestRiser leastTread"));
    }

    [Theory]
    [MemberData(nameof(Poses))]
    public void A_spiral_is_measured_along_its_middle_and_under_its_next_turn(double degrees, bool isMirrored, double offset)
    {
        static (double X, double Y) At(double radius, int step) =>
            (radius * double.CosPi(step / 6.0), radius * double.SinPi(step / 6.0));

        var scene = new StairScene(degrees, isMirrored, offset);
        scene.Floor();
        var stair = scene.Add("Stair", Enumerable.Range(1, 16).Select(i =>
            new Prism([At(0.1, i), At(1.1, i), At(1.1, i + 1), At(0.1, i + 1)], (i * 0.2) - 0.05, i * 0.2)));
        var facts = scene.Measure();

        Assert.Equal("16, 0.2 m, 0", Read(facts, stair, "riserCount riser landingCount"));
        Assert.Equal("0.3106 m, 0.9659 m", Read(facts, stair, "tread flightWidth"));
        Assert.StartsWith("the stair itself is 2150 mm above", facts[stair, "note:shape.headroom"]);
    }

    [Fact]
    public void The_first_and_last_rises_count_from_the_floors()
    {
        var scene = new StairScene();
        scene.Add("Slab", Block(-2, -2, 6, 6, -0.2, 0.05));
        scene.Add("Slab", Block(1.4, -2, 3, 6, 0.86, 1.06));
        var stair = scene.Add("Stair", Steps(5));

        Assert.Equal("6, 0.12 m, 0.21 m, 0.28 m", Read(scene.Measure(), stair, "riserCount leastRiser greatestRiser leastTread"));
    }

    [Fact]
    public void The_level_of_a_storey_stands_in_for_a_finish_that_is_left_out()
    {
        var scene = new StairScene();
        scene.Storey(0);
        scene.Add("Slab", Block(-2, -2, 6, 6, -0.3, -0.1));
        var stair = scene.Add("Stair", Steps(5));

        Assert.Equal("0.17 m", Read(scene.Measure(), stair, "greatestRiser"));
    }

    [Theory]
    [InlineData(0.75, false)]
    [InlineData(0.85, true)]
    public void A_first_rise_that_is_higher_by_the_finish_of_the_floor_above_is_not_measured(double upperLevel, bool isMeasured)
    {
        var scene = new StairScene();
        scene.Storey(-0.1);
        scene.Storey(upperLevel);
        scene.Add("Slab", Block(-2, -2, 6, 6, -0.3, -0.1));
        var stair = scene.Add("Stair", Steps(5));

        Assert.Equal(isMeasured, Read(scene.Measure(), stair, "greatestRiser") == "0.27 m");
    }

    [Fact]
    public void A_first_rise_without_a_floor_leaves_the_extremes_open()
    {
        var scene = new StairScene();
        var stair = scene.Add("Stair", Steps(5).Select(step => step with { Bottom = step.Top - 0.04 }));
        var facts = scene.Measure();

        Assert.Equal("5, 0.17 m", Read(facts, stair, "riserCount riser"));
        Assert.Equal(new(0, 0.17), facts.RangeOf(stair, "fact:shape.leastRiser"));
        Assert.EndsWith("no floor is found at the 1st step", facts[stair, "note:shape.greatestRiser"]);
    }

    [Fact]
    public void A_lone_tread_between_two_floors_has_two_rises()
    {
        var scene = new StairScene();
        scene.Floor();
        scene.Add("Slab", Block(0.28, -2, 3, 6, 0, 0.34));
        var stair = scene.Add("Stair", Steps(1));

        Assert.Equal("2, 0.17 m, 0.28 m, 1 m", Read(scene.Measure(), stair, "riserCount riser tread flightWidth"));
    }

    [Fact]
    public void Both_arms_of_a_forked_stair_are_measured_but_one_is_counted()
    {
        var scene = new StairScene();
        var second = Steps(7, x: 1.4, y: -1, z: 1.02, width: 0.8, way: -1);
        var stair = scene.Add("Stair", [.. LowerFlight, Block(1.4, -1, 1.3, 3.3, 0.82, 1.02), .. UpperFlight, .. second]);

        Assert.Equal("13, 0.8 m, 0.17 m", Read(scene.Measure(), stair, "riserCount flightWidth greatestRiser"));
    }

    [Theory]
    [MemberData(nameof(Poses))]
    public void Headroom_is_least_at_the_edge_of_the_opening_in_a_slab(double degrees, bool isMirrored, double offset)
    {
        var scene = new StairScene(degrees, isMirrored, offset);
        scene.Cut(scene.Add("Slab", Block(-2, -2, 9, 6, 2.52, 2.72)), Block(0.7, 0, 3.5, 1, 2.4, 2.8));
        scene.Add("LightFixture", Block(0, 0, 0.3, 1, 1.8, 1.9));
        var stair = scene.Add("Stair", Steps(15));

        Assert.Equal("1.925 m, 16", Read(scene.Measure(), stair, "headroom riserCount"));
    }

    [Theory]
    [InlineData("Beam")]
    [InlineData("DuctSegment")]
    [InlineData("Covering")]
    public void What_hangs_over_one_side_of_a_landing_limits_headroom(string entity)
    {
        var scene = new StairScene();
        scene.Add(entity, Block(2.5, -1, 0.5, 5, 2.92, 3.2));
        var stair = scene.Add("Stair", [.. LowerFlight, HalfLanding, .. UpperFlight]);

        Assert.Equal("1.9 m", Read(scene.Measure(), stair, "headroom"));
    }

    [Fact]
    public void With_nothing_above_headroom_ends_at_the_top_of_the_room()
    {
        var scene = new StairScene();
        scene.Add("Space", Block(-2, -2, 6, 6, 0, 3));
        var stair = scene.Add("Stair", Steps(5));

        Assert.Equal("2.15 m", Read(scene.Measure(), stair, "headroom"));
    }

    [Fact]
    public void A_beam_without_a_shape_keeps_headroom_from_passing()
    {
        var scene = new StairScene();
        scene.Model.Add("Beam");
        var stair = scene.Add("Stair", Steps(5));

        Assert.Equal(0, scene.Measure().RangeOf(stair, "fact:shape.headroom").Least);
    }

    [Fact]
    public void A_stair_with_a_box_for_a_flight_has_a_width_but_no_steps()
    {
        var scene = new StairScene();
        var stair = scene.StairOf(scene.Add("StairFlight", LowerFlight), scene.Add("StairFlight", Block(0, 2, 3, 0.8, 1, 2.5)));
        var facts = scene.Measure();

        Assert.Equal(", , 0.8 m", Read(facts, stair, "riser flightWidth boxWidth"));
        Assert.EndsWith("has no steps", facts[stair, "note:shape.riser"]);
    }

    [Fact]
    public void Flights_that_state_different_risers_give_a_range_and_their_counts_add_up()
    {
        var scene = new StairScene();
        var model = scene.Model;
        model.AssignUnits(model.SIUnit("LENGTHUNIT", "METRE"));
        string Flight(string riser) => model.With("StairFlight", model.Set(
            "Pset_StairFlightCommon",
            model.Property("RiserHeight", $"IFCPOSITIVELENGTHMEASURE({riser})"),
            model.Property("NumberOfRiser", "IFCCOUNTMEASURE(8)")));
        var stated = scene.StairOf(Flight("0.17"), Flight("0.2"));
        var partly = scene.StairOf(Flight("0.17"), model.Add("StairFlight"));
        var facts = scene.Measure();

        Assert.Equal(new(0.17, 0.2), facts.RangeOf(stated, "fact:flights.riser"));
        Assert.Equal("16 one", facts[stated, "fact:flights.riserCount"]);
        Assert.Equal("", facts[partly, "fact:flights.riser"]);
    }

    private static string Read(Facts facts, string element, string names) =>
        string.Join(", ", names.Split(' ').Select(name => facts[element, $"fact:shape.{name}"].Replace(" one", "")));
}
