using RuleCompiler.Ifc.Tests.Meshing;

namespace RuleCompiler.Ifc.Tests.Mutating;

/// <summary>A small model for each kind of shape, in which a beam has that shape and stands by the wall of a room.</summary>
internal sealed class ShapeGallery
{
    private static readonly string[] StandardProfiles =
    [
        "RoundedRectangle XDim=4 YDim=2 RoundingRadius=0.5",
        "RectangleHollow XDim=4 YDim=2 WallThickness=0.5 InnerFilletRadius=0.1",
        "CircleHollow Radius=0.2 WallThickness=0.1",
        "Ellipse SemiAxis1=0.2 SemiAxis2=0.1",
        "Trapezium BottomXDim=4 TopXDim=2 YDim=2 TopXOffset=1",
        "IShape OverallWidth=4 OverallDepth=6 WebThickness=1 FlangeThickness=1 FilletRadius=0.1",
        "LShape Width=4 Depth=6 Thickness=1 EdgeRadius=0.1",
        "TShape FlangeWidth=4 Depth=6 WebThickness=1 FlangeThickness=1 WebSlope=0.1",
        "UShape FlangeWidth=4 Depth=6 WebThickness=1 FlangeThickness=1",
        "CShape Width=4 Depth=6 WallThickness=1 Girth=2 InternalFilletRadius=0.1",
        "ZShape FlangeWidth=4 Depth=6 WebThickness=1 FlangeThickness=1",
    ];

    private static readonly string[] Primitives =
    [
        "RectangularPyramid XLength=1 YLength=2 Height=3", "RightCircularCylinder Radius=0.1 Height=3",
        "RightCircularCone BottomRadius=0.1 Height=3", "Sphere Radius=0.1",
    ];

    private static readonly Func<ShapeGallery, string>[] Kinds =
    [
        .. StandardProfiles.Select(Func<ShapeGallery, string> (profile) => g => g._model.Extrude(g.Add(profile, "ProfileDef"))),
        .. Primitives.Select(Func<ShapeGallery, string> (solid) => g => g.Add($"CsgSolid TreeRootExpression={g.Add(solid)}")),
        g => g.JoinedOutline(), g => g.IndexedOutline(), g => g.SplineOutline(), g => g.DerivedProfiles(), g => g.Taper(),
        g => g.Revolution(), g => g.Disk(), g => g.SweepOnPlane(), g => g.Clippings(), g => g.Booleans(), g => g.Maps(),
        g => g.Tessellations(), g => g.FlatFaces(), g => g.SplineFace(),
        g => g.RoundHoles(), g => g.FilletedPipe(), g => g.SectionedSolid(), g => g.Terrain(),
        g => g.Band(g.Add($"CylindricalSurface Position={g._model.Axes()} Radius=0.1")),
        g => g.Band(g.Add($"SphericalSurface Position={g._model.Axes("0,0,0.1")} Radius=0.14142")),
        g => g.Band(g.Add($"ToroidalSurface Position={g._model.Axes("0,0,0.1")} MajorRadius=0.1 MinorRadius=0.1")),
        g => g.Band(g.SurfaceOfRevolution()), g => g.Band(g.SurfaceOfExtrusion()),
    ];

    private readonly ShapeModel _model = new("IFC4X3_ADD2");

    public static IReadOnlyList<string> Models { get; } = [.. Kinds.Select((kind, i) => new ShapeGallery().Scene(kind, i))];

    private string Scene(Func<ShapeGallery, string> kind, int number)
    {
        var placement = (number % 8) switch { 0 => OnAlignment(), _ => _model.Model.Placement(0, _model.Model.Placement(0)) };
        Element("Beam", kind(this), placement);
        Element("Space", _model.Block());
        var wall = Element("Wall", Add($"Block Position={_model.Axes("0,-0.2,0")} XLength=4 YLength=0.2 ZLength=2"));
        var opening = Element("OpeningElement", Add($"Block Position={_model.Axes("1,-1,0")} XLength=1 YLength=2 ZLength=1"));
        Add($"RelVoidsElement RelatingBuildingElement={wall} RelatedOpeningElement={opening}");
        Add($"RelFillsElement RelatingOpeningElement={opening} RelatedBuildingElement={Element("Door", _model.Block())}");
        Element("Outlet", _model.Block());
        return _model.Model.Text;
    }

