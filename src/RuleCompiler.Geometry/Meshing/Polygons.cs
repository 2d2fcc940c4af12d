using System.Runtime.InteropServices;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Meshing;

/// <summary>Fills flat faces with triangles. Most are convex, and those are done without loading the library.</summary>
internal static class Polygons
{
    /// <summary>The normal of a loop, as long as twice its area.</summary>
    public static Vector3D Normal(this Mesh mesh, ReadOnlySpan<int> loop)
    {
        var points = CollectionsMarshal.AsSpan(mesh.Vertices);
        Vector3D normal = default;
        for (var i = 2; i < loop.Length; i++)
        {
            normal += (points[loop[i - 1]] - points[loop[0]]).Cross(points[loop[i]] - points[loop[0]]);
        }

        return normal;
    }

    public static void AddFace(this Mesh mesh, ReadOnlySpan<int> loop)
    {
        var normal = loop.Length > 3 ? mesh.Normal(loop) : default;
        if (loop.Length <= 3 || IsFan(mesh, loop, normal))
        {
            for (var i = 2; i < loop.Length; i++)
            {
                mesh.AddTriangle(loop[0], loop[i - 1], loop[i]);
            }
        }
        else if (loop is [var a, var b, var c, var d])
        {
            mesh.AddTriangle(b, c, d);
            mesh.AddTriangle(b, d, a);
        }
        else
        {
            Fill(mesh, [loop.ToArray()], normal);
        }
    }

    /// <summary>A face of several loops, in any order. It faces the way that its largest loop does.</summary>
    public static void AddFace(this Mesh mesh, List<int[]> loops)
    {
        if (loops is [var only])
        {
            mesh.AddFace(only);
        }
        else if (loops.Count > 0)
        {
            Fill(mesh, loops, loops.Select(loop => mesh.Normal(loop)).MaxBy(normal => normal.Dot(normal)));
        }
    }

    /// <summary>Whether the first corner sees all others in turn, as it does in any convex face.</summary>
    private static bool IsFan(Mesh mesh, ReadOnlySpan<int> loop, Vector3D normal)
    {
        var points = CollectionsMarshal.AsSpan(mesh.Vertices);
        var noise = -1e-12 * normal.Dot(normal);
        for (var i = 2; i < loop.Length; i++)
        {
            if ((points[loop[i - 1]] - points[loop[0]]).Cross(points[loop[i]] - points[loop[0]]).Dot(normal) < noise)
            {
                return false;
            }
        }

        return true;
    }

    private static void Fill(Mesh mesh, List<int[]> loops, Vector3D normal)
    {
        if (normal.Normalized is null)
        {
            return;
        }

        var plane = Frame.FromAxes(mesh.Vertices[loops.First(loop => loop.Length > 0)[0]], normal, null);
        Dictionary<Vector3D, int> indices = [];
        var flat = loops.ConvertAll(loop => Array.ConvertAll(loop, index =>
        {
            var offset = mesh.Vertices[index] - plane.Origin;
            var point = new Vector3D(offset.Dot(plane.X), offset.Dot(plane.Y), 0);
            indices[point] = index;
            return point;
        }));
        var corners = Triangulation.Of(mesh.Job, flat);
        for (var i = 0; i < corners.Count; i += 3)
        {
            mesh.AddTriangle(IndexOf(corners[i]), IndexOf(corners[i + 1]), IndexOf(corners[i + 2]));
        }

        int IndexOf(Vector3D point) => indices.TryGetValue(point, out var index) ? index : mesh.Add(plane.Place(point));
    }
}
