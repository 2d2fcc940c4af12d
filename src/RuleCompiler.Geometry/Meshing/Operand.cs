using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Meshing;

/// <summary>One solid of a boolean, which can tell its inside however its faces are wound.</summary>
internal sealed class Operand
{
    private readonly MeshingJob _job;
    private readonly Vector3D?[] _outward;
    private readonly Vector3D _ray;

    public Operand(Mesh mesh, Range solid)
    {
        _job = mesh.Job;
        Facets = mesh.FacetsOf(solid);
        _job.Spend(Facets.Length);
        _outward = new Vector3D?[Facets.Length];
        Bounds = Facets.Select(facet => facet.Bounds).Aggregate((a, b) => Boxes.Around(a, b));

        // The shortest way out meets few facets. It is askew, so that it runs along no edge.
        var size = Bounds.Max - Bounds.Min;
        var shortest = Math.Min(size.X, Math.Min(size.Y, size.Z));
        Vector3D[] rays = [new(1, 0.0137035, 0.0271828), new(0.0271828, 1, 0.0137035), new(0.0137035, 0.0271828, 1)];
        _ray = rays[Array.IndexOf([size.X, size.Y, size.Z], shortest)] * (shortest + (100 * _job.Precision));
    }

    public Facet[] Facets { get; }

    public Box Bounds { get; }

    private BoxTree Tree => field ??= new(Array.ConvertAll(Facets, facet => facet.Bounds));

    public List<int> Near(Box box, double margin)
    {
        var near = Tree.Near(box, margin);
        _job.Spend(1 + (near.Count / 8));
        return near;
    }

    public bool Contains(Vector3D point)
    {
        var end = point + _ray;
        return Boxes.Meet(Bounds, new(point, point), 0)
            && Near(Boxes.Around(point, end), 0).Count(facet => Facets[facet].IsHitBy(point, end)) % 2 == 1;
    }

    /// <summary>The normal of a facet that points out of the solid.</summary>
    public Vector3D Outward(int index)
    {
        if (_outward[index] is not { } outward)
        {
            var facet = Facets[index];
            var normal = facet.Normal ?? default;
            var justAbove = ((facet.A + facet.B + facet.C) * (1.0 / 3)) + (normal * (_job.Precision / 100));
            _outward[index] = outward = Contains(justAbove) ? normal * -1 : normal;
        }

        return outward;
    }
}
