using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Shapes;

/// <summary>Meshes triangulated and polygonal face sets.</summary>
internal static class Tessellations
{
    public static void Add(Mesh mesh, StepInstance set)
    {
        var first = mesh.Vertices.Count;
        var count = AddPoints(mesh, set);
        var lookup = LookupOf(set, count);
        Span<int> corners = stackalloc int[3];
        foreach (var triangle in set["CoordIndex"])
        {
            var indices = triangle.GetEnumerator();
            foreach (ref var corner in corners)
            {
                corner = indices.MoveNext() ? Vertex(indices.Current) : throw ShapeFaults.Damaged(set);
            }

            mesh.AddFace(corners);
        }

        foreach (var reference in set["Faces"])
        {
            var face = reference.Instance();
            mesh.AddFace([Loop(face["CoordIndex"]), .. face["InnerCoordIndices"].Each(Loop)]);
        }

        mesh.EndSolid();

        int Vertex(StepValue index) => first + (lookup is null ? index.Index(count) : lookup[index.Index(lookup.Count)]);

        int[] Loop(StepValue indices)
        {
            int[] loop = [.. indices.Each(Vertex)];
            mesh.Job.Spend(1 + (loop.Length / 3));
            return loop;
        }
    }

    /// <summary>A survey is of use even if a few of its points are missing, so the triangles at those are left out.</summary>
    public static void AddTerrain(Mesh mesh, StepInstance network)
    {
        var first = mesh.Vertices.Count;
        var count = AddPoints(mesh, network);
        var points = LookupOf(network, count) ?? [.. Enumerable.Range(0, count)];
        var flags = network["Flags"].Each(flag => flag.Number());
        var triangles = network["CoordIndex"].Each(triangle => triangle.Each(index => index.Index(int.MaxValue)));
        var widestGap = 0.0;

        // A negative flag marks a hole in the terrain.
        foreach (var triangle in triangles.Where((_, i) => flags.ElementAtOrDefault(i) >= 0))
        {
            int[] corners = [.. triangle.Where(index => index < points.Count).Select(index => first + points[index])];
            if (corners.Length == 3)
            {
                mesh.AddFace(corners);
            }
            else
            {
                mesh.Job.Approximations |= Approximations.MissingCorners;
                var edge = corners is [var from, var to] ? mesh.Vertices[from].DistanceTo(mesh.Vertices[to]) : 0;
                widestGap = Math.Max(widestGap, edge);
            }
        }

        mesh.EndSolid();

        // What is missing is taken to be no further off than its gap is wide.
        mesh.Form = Form.Around(mesh, new(0, widestGap));
    }

    private static int AddPoints(Mesh mesh, StepInstance set)
    {
        var first = mesh.Vertices.Count;
        foreach (var point in set.Instance("Coordinates")["CoordList"])
        {
            mesh.Add(point.Coordinates());
        }

        return mesh.Vertices.Count - first;
    }

    /// <summary>Before its addenda, IFC4 had lists of normals in the place of PnIndex.</summary>
    private static List<int>? LookupOf(StepInstance set, int count) =>
        set["PnIndex"][0].Kind == StepKind.Number ? set["PnIndex"].Each(index => index.Index(count)) : null;
}
