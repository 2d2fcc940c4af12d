using System.Runtime.InteropServices;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Meshing;

/// <summary>A finished mesh, without the vertices of no triangle. The shapes that are made of it share its triangles.</summary>
internal sealed class PackedMesh
{
    /// <summary>In metres. Past this, a double no longer tells millimetres apart.</summary>
    private const double MaxCoordinate = 1e12;

    private readonly List<Vector3D> _vertices;
    private readonly int[] _triangles;
    private readonly Range[] _solids;

    public PackedMesh(Mesh mesh)
    {
        _vertices = new(mesh.Vertices.Count);
        _triangles = [.. mesh.Triangles];
        _solids = [.. mesh.Solids];
        var numbersFromOne = new int[mesh.Vertices.Count];
        foreach (ref var index in _triangles.AsSpan())
        {
            if (numbersFromOne[index] == 0)
            {
                _vertices.Add(mesh.Vertices[index]);
                numbersFromOne[index] = _vertices.Count;
            }

            index = numbersFromOne[index] - 1;
        }
    }

    public ReadOnlySpan<Vector3D> Vertices => CollectionsMarshal.AsSpan(_vertices);

    /// <summary>Where it is drawn, and in the file's unit.</summary>
    public Shape InOwnAxes() => new([.. _vertices], _triangles, _solids, Frame.Identity);

    /// <param name="placement">Where the mesh is in the world, in the file's unit. It must not mirror.</param>
    /// <param name="axes">The element's own axes, in the file's unit.</param>
    /// <param name="metresPerUnit">That unit.</param>
    /// <param name="approximation">How the triangles differ from the model's shape.</param>
    public Shape ToShape(Frame placement, Frame axes, double metresPerUnit, string? approximation)
    {
        var shape = new Shape(Place(placement, metresPerUnit), _triangles, _solids, InMetres(axes, metresPerUnit), approximation);
        return IsInRange(shape.Bounds) && !Array.Exists(shape.Vertices, IsNaN) ? shape : throw OutOfRange();
    }

    /// <summary>The same for a mesh that many elements may share.</summary>
    public Shape ToCopy(Frame placement, Frame axes, double metresPerUnit, string? approximation)
    {
        var first = placement.Place(_vertices[0]);
        var bounds = new Box(first, first);
        Vector3D sum = default;
        foreach (ref readonly var own in Vertices)
        {
            var vertex = placement.Place(own);
            bounds = new(Boxes.Least(bounds.Min, vertex), Boxes.Most(bounds.Max, vertex));
            sum += vertex;
        }

        bounds = Boxes.Around(bounds.Min * metresPerUnit, bounds.Max * metresPerUnit);
        return IsInRange(bounds) && !IsNaN(sum)
            ? new(bounds, _triangles, _solids, InMetres(axes, metresPerUnit), approximation)
            {
                Prototype = new(this, placement, metresPerUnit),
            }
            : throw OutOfRange();
    }

    public Vector3D[] Place(Frame placement, double metresPerUnit)
    {
        var vertices = GC.AllocateUninitializedArray<Vector3D>(_vertices.Count);
        for (var i = 0; i < vertices.Length; i++)
        {
            vertices[i] = placement.Place(_vertices[i]) * metresPerUnit;
        }

        return vertices;
    }

    private static Frame InMetres(Frame axes, double metresPerUnit) => axes with { Origin = axes.Origin * metresPerUnit };

    private static bool IsInRange(Box bounds) => bounds.Min.Length() < MaxCoordinate && bounds.Max.Length() < MaxCoordinate;

    /// <summary>A box may pass over such a point.</summary>
    private static bool IsNaN(Vector3D point) => double.IsNaN(point.X + point.Y + point.Z);

    private static ShapeException OutOfRange() => new("its coordinates are out of range");
}
