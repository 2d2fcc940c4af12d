namespace RuleCompiler.Ifc.Geometry;

/// <summary>Subtracts a solid of a few flat faces by splitting along their planes. What is left comes as closed pieces.</summary>
internal static class Cutter
{
    /// <summary>Each face can add a piece, and each piece is work for every later cut and distance.</summary>
    private const int MaxTriangles = 96;
    private const int MaxPieces = 48;

    /// <summary>Null if the tool is open or has too many faces, or the mesh is already in too many pieces.</summary>
    public static Mesh? Subtract(MeshingJob job, Mesh mesh, Mesh tool)
    {
        if (tool.Triangles.Count > 3 * MaxTriangles || mesh.Solids.Count > MaxPieces || !IsClosed(tool))
        {
            return null;
        }

        foreach (var blade in tool.Solids.Select(tool.Part))
        {
            var result = new Mesh(job);
            foreach (var solid in mesh.Solids.Select(mesh.Part))
            {
                result.Append(Carve(job, solid, blade, []), Frame.Identity);
            }

            mesh = result;
        }

        return mesh;
    }

    private static bool IsWithin(Box inner, Box outer, double margin) =>
        Box.Around([inner.Min, inner.Max, outer.Min, outer.Max]) is var both
        && both.Min.DistanceTo(outer.Min) <= margin && both.Max.DistanceTo(outer.Max) <= margin;

    private static bool IsClosed(Mesh mesh)
    {
        var edges = mesh.Triangles.Select(index => mesh.Vertices[index]).Chunk(3)
            .SelectMany(corners => corners.Select((corner, i) => (From: corner, To: corners[(i + 1) % 3])))
            .ToList();
        return edges.Concat(edges.Select(edge => (edge.To, edge.From))).CountBy(edge => edge).All(edge => edge.Value % 2 == 0);
    }

    /// <summary>
    /// Takes the part of the tool in one cell from the piece in that cell. A piece that loses nothing stays whole.
    /// </summary>
    private static Mesh Carve(MeshingJob job, Mesh piece, Mesh tool, HalfSpace[] walls)
    {
        if (piece.Triangles.Count == 0 || tool.Triangles.Count == 0)
        {
            return piece;
        }

        var result = new Mesh(job);
        if (NextPlane(tool, walls, job.Precision) is not { } plane)
        {
            // The tool has no face but the cell's own, so it fills the cell, unless it is a sliver along one wall.
            return IsWithin(Box.Around([.. piece.Vertices]), Box.Around([.. tool.Vertices]), job.Deflection) ? result : piece;
        }

        if (walls.Length > MaxTriangles)
        {
            throw new ShapeException("one of its booleans cannot be cut");
        }

        var isWhole = true;
        foreach (var side in (HalfSpace[])[plane, plane.Opposite])
        {
            var part = side.Cut(piece);
            var carved = Carve(job, part, side.Cut(tool), [.. walls, plane]);
            isWhole &= carved == part;
            result.Append(carved, Frame.Identity);
        }

        return isWhole ? piece : result;
    }

    /// <summary>
    /// The plane of the largest triangle that lies in none of the walls, since a sliver's plane is mostly noise.
    /// </summary>
    private static HalfSpace? NextPlane(Mesh tool, HalfSpace[] walls, double precision)
    {
        var (origin, area) = tool.Triangles.Select(index => tool.Vertices[index]).Chunk(3)
            .Where(corners => !walls.Any(wall => corners.All(corner => Math.Abs(wall.HeightOf(corner)) <= 2 * precision)))
            .Select(corners => (Origin: corners[0], Area: (corners[1] - corners[0]).Cross(corners[2] - corners[0])))
            .OrderByDescending(face => face.Area.Dot(face.Area))
            .FirstOrDefault();
        return area.Normalized is { } normal ? new(origin, normal) : null;
    }
}
