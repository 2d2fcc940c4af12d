using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Meshing;

/// <summary>The side of a plane that its unit normal points to.</summary>
internal readonly record struct HalfSpace(Vector3D Origin, Vector3D Normal)
{
    public HalfSpace Opposite => new(Origin, Normal * -1);

    public double HeightOf(Vector3D point) => (point - Origin).Dot(Normal);

    /// <summary>What lies on this side, with each solid closed again along the plane.</summary>
    public Mesh Cut(Mesh mesh)
    {
        var precision = mesh.Job.Precision;
        mesh.Job.Spend(mesh.Vertices.Count);
        var heights = mesh.Vertices.ConvertAll(HeightOf).ConvertAll(height => Math.Abs(height) > precision ? height : 0);
        var result = new Mesh(mesh.Job);
        foreach (var solid in mesh.Solids)
        {
            var cut = new SolidCut(result);
            var isCut = false;
            for (var i = solid.Start.Value; i < solid.End.Value; i++)
            {
                isCut |= heights[mesh.Triangles[i]] < 0;
            }

            for (var i = solid.Start.Value; i < solid.End.Value; i += 3)
            {
                var a = Corner(i);
                var b = Corner(i + 1);
                var c = Corner(i + 2);
                if (!isCut || a.Height > 0 || b.Height > 0 || c.Height > 0)
                {
                    cut.AddUpperPart([a, b, c]);
                }
            }

            if (isCut)
            {
                cut.Close(Normal * -1);
            }

            result.EndSolid();
        }

        return result;

        (Vector3D Point, double Height) Corner(int i) => (mesh.Vertices[mesh.Triangles[i]], heights[mesh.Triangles[i]]);
    }

    private sealed class SolidCut(Mesh result)
    {
        // Faces may have their own copies of a vertex, so the rim is joined by position.
        private readonly Dictionary<Vector3D, int> _vertices = [];

        /// <summary>The edges in the plane that an odd number of triangles have.</summary>
        private readonly HashSet<(int, int)> _rim = [];

        public void AddUpperPart(ReadOnlySpan<(Vector3D Point, double Height)> triangle)
        {
            Span<int> corners = stackalloc int[4];
            Span<bool> isInPlane = stackalloc bool[4];
            var count = 0;
            for (var i = 0; i < 3; i++)
            {
                var from = triangle[i];
                var to = triangle[(i + 1) % 3];
                if (from.Height >= 0)
                {
                    isInPlane[count] = from.Height == 0;
                    corners[count++] = VertexAt(from.Point);
                }

                if (from.Height * to.Height < 0)
                {
                    // Always from above, so that both triangles of an edge get the same bits.
                    var (above, below) = from.Height > 0 ? (from, to) : (to, from);
                    var share = above.Height / (above.Height - below.Height);
                    isInPlane[count] = true;
                    corners[count++] = VertexAt(above.Point + ((below.Point - above.Point) * share));
                }
            }

            for (int i = 0, previous = count - 1; i < count; previous = i++)
            {
                var edge = (Math.Min(corners[i], corners[previous]), Math.Max(corners[i], corners[previous]));
                if (isInPlane[i] && isInPlane[previous] && edge.Item1 != edge.Item2 && !_rim.Remove(edge))
                {
                    _rim.Add(edge);
                }
            }

            result.AddFace(corners[..count]);
        }

        public void Close(Vector3D outward)
        {
            var neighbours = _rim.Concat(_rim.Select(edge => (edge.Item2, edge.Item1)))
                .ToLookup(edge => edge.Item1, edge => edge.Item2);
            List<int[]> loops = [];
            foreach (var start in neighbours.Select(group => group.Key))
            {
                List<int> loop = [];
                for (var at = start; at >= 0; at = neighbours[at].FirstOrDefault(next => Take(loop[^1], next), -1))
                {
                    loop.Add(at);
                }

                if (loop.Count > 3)
                {
                    int[] corners = [.. loop[^1] == start ? loop[..^1] : loop];
                    loops.Add(result.Normal(corners).Dot(outward) < 0 ? [.. Enumerable.Reverse(corners)] : corners);
                }
            }

            result.AddFace(loops);

            bool Take(int from, int to) => _rim.Remove((Math.Min(from, to), Math.Max(from, to)));
        }

        private int VertexAt(Vector3D point) =>
            _vertices.TryGetValue(point, out var index) ? index : _vertices[point] = result.Add(point);
    }
}
