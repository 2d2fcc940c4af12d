using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Meshing;

namespace RuleCompiler.Ifc.Tests.Measuring;

public class SizeTests
{
    private readonly Scene _scene = new();

    [Theory]
    [InlineData("Wall", 0.2, 5, 3, "5 m", "0.2 m")]
    [InlineData("Space", 3, 4, 6, "4 m", "3 m")]
    [InlineData("Door", 0.9, 0.1, 2, "0.1 m", "0.9 m")]
    [InlineData("Beam", 6, 0.2, 0.4, "6 m", "0.4 m")]
    [InlineData("Column", 0.3, 0.2, 3, "3 m", "0.3 m")]
    [InlineData("PipeSegment", 0.1, 0.3, 0.3, "0.1 m", "0.3 m")]
    public void Length_and_width_follow_a_turned_element(string entity, double x, double y, double z, string length, string width)
    {
        var element = _scene.Box(entity, (500_000, 5_000_000, 0), (x, y, z), degrees: 31);

        var facts = _scene.Model.Extract();

        Assert.Equal((length, width), (facts[element, "fact:shape.length"], facts[element, "fact:shape.width"]));
    }

    [Fact]
    public void Heights_are_above_the_buildings_zero()
    {
        _scene.Model.Add("Building", $"ObjectPlacement={_scene.Model.Placement(100)}");
        var wall = _scene.Box("Wall", (0, 0, 103), (4, 0.25, 2.5));

        var facts = _scene.Model.Extract();

        Assert.Equal(
            ["2.5 m", "3 m", "5.5 m", "1 m2"],
            ((string[])["height", "bottom", "top", "footprint"]).Select(name => facts[wall, $"fact:shape.{name}"]));
    }

    [Fact]
    public void A_footprint_counts_overlapping_solids_once()
    {
        var slab = _scene.Add("Slab", _scene.Solid((0, 0, 0), (2, 2, 1)), _scene.Solid((1, 1, 0), (2, 2, 1)));

        Assert.Equal("7 m2", _scene.Model.Extract()[slab, "fact:shape.footprint"]);
    }

    [Fact]
    public void A_footprint_of_any_size_is_measured()
    {
        var slab = _scene.Add("Slab", _scene.Solid((0, 0, 0), (2e11, 2e11, 1)), _scene.Solid((1e11, 1e11, 0), (2e11, 2e11, 1)));

        Assert.Equal("7E+22 m2", _scene.Model.Extract()[slab, "fact:shape.footprint"]);
    }

    [Theory]
    [InlineData("1,1,0", "-1,1,0", "0,0,1")]
    [InlineData("1,0,0", "0,1,-1", "0,1,1")]
    [InlineData("3,0,-1", "-2,10,-6", "1,2,3")]
    public void A_mapped_mesh_has_the_footprint_of_its_turned_and_stretched_copy(string along, string across, string up)
    {
        var model = new Meshing.ShapeModel();
        var axes = $"Axis1={model.Direction(along)} Axis2={model.Direction(across)} Axis3={model.Direction(up)}";
        var shape = model.Mesh(model.Mapped(model.Map(model.Block()), $"{axes} Scale=2 Scale2=3 Scale3=0.5", "5,6,7")).Shape!;
        Assert.NotNull(shape.Prototype);

        var shared = Footprints.AreaOf(shape);
        var alone = new Shape(shape.Vertices, shape.Triangles, shape.Solids, shape.Frame);

        Assert.Equal(Footprints.AreaOf(alone), shared, precision: 5);
    }

    [Fact]
    public async Task The_footprint_of_an_endless_sliver_is_measured()
    {
        var model = new Meshing.ShapeModel();
        var curve = model.Add(
            "RationalBSplineCurveWithKnots",
            $"Degree=2 ControlPointsList={model.Points("0,0 1,0 2147483647,1 0,0")} KnotMultiplicities=(3,1,3) Knots=(0,1,2) "
            + "WeightsData=(1,2,2,1)");
        var shape = model.Mesh(model.Extrude(model.Outline(curve))).Shape!;

        var area = await Task.Run(() => Footprints.AreaOf(shape)).WaitAsync(TimeSpan.FromMinutes(1));

        Assert.InRange(area, 0, int.MaxValue);
    }

    [Fact]
    public void Only_an_element_whose_shape_is_needed_says_why_it_has_none()
    {
        var (wall, door) = (_scene.Model.Add("Wall"), _scene.Model.Add("Door"));

        var facts =
            _scene.Model.Extract(new PlanBuilder().AddClass("Wall", ValueSource.Fact("shape.height")).AddClass("Door").Build());

        Assert.Equal(("it has no body", ""), (facts[wall, "rc:noShape"], facts[door, "rc:noShape"]));
    }
}
