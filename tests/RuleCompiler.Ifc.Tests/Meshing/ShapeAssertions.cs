using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Ifc.Tests.Meshing;

internal static class ShapeAssertions
{
    public static ShapeResult Encloses(this ShapeResult result, double volume)
    {
        Assert.Equal(volume, result.ClosedVolume(), tolerance: volume * (result.Shape?.Approximation is null ? 1e-9 : 0.01));
        return result;
    }

    /// <summary>Checks that each solid is closed and wound one way. The volume is negative if they face inward.</summary>
    public static double ClosedVolume(this ShapeResult result)
    {
        Assert.Null(result.Failure);
        var shape = result.Shape!;
        var total = 0.0;
        foreach (var solid in shape.Solids)
        {
            var triangles = shape.Triangles[solid].Select(index => shape.Vertices[index]).Chunk(3).ToList();
            var edges = triangles.SelectMany(t => t.Select((corner, i) => (From: Snap(corner), To: Snap(t[(i + 1) % 3]))))
                .CountBy(edge => edge).ToDictionary();
            Assert.DoesNotContain(edges, edge => edge.Value != edges.GetValueOrDefault((edge.Key.To, edge.Key.From)));
            total += triangles.Sum(t => t[0].Cross(t[1]).Dot(t[2]) / 6);
        }

        return total;
    }

    public static Vector3D Snap(this Vector3D v) => new(Math.Round(v.X, 7), Math.Round(v.Y, 7), Math.Round(v.Z, 7));

    public static ShapeResult Spans(this ShapeResult result, Vector3D min, Vector3D max)
    {
        Assert.Null(result.Failure);
        var bounds = result.Shape!.Bounds;
        Assert.True(bounds.Min.DistanceTo(min) < 0.005 && bounds.Max.DistanceTo(max) < 0.005, $"{bounds}");
        return result;
    }
}
