using System.Runtime.InteropServices;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Meshing;

/// <summary>Triangles in the making, in the file's unit, grouped into solids. The job pays for all that is added.</summary>
internal sealed class Mesh(MeshingJob job)
{
    public MeshingJob Job => job;

    public List<Vector3D> Vertices { get; } = [];

    public List<int> Triangles { get; } = [];

    public List<Range> Solids { get; } = [];

    /// <summary>Ask for it only when nothing more will be added.</summary>
    public PackedMesh Packed => field ??= new(this);

    /// <summary>Whoever adds the triangles says what they stand for.</summary>
    public Form Form { get; set; } = Form.Plain;

    public Reach Reach => Form.Reach ?? Reaches.Within(this, Deviation.None);

    public static Mesh Join(MeshingJob job, List<(Mesh Mesh, Frame Frame)> pieces)
    {
        var mesh = new Mesh(job) { Form = Form.Join(pieces) };
        pieces.ForEach(piece => mesh.Append(piece.Mesh, piece.Frame));
        return mesh;
    }

    public static bool Mirrors(Frame frame) => frame.X.Cross(frame.Y).Dot(frame.Z) < 0;

    public int Add(Vector3D vertex)
    {
        job.Spend(1);
        Vertices.Add(vertex);
        return Vertices.Count - 1;
    }

    public int[] Add(IReadOnlyList<Vector3D> loop, Frame frame)
    {
        var indices = new int[loop.Count];
        for (var i = 0; i < indices.Length; i++)
        {
            indices[i] = Add(frame.Place(loop[i]));
        }

        return indices;
    }

    public void AddTriangle(int a, int b, int c)
    {
        job.Spend(1);
        if (Vertices[a] != Vertices[b] && Vertices[b] != Vertices[c] && Vertices[c] != Vertices[a])
        {
            Triangles.AddRange(a, b, c);
        }
    }

    /// <summary>Makes one solid of the triangles that were added since the last.</summary>
    public void EndSolid()
    {
        var start = Solids.Count == 0 ? 0 : Solids[^1].End.Value;
        if (Triangles.Count > start)
        {
            Solids.Add(start..Triangles.Count);
        }
    }

    /// <summary>Adds the solids of another mesh. A frame that mirrors them does not turn them inside out.</summary>
    public void Append(Mesh other, Frame frame)
    {
        job.Spend(other.Vertices.Count + (other.Triangles.Count / 3));
        var firstVertex = Vertices.Count;
        var firstIndex = Triangles.Count;
        Vertices.EnsureCapacity(firstVertex + other.Vertices.Count);
        foreach (var vertex in other.Vertices)
        {
            Vertices.Add(frame.Place(vertex));
        }

        Triangles.AddRange(other.Triangles);
        foreach (ref var index in CollectionsMarshal.AsSpan(Triangles)[firstIndex..])
        {
            index += firstVertex;
        }

        if (Mirrors(frame))
        {
            TurnOver(firstIndex);
        }

        foreach (var solid in other.Solids)
        {
            Solids.Add((firstIndex + solid.Start.Value)..(firstIndex + solid.End.Value));
        }
    }

    /// <summary>One of its solids, as a mesh of its own.</summary>
    public Mesh Part(Range solid)
    {
        var part = new Mesh(job);
        foreach (var index in CollectionsMarshal.AsSpan(Triangles)[solid])
        {
            part.Triangles.Add(part.Add(Vertices[index]));
        }

        part.EndSolid();
        return part;
    }

    public Facet[] FacetsOf(Range solid) =>
        [.. Triangles[solid].Chunk(3).Select(at => new Facet(Vertices[at[0]], Vertices[at[1]], Vertices[at[2]]))];

    /// <summary>Whether the areas of a solid's faces cancel, or else, if some are wound wrongly, its edges pair up.</summary>
    public bool IsClosed(Range solid)
    {
        var facets = FacetsOf(solid);
        var gap = facets.Aggregate(default(Vector3D), (sum, facet) => sum + facet.AreaVector).Length();
        var enclosesRoom = Math.Abs(facets.Sum(facet => facet.AreaVector.Dot(facet.A - facets[0].A))) > 0;
        return (enclosesRoom && gap <= 1e-9 * facets.Sum(facet => facet.AreaVector.Length()))
            || facets.SelectMany(facet => Enumerable.Range(0, 3), (facet, i) => (facet[i] + facet[i + 1]) * 0.5)
                .CountBy(middleOfEdge => middleOfEdge).All(edge => edge.Value % 2 == 0);
    }

    /// <summary>What the triangles from an index on enclose, which is negative if they face inward.</summary>
    public double Volume(int firstIndex)
    {
        var volume = 0.0;
        for (var i = firstIndex; i < Triangles.Count; i += 3)
        {
            volume += Corner(i).Cross(Corner(i + 1)).Dot(Corner(i + 2)) / 6;
        }

        return volume;

        Vector3D Corner(int index) => Vertices[Triangles[index]] - Vertices[Triangles[firstIndex]];
    }

    /// <summary>Reverses the triangles from an index on.</summary>
    public void TurnOver(int firstIndex)
    {
        for (var i = firstIndex; i < Triangles.Count; i += 3)
        {
            (Triangles[i + 1], Triangles[i + 2]) = (Triangles[i + 2], Triangles[i + 1]);
        }
    }
}
