using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Meshing;

/// <summary>A shape, or why there is none, as a clause such as "it has no body".</summary>
internal readonly record struct ShapeResult(Shape? Shape, string? Failure);

/// <summary>The body of an element as triangles, of which there is at least one.</summary>
internal sealed class Shape
{
    private readonly int[] _triangles;
    private Vector3D[]? _vertices;

    public Shape(Vector3D[] vertices, int[] triangles, Range[] solids, Frame frame, string? approximation = null)
        : this(Box.Around(vertices), triangles, solids, frame, approximation) => _vertices = vertices;

    /// <summary>For a copy of a <see cref="Prototype"/>.</summary>
    public Shape(Box bounds, int[] triangles, Range[] solids, Frame frame, string? approximation)
    {
        Bounds = bounds;
        _triangles = triangles;
        Solids = solids;
        Frame = frame;
        Approximation = approximation;
    }

    /// <summary>
    /// In world coordinates and metres. Two may be at one place. A copy's are placed only when they are needed, as those of a
    /// track's ten thousand sleepers would fill gigabytes.
    /// </summary>
    public Vector3D[] Vertices => _vertices ??= Prototype!.PlaceVertices();

    /// <summary>Three indices into <see cref="Vertices"/> for each triangle, wound as the model winds its faces.</summary>
    public int[] Triangles => _triangles;

    public int FacetCount => _triangles.Length / 3;

    /// <summary>Too detailed to study face by face, where a model has thousands like it.</summary>
    public bool IsDetailed => _triangles.Length > 3 * (Form.IsCarved ? 50_000 : 5000);

    /// <summary>
    /// The part of <see cref="Triangles"/> that each solid takes. Solids may overlap, and a surface model's may be open.
    /// </summary>
    public Range[] Solids { get; }

    public Box Bounds { get; }

    /// <summary>The element's own axes, with the origin in metres.</summary>
    public Frame Frame { get; }

    /// <summary>How the triangles differ from the model's shape, as a clause such as "a boolean is left uncut".</summary>
    public string? Approximation { get; }

    /// <summary>What is known of the true shape, in world coordinates and metres.</summary>
    public Form Form { get; set; } = Form.Plain;

    public Deviation Deviation => Form.Deviation;

    public Reach Reach => Form.Reach ?? (direction => Estimate.Exactly(Reaches.Furthest(Vertices, direction)));

    /// <summary>Whether it is a room's footprint, raised to a height that the model does not give.</summary>
    public bool HasGuessedHeight { get; set; }

    /// <summary>The mesh that it is a placed copy of, if other elements may share that.</summary>
    public Prototype? Prototype { get; init; }

    public Facet FacetAt(int index)
    {
        var vertices = Vertices;
        return new(vertices[_triangles[3 * index]], vertices[_triangles[(3 * index) + 1]], vertices[_triangles[(3 * index) + 2]]);
    }
}
