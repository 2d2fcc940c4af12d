using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Language.Diagnostics;
using RuleCompiler.Language.Yaml;
using static RuleCompiler.Authoring.Examples.StepWriter;
using Unit = RuleCompiler.Language.Units.Unit;

namespace RuleCompiler.Authoring.Examples;

/// <summary>Writes positions and boxes. All positions are in the model's coordinates, whatever holds the element.</summary>
internal sealed class SceneShapes(StepWriter step, DiagnosticBag diagnostics)
{
    private static readonly Dimension Length = new(Length: 1);
    private static readonly Dimension Angle = new(Angle: 1);

    private readonly SceneValues _values = new(diagnostics);

    public DraftInstance Context => field ??= step.Add(
        "IfcGeometricRepresentationContext",
        ("ContextType", Quote("Model")), ("CoordinateSpaceDimension", "3"), ("WorldCoordinateSystem", Axes([0, 0, 0], 0)));

    public void Write(DraftInstance element, YamlNode? at, YamlNode? turn, YamlNode? box)
    {
        if ((at ?? turn ?? box) is not { } first)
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
        switch (Triple(box))
        {
            case [> 0 and var x, > 0 and var y, > 0 and var z]:
                element.Values["Representation"] = $"{Box(x, y, z)}";
                break;
            case not null:
                diagnostics.Add(MapDiagnostics.WrongShape(box!.Location, "three sizes above zero"));
                break;
        }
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
        var solid = step.Add(
            "IfcExtrudedAreaSolid",
            ("SweptArea", profile), ("Position", Axes([0, 0, 0], 0)),
            ("ExtrudedDirection", Direction(0, 0, 1)), ("Depth", Real(z)));
        var body = step.Add(
            "IfcShapeRepresentation",
            ("ContextOfItems", Context), ("RepresentationIdentifier", Quote("Body")), ("RepresentationType", Quote("SweptSolid")),
            ("Items", List(solid)));
        return step.Add("IfcProductDefinitionShape", ("Representations", List(body)));
    }

    private DraftInstance Axes(double[] origin, double angle) => step.Add(
        "IfcAxis2Placement3D",
        ("Location", Point(origin)), ("Axis", Direction(0, 0, 1)),
        ("RefDirection", Direction(Math.Cos(angle), Math.Sin(angle), 0)));

    private DraftInstance Point(params double[] at) => step.Add("IfcCartesianPoint", ("Coordinates", List(at.Select(Real))));

    private DraftInstance Direction(params double[] to) => step.Add("IfcDirection", ("DirectionRatios", List(to.Select(Real))));
}
