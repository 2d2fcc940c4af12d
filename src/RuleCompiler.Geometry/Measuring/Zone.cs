using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Measuring;

/// <summary>An upright box that faces a level direction. Its own X runs that way, Y to the left and Z up.</summary>
/// <param name="Origin">In the world.</param>
/// <param name="Forward">Level, and of length 1.</param>
/// <param name="Extent">In its own coordinates.</param>
internal sealed record Zone(Vector3D Origin, Vector3D Forward, Box Extent)
{
    private static readonly Vector3D[] Axes = [Frame.Identity.X, Frame.Identity.Y, Frame.Identity.Z];

    /// <summary>In the world.</summary>
    public Box Bounds => Box.Around(
    [
        ToWorld(Extent.Min), ToWorld(Extent.Max),
        ToWorld(Extent.Min with { Y = Extent.Max.Y }), ToWorld(Extent.Max with { Y = Extent.Min.Y }),
    ]);

    private Vector3D Left => new(-Forward.Y, Forward.X, 0);

    public Vector3D ToWorld(Vector3D own) => Origin + (Forward * own.X) + (Left * own.Y) + new Vector3D(0, 0, own.Z);

    /// <summary>The parts of some bodies' surfaces that lie in it, in its own coordinates.</summary>
    public IEnumerable<Patch> PartsOf(IEnumerable<Body> bodies)
    {
        var bounds = Bounds;
        return bodies.SelectMany(body => body.FacetsNear(bounds, 0)).Select(Clip).OfType<Patch>();
    }

    private Vector3D ToOwn(Vector3D world) => new((world - Origin).Dot(Forward), (world - Origin).Dot(Left), world.Z - Origin.Z);

    private Patch? Clip(Facet facet)
    {
        Patch? inside = new(new Facet(ToOwn(facet.A), ToOwn(facet.B), ToOwn(facet.C)));
        foreach (var axis in Axes)
        {
            inside = inside?.Beyond(Extent.Min, axis)?.Beyond(Extent.Max, axis * -1);
        }

        return inside;
    }
}
