using RuleCompiler.Geometry.Meshing;

namespace RuleCompiler.Ifc.Tests.Meshing;

public sealed class FaceTests
{
    private static readonly string[] Tetrahedron =
        ["0,0,0 0,2,0 3,0,0", "0,0,0 3,0,0 0,0,1", "0,0,0 0,0,1 0,2,0", "3,0,0 0,2,0 0,0,1"];

    private readonly ShapeModel _model = new();

    [Theory]
    [InlineData("FacetedBrep", "Outer={0}")]
    [InlineData("ShellBasedSurfaceModel", "SbsmBoundary=({0})")]
    [InlineData("FaceBasedSurfaceModel", "FbsmFaces=({0})")]
    public void A_shell_of_flat_faces_is_meshed(string kind, string attribute)
    {
        var faces = Tetrahedron.Select(points => _model.Add("PolyLoop", $"Polygon={_model.Points(points)}"))
            .Select(loop => _model.Add("Face", $"Bounds=({_model.Add("FaceBound", $"Bound={loop} Orientation=.T.")})"));
        _model.Mesh(_model.Add(kind, attribute.Replace("{0}", Shell([.. faces]), StringComparison.Ordinal))).Encloses(1);
    }

    [Fact]
    public void A_tessellation_goes_through_its_point_index_and_unused_points_do_not_count()
    {
        var points = _model.Add("CartesianPointList3D", "CoordList=((9,9,9),(0,0,0),(3,0,0),(0,2,0),(0,0,1))");
        var set = _model.Add(
            "TriangulatedFaceSet", $"Coordinates={points} CoordIndex=((1,3,2),(1,2,4),(1,4,3),(2,3,4)) PnIndex=(2,3,4,5)");
        _model.Mesh(set).Encloses(1).Spans(default, new(3, 2, 1));
    }

    [Fact]
    public void A_polygonal_face_keeps_its_void()
    {
        var points = _model.Add("CartesianPointList3D", "CoordList=((0,0,0),(4,0,0),(4,4,0),(0,4,0),(1,1,0),(1,3,0),(3,1,0))");
        var face = _model.Add("IndexedPolygonalFaceWithVoids", "CoordIndex=(1,2,3,4) InnerCoordIndices=((5,6,7))");
        var shape = _model.Mesh(_model.Add("PolygonalFaceSet", $"Coordinates={points} Faces=({face})")).Shape!;
        var triangles = shape.Triangles.Select(index => shape.Vertices[index]).Chunk(3);
        Assert.Equal(14, triangles.Sum(t => (t[1] - t[0]).Cross(t[2] - t[0]).Z / 2), tolerance: 1e-9);
    }

    [Fact]
    public void A_cylinder_without_a_seam_is_closed_between_its_circles()
    {
        var (low, high) = (Vertex("1,0,0"), Vertex("0,1,2"));
        var (bottom, top) = (Arc(low, low, _model.Axes()), Arc(high, high, _model.Axes("0,0,2")));
        var side = _model.Add("CylindricalSurface", $"Position={_model.Axes()} Radius=1");
        Brep(Face(side, Bound((bottom, true)), Bound((top, false))), Flat(Bound((bottom, false))), Flat(Bound((top, true))))
            .Encloses(2 * Math.PI).Spans(new(-1, -1, 0), new(1, 1, 2));
    }

    [Fact]
    public void Half_a_sphere_bulges_to_the_side_that_its_loop_gives()
    {
        var (south, north, axes) = (Vertex("0,0,-1"), Vertex("0,0,1"), _model.Axes(z: "0,1,0"));
        var (up, down) = (Arc(south, north, axes), Arc(north, south, axes));
        var sphere = _model.Add("SphericalSurface", $"Position={_model.Axes()} Radius=1");
        Brep(Face(sphere, Bound((up, true), (down, true))), Flat(Bound((down, false), (up, false))))
            .Encloses(2 * Math.PI / 3).Spans(new(-1, 0, -1), new(1, 1, 1));
    }

    [Fact]
    public void A_spline_face_rises_above_its_edges()
    {
        var rows = string.Join(
            ',', _model.Points("0,0,0 0,1,0 0,2,0"), _model.Points("1,0,0 1,1,4 1,2,0"), _model.Points("2,0,0 2,1,0 2,2,0"));
        var surface = _model.Add("BSplineSurfaceWithKnots", $"UDegree=2 VDegree=2 ControlPointsList=({rows}) "
            + "UMultiplicities=(3,3) VMultiplicities=(3,3) UKnots=(0,1) VKnots=(2,5)");
        var loop = _model.Add("PolyLoop", $"Polygon={_model.Points("0,0,0 2,0,0 2,2,0 0,2,0")}");
        Brep(Face(surface, _model.Add("FaceBound", $"Bound={loop}"))).Spans(default, new(2, 2, 1));
    }

    private string Shell(string[] faces) => _model.Add("ClosedShell", $"CfsFaces={TestModel.List(faces)}");

    private ShapeResult Brep(params string[] faces) => _model.Mesh(_model.Add("AdvancedBrep", $"Outer={Shell(faces)}"));

    private string Vertex(string at) => _model.Add("VertexPoint", $"VertexGeometry={_model.Point(at)}");

    private string Arc(string start, string end, string axes) => _model.Add(
        "EdgeCurve",
        $"EdgeStart={start} EdgeEnd={end} EdgeGeometry={_model.Add("Circle", $"Position={axes} Radius=1")} SameSense=.T.");

    private string Bound(params (string Edge, bool IsForward)[] edges)
    {
        var list = edges.Select(use =>
            _model.Add("OrientedEdge", $"EdgeElement={use.Edge} Orientation={(use.IsForward ? ".T." : ".F.")}"));
        var loop = _model.Add("EdgeLoop", $"EdgeList={TestModel.List([.. list])}");
        return _model.Add("FaceBound", $"Bound={loop} Orientation=.T.");
    }

    private string Face(string surface, params string[] bounds) =>
        _model.Add("AdvancedFace", $"Bounds={TestModel.List(bounds)} FaceSurface={surface} SameSense=.T.");

    private string Flat(string bound) => Face(_model.Add("Plane", $"Position={_model.Axes()}"), bound);
}