    private string Add(string text, string suffix = "") =>
        _model.Model.Add(text.Split(' ')[0] + suffix, text.Split(' ')[1..]);

    private string Element(string entity, string items, string? placement = null)
    {
        var shape = Add($"ProductDefinitionShape Representations=({_model.Representation(items)})");
        return Add($"{entity} ObjectPlacement={placement ?? _model.Model.Placement(0)} Representation={shape}");
    }

    private string Circle(string at = "0,0,0") => Add($"Circle Position={_model.Axes(at)} Radius=0.1");

    private string Line() => Add($"Line Pnt={_model.Point("0,0")} Dir={Add($"Vector Orientation={X()} Magnitude=1")}");

    private string X() => _model.Direction("1,0,0");

    private string Triangle() => _model.Outline(_model.Polyline("0.1,0 0.3,0 0.1,0.1 0.1,0"));

    private string Plane() => Add($"Plane Position={_model.Axes("0,0,1", "0,1,2")}");

    private string OnAlignment()
    {
        string[] parents = [Line(), Add("Clothoid ClothoidConstant=50"), Add("Circle Radius=100")];
        var plan = Add($"CompositeCurve Segments=({string.Join(',', parents.Select(Segment))})");
        var curve = Add($"GradientCurve BaseCurve={plan} Segments=({Segment(parents[2])})");
        var point = Add($"PointByDistanceExpression DistanceAlong=IFCLENGTHMEASURE(0.5) OffsetLateral=1 BasisCurve={curve}");
        return Add($"LinearPlacement RelativePlacement={Add($"Axis2PlacementLinear Location={point}")}");

        string Segment(string parent) => Add($"CurveSegment Placement={_model.Axes()} ParentCurve={parent} "
            + "SegmentStart=IFCLENGTHMEASURE(0.) SegmentLength=IFCLENGTHMEASURE(9.)");
    }

    private string JoinedOutline()
    {
        string[] curves = [Trimmed(Line(), "0.1"), Trimmed(Circle(), "1.57"), _model.Polyline("0,0.1 -1,1 0,0")];
        var segments = curves.Select(curve => Add($"CompositeCurveSegment ParentCurve={curve} SameSense=.T."));
        return _model.Extrude(_model.Outline(Add($"CompositeCurve Segments={TestModel.List([.. segments])}")));

        string Trimmed(string basis, string end) => Add(
            $"TrimmedCurve BasisCurve={basis} Trim1=(IFCPARAMETERVALUE(0.)) Trim2=(IFCPARAMETERVALUE({end})) SenseAgreement=.T.");
    }

    private string IndexedOutline()
    {
        var points = Add("CartesianPointList2D CoordList=((1,0.5),(0,-0.5),(-1,0.5))");
        var curve = Add($"IndexedPolyCurve Points={points} Segments=(IFCARCINDEX((1,2,3)),IFCLINEINDEX((3,1)))");
        return _model.Extrude(Add($"ArbitraryProfileDefWithVoids OuterCurve={curve} InnerCurves=({Circle()})"));
    }

    private string SplineOutline() => _model.Extrude(_model.Outline(Add(
        $"RationalBSplineCurveWithKnots Degree=2 ControlPointsList={_model.Points("0,0 1,0 1,1 0,0")} "
        + "KnotMultiplicities=(3,1,3) Knots=(0,1,2) WeightsData=(1,2,2,1)")));

