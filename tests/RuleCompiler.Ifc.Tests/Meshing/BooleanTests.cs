using RuleCompiler.Geometry.Measuring;
using static System.FormattableString;

namespace RuleCompiler.Ifc.Tests.Meshing;

public sealed class BooleanTests
{
    private readonly ShapeModel _model = new();

    [Theory]
    [InlineData("0,0,0.5", "0,0,1", ".F.", 4)]
    [InlineData("0,0,0.5", "0,0,1", ".T.", 12)]
    [InlineData("0,0,2", "1,0,2", ".F.", 8)]
    [InlineData("0,0,2", "0,0,1", ".F.", 16)]
    public void A_half_space_cuts_and_the_cut_is_closed(string at, string normal, string flag, double volume) =>
        _model.Mesh(_model.Subtract(_model.Block(), HalfSpace(at, normal, flag))).Encloses(volume);

    [Fact]
    public void The_cut_through_a_tube_keeps_its_hole()
    {
        var tube = _model.Extrude(_model.Add("RectangleHollowProfileDef", "XDim=4 YDim=2 WallThickness=0.5"));
        _model.Mesh(_model.Subtract(tube, HalfSpace("0,0,0.5", "0.1,0,1", ".F."))).Encloses(2.5);
    }

    [Fact]
    public void The_cut_through_both_legs_of_a_channel_has_two_faces()
    {
        var channel = _model.Extrude(_model.Add("UShapeProfileDef", "FlangeWidth=4 Depth=6 WebThickness=1 FlangeThickness=1"));
        _model.Mesh(_model.Subtract(channel, HalfSpace("0,0,0", "1,0,0", ".F."))).Encloses(8);
    }

    [Theory]
    [InlineData("-1,-1 5,-1 5,3 -1,3 -1,-1", 8)]
    [InlineData("0,0 0,2 1,2 1,0 0,0", 14)]
    [InlineData("0,0 4,0 4,1 1,1 1,2 0,2 0,0", 11)]
    [InlineData("7,0 8,0 8,1 7,0", 16)]
    public void A_bounded_half_space_cuts_only_within_its_polygon(string boundary, double volume)
    {
        var bounded = _model.Add("PolygonalBoundedHalfSpace", $"BaseSurface={Plane("0,0,1", "0,0,1")} "
            + $"AgreementFlag=.F. Position={_model.Axes()} PolygonalBoundary={_model.Polyline(boundary)}");
        _model.Mesh(_model.Subtract(_model.Block(), bounded)).Encloses(volume);
    }

    [Theory]
    [InlineData("1,0.5 2,0.5 2,1.5 1,1.5", 15)]
    [InlineData("0,0 4,0 4,1 1,1 1,2 0,2", 11)]
    [InlineData("-1,-1 9,-1 -1,9", 8)]
    [InlineData("3.999985,0 4,0 4,2 3.999985,2", 16)]
    [InlineData("4,0 5,0 5,2 4,2", 16)]
    public void A_solid_of_flat_faces_is_subtracted(string outline, double volume)
    {
        var tool = _model.Extrude(_model.Outline(_model.Polyline(outline)));
        var result = _model.Mesh(_model.Subtract(_model.Block(), tool));
        Assert.Equal(volume, result.ClosedVolume(), tolerance: 0.001);
        Assert.Null(result.Shape!.Approximation);
    }

    [Fact]
    public void Two_hundred_round_holes_leave_one_solid_of_few_triangles()
    {
        var holes = Enumerable.Range(0, 200)
            .Select(i => _model.Bar(_model.Circle(0.02), 2, Invariant($"{0.1 + (i / 10 * 0.2)},{0.1 + (i % 10 * 0.2)},0")));
        var result = _model.Mesh(holes.Aggregate(_model.Block(), _model.Subtract));

        var polygon = 8 * 0.02 * 0.02 * Math.Sin(Math.PI / 8);
        Assert.Equal(16 - (200 * 2 * polygon), result.ClosedVolume(), tolerance: 1e-6);
        Assert.Single(result.Shape!.Solids);
        Assert.InRange(result.Shape.Triangles.Length / 3, 200 * 64, 200 * 70);
        Assert.Equal("curved faces are faceted", result.Shape.Approximation);
    }

