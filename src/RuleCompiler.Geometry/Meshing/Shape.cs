using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Meshing;

/// <summary>A shape, or why there is none, as a clause such as "it has no body".</summary>
internal readonly record struct ShapeResult(Shape? Shape, string? Failure);

/// <summary>The body of an element as triangles, of which there is at least one.</summary>
internal sealed class Shape(Vector3D[] vertices, int[] triangles, Range[] solids, Frame frame, string? approximation = null)
{
    /// <summary>In world coordinates and metres. Two may be at one place.</summary>
    public Vector3D[] Vertices => vertices;

    /// <summary>Three indices into <see cref="Vertices"/> for each triangle, wound as the model winds its faces.</summary>
    public int[] Triangles => triangles;

    public int FacetCount => triangles.Length / 3;

    /// <summary>Too detailed to study face by face, where a model has thousands like it.</summary>
    public bool IsDetailed => triangles.Length > 3 * (Form.IsCarved ? 50_000 : 5000);

    /// <summary>
    /// The part of <see cref="Triangles"/> that each solid takes. Solids may overlap, and a surface model's may be open.
    /// </summary>
    public Range[] Solids => solids;

    public Box Bounds { get; } = Box.Around(vertices);

    /// <summary>The element's own axes, with the origin in metres.</summary>
    public Frame Frame => frame;

    /// <summary>How the triangles differ from the model's shape, as a clause such as "a boolean is left uncut".</summary>
    public string? Approximation => approximation;

    /// <summary>What is known of the true shape, in world coordinates and metres.</summary>
    public Form Form { get; set; } = Form.Plain;

    public Deviation Deviation => Form.Deviation;

    public Reach Reach => Form.Reach ?? (direction => Estimate.Exactly(Reaches.Furthest(vertices, direction)));

    /// <summary>Whether it is a room's footprint, raised to a height that the model does not give.</summary>
    public bool HasGuessedHeight { get; set; }

    /// <summary>The mesh that it is a placed copy of, if other elements may share that.</summary>
    public Prototype? Prototype { get; set; }

    public Facet FacetAt(int index) =>
        new(vertices[triangles[3 * index]], vertices[triangles[(3 * index) + 1]], vertices[triangles[(3 * index) + 2]]);
}
