using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Plane;

/// <summary>Tries every edge of some loops in plan. An <see cref="EdgeIndex"/> pays only for many questions.</summary>
internal static class LoopSearches
{
    /// <summary>Whether a point is within an odd number of loops.</summary>
    public static bool Enclose(this Vector3D[][] loops, Vector3D point)
    {
        var isInside = false;
        foreach (var loop in loops)
        {
            for (int i = 0, previous = loop.Length - 1; i < loop.Length; previous = i++)
            {
                isInside ^= PassesEastOf(point, loop[previous], loop[i]);
            }
        }

        return isInside;
    }

    public static bool PassesEastOf(Vector3D point, Vector3D from, Vector3D to) =>
        (from.Y > point.Y) != (to.Y > point.Y) && point.X < from.X + ((point.Y - from.Y) * (to.X - from.X) / (to.Y - from.Y));

    /// <summary>The point of their edges that is nearest to one at height zero.</summary>
    public static Vector3D NearestTo(this Vector3D[][] loops, Vector3D point)
    {
        var nearest = loops[0][0];
        var least = double.PositiveInfinity;
        foreach (var loop in loops)
        {
            for (var i = 0; i < loop.Length; i++)
            {
                var onEdge = Segments.NearestOn(loop[i], loop[i + 1 < loop.Length ? i + 1 : 0], point);
                if ((onEdge - point).Length() is var distance && distance < least)
                {
                    nearest = onEdge;
                    least = distance;
                }
            }
        }

        return nearest;
    }

    /// <summary>How far a ray goes before it meets an edge, which is infinite if it meets none.</summary>
    public static double FirstCrossing(this Vector3D[][] loops, Vector3D from, Vector3D direction)
    {
        var least = double.PositiveInfinity;
        foreach (var loop in loops)
        {
            for (int i = 0, previous = loop.Length - 1; i < loop.Length; previous = i++)
            {
                var edge = loop[i] - loop[previous];
                var offset = loop[previous] - from;
                var turn = direction.Cross(edge).Z;
                var along = offset.Cross(edge).Z / turn;
                if (offset.Cross(direction).Z / turn is >= 0 and <= 1 && along >= 0)
                {
                    least = Math.Min(least, along);
                }
            }
        }

        return least;
    }
}
