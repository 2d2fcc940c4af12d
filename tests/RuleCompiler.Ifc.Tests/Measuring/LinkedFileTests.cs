using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using static System.FormattableString;

namespace RuleCompiler.Ifc.Tests.Measuring;

/// <summary>A wall at the first file's origin, and a pipe in a second file that should end up 3 m east of it.</summary>
public class LinkedFileTests
{
    private static readonly ExtractionPlan Distances = new PlanBuilder().ReadRanges()
        .AddProximity(new(ProximityKind.Distance, "Wall", "PipeSegment")).Build();

    private static readonly ExtractionPlan Contents = new PlanBuilder().AddClass("Alarm").AddEdges(Edge.IsContaining).Build();

    private readonly Scene _first = new();
    private readonly Scene _second = new();
    private readonly string _wall;

    public LinkedFileTests()
    {
        AssignUnits(_first.Model);
        _wall = _first.Box("Wall", (0, 0, 0), (1, 1, 1));
    }

    [Fact]
    public void Map_conversions_move_lift_and_turn_a_file()
    {
        Convert(_first, 400_000, 5_000_000, "OrthogonalHeight=10.");
        Convert(_second, 400_005, 4_999_980, "OrthogonalHeight=30.", "XAxisAbscissa=0.", "XAxisOrdinate=2.");

        AssertThreeMetresAway(Pipe(20, 0, -20), "");
    }

    [Theory]
    [InlineData("Scale=0.001", true, 1)]
    [InlineData("Scale=1.", true, 1)]
    [InlineData("Scale=1000.", true, 1)]
    [InlineData("Scale=0.001", false, 1)]
    [InlineData("Scale=$", false, 1)]
    [InlineData("Scale=$", false, 1000)]
    public void A_file_in_millimetres_is_placed_however_its_scale_is_written(string scale, bool namesMetres, double perMetre)
    {
        Convert(_first, 400_000, 5_000_000);
        var system = _second.Model.Add(
            "ProjectedCRS", "Name='EPSG:25832'", $"MapUnit={(namesMetres ? _second.Model.SIUnit("LENGTHUNIT", "METRE") : "$")}");
        Convert(_second, 400_050 * perMetre, 5_000_000 * perMetre, scale, $"TargetCRS={system}");
        AssignUnits(_second.Model, ".MILLI.");

        AssertThreeMetresAway(_second.Box("PipeSegment", (-46_000, 0, 0), (1000, 1000, 1000)), "");
    }

    [Fact]
    public void A_scale_that_is_no_change_of_unit_stretches_the_file()
    {
        Convert(_first, 400_000, 5_000_000);
        Convert(_second, 400_000, 5_000_000, "Scale=0.5");

        AssertThreeMetresAway(Pipe(8, 0, 0), "");
    }

    [Fact]
    public void Property_sets_of_IFC2X3_place_a_file()
    {
        Convert(_first, 400_000, 5_000_000);
        var old = new Scene("IFC2X3");
        var model = old.Model;
        AssignUnits(model);
        model.With("Site", model.Set(
            "ePSet_MapConversion",
            model.Property("Eastings", "IFCLENGTHMEASURE(400050.)"), model.Property("Northings", "IFCLENGTHMEASURE(5000000.)")));
        var pipe = old.Box("FlowSegment", (-46, 0, 0), (1, 1, 1));
        model.Type(pipe, model.Add("PipeSegmentType"));

        Assert.Equal($"{pipe} 3", Facts.OfLinked(Distances, _first.Model, model).Near(_wall, ProximityKind.Distance));
    }

    [Theory]
    [InlineData(50, -46, "")]
    [InlineData(700_000, 2.5, "IFC0011")]
    public void The_world_coordinate_system_counts_unless_the_files_meet_only_without_it(double east, double x, string warning)
    {
        var axes = _second.Model.Add("Axis2Placement3D", $"Location={_second.Point((east, 0, 0))}");
        _second.Model.Add("GeometricRepresentationContext", "ContextType='Model'", $"WorldCoordinateSystem={axes}");
        var pipe = Pipe(x, 0, 0);

        var facts = Link(Distances);

        Assert.Equal(
            ($"{pipe} {(east == 50 ? "3" : "1.5")}", warning), (facts.Near(_wall, ProximityKind.Distance), facts.WarningCodes));
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(400_000, 5_000_000)]
    public void A_file_without_a_map_conversion_takes_the_reading_in_which_it_is_near(double east, double north)
    {
        Convert(_first, 400_000, 5_000_000);

        AssertThreeMetresAway(Pipe(east + 4, north, 0), "IFC0011");
    }