    private string DerivedProfiles()
    {
        var line = Add($"CenterLineProfileDef Curve={_model.Polyline("0,0 1,0 1,1")} Thickness=0.1");
        var operation = Add($"CartesianTransformationOperator2D Axis1={X()} LocalOrigin={_model.Point("1,1")} Scale=2");
        var moved = Add($"DerivedProfileDef ParentProfile={line} Operator={operation}");
        return _model.Extrude(Add($"CompositeProfileDef Profiles=({moved},{Add($"MirroredProfileDef ParentProfile={line}")})"));
    }

    private string Taper() => Add($"ExtrudedAreaSolidTapered SweptArea={Triangle()} EndSweptArea={_model.Outline(Circle())} "
        + $"ExtrudedDirection={_model.Direction("0,1,1")} Depth=1");

    private string Revolution()
    {
        var axis = Add($"Axis1Placement Location={_model.Point("0,0,0")} Axis={_model.Direction("0,1,0")}");
        return Add($"RevolvedAreaSolid SweptArea={Triangle()} Axis={axis} Angle=2");
    }

    private string Disk() => Add(
        $"SweptDiskSolid Directrix={_model.Polyline("1,-1,1 1,1,1 2,1,1")} Radius=0.1 InnerRadius=0.05 StartParam=0 EndParam=2");

    private string SweepOnPlane() => Add(
        $"SurfaceCurveSweptAreaSolid SweptArea={Triangle()} Directrix={Circle()} ReferenceSurface={Plane()} "
        + "StartParam=IFCPARAMETERVALUE(0.) EndParam=IFCPARAMETERVALUE(2.)");

    private string Clippings()
    {
        var bounded = Add($"PolygonalBoundedHalfSpace BaseSurface={Plane()} AgreementFlag=.T. Position={_model.Axes()} "
            + $"PolygonalBoundary={_model.Polyline("0,0 4,0 4,1 1,1 1,2 0,2 0,0")}");
        var half = Add($"HalfSpaceSolid BaseSurface={Plane()} AgreementFlag=.F.");
        return _model.Subtract(_model.Subtract(_model.Block(), bounded), half);
    }

    private string Booleans()
    {
        var cut = _model.Subtract(_model.Block(), _model.Extrude(Triangle()));
        return Add($"BooleanResult Operator=.UNION. FirstOperand={cut} SecondOperand={_model.Extrude(Triangle())}");
    }

    private string Maps()
    {
        var inner = _model.Mapped(_model.Map(_model.Block()), $"Axis2={_model.Direction("0,-1,0")} Scale=2 Scale2=0.5");
        return _model.Mapped(_model.Map($"{inner},{_model.Extrude(Triangle())}"));
    }

    private string Tessellations()
    {
        var points = Add("CartesianPointList3D CoordList=((0,0,0),(4,0,0),(4,4,0),(0,4,0),(1,1,0),(1,3,0),(3,1,0),(1,1,1))");
        var face = Add("IndexedPolygonalFaceWithVoids CoordIndex=(1,2,3,4) InnerCoordIndices=((5,6,7))");
        var triangles = Add($"TriangulatedFaceSet Coordinates={points} CoordIndex=((1,2,4),(2,3,4),(3,1,4)) PnIndex=(5,6,7,8)");
        return $"{triangles},{Add($"PolygonalFaceSet Coordinates={points} Faces=({face})")}";
    }

    private string FlatFaces()
    {
        string[] loops = ["0,0,0 4,0,0 4,1,0 1,1,0 1,2,0 0,2,0", "0,0,0 0,0,1 4,0,0"];
        var faces = loops.Select(loop => Add($"Face Bounds=({PolygonBound(loop)})"));
        return Add($"FacetedBrep Outer={Add($"ClosedShell CfsFaces={TestModel.List([.. faces])}")}");
    }

