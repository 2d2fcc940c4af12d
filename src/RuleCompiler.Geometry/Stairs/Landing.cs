using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Stairs;

/// <summary>A landing, measured straight ahead of the flight that arrives and straight back from the one that leaves.</summary>
internal sealed class Landing(Step step, Surface surface)
{
    public Step Step => step;

    public Surface Surface => surface;

    /// <summary>The line over it from each of its flights to the far side.</summary>
    public IReadOnlyList<(Vector3D From, Vector3D To)> Depths { get; } = step.Next is { } next
        ? [Over(surface, step.Nosing.Middle, step.Nosing.Forward), Over(surface, next.Middle, next.Forward * -1)]
        : [Over(surface, step.Nosing.Middle, step.Nosing.Forward)];

    /// <summary>The lines from side to side, halfway along each of <see cref="Depths"/>.</summary>
    public IEnumerable<(Vector3D From, Vector3D To)> Breadths =>
        from depth in Depths
        let middle = (depth.From + depth.To) * 0.5
        let across = (depth.To - depth.From).Cross(Frame.Identity.Z).Normalized ?? step.Nosing.Across
        select (Over(surface, middle, across * -1).To, Over(surface, middle, across).To);

    /// <summary>The corners of the walking line between its two nosings.</summary>
    public IEnumerable<Vector3D> Crossing(double going)
    {
        if (Depths is not [var arriving, var leaving] || step.Next is not { } next)
        {
            return [];
        }

        var half = Depths.Min(depth => depth.From.DistanceTo(depth.To)) / 2;
        var foot = leaving.From - (next.Forward * Math.Min(going, half));
        return step.IsWinder ? [Halfway(arriving), Halfway(leaving), foot] : [foot];

        // Both turns are as far from the far side, however the flights are staggered.
        Vector3D Halfway((Vector3D From, Vector3D To) depth) =>
            depth.To + (((depth.From - depth.To).Normalized ?? default) * half);
    }

    private static (Vector3D From, Vector3D To) Over(Surface surface, Vector3D start, Vector3D direction)
    {
        var from = start with { Z = surface.Height };
        return (from, from + (direction * surface.Reach(from, direction)));
    }
}
