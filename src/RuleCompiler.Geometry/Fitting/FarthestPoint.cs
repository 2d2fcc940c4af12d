using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Fitting;

/// <summary>
/// Finds the point of a floor that is farthest from something. A step changes a distance by no more than its own length,
/// so squares are quartered until none can hold a farther point.
/// </summary>
internal static class FarthestPoint
{
    /// <summary>Metres by which a point that is no corner may be missed.</summary>
    private const double Tolerance = 0.005;

    private const int MostQuarterings = 50_000;

    private static readonly Vector3D[] Diagonals = [new(1, 1, 0), new(1, -1, 0), new(-1, 1, 0), new(-1, -1, 0)];

    /// <param name="floor">It must not be empty.</param>
    /// <param name="distanceOf">From a point of the plan.</param>
    public static Vector3D Of(Figure floor, Func<Vector3D, double> distanceOf)
    {
        var farthest = floor.Loops.SelectMany(loop => loop).MaxBy(distanceOf);
        var metres = distanceOf(farthest);
        var size = floor.Bounds.Max - floor.Bounds.Min;
        PriorityQueue<(Vector3D Middle, double Half), double> open = new();
        Offer(Boxes.Middle(floor.Bounds), Math.Max(size.X, size.Y) / 2);
        for (var i = 0; i < MostQuarterings && open.TryDequeue(out var square, out var bound) && -bound > metres + Tolerance; i++)
        {
            foreach (var diagonal in Diagonals)
            {
                Offer(square.Middle + (diagonal * (square.Half / 2)), square.Half / 2);
            }
        }

        return farthest;

        void Offer(Vector3D middle, double half)
        {
            var radius = half * Math.Sqrt(2);
            var onFloor = floor.NearestTo(middle);
            if (onFloor.DistanceTo(middle) > radius)
            {
                return;
            }

            if (distanceOf(onFloor) is var distance && distance > metres)
            {
                farthest = onFloor;
                metres = distance;
            }

            open.Enqueue((middle, half), -(distanceOf(middle) + radius));
        }
    }
}
