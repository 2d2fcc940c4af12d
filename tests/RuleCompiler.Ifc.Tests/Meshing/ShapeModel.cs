using System.Globalization;
using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Shapes;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Tests.Meshing;

/// <summary>Writes the geometry of a small model and meshes it. A point is given as text, such as <c>"1,2,3"</c>.</summary>
internal sealed class ShapeModel(string schema = "IFC4")
{
    public TestModel Model { get; } = new(schema);

    public Limits Limits { get; set; } = Limits.Default;

    public static ShapeResult Read(string text, string product, Fineness? fineness = null, Limits? limits = null)
    {
        using var folder = new ScratchFolder();
        using var files = LinkedFiles.Open([folder.Write("model.ifc", text)], limits: limits);
        var instance = files.All[0].Find(long.Parse(product.AsSpan(1), CultureInfo.InvariantCulture));
        return new ShapeReader(new IfcModel(files.All[0]), fineness).Of(instance!.Value);
    }

    /// <summary>Adds an instance whose attributes are separated by spaces: <c>Add("Sphere", "Radius=2")</c>.</summary>
    public string Add(string entity, string attributes) => Model.Add(entity, attributes.Split(' '));

    public string Point(string at) => Add("CartesianPoint", $"Coordinates=({at})");

    public string Direction(string ratios) => Add("Direction", $"DirectionRatios=({ratios})");

    public string Axes(string at = "0,0,0", string z = "0,0,1") =>
        Add("Axis2Placement3D", $"Location={Point(at)} Axis={Direction(z)}");

    public string Points(string points) => TestModel.List([.. points.Split(' ').Select(Point)]);

    public string Polyline(string points) => Add("Polyline", $"Points={Points(points)}");

    public string Outline(string curve) => Add("ArbitraryClosedProfileDef", $"OuterCurve={curve}");

    public string Extrude(string profile, string direction = "0,0,1") =>
        Add("ExtrudedAreaSolid", $"SweptArea={profile} ExtrudedDirection={Direction(direction)} Depth=1");

    /// <summary>From the origin to (4, 2, 2).</summary>
    public string Block() => Add("Block", $"Position={Axes()} XLength=4 YLength=2 ZLength=2");

    public string Subtract(string first, string second) => Boolean("DIFFERENCE", first, second);

    public string Boolean(string operation, string first, string second) =>
        Add("BooleanResult", $"Operator=.{operation}. FirstOperand={first} SecondOperand={second}");

    /// <summary>A profile that is extruded from a point in a direction.</summary>
    public string Bar(string profile, double length, string at = "0,0,0", string along = "0,0,1") => Add(
        "ExtrudedAreaSolid",
        $"SweptArea={profile} Position={Axes(at, along)} ExtrudedDirection={Direction("0,0,1")} "
        + FormattableString.Invariant($"Depth={length}"));

    public string Circle(double radius) => Add("CircleProfileDef", FormattableString.Invariant($"Radius={radius}"));

    /// <summary>All that is on the side of a plane that its normal points to.</summary>
    public string Beyond(string at, string normal) =>
        Add("HalfSpaceSolid", $"BaseSurface={Add("Plane", $"Position={Axes(at, normal)}")} AgreementFlag=.F.");

    public string Map(string items) =>
        Add("RepresentationMap", $"MappingOrigin={Axes()} MappedRepresentation={Representation(items)}");

    /// <summary>A mapped item, with any attributes of its operator but the origin.</summary>
    public string Mapped(string map, string operation = "Scale=1", string at = "0,0,0")
    {
        var target = Add("CartesianTransformationOperator3DnonUniform", $"LocalOrigin={Point(at)} {operation}");
        return Add("MappedItem", $"MappingSource={map} MappingTarget={target}");
    }

    public string Representation(string item, string identifier = "Body") =>
        Add("ShapeRepresentation", $"RepresentationIdentifier='{identifier}' Items=({item})");

    public string Product(double z, params string[] representations) => Element("Wall", z, representations);

    public string Element(string entity, double z, params string[] representations) => Add(
        entity,
        $"ObjectPlacement={Model.Placement(z)} "
        + $"Representation={Add("ProductDefinitionShape", $"Representations={TestModel.List(representations)}")}");

    public ShapeResult Read(string product) => Read(Model.Text, product, limits: Limits);

    public ShapeResult Mesh(string item, Fineness? fineness = null)
    {
        var product = Product(0, Representation(item));
        return Read(Model.Text, product, fineness, limits: Limits);
    }
}
