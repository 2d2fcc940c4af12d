using RuleCompiler.Bundles.Plans;
using RuleCompiler.Bundles.Vocabulary;
using static System.FormattableString;
using Corner = (double X, double Y);

namespace RuleCompiler.Ifc.Tests.Measuring;

/// <summary>A model of upright prisms, each element one mesh. All of it may be turned, mirrored and moved far away.</summary>
internal sealed class StairScene(double degrees = 0, bool isMirrored = false, double offset = 0)
{
    private const string Measures = "riser tread greatestRiser leastRiser leastTread riserCount flightRiserCount flightRise "
        + "flightWidth boxWidth headroom landingCount landingLength landingWidth openRisers";

    private readonly Scene _scene = new();

    public TestModel Model => _scene.Model;

    public static Prism Block(double x, double y, double length, double width, double bottom, double top) =>
        new([(x, y), (x + length, y), (x + length, y + width), (x, y + width)], bottom, top);

    /// <summary>Solid steps of 170 by 280 mm along x, or against it.</summary>
    public static IEnumerable<Prism> Steps(int count, double x = 0, double y = 0, double z = 0, double width = 1, int way = 1) =>
        Enumerable.Range(0, count).Select(i => Block(x + (way * i * 0.28), y, way * 0.28, width, z, z + ((i + 1) * 0.17)));

    public string Add(string entity, params IEnumerable<Prism> prisms) => AddMesh(entity, MeshOf(prisms, Placed));

    public string AddMesh(string entity, string mesh) => _scene.Add(entity, mesh);

    /// <summary>A door whose placement looks along the scene's Y axis.</summary>
    public string Door(string operation, params IEnumerable<Prism> prisms)
    {
        var (sin, cos) = double.SinCosPi((degrees / 180) + (isMirrored ? 1 : 0));
        var way = isMirrored ? -1 : 1;
        var along = Model.Add("Direction", Invariant($"DirectionRatios=({cos:F12},{sin:F12},0.)"));
        var axes = Model.Add("Axis2Placement3D", $"Location={_scene.Point((offset, offset, 0))}", $"RefDirection={along}");
        var mesh = MeshOf(prisms, (corner, z) => Invariant($"({way * corner.X:F8},{corner.Y:F8},{z:F8})"));
        var body = Model.Add("ShapeRepresentation", "RepresentationIdentifier='Body'", $"Items=({mesh})");
        return Model.Add(
            "Door", $"ObjectPlacement={Model.Add("LocalPlacement", $"RelativePlacement={axes}")}",
            $"Representation={Model.Add("ProductDefinitionShape", $"Representations=({body})")}", $"OperationType=.{operation}.");
    }

    public string Floor() => Add("Slab", Block(-5, -5, 15, 10, -0.2, 0));

    public string StairOf(params string[] parts)
    {
        var stair = Model.Add("Stair");
        Model.Aggregate(stair, parts);
        return stair;
    }

    public void Cut(string host, Prism opening) => _scene.Cut(host, Add("OpeningElement", opening));

    public void Storey(double height) => _scene.Storey(height);

    public Facts Measure()
    {
        var sources = Measures.Split(' ').Select(name => $"shape.{name}").Concat(["flights.riser", "flights.riserCount"])
            .Select(name => ValueSource.Fact(name)).ToList();
        return Model.Extract(new PlanBuilder().AddClass("Stair", sources).AddClass("StairFlight", sources).ReadRanges().Build());
    }

    private static List<int[]> TrianglesOf(int count, bool isSolid)
    {
        var top = Enumerable.Range(1, count - 2).Select(i => new[] { 0, i, i + 1 }).ToList();
        var bottom = top.Select(corners => Array.ConvertAll(corners, corner => corner + count));
        var sides = Enumerable.Range(0, count).Select(i => (Here: i, Next: (i + 1) % count)).SelectMany(edge =>
            (int[][])[[edge.Here, edge.Next, edge.Next + count], [edge.Here, edge.Next + count, edge.Here + count]]);
        return isSolid ? [.. top, .. bottom, .. sides] : top;
    }

    private string MeshOf(IEnumerable<Prism> prisms, Func<Corner, double, string> place)
    {
        List<string> points = [];
        List<string> triangles = [];
        foreach (var prism in prisms)
        {
            var first = points.Count + 1;
            var count = prism.Outline.Length;
            points.AddRange(prism.Outline.Select(corner => place(corner, prism.Top)));
            points.AddRange(prism.Outline.Select(corner => place(corner, prism.Bottom)));
            triangles.AddRange(TrianglesOf(count, prism.Top > prism.Bottom)
                .Select(corners => $"({string.Join(',', corners.Select(corner => first + corner))})"));
        }

        var list = Model.Add("CartesianPointList3D", $"CoordList={TestModel.List([.. points])}");
        return Model.Add("TriangulatedFaceSet", $"Coordinates={list}", $"CoordIndex={TestModel.List([.. triangles])}");
    }

    private string Placed(Corner corner, double z)
    {
        var (sin, cos) = double.SinCosPi(degrees / 180);
        var y = isMirrored ? -corner.Y : corner.Y;
        return Invariant($"({offset + (corner.X * cos) - (y * sin):F8},{offset + (corner.X * sin) + (y * cos):F8},{z:F8})");
    }

    /// <summary>On a convex outline. Without a height it is a sheet.</summary>
    public sealed record Prism(Corner[] Outline, double Bottom, double Top);
}
