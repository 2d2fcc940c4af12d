using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Decks;

/// <summary>A straight line between two points, whose length and direction are taken in plan.</summary>
internal readonly record struct Stretch(Vector3D From, Vector3D To)
{
    public double Length => Math.Sqrt(((To.X - From.X) * (To.X - From.X)) + ((To.Y - From.Y) * (To.Y - From.Y)));

    public double Rise => To.Z - From.Z;

    public Vector3D Direction => ((To - From) with { Z = 0 }).Normalized ?? default;

    public Vector3D Right => RightOf(Direction);

    public Stretch InPlan => new(From with { Z = 0 }, To with { Z = 0 });

    public Vector3D Middle => At(0.5);

    public static Vector3D RightOf(Vector3D direction) => new(direction.Y, -direction.X, 0);

    public Vector3D At(double share) => From + ((To - From) * share);

    public double DistanceTo(Vector3D point) => point.DistanceTo(NearestTo(point));

    public Vector3D NearestTo(Vector3D point) => Segments.NearestOn(From, To, point);

    /// <summary>Points along it, at most a spacing apart, from just inside one end to just inside the other.</summary>
    public IEnumerable<Vector3D> Stations(double spacing)
    {
        var whole = this;
        var inset = Math.Min(0.5, 1e-4 / Length);
        var count = (int)Math.Clamp(Math.Ceiling(Length / spacing), 1, 1000);
        return Enumerable.Range(0, count + 1).Select(i => whole.At(inset + ((1 - (2 * inset)) * i / count)));
    }
}
