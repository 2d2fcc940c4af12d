using RuleCompiler.Geometry.Meshing;

namespace RuleCompiler.Ifc.Tests.Meshing;

public sealed class AlignmentTests
{
    private readonly ShapeModel _model = new("IFC4X3_ADD2");

    [Theory]
    [InlineData("50", 50, 2, 10)]
    [InlineData("257.0796327", 202, -100, 30.708)]
    public void A_place_follows_the_straight_the_bend_and_the_gradient(string distance, double x, double y, double z)
    {
        var circle = _model.Add("Circle", "Radius=100");
        var plan = _model.Add("CompositeCurve", $"Segments=({Segment(Line, "0,0", "100")},{Segment(circle, "100,0", "-200")})");
        var curve = _model.Add("GradientCurve", $"BaseCurve={plan} Segments=({Segment(Line, "0,5", "400", "10,1")})");
        var origin = Place(curve, distance, left: "2").Shape!.Frame.Origin;
        Assert.Equal((x, y, z), (Math.Round(origin.X, 3), Math.Round(origin.Y, 3), Math.Round(origin.Z, 3)));
    }

    [Fact]
    public void A_clothoid_follows_the_Fresnel_integrals()
    {
        // With a constant of 100 times the root of 1/π, it reaches 100 times (C(1), S(1)).
        var clothoid = _model.Add("Clothoid", "ClothoidConstant=56.41895835");
        var curve = _model.Add("CompositeCurve", $"Segments=({Segment(clothoid, "0,0", "100")})");
        var origin = Place(curve, "100").Shape!.Frame.Origin;
        Assert.Equal((77.989, 43.826), (Math.Round(origin.X, 3), Math.Round(origin.Y, 3)));
    }

    [Fact]
    public void A_place_past_the_end_is_not_guessed() => Assert.Equal(
        "its placement cannot be resolved",
        Place(_model.Add("CompositeCurve", $"Segments=({Segment(Line, "0,0", "100")})"), "101").Failure);

    private string Line => _model.Model.Add("Line");

    private string Segment(string parent, string start, string length, string heading = "1,0")
    {
        var axes = _model.Add("Axis2Placement2D", $"Location={_model.Point(start)} RefDirection={_model.Direction(heading)}");
        return _model.Add(
            "CurveSegment",
            $"Placement={axes} SegmentStart=IFCLENGTHMEASURE(0.) SegmentLength=IFCLENGTHMEASURE({length}) ParentCurve={parent}");
    }

    private ShapeResult Place(string curve, string distance, string left = "$")
    {
        var point = _model.Add(
            "PointByDistanceExpression", $"DistanceAlong=IFCLENGTHMEASURE({distance}) OffsetLateral={left} BasisCurve={curve}");
        var placement = _model.Add(
            "LinearPlacement", $"RelativePlacement={_model.Add("Axis2PlacementLinear", $"Location={point}")}");
        var body = _model.Add("ProductDefinitionShape", $"Representations=({_model.Representation(_model.Block())})");
        return _model.Read(_model.Add("TrackElement", $"ObjectPlacement={placement} Representation={body}"));
    }
}