    private string SplineFace()
    {
        string[] rows = ["0,0,0 0,1,0 0,2,0", "1,0,0 1,1,0.1 1,2,0", "2,0,0 2,1,0 2,2,0"];
        var controls = TestModel.List([.. rows.Select(_model.Points)]);
        var surface = Add($"BSplineSurfaceWithKnots UDegree=2 VDegree=2 ControlPointsList={controls} "
            + "UMultiplicities=(3,3) VMultiplicities=(3,3) UKnots=(0,1) VKnots=(2,5)");
        return CurvedFace(surface, PolygonBound("0,0,0 2,0,0 2,2,0 0,2,0"));
    }

    private string SurfaceOfRevolution()
    {
        var axis = Add($"Axis1Placement Location={_model.Point("0,0,0")} Axis={_model.Direction("0,0,1")}");
        var profile = Add($"ArbitraryOpenProfileDef Curve={_model.Polyline("0.1,0,0 0.2,0,0.1 0.1,0,0.2")}");
        return Add($"SurfaceOfRevolution SweptCurve={profile} AxisPosition={axis}");
    }

    private string SurfaceOfExtrusion() => Add(
        $"SurfaceOfLinearExtrusion SweptCurve={_model.Outline(Circle())} ExtrudedDirection={_model.Direction("0,0,1")} Depth=1");

    /// <summary>The face of a surface between two circles.</summary>
    private string Band(string surface)
    {
        return CurvedFace(surface, $"{Rim("0", ".T.")},{Rim("0.2", ".F.")}");

        string Rim(string z, string sense)
        {
            var vertex = Add($"VertexPoint VertexGeometry={_model.Point($"0.1,0,{z}")}");
            var edge = Add($"EdgeCurve EdgeStart={vertex} EdgeEnd={vertex} EdgeGeometry={Circle($"0,0,{z}")} SameSense=.T.");
            var loop = Add($"EdgeLoop EdgeList=({Add($"OrientedEdge EdgeElement={edge} Orientation={sense}")})");
            return Add($"FaceBound Bound={loop} Orientation=.T.");
        }
    }

    private string PolygonBound(string points) =>
        Add($"FaceBound Bound={Add($"PolyLoop Polygon={_model.Points(points)}")} Orientation=.T.");

    private string CurvedFace(string surface, string bounds)
    {
        var face = Add($"AdvancedFace Bounds=({bounds}) FaceSurface={surface} SameSense=.T.");
        return Add($"AdvancedBrep Outer={Add($"ClosedShell CfsFaces=({face})")}");
    }

    private string RoundHoles() => _model.Boolean(
        "INTERSECTION",
        _model.Subtract(_model.Block(), _model.Bar(_model.Circle(0.1), 4, "1,1,-1", "0,1,9")),
        _model.Bar(_model.Circle(0.2), 3, "0,1,1", "1,0,0"));

    private string FilletedPipe() =>
        Add($"SweptDiskSolidPolygonal Directrix={_model.Polyline("0,0,0 1,0,0 1,1,0 2,2,1")} Radius=0.05 FilletRadius=0.2");

    private string SectionedSolid()
    {
        var start = Add($"Axis2Placement2D Location={_model.Point("0,0")}");
        var arc = Add($"CurveSegment Placement={start} ParentCurve={Add("Circle Radius=9")} SegmentLength=IFCLENGTHMEASURE(5.)");
        var (line, profile) = (Add($"CompositeCurve Segments=({arc})"), Add("RectangleProfileDef XDim=1 YDim=2"));
        return Add(
            $"SectionedSolidHorizontal Directrix={line} CrossSections=({profile},{profile}) "
            + $"CrossSectionPositions=({At(1)},{At(4)})");

        string At(int distance) =>
            Add($"Axis2PlacementLinear Location={Add($"PointByDistanceExpression DistanceAlong=IFCLENGTHMEASURE({distance}.)")}");
    }

    private string Terrain() => Add(
        $"TriangulatedIrregularNetwork Coordinates={Add("CartesianPointList3D CoordList=((0,0,0),(1,0,0),(0,1,2))")} "
        + "CoordIndex=((1,2,3),(1,2,7)) Flags=(0,0)");
}