    [Fact]
    public void A_round_hole_is_outside_the_body_and_errs_toward_too_much_material()
    {
        var shape = _model.Mesh(_model.Subtract(_model.Block(), _model.Bar(_model.Circle(0.5), 4, "2,-1,1", "0,1,0"))).Shape!;

        var body = new Body(shape);
        Assert.False(body.Contains(new(2, 1, 1.4)));
        Assert.True(body.Contains(new(2, 1, 1.6)));
        Assert.InRange(shape.Deviation.Excess, 0.001, 0.002);
        Assert.Equal(0, shape.Deviation.Shortfall);
    }

    [Theory]
    [InlineData("DIFFERENCE", 16 - (Math.PI / 6))]
    [InlineData("INTERSECTION", Math.PI / 6)]
    public void A_sphere_cuts_a_corner(string operation, double volume) =>
        _model.Mesh(_model.Boolean(operation, _model.Block(), _model.Add("Sphere", "Radius=1"))).Encloses(volume);

    [Fact]
    public void A_tool_may_be_a_boolean_and_a_cut_solid_may_be_clipped()
    {
        var tube = _model.Subtract(_model.Bar(_model.Circle(0.9), 2, "2,1,0"), _model.Bar(_model.Circle(0.5), 2, "2,1,0"));
        var grooved = _model.Add("CsgSolid", $"TreeRootExpression={_model.Subtract(_model.Block(), tube)}");
        _model.Mesh(_model.Subtract(grooved, _model.Beyond("0,0,1", "0,0,1"))).Encloses(8 - (0.56 * Math.PI));
    }

    [Fact]
    public void What_is_added_after_a_cut_is_not_cut()
    {
        var hole = _model.Bar(_model.Add("RectangleProfileDef", "XDim=1 YDim=1"), 2, "2,1,0");
        _model.Mesh(_model.Boolean("UNION", _model.Subtract(_model.Block(), hole), hole)).Encloses(16);
    }

    [Fact]
    public void What_random_tools_remove_and_leave_adds_up_to_the_whole()
    {
        var random = new Random(1);
        for (var round = 0; round < 25; round++)
        {
            var model = new ShapeModel();
            var rest = Enumerable.Range(0, 3).Select(_ => AnyTool(model)).Aggregate(model.Block(), model.Subtract);
            var last = AnyTool(model);

            var parts = VolumeOf(model, model.Subtract(rest, last)) + VolumeOf(model, model.Boolean("INTERSECTION", rest, last));

            Assert.Equal(VolumeOf(model, rest), parts, tolerance: 1e-4);
        }

        // On a coarse grid, so that faces and edges often fall on each other.
        string AnyTool(ShapeModel model) => model.Bar(
            random.Next(2) == 0 ? model.Circle(0.5) : model.Add("RectangleProfileDef", "XDim=1 YDim=2"),
            random.Next(1, 4),
            Invariant($"{random.Next(9) / 2.0},{random.Next(5) / 2.0},{random.Next(3) / 2.0}"),
            random.GetItems(["0,0,1", "0,0,1", "1,0,0", "0,1,0", "1,1,0", "1,2,3"], 1)[0]);

        static double VolumeOf(ShapeModel model, string solid)
        {
            var result = model.Mesh(solid);
            Assert.DoesNotContain("uncut", result.Shape?.Approximation ?? "");
            return result.Failure == "its body is empty" ? 0 : result.ClosedVolume();
        }
    }

    [Fact]
    public void A_tool_that_cannot_be_built_is_left_uncut_and_the_shape_says_so()
    {
        var shape = _model.Mesh(_model.Subtract(_model.Block(), _model.Model.Add("SectionedSpine"))).Encloses(16).Shape!;
        Assert.Equal(("a boolean is left uncut", double.PositiveInfinity), (shape.Approximation, shape.Deviation.Excess));
    }

    private string HalfSpace(string at, string normal, string flag) =>
        _model.Add("HalfSpaceSolid", $"BaseSurface={Plane(at, normal)} AgreementFlag={flag}");

    private string Plane(string at, string normal) => _model.Add("Plane", $"Position={_model.Axes(at, normal)}");
}
