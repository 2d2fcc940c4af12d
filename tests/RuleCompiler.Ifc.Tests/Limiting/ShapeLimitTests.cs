using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Shapes;
using RuleCompiler.Ifc.Step;
using RuleCompiler.Ifc.Tests.Meshing;
using static System.FormattableString;

namespace RuleCompiler.Ifc.Tests.Limiting;

public sealed class ShapeLimitTests
{
    private const string Steps = "RULEC_MAX_SHAPE_STEPS";
    private const string Nesting = "RULEC_MAX_NESTING";

    private readonly ShapeModel _model = new();

    [Theory]
    [InlineData("maps")]
    [InlineData("empty maps")]
    [InlineData("unions")]
    [InlineData("tools")]
    [InlineData("profiles")]
    [InlineData("curves")]
    [InlineData("faces")]
    [InlineData("triangles")]
    [InlineData("sweep")]
    [InlineData("spline")]
    [InlineData("scribble")]
    public void A_few_lines_that_ask_for_huge_work_give_no_shape_and_name_the_limit(string kind)
    {
        _model.Limits = new() { MaxShapeSteps = 200_000 };

        Assert.Contains(Steps, _model.Mesh(Huge(kind)).Failure);
    }

    [Fact]
    public void The_limit_on_steps_can_be_raised()
    {
        var product = _model.Product(0, _model.Representation(Nest(8, _model.Block(), item => Mapped($"{item},{item}"))));
        _model.Limits = new() { MaxShapeSteps = 1000 };
        Assert.Contains(Steps, _model.Read(product).Failure);

        _model.Limits = new() { MaxShapeSteps = 1_000_000 };
        _model.Read(product).Encloses(256 * 16);
    }

    [Fact]
    public void A_shape_that_is_written_out_in_full_is_within_any_limit()
    {
        _model.Limits = new() { MaxShapeSteps = 1 };
        var corners = Enumerable.Range(1, 1000).Select(i => Invariant($"({i}.,{i % 2}.,0.)"));
        var triangles = Enumerable.Range(1, 998).Select(i => Invariant($"({i},{i + 1},{i + 2})"));
        var points = _model.Add("CartesianPointList3D", $"CoordList={TestModel.List([.. corners])}");

        var set = _model.Add("TriangulatedFaceSet", $"Coordinates={points} CoordIndex={TestModel.List([.. triangles])}");

        Assert.Equal(3 * 998, _model.Mesh(set).Shape!.Triangles.Length);
    }

    [Theory]
    [InlineData("maps")]
    [InlineData("solids")]
    [InlineData("profiles")]
    [InlineData("curves")]
    public void Nesting_past_the_limit_is_named_and_can_be_allowed(string kind)
    {
        var product = _model.Product(0, _model.Representation(Nested(kind, 100)));
        Assert.Contains(Nesting, _model.Read(product).Failure);

        _model.Limits = new() { MaxNesting = 200 };
        _model.Read(product).Encloses(16);
    }

    [Fact]
    public void Maps_are_too_deep_even_if_the_inner_ones_are_meshed_already()
    {
        var inner = Nest(40, _model.Block(), Mapped);
        _model.Product(0, _model.Representation(inner));
        _model.Product(0, _model.Representation(Nest(40, inner, Mapped)));
        using var folder = new ScratchFolder();
        using var files = LinkedFiles.Open([folder.Write("model.ifc", _model.Model.Text)]);

        var results = files.All[0].InstancesOf("IfcWall").Select(new ShapeReader(new IfcModel(files.All[0])).Of).ToList();

        Assert.Equal([true, false], results.Select(result => result.Shape is not null));
    }

    [Theory]
    [InlineData("#1=IFCCSGSOLID(#1);")]
    [InlineData("#1=IFCBOOLEANRESULT(.UNION.,#2,#1);#2=IFCBLOCK($,1.,1.,1.);")]
    [InlineData("#1=IFCBOOLEANRESULT(.DIFFERENCE.,#2,#1);#2=IFCBLOCK($,1.,1.,1.);")]
    [InlineData("#1=IFCMAPPEDITEM(#2,$);#2=IFCREPRESENTATIONMAP($,#91);")]
    [InlineData("#1=IFCSWEPTDISKSOLID(#2,1.);#2=IFCCOMPOSITECURVE((#3));#3=IFCCOMPOSITECURVESEGMENT($,.T.,#2);")]
    [InlineData("#1=IFCEXTRUDEDAREASOLID(#2,$,#3,1.);#2=IFCCOMPOSITEPROFILEDEF($,$,(#2));#3=IFCDIRECTION((0.,0.,1.));")]
    public void A_cycle_does_not_overflow_the_stack_however_far_the_limit_is_raised(string item)
    {
        var limits = new Limits { MaxNesting = 2_000_000_000 };
        var text = TestModel.Wrap(item + """
            #91=IFCSHAPEREPRESENTATION($,'Body',$,(#1));#92=IFCPRODUCTDEFINITIONSHAPE($,$,(#91));
            #93=IFCCARTESIANPOINT((0.,0.,0.));#94=IFCAXIS2PLACEMENT3D(#93);#95=IFCLOCALPLACEMENT($,#94);
            #96=IFCWALL($,$,$,$,$,#95,#92);
            """);

        var result = ShapeModel.Read(text, "#96", limits: limits);

        Assert.Matches($"contains itself|{Steps}|left uncut", result.Failure ?? result.Shape!.Approximation);
    }

