using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Geometry;

/// <summary>Meshes triangulated and polygonal face sets.</summary>
internal static class Tessellations
{
    public static void Add(Mesh mesh, StepInstance set)
    {
        var first = mesh.Vertices.Count;
        foreach (var point in set.Instance("Coordinates")["CoordList"])
        {
            mesh.Add(point.Coordinates());
        }

        // Before its addenda, IFC4 had lists of normals in the place of PnIndex.
        var count = mesh.Vertices.Count - first;
        var lookup = set["PnIndex"][0].Kind == StepKind.Number ? set["PnIndex"].Each(index => index.Index(count)) : null;
        Span<int> corners = stackalloc int[3];
        foreach (var triangle in set["CoordIndex"])
        {
            var indices = triangle.GetEnumerator();
            foreach (ref var corner in corners)
            {
                corner = indices.MoveNext() ? Vertex(indices.Current) : throw ShapeException.Damaged(set);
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
}
