using System.Runtime.InteropServices;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Checker.Reports.Html;

/// <summary>
/// Triangles whose corners lie on a grid within their own box, so that all copies of a shape, and all boxes, are one mesh. Its
/// numbers are the steps of the grid, the counts of corners and triangles, three for each corner, and three for each triangle.
/// </summary>
internal sealed class GridMesh(int[] numbers) : IEquatable<GridMesh>
{
    private const int MostTriangles = 2000;

    /// <summary>A coarser grid merges neighbouring corners, and so drops triangles.</summary>
    private static readonly int[] Grids = [16_383, 255, 31, 11];

    public static GridMesh Box { get; } = new(
    [
        1, 8, 12,
        0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 1, 1, 0, 1, 1, 1, 1, 0, 1, 1,
        0, 2, 1, 0, 3, 2, 4, 5, 6, 4, 6, 7, 0, 1, 5, 0, 5, 4, 1, 2, 6, 1, 6, 5, 2, 3, 7, 2, 7, 6, 3, 0, 4, 3, 4, 7,
    ]);

    public int[] Numbers => numbers;

    public int TriangleCount => numbers[2];

    public static GridMesh Of(Facet[] facets, Box box) =>
        Grids.Select(steps => On(steps, facets, box)).FirstOrDefault(mesh => mesh.TriangleCount <= MostTriangles) ?? Box;

    public bool Equals(GridMesh? other) => other is not null && numbers.AsSpan().SequenceEqual(other.Numbers);

    public override bool Equals(object? obj) => Equals(obj as GridMesh);

    public override int GetHashCode()
    {
        var hash = default(HashCode);
        hash.AddBytes(MemoryMarshal.AsBytes(numbers.AsSpan()));
        return hash.ToHashCode();
    }

    private static GridMesh On(int steps, Facet[] facets, Box box)
    {
        OrderedDictionary<(int X, int Y, int Z), bool> corners = [];
        HashSet<(int A, int B, int C)> seen = [];
        List<int> triangles = [];
        int Step(double value, double least, double most) =>
            most > least ? (int)Math.Round((value - least) / (most - least) * steps) : 0;
        int Corner(Vector3D at)
        {
            var place = (Step(at.X, box.Min.X, box.Max.X), Step(at.Y, box.Min.Y, box.Max.Y), Step(at.Z, box.Min.Z, box.Max.Z));
            corners.TryAdd(place, true, out var index);
            return index;
        }

        foreach (var facet in facets)
        {
            var triangle = (A: Corner(facet.A), B: Corner(facet.B), C: Corner(facet.C));
            if (triangle.A != triangle.B && triangle.B != triangle.C && triangle.C != triangle.A && seen.Add(triangle))
            {
                triangles.AddRange([triangle.A, triangle.B, triangle.C]);
            }
        }

        return new([steps, corners.Count, seen.Count, .. corners.Keys.SelectMany(at => (int[])[at.X, at.Y, at.Z]), .. triangles]);
    }
}