    private static string Nest(int levels, string innermost, Func<string, string> wrap) =>
        Enumerable.Range(0, levels).Aggregate(innermost, (inner, _) => wrap(inner));

    private static string Times(int count, string item) => string.Join(',', Enumerable.Repeat(item, count));

    private string Huge(string kind) => kind switch
    {
        "maps" => Nest(50, _model.Block(), item => Mapped($"{item},{item}")),
        "empty maps" => Nest(50, _model.Point("0,0,0"), item => Mapped($"{item},{item}")),
        "unions" => Nest(50, _model.Block(), solid =>
            _model.Add("BooleanResult", $"Operator=.UNION. FirstOperand={solid} SecondOperand={solid}")),
        "tools" => Nest(50, _model.Block(), solid => _model.Subtract(solid, solid)),
        "profiles" => _model.Extrude(Nest(50, _model.Outline(Square()), profile => Profiles($"{profile},{profile}"))),
        "curves" => _model.Extrude(_model.Outline(Nest(50, Square(), curve => Curves(2, curve)))),
        "faces" => RepeatedFaces(),
        "triangles" => Times(1000, RepeatedTriangles()),
        "sweep" => _model.Add("SweptDiskSolid", $"Directrix={_model.Add("Circle", "Radius=1.E9")} Radius=1.E6"),
        "spline" => _model.Extrude(_model.Outline(SplineOfHighDegree())),
        _ => _model.Extrude(_model.Outline(_model.Polyline(string.Join(' ', Enumerable.Range(0, 501).Select(StarCorner))))),
    };

    private static string StarCorner(int i) => Invariant($"{Math.Cos(i * 3.1):F9},{Math.Sin(i * 3.1):F9}");

    private string Nested(string kind, int levels) => kind switch
    {
        "maps" => Nest(levels, _model.Block(), Mapped),
        "solids" => Nest(levels, _model.Block(), solid => _model.Add("CsgSolid", $"TreeRootExpression={solid}")),
        "profiles" => _model.Extrude(Nest(levels, _model.Outline(Square()), Profiles)),
        _ => _model.Extrude(_model.Outline(Nest(levels, Square(), curve => Curves(1, curve)))),
    };

    private string Mapped(string items) => _model.Mapped(_model.Map(items));

    private string Square() => _model.Polyline("0,0 4,0 4,4 0,4 0,0");

    private string Profiles(string parts) => _model.Add("CompositeProfileDef", $"Profiles=({parts})");

    private string Curves(int count, string curve) =>
        _model.Add("CompositeCurve", $"Segments=({Times(count, _model.Add("CompositeCurveSegment", $"ParentCurve={curve}"))})");

    private string SplineOfHighDegree() => _model.Add(
        "BSplineCurveWithKnots",
        $"Degree=9999 ControlPointsList=({Times(10_000, _model.Point("0,0"))}) KnotMultiplicities=(10000,10000) Knots=(0,1)");

    private string RepeatedFaces()
    {
        var bound = _model.Add("FaceBound", $"Bound={_model.Add("PolyLoop", $"Polygon={_model.Points("0,0,0 1,0,0 0,1,0")}")}");
        var shell = _model.Add("OpenShell", $"CfsFaces=({Times(1000, _model.Add("Face", $"Bounds=({bound})"))})");
        return _model.Add("ShellBasedSurfaceModel", $"SbsmBoundary=({Times(1000, shell)})");
    }

    private string RepeatedTriangles()
    {
        var points = _model.Add("CartesianPointList3D", "CoordList=((0,0,0),(1,0,0),(0,1,0))");
        return _model.Add("TriangulatedFaceSet", $"Coordinates={points} CoordIndex=({Times(1000, "(1,2,3)")})");
    }
}
