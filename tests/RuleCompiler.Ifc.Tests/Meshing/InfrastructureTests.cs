using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Shapes;

namespace RuleCompiler.Ifc.Tests.Meshing;

public sealed class InfrastructureTests
{
    private readonly ShapeModel _model = new("IFC4X3");

    [Fact]
    public void A_sectioned_solid_changes_between_its_stations_with_its_X_axis_to_the_left()
    {
        var line = Graded();
        var (narrow, wide) = (Profile("0,0 1,0 1,1 0,1"), Profile("0,0 3,0 3,1 0,1"));
        var solid = _model.Add(
            "SectionedSolidHorizontal",
            $"Directrix={line} CrossSections=({narrow},{wide},{wide}) CrossSectionPositions=({At(10)},{At(20)},{At(50)})");

        _model.Mesh(solid).Encloses(20 + 90).Spans(new(10, 0, 5), new(50, 3, 6));

        string At(int distance)
        {
            var point = _model.Add("PointByDistanceExpression", $"DistanceAlong=IFCLENGTHMEASURE({distance}.) BasisCurve={line}");
            return _model.Add("Axis2PlacementLinear", $"Location={point}");
        }
    }

    [Theory]
    [InlineData("FixedReferenceSweptAreaSolid")]
    [InlineData("DirectrixDerivedReferenceSweptAreaSolid")]
    public void A_profile_is_swept_between_two_distances_along_an_alignment(string kind)
    {
        var solid = _model.Add(
            kind,
            $"SweptArea={_model.Add("RectangleProfileDef", "XDim=2 YDim=1")} Directrix={Graded()} "
            + $"StartParam=IFCLENGTHMEASURE(90.) EndParam=IFCLENGTHMEASURE(131.4159265) "
            + $"FixedReference={_model.Direction("0,0,1")}");

        _model.Mesh(solid).Encloses(2 * 41.4159265).Spans(new(90, -0.5, 4), new(120.5, 20, 6));
    }

    [Fact]
    public void A_terrain_leaves_out_its_holes_and_says_so_of_triangles_with_missing_corners()
    {
        var points = _model.Add("CartesianPointList3D", "CoordList=((0,0,0),(1,0,0),(0,1,2),(9,9,9))");
        var terrain = _model.Add(
            "TriangulatedIrregularNetwork", $"Coordinates={points} CoordIndex=((1,2,3),(2,4,3),(1,2,7)) Flags=(0,-1,0)");

        var shape = _model.Mesh(terrain).Spans(default, new(1, 1, 2)).Shape!;

        Assert.Equal(("triangles whose corners are missing are left out", 1), (shape.Approximation, shape.Deviation.Shortfall));
    }

    [SharedTheory]
    [InlineData("5.Cone.ifc")]
    [InlineData("IfcTriangulatedIrregularNetwork.ifc")]
    [InlineData("Plant_Byhand.ifc")]
    [InlineData("fixed-reference-swept-area-solid.ifc")]
    [InlineData("sectioned-solid-horizontal.ifc")]
    public void Every_body_of_a_real_file_is_built(string name)
    {
        using var files = Step.LinkedFiles.Open([Repository.Shared("shapes/" + name)]);
        var reader = new ShapeReader(new IfcModel(files.All[0]));
        var elements = files.All[0].InstancesOf("IfcElement").ToList();

        Assert.NotEmpty(elements);
        Assert.All(elements, element => Assert.Null(reader.Of(element).Failure));
    }

    private string Profile(string corners) => _model.Outline(_model.Polyline(corners));

    /// <summary>100 m along X and then a left turn of radius 20 m, all at a height of 5 m.</summary>
    private string Graded()
    {
        var (line, circle) = (_model.Model.Add("Line"), _model.Add("Circle", "Radius=20"));
        var plan = _model.Add("CompositeCurve", $"Segments=({Segment("0,0", line, 100)},{Segment("100,0", circle, 40)})");
        return _model.Add("GradientCurve", $"Segments=({Segment("0,5", line, 140)}) BaseCurve={plan}");

        string Segment(string start, string parent, int length) => _model.Add(
            "CurveSegment",
            $"Placement={_model.Add("Axis2Placement2D", $"Location={_model.Point(start)}")} ParentCurve={parent} "
            + $"SegmentStart=IFCLENGTHMEASURE(0.) SegmentLength=IFCLENGTHMEASURE({length}.)");
    }
}
