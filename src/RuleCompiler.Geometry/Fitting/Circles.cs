using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Fitting;

/// <summary>The largest circle that can do what was asked, where it has the least play.</summary>
internal sealed record Circle(Vector3D Centre, double Diameter)
{
    private const int Sides = 48;

    /// <summary>The two points that it only just passes between, if that is what limits it.</summary>
    public Vector3D[]? Pinch { get; init; }

    /// <summary>Else the index of the stop that it only just gets near.</summary>
    public int? Stop { get; init; }

    public IEnumerable<Vector3D> Outline =>
        from side in Enumerable.Range(0, Sides + 1)
        let turn = double.SinCosPi(2.0 * side / Sides)
        select Centre + (new Vector3D(turn.CosPi, turn.SinPi, 0) * (Diameter / 2));
}

/// <summary>Finds the largest circle that can travel on a floor between some stops, by halving. For one thread.</summary>
internal sealed class Circles
{
    /// <summary>Metres from a stop within which the circle's edge must come.</summary>
    public const double Reach = 0.5;

    /// <summary>Fine arcs are costly, so the radius is first found to within this many metres.</summary>
    private const double Rough = 1e-3;

    private const double Fine = 1e-5;

    /// <summary>Metres that rounding may have moved the edges of a floor.</summary>
    private const double Noise = 9e-5;

    private const double FirstRadius = 0.03;

    /// <summary>A floor with no more is quickly shrunk by any radius.</summary>
    private const int FewCorners = 48;

    /// <summary>Metres of floor that are kept beyond what a circle can cover, so that the cut limits none.</summary>
    private const double Spare = 0.02;

    private readonly Erosion _erosion;
    private readonly List<Vector3D[]> _stops;

    private Circles(Figure floor, IEnumerable<Vector3D[]> stops)
    {
        _erosion = new(floor);
        _stops = [.. stops.Select(stop => Array.ConvertAll(stop, point => point with { Z = 0 }))];
    }

    /// <summary>Null if not even a point can travel. Without stops, it is the largest circle that fits.</summary>
    /// <param name="floor">What is free.</param>
    /// <param name="stops">Lines of two points or more.</param>
    public static Circle? Largest(Figure floor, IReadOnlyList<Vector3D[]> stops)
    {
        if (floor.IsEmpty)
        {
            return null;
        }

        var size = floor.Bounds.Max - floor.Bounds.Min;
        return new Circles(floor, stops).LargestUpTo((Math.Min(size.X, size.Y) / 2) + Rough);
    }

    /// <summary>Whether a circle of some diameter can travel, which is far quicker to tell than the largest.</summary>
    public static bool Admit(Figure floor, IReadOnlyList<Vector3D[]> stops, double diameter)
    {
        if (floor.IsEmpty)
        {
            return false;
        }

        var circles = new Circles(floor, stops);
        var radius = (diameter - Noise) / 2;
        return circles.GrowTowards(radius).TooLarge == radius && circles.RegionsFor(radius, Fine).Any();
    }

    /// <summary>So that a width which was drawn in whole millimetres is exactly that, at any turn.</summary>
    private static double WithoutNoise(double metres) =>
        Math.Abs(Math.Round(metres, 3) - metres) < Noise ? Math.Round(metres, 3) : metres;

    private Circle? LargestUpTo(double radius)
    {
        var (fits, tooLarge) = GrowTowards(radius);
        var rough = Halve(fits, tooLarge, Rough)?.Radius ?? fits;
        KeepWhatIsReachedBy(rough);
        var fine = Refine(Math.Max(0, rough - (2 * Rough)), rough + Rough);
        return fine is { Radius: > Rough } ? Describe(fine) : null;
    }

    /// <summary>
    /// Doubles the radius while it fits. Shrinking a floor by a large radius at once takes seconds where chairs give it
    /// thousands of corners, so each step drops the nooks that a larger circle cannot reach either.
    /// </summary>
    private (double Fits, double TooLarge) GrowTowards(double limit)
    {
        double fits = 0;
        for (var radius = FirstRadius; radius < limit && _erosion.CornerCount > FewCorners; radius *= 2)
        {
            if (!RegionsFor(radius, Rough).Any())
            {
                return (fits, radius);
            }

            KeepWhatIsReachedBy(radius);
            fits = radius;
        }

        return (fits, limit);
    }

    /// <summary>A radius that fits roughly may be a little too large, so a smaller one says what is kept.</summary>
    private void KeepWhatIsReachedBy(double radius)
    {
        if (radius >= FirstRadius)
        {
            _erosion.KeepAround([.. RegionsFor(radius - (3 * Rough), Rough)], radius + Spare);
        }
    }

    /// <summary>Most widths are whole millimetres, and those few are tried before all the widths between them.</summary>
    private Fit? Refine(double fits, double tooLarge)
    {
        const double Step = 0.0005;
        const double Play = 3 * Fine;
        Fit? best = null;
        while (JustUnderRound() is var radius && radius > fits + Fine && radius < tooLarge - Fine)
        {
            Try(radius);
        }

        var isRound = best is not null && fits + (2 * Play) < tooLarge && !Try(fits + (2 * Play));
        return isRound ? best : Halve(fits, tooLarge, Fine) ?? best;

        double JustUnderRound() => (Math.Round((fits + tooLarge) / 2 / Step) * Step) - Play;

        bool Try(double radius)
        {
            if (RegionsFor(radius, Fine).FirstOrDefault() is not { } region)
            {
                tooLarge = radius;
                return false;
            }

            best = new(radius, region);
            fits = radius;
            return true;
        }
    }

    private Fit? Halve(double fits, double tooLarge, double tolerance)
    {
        Fit? best = null;
        while (tooLarge - fits > tolerance)
        {
            var radius = (fits + tooLarge) / 2;
            if (RegionsFor(radius, tolerance).FirstOrDefault() is { } region)
            {
                best = new(radius, region);
                fits = radius;
            }
            else
            {
                tooLarge = radius;
            }
        }

        return best;
    }

    private IEnumerable<Centres> RegionsFor(double radius, double tolerance) => _erosion.CentresFor(radius, tolerance)
        .Where(region => _stops.TrueForAll(stop => region.IsWithin(radius + Reach, stop)));

    private Circle Describe(Fit fit)
    {
        var diameter = WithoutNoise((2 * fit.Radius) + Fine);
        if (_stops.Count == 0)
        {
            return new(fit.Centres.Corner, diameter);
        }

        var (stop, farthest) = _stops.Select(fit.Centres.NearestTo).Index().MaxBy(each => each.Item.Metres);
        return farthest.Metres < fit.Radius + Reach - Rough && PinchOf(fit) is { } pinch
            ? new((pinch[0] + pinch[1]) * 0.5, diameter) { Pinch = pinch }
            : new(farthest.Point, diameter) { Stop = stop };
    }

    /// <summary>Where the circle touches the edge of the floor at two opposite points.</summary>
    private Vector3D[]? PinchOf(Fit fit)
    {
        var diameters =
            from loop in fit.Centres.Loops
            from centre in loop.Select((corner, i) => (corner + loop[(i + 1) % loop.Length]) * 0.5)
            let touch = _erosion.NearestEdgeTo(centre)
            select (Vector3D[])[touch, (centre * 2) - touch];
        var tightest = diameters.MinBy(ends => _erosion.ClearanceAt(ends[1]))!;
        return _erosion.ClearanceAt(tightest[1]) < Rough ? tightest : null;
    }

    private sealed record Fit(double Radius, Centres Centres);
}
