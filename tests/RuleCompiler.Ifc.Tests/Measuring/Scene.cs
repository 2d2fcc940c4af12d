using static System.FormattableString;
using Triple = (double X, double Y, double Z);

namespace RuleCompiler.Ifc.Tests.Measuring;

/// <summary>A model of boxes, in metres.</summary>
internal sealed class Scene(string schema = "IFC4")
{
    public TestModel Model { get; } = new(schema);

    /// <summary>Adds a box from a corner. It is turned about that corner within the solid, not by its placement.</summary>
    public string Box(string entity, Triple at, Triple size, double degrees = 0) => Add(entity, Solid(at, size, degrees));

    public string Add(string entity, params string[] solids) => AddAs("Body", entity, solids);

    public string AddAs(string identifier, string entity, params string[] solids)
    {
        var body = Model.Add(
            "ShapeRepresentation", $"RepresentationIdentifier='{identifier}'", $"Items={TestModel.List(solids)}");
        var shape = Model.Add("ProductDefinitionShape", $"Representations=({body})");
        return Model.Add(entity, $"ObjectPlacement={Model.Placement(0)}", $"Representation={shape}");
    }

    public string Solid(Triple at, Triple size, double degrees = 0)
    {
        var centre = Model.Add("CartesianPoint", Invariant($"Coordinates=({size.X / 2:F9},{size.Y / 2:F9})"));
        var profile = Model.Add(
            "RectangleProfileDef", "ProfileType=.AREA.", $"Position={Model.Add("Axis2Placement2D", $"Location={centre}")}",
            Invariant($"XDim={size.X:F9}"), Invariant($"YDim={size.Y:F9}"));
        var (sin, cos) = double.SinCosPi(degrees / 180);
        var corner = Model.Add("CartesianPoint", $"Coordinates={Text(at)}");
        var axes = Model.Add("Axis2Placement3D", $"Location={corner}", $"RefDirection={Direction((cos, sin, 0))}");
        return Model.Add(
            "ExtrudedAreaSolid", $"SweptArea={profile}", $"Position={axes}", $"ExtrudedDirection={Direction((0, 0, 1))}",
            Invariant($"Depth={size.Z:F9}"));
    }

    /// <summary>A round bar or tube that runs along Y. Its facets start at an angle about that axis.</summary>
    public string Round(Triple at, double radius, double length, double degrees = 0, double? wall = null)
    {
        var profile = wall is null
            ? Model.Add("CircleProfileDef", "ProfileType=.AREA.", Invariant($"Radius={radius:F9}"))
            : Model.Add("CircleHollowProfileDef", "ProfileType=.AREA.", Invariant($"Radius={radius:F9}"),
                Invariant($"WallThickness={wall:F9}"));
        var (sin, cos) = double.SinCosPi(degrees / 180);
        var axes = Model.Add(
            "Axis2Placement3D", $"Location={Point(at)}", $"Axis={Direction((0, 1, 0))}",
            $"RefDirection={Direction((cos, 0, sin))}");
        return Model.Add(
            "ExtrudedAreaSolid", $"SweptArea={profile}", $"Position={axes}", $"ExtrudedDirection={Direction((0, 0, 1))}",
            Invariant($"Depth={length:F9}"));
    }

    /// <summary>Bare rectangles, each by its four corners in order.</summary>
    public string Faces(params Triple[][] rectangles)
    {
        var corners = string.Join(',', rectangles.SelectMany(each => each).Select(Text));
        var points = Model.Add("CartesianPointList3D", $"CoordList=({corners})");
        var triangles = rectangles.Select((_, i) => (4 * i) + 1).Select(a => $"({a},{a + 1},{a + 2}),({a},{a + 2},{a + 3})");
        return Model.Add("TriangulatedFaceSet", $"Coordinates={points}", $"CoordIndex=({string.Join(',', triangles)})");
    }

    public string Storey(double height, params string[] contents)
    {
        var storey = Model.Add("BuildingStorey", $"ObjectPlacement={Model.Placement(height)}");
        Model.Contain(storey, contents);
        return storey;
    }

    public string Point(Triple at) => Model.Add("CartesianPoint", $"Coordinates={Text(at)}");

    public string Opening(string host, Triple at, Triple size, string? filling = null) =>
        Cut(host, Box("OpeningElement", at, size), filling);

    public string Cut(string host, string opening, string? filling = null)
    {
        Model.Add("RelVoidsElement", $"RelatingBuildingElement={host}", $"RelatedOpeningElement={opening}");
        if (filling is not null)
        {
            Model.Add("RelFillsElement", $"RelatingOpeningElement={opening}", $"RelatedBuildingElement={filling}");
        }

        return opening;
    }

    private static string Text(Triple value) => Invariant($"({value.X:F12},{value.Y:F12},{value.Z:F12})");

    private string Direction(Triple ratios) => Model.Add("Direction", $"DirectionRatios={Text(ratios)}");
}