    [Fact]
    public void Files_that_cannot_be_brought_together_have_no_distances_and_may_clash()
    {
        Pipe(600_000, 0, 0);
        var overlaps = new PlanBuilder().AddProximity(new(ProximityKind.Overlap, "Wall", "PipeSegment")).Build();

        var facts = Link(Distances);

        Assert.Equal(("", "model.ifc", "IFC0012"),
            (facts.Near(_wall, ProximityKind.Distance), facts[_wall, "rc:frame"], facts.WarningCodes));
        Assert.Equal("PipeSegment", Link(overlaps).HiddenFrom(_wall, Edge.PassesThrough));
        Assert.Contains(
            "brought together", Link(Distances with { ReadsRanges = false })[_wall, "rc:noShape"], StringComparison.Ordinal);
    }

    [Fact]
    public void Files_on_different_maps_are_not_compared_by_their_local_coordinates()
    {
        Convert(_first, 400_000, 5_000_000, $"TargetCRS={_first.Model.Add("ProjectedCRS", "Name='EPSG:25832'")}");
        Convert(_second, 420_000, 5_000_000, $"TargetCRS={_second.Model.Add("ProjectedCRS", "Name='EPSG:25833'")}");
        Pipe(0, 0, 0);

        Assert.Equal("IFC0012", Link(Distances).WarningCodes);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_storey_holds_what_a_linked_file_puts_on_its_level(bool hasBothStoreys)
    {
        var ground = _first.Storey(0, _wall);
        var upper = _first.Storey(3);
        var low = _second.Box("Alarm", (0, 0, 2.7), (0.1, 0.1, 0.1));
        var high = _second.Box("Alarm", (0, 0, 5.7), (0.1, 0.1, 0.1));
        _second.Storey(-0.1, hasBothStoreys ? [low] : [low, high]);
        _second.Storey(hasBothStoreys ? 2.9 : 30, hasBothStoreys ? [high] : []);

        var facts = Link(Contents);

        Assert.Equal((low, high), (facts.Linked(ground, "rel:isContaining"), facts.Linked(upper, "rel:isContaining")));
    }

    [Fact]
    public void A_storey_does_not_hold_what_is_in_the_building_next_door()
    {
        var ground = _first.Storey(0, _first.Box("Space", (0, 0, 0), (4, 4, 3)));
        _second.Storey(0, _second.Box("Space", (6, 0, 0), (4, 4, 3)), _second.Box("Alarm", (7, 1, 2), (0.1, 0.1, 0.1)));

        Assert.Equal("", Link(Contents).Linked(ground, "rel:isContaining"));
    }

    private static void AssignUnits(TestModel model, string prefix = "$") =>
        model.AssignUnits(model.SIUnit("LENGTHUNIT", "METRE", prefix), model.SIUnit("PLANEANGLEUNIT", "RADIAN"));

    private static void Convert(Scene scene, double east, double north, params string[] more) =>
        scene.Model.Add("MapConversion", [Invariant($"Eastings={east:F3}"), Invariant($"Northings={north:F3}"), .. more]);

    private string Pipe(double x, double y, double z)
    {
        AssignUnits(_second.Model);
        return _second.Box("PipeSegment", (x, y, z), (1, 1, 1));
    }

    private Facts Link(ExtractionPlan plan) => Facts.OfLinked(plan, _first.Model, _second.Model);

    private void AssertThreeMetresAway(string pipe, string warnings)
    {
        var facts = Link(Distances);

        Assert.Equal(($"{pipe} 3", warnings), (facts.Near(_wall, ProximityKind.Distance), facts.WarningCodes));
    }
}
