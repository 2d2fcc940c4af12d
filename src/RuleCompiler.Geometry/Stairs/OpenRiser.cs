using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Stairs;

/// <summary>The opening under a step, in one section along the stair.</summary>
/// <param name="Step">The step above it.</param>
/// <param name="Gap">The shortest line across it, which is the diameter of the largest ball that passes.</param>
/// <param name="Overlap">How far the tread below goes on behind the nosing. Negative if it stops short.</param>
internal sealed record OpenRiser(Step Step, (Vector3D From, Vector3D To) Gap, double Overlap)
{
    /// <summary>Metres before and behind a nosing that are looked at.</summary>
    public const double Reach = 0.16;

    private const double Hair = 1e-4;

    private static readonly double[] Quarters = [0.25, 0.5, 0.75];

    public double Width => Gap.From.DistanceTo(Gap.To);

    /// <summary>Those between two treads of a flight.</summary>
    public static List<OpenRiser> Of(Staircase stair) =>
    [
        .. from step in stair.Flights.SelectMany(flight => flight.Steps.Skip(1))
           where step is { Surface: not null, Rise: not null }
           from share in Quarters
           from open in InSection(step, share, stair.Bodies)
           select open,
    ];

    private static IEnumerable<OpenRiser> InSection(Step step, double share, IReadOnlyList<Body> bodies)
    {
        var tread = -step.Rise!.Value;
        var extent = new Box(new(-Reach, -Hair, tread - Body.Tolerance), new(Reach, Hair, Body.Tolerance));
        var zone = new Zone(step.Nosing.At(share), step.Nosing.Forward, extent);
        var parts = zone.PartsOf(bodies).OrderBy(part => part.Bounds.Min.Z).ToList();
        var onTread = parts.SelectMany(part => part.Corners).Where(corner => corner.Z <= tread + Body.Tolerance).ToList();
        var highest = double.NegativeInfinity;
        for (var i = 1; i < parts.Count && onTread.Count > 0; i++)
        {
            highest = Math.Max(highest, parts[i - 1].Bounds.Max.Z);
            if (parts[i].Bounds.Min.Z > highest + Body.Tolerance)
            {
                var (from, to) = Lines(parts[..i], parts[i..]).Concat(Lines(parts[i..], parts[..i]))
                    .MinBy(line => line.From.DistanceTo(line.To));
                yield return new(step, (zone.ToWorld(from), zone.ToWorld(to)), onTread.Max(corner => corner.X));
            }
        }
    }

    /// <summary>From each corner of some parts to each edge of others.</summary>
    private static IEnumerable<(Vector3D From, Vector3D To)> Lines(List<Patch> some, List<Patch> others) =>
        from corner in some.SelectMany(part => part.Corners).Distinct()
        from part in others
        from edge in part.Corners.Zip(part.Corners.Skip(1).Append(part.Corners[0]))
        select (corner, Segments.NearestOn(edge.First, edge.Second, corner));
}
