using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Stairs;

/// <summary>Steps that follow each other without a landing. The last leads onto a landing or a floor.</summary>
internal sealed record Flight(IReadOnlyList<Step> Steps)
{
    /// <summary>From nosing to nosing along the walking line.</summary>
    public IReadOnlyList<Vector3D> PitchLine => [.. Steps.Select(step => step.Nosing.Middle)];

    public static List<Flight> Among(IEnumerable<Step> steps)
    {
        List<Flight> flights = [];
        List<Step> open = [];
        foreach (var step in steps)
        {
            open.Add(step);
            if (step.Going is null)
            {
                flights.Add(new(open));
                open = [];
            }
        }

        return open.Count == 0 ? flights : [.. flights, new(open)];
    }
}
