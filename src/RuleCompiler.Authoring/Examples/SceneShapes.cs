using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Text;
using RuleCompiler.Language.Yaml;
using static RuleCompiler.Authoring.Examples.StepWriter;
using Unit = RuleCompiler.Language.Units.Unit;

namespace RuleCompiler.Authoring.Examples;

/// <summary>Writes positions and bodies. All positions are in the model's coordinates, whatever holds the element.</summary>
internal sealed class SceneShapes(StepWriter step, DiagnosticBag diagnostics)
{
    private static readonly Dimension Length = new(Length: 1);
    private static readonly Dimension Angle = new(Angle: 1);

    private readonly SceneValues _values = new(diagnostics);
    private readonly SceneBodies _bodies = new(diagnostics);

    public DraftInstance Context => field ??= step.Add(
        "IfcGeometricRepresentationContext",
        ("ContextType", Quote("Model")), ("CoordinateSpaceDimension", "3"), ("WorldCoordinateSystem", Axes([0, 0, 0], 0)));

    public void Write(DraftInstance element, YamlNode? at, YamlNode? turn, List<(Name Key, YamlNode Value)> bodies)
    {
        if ((at ?? turn ?? bodies.FirstOrDefault().Value) is not { } first)
        {
            return;
        }

        if (!element.Entity.IsA("IfcProduct"))
        {
            diagnostics.Add(
                ExampleDiagnostics.WrongValue(first.Location, element.Entity.Name, "a class with a position or a shape"));
        }

        var angle = turn is null ? 0 : _values.InSi(turn, Angle, Unit.Find("deg")) ?? 0;
        element.Values["ObjectPlacement"] =
            $"{step.Add("IfcLocalPlacement", ("RelativePlacement", Axes(Triple(at) ?? [0, 0, 0], angle)))}";
        if (bodies is [var one, var another, ..])
        {
            diagnostics.Add(MapDiagnostics.ConflictingKeys(another.Key.Location, one.Key.Text, another.Key.Text));
        }
        else if (bodies is [var body] && Solids(body.Key, body.Value) is [_, ..] solids)
        {
            element.Values["Representation"] = $"{Body(solids)}";
        }
    }

    private List<DraftInstance> Solids(Name key, YamlNode node)
    {
        if (!key.Is("box"))
        {
            return _bodies.Read(key.Text, node).ConvertAll(Swept);
        }

        var sizes = Triple(node);
        if (sizes is [> 0 and var x, > 0 and var y, > 0 and var z])
        {
            return [Box(x, y, z)];
        }

        if (sizes is not null)
        {
            diagnostics.Add(MapDiagnostics.WrongShape(node.Location, "three sizes above zero"));
        }

        return [];
    }

    private double[]? Triple(YamlNode? node)
    {
        if (node is not (null or YamlList { Items.Count: 3 }))
        {
            diagnostics.Add(MapDiagnostics.WrongShape(node.Location, "three lengths, as in [4, 200 mm, 2.7],"));
        }

        double[] lengths =
            [.. ((node as YamlList)?.Items ?? []).Select(item => _values.InSi(item, Length, Unit.Si(Length))).OfType<double>()];
        return lengths.Length == 3 ? lengths : null;
    }

    private DraftInstance Box(double x, double y, double z)
    {
        var centre = step.Add("IfcAxis2Placement2D", ("Location", Point(x / 2, y / 2)));
        var profile = step.Add(
            "IfcRectangleProfileDef", ("ProfileType", ".AREA."), ("Position", centre), ("XDim", Real(x)), ("YDim", Real(y)));
        return Extruded(profile, Axes([0, 0, 0], 0), z);
    }

    private DraftInstance Swept(SceneSolid solid)
    {
        var corners = solid.Outline.Select(corner => Point(corner.X, corner.Y)).ToList();
        var curve = step.Add("IfcPolyline", ("Points", List(corners.Append(corners[0]))));
        var profile = step.Add("IfcArbitraryClosedProfileDef", ("ProfileType", ".AREA."), ("OuterCurve", curve));
        var position = solid.IsSideView
            ? UprightAxes(solid.At.Moved(0, solid.Depth))
            : Axes([solid.At.X, solid.At.Y, 0], solid.At.Heading);
        return Extruded(profile, position, solid.Depth);
    }

    private DraftInstance Extruded(DraftInstance profile, DraftInstance position, double depth) => step.Add(
        "IfcExtrudedAreaSolid",
        ("SweptArea", profile), ("Position", position), ("ExtrudedDirection", Direction(0, 0, 1)), ("Depth", Real(depth)));

    private DraftInstance Body(List<DraftInstance> solids)
    {
        var body = step.Add(
            "IfcShapeRepresentation",
            ("ContextOfItems", Context), ("RepresentationIdentifier", Quote("Body")), ("RepresentationType", Quote("SweptSolid")),
            ("Items", List<DraftInstance>(solids)));
        return step.Add("IfcProductDefinitionShape", ("Representations", List(body)));
    }

    private DraftInstance Axes(double[] origin, double angle) => step.Add(
        "IfcAxis2Placement3D",
        ("Location", Point(origin)), ("Axis", Direction(0, 0, 1)),
        ("RefDirection", Direction(Math.Cos(angle), Math.Sin(angle), 0)));

    /// <summary>With x ahead and y up, z points to the right.</summary>
    private DraftInstance UprightAxes(Stance at) => step.Add(
        "IfcAxis2Placement3D",
        ("Location", Point(at.X, at.Y, 0)), ("Axis", Direction(Math.Sin(at.Heading), -Math.Cos(at.Heading), 0)),
        ("RefDirection", Direction(Math.Cos(at.Heading), Math.Sin(at.Heading), 0)));

    private DraftInstance Point(params double[] at) => step.Add("IfcCartesianPoint", ("Coordinates", List(at.Select(Real))));

    private DraftInstance Direction(params double[] to) => step.Add("IfcDirection", ("DirectionRatios", List(to.Select(Real))));
}
