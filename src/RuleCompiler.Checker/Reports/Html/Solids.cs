using System.IO.Compression;
using RuleCompiler.Checker.Models;
using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Checker.Reports.Html;

/// <summary>
/// Packs what the view in space draws, as gzipped 32-bit integers: the number of meshes, each mesh, and then each solid as its
/// mesh, its element or -1 for the fabric around them, and the two corners of its box in millimetres.
/// </summary>
internal sealed class Solids(Scene scene, Sheet sheet)
{
    /// <summary>With more parts than this, a building is seen from so far that its openings are not worth cutting.</summary>
    private const int MostCut = 4000;

    /// <summary>Past these, the rest of the fabric is left out, and named elements are drawn as their boxes.</summary>
    private const int MostTriangles = 1_000_000;

    private const double FloorLift = 0.01;
    private const int SystemInGzipHeader = 9;
    private const byte UnknownSystem = 255;

    private static readonly string[] Fabric =
    [
        "IfcWall", "IfcSlab", "IfcRoof", "IfcColumn", "IfcBeam", "IfcStair", "IfcStairFlight", "IfcRamp", "IfcRampFlight",
        "IfcSpace",
    ];

    /// <param name="named">For each of the page's elements, if it has a shape.</param>
    public byte[] Pack(IReadOnlyList<Shape?> named)
    {
        var fabric = scene.Products(Fabric);
        var cuts = fabric.Count <= MostCut;
        var context = fabric.AsParallel().AsOrdered().Select(product => Draw(FacetsOf(product, cuts), element: -1)).ToList();
        var chosen = named.AsParallel().AsOrdered()
            .Select((shape, index) => shape is null ? null : Draw([.. Body.FacetsOf(shape)], index)).ToList();
        List<Solid> all =
            [.. WithinBudget(context, rest => null), .. WithinBudget(chosen, rest => rest with { Mesh = GridMesh.Box })];
        return all.Count == 0 ? [] : Write(all);
    }

    private static IEnumerable<Solid> WithinBudget(List<Solid?> solids, Func<Solid, Solid?> beyond)
    {
        var triangles = 0;
        return solids.OfType<Solid>()
            .Select(solid => (triangles += solid.Mesh.TriangleCount) <= MostTriangles ? solid : beyond(solid))
            .OfType<Solid>();
    }

    private static byte[] Write(List<Solid> solids)
    {
        var meshes = solids.Select(solid => solid.Mesh).Distinct().Index().ToDictionary(each => each.Item, each => each.Index);
        var numbers = meshes.Keys.SelectMany(mesh => mesh.Numbers).Prepend(meshes.Count)
            .Concat(solids.SelectMany(solid => (int[])[meshes[solid.Mesh], solid.Element, .. solid.Box]));
        using var packed = new MemoryStream();
        using (var zipped = new GZipStream(packed, CompressionLevel.Optimal, leaveOpen: true))
        using (var writer = new BinaryWriter(new BufferedStream(zipped)))
        {
            foreach (var number in numbers)
            {
                writer.Write(number);
            }
        }

        // The header names the system that wrote it, and would make the page differ between Windows and others.
        var bytes = packed.ToArray();
        bytes[SystemInGzipHeader] = UnknownSystem;
        return bytes;
    }

    private Facet[] FacetsOf(Drawable product, bool cuts)
    {
        if (!product.Instance.IsA("IfcSpace"))
        {
            return cuts ? scene.CutFacetsOf(product) : [.. Body.FacetsOf(product.Shape)];
        }

        // An architect's model may leave the slabs to the engineer's, so each room shows its floor, a little above any slab.
        var lift = new Vector3D(0, 0, FloorLift);
        var floor = Body.FacetsOf(product.Shape).Where(facet => facet.Bounds.Max.Z < product.Shape.Bounds.Min.Z + FloorLift);
        return
        [
            .. floor.Select(facet => facet.AreaVector.Z > 0 ? facet : new Facet(facet.A, facet.C, facet.B))
                .Select(facet => new Facet(facet.A + lift, facet.B + lift, facet.C + lift)),
        ];
    }

    private Solid? Draw(Facet[] facets, int element)
    {
        if (facets.Length == 0)
        {
            return null;
        }

        var box = Box.Around([.. facets.SelectMany(facet => (Vector3D[])[facet.A, facet.B, facet.C])]);
        var corners = sheet.InSpace(box.Min).Concat(sheet.InSpace(box.Max));
        return new(GridMesh.Of(facets, box), element, [.. corners.Select(int.CreateSaturating)]);
    }

    private sealed record Solid(GridMesh Mesh, int Element, int[] Box);
}
