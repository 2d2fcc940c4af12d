using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Stairs;

/// <summary>A stair as it is walked, or the part of it that one element holds. All lists run from the bottom up.</summary>
/// <param name="Steps">At least one.</param>
/// <param name="Bodies">What the whole stair is made of, less railings that are elements of their own.</param>
internal sealed record Staircase(IReadOnlyList<Step> Steps, IReadOnlyList<Body> Bodies)
{
    /// <summary>Those around it, into which its treads and landings may be built.</summary>
    public IReadOnlyList<Body> Walls { get; init; } = [];

    /// <summary>Why a rise may follow its last step that the shapes do not show; null if none can.</summary>
    public string? WhyOneMoreRise { get; init; }

    /// <summary>All of them, also those of a second arm.</summary>
    public IReadOnlyList<Flight> Flights => Flight.Among(Steps);

    public IEnumerable<Landing> Landings =>
        from step in Steps where step is { IsLanding: true, Surface: not null } select new Landing(step, step.Surface!);

    /// <summary>The steps of one way up. Of two arms that climb side by side, it takes the first.</summary>
    public IReadOnlyList<Step> Ascent
    {
        get
        {
            List<Step> ascent = [];
            foreach (var step in Steps)
            {
                if (ascent.Count == 0 || step.Nosing.Middle.Z > ascent[^1].Nosing.Middle.Z + Body.Tolerance)
                {
                    ascent.Add(step);
                }
            }

            return ascent;
        }
    }

    /// <summary>From nosing to nosing along the walking line, and level over the landings.</summary>
    public IReadOnlyList<Vector3D> PitchLine
    {
        get
        {
            var going = Typical(Steps.Select(step => step.Going)) ?? 0;
            IEnumerable<Vector3D> Crossing(Step step) =>
                step is { IsLanding: true, Surface: { } surface } ? new Landing(step, surface).Crossing(going) : [];

            return Ascent.SelectMany(step => Crossing(step).Prepend(step.Nosing.Middle)).ToList().WithoutRepeats(Body.Tolerance);
        }
    }

    /// <summary>Where it starts: on the floor under the first nosing. One walks on along that nosing's Forward.</summary>
    public Vector3D Foot
    {
        get
        {
            var rise = Steps[0].Rise ?? Typical(Steps.Select(step => step.Rise)) ?? 0;
            return Steps[0].Nosing.Middle - new Vector3D(0, 0, rise);
        }
    }

    /// <summary>Where it ends: at the back of its last tread or landing, or at the edge of the floor above.</summary>
    public Vector3D Head => Ascent[^1].Nosing.Middle + Ascent[^1].Travel;

    /// <summary>The middle one of the values that are known, or the lower of two.</summary>
    public static double? Typical(IEnumerable<double?> values) =>
        values.OfType<double>().Order().ToList() is { Count: > 0 } known ? known[(known.Count - 1) / 2] : null;

    /// <summary>The steps of one of its flights, with the rise onto the landing or floor above; null if it holds none.</summary>
    /// <param name="flight">The body of that flight.</param>
    /// <param name="flights">Those of all of its flights.</param>
    public Staircase? PartOn(Body flight, IReadOnlyList<Body> flights)
    {
        // A finish may lie on the flight.
        const double Finish = 0.06;
        List<Step> held = [];
        var isBelowHeld = false;
        foreach (var step in Steps)
        {
            bool Holds(Body body) => step.Surface is { Inside: var top }
                && body.IsHitBy(top + new Vector3D(0, 0, 0.01), top - new Vector3D(0, 0, Finish));

            var isArrival = isBelowHeld && (step.IsLanding || !flights.Any(Holds));
            var isHeld = isArrival || (Holds(flight) && !(step.IsLanding && held.Count == 0 && flights.Count > 1));
            if (isHeld)
            {
                held.Add(step);
            }

            isBelowHeld = isHeld && step.Going is not null;
        }

        if (held.Count == 0)
        {
            return null;
        }

        // The landing that it leads onto is the stair's.
        return this with
        {
            Steps = [.. held.SkipLast(1), held[^1].IsLanding ? held[^1] with { Surface = null } : held[^1]],
            WhyOneMoreRise = held[^1] == Steps[^1] ? WhyOneMoreRise : null,
        };
    }

    /// <summary>A line over a tread or a landing, less what bears in a wall at either end.</summary>
    public (Vector3D From, Vector3D To) Unwalled((Vector3D From, Vector3D To) line)
    {
        const double DeepestBearing = 0.4;
        const double Touch = 0.005;
        var lift = new Vector3D(0, 0, 0.02);
        Vector3D End(Vector3D end, Vector3D other)
        {
            var start = end + ((other - end) * Math.Min(0.5, DeepestBearing / end.DistanceTo(other)));
            var share = Walls.Where(wall => !wall.Contains(start + lift)).Min(wall => wall.FirstHit(start + lift, end + lift));
            var face = start + ((end - start) * (share ?? 1));
            return face.DistanceTo(end) > Touch ? face : end;
        }

        return (End(line.From, line.To), End(line.To, line.From));
    }
}
