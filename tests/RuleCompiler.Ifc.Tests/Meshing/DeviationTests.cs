using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Ifc.Tests.Meshing;

public sealed class DeviationTests
{
    private static readonly Fineness Finest = new(0.00001, 0.00001, Halvings: 8);

    private readonly ShapeModel _model = new();

    public static TheoryData<string> Kinds =>
        ["rod", "tube", "enlarged", "sphere", "cone", "elbow", "filleted", "revolved", "mitred", "drilled", "beam"];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_mesh_is_within_its_deviation_of_a_much_finer_one(string kind)
    {
        var item = Item(kind);
        var (coarse, truth) = (_model.Mesh(item).Shape!, _model.Mesh(item, Finest).Shape!);
        var (body, margin) = (new Body(coarse), truth.Deviation.Excess + truth.Deviation.Shortfall + 1e-9);

        foreach (var point in truth.Vertices.Where((_, i) => i % (1 + (truth.Vertices.Length / 300)) == 0))
        {
            var allowed = margin + (body.Contains(point) ? coarse.Deviation.Excess : coarse.Deviation.Shortfall);
            var near = body.FacetsNear(new(point, point), 0.01);
            Assert.InRange(near.Min(facet => facet.DistanceTo(point)), 0, allowed);
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_true_shape_reaches_as_far_as_a_much_finer_mesh_in_any_direction(string kind)
    {
        var item = Item(kind);
        var (coarse, truth) = (_model.Mesh(item).Shape!, _model.Mesh(item, Finest).Shape!);
        var random = new Random(1);
        for (var i = 0; i < 50; i++)
        {
            var direction = new Vector3D(random.Next(-9, 10), random.Next(-9, 10), random.Next(-9, 10) + 0.5).Normalized!.Value;
            var reach = coarse.Reach(direction);
            Assert.InRange(Reaches.Furthest(truth.Vertices, direction), reach.Least - 0.00005, reach.Most + 0.00005);
            Assert.True(reach.IsExact || kind == "mitred");
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_fine_mesh_is_within_a_few_tenths_of_a_millimetre(string kind)
    {
        var (excess, shortfall) = _model.Mesh(Item(kind), Fineness.Fine).Shape!.Deviation;
        Assert.InRange(Math.Max(excess, shortfall), 0.00001, 0.0003);
    }

    [Fact]
    public void A_rod_only_falls_short_and_by_its_sagitta()
    {
        var (excess, shortfall) = _model.Mesh(Item("rod")).Shape!.Deviation;
        Assert.Equal(0, excess);
        Assert.Equal(0.05 * (1 - Math.Cos(Math.PI / 16)), shortfall, tolerance: 1e-12);
    }

    [Fact]
    public void A_sloping_flange_has_its_stated_thickness_in_the_middle()
    {
        var channel = "FlangeWidth=4 Depth=6 WebThickness=1 FlangeThickness=1 FlangeSlope=0.0996686524911620";
        var result = _model.Mesh(_model.Extrude(_model.Add("UShapeProfileDef", channel))).Encloses(6 + (2 * 3 * 0.95));
        Assert.Null(result.Shape!.Approximation);
    }

    [Fact]
    public void A_slope_that_no_flange_can_have_is_left_out_and_named()
    {
        var channel = "FlangeWidth=4 Depth=6 WebThickness=1 FlangeThickness=1 FlangeSlope=8";
        var shape = _model.Mesh(_model.Extrude(_model.Add("UShapeProfileDef", channel))).Encloses(12).Shape!;
        Assert.Equal(("sloping flanges are made parallel", new(1, 1)), (shape.Approximation, shape.Deviation));
    }

    private string Item(string kind) => kind switch
    {
        "rod" => _model.Bar(_model.Circle(0.05), 1, along: "1,2,3"),
        "tube" => _model.Bar(_model.Add("CircleHollowProfileDef", "Radius=0.2 WallThickness=0.02"), 1),
        "enlarged" => _model.Mapped(_model.Map(_model.Bar(_model.Circle(0.01), 1)), "Scale=50 Scale2=20 Scale3=1"),
        "sphere" => _model.Add("Sphere", "Radius=0.1"),
        "cone" => _model.Add("RightCircularCone", "BottomRadius=0.3 Height=1"),
        "elbow" => _model.Add(
            "SweptDiskSolid", $"Directrix={_model.Add("Circle", "Radius=0.15")} Radius=0.05 StartParam=0.2 EndParam=2"),
        "filleted" => _model.Add(
            "SweptDiskSolidPolygonal", $"Directrix={_model.Polyline("0,0,0 1,0,0 1,1,0 2,2,1")} Radius=0.05 FilletRadius=0.2"),
        "revolved" => _model.Add(
            "RevolvedAreaSolid",
            $"SweptArea={_model.Circle(0.05)} Angle=-2 "
            + $"Axis={_model.Add("Axis1Placement", $"Location={_model.Point("0.2,0,0")} Axis={_model.Direction("0,1,0")}")}"),
        "mitred" => _model.Subtract(_model.Bar(_model.Circle(0.1), 1), _model.Beyond("0,0,0.5", "2,1,2")),
        "drilled" => _model.Subtract(_model.Block(), _model.Bar(_model.Circle(0.3), 4, "2,1,-1")),
        _ => _model.Extrude(_model.Add(
            "IShapeProfileDef",
            "OverallWidth=0.1 OverallDepth=0.2 WebThickness=0.01 FlangeThickness=0.012 FilletRadius=0.02 FlangeSlope=0.14")),
    };
}
