namespace RuleCompiler.Geometry.Primitives;

/// <summary>
/// Works on curves that have been turned into chords. A position counts chords, so 1.5 is midway along the second.
/// </summary>
internal static class Polylines
{
    public static double DistanceTo(this Vector3D from, Vector3D to) => Math.Sqrt((to - from).Dot(to - from));

    public static Vector3D At(this List<Vector3D> points, double position)
    {
        var chord = Math.Clamp((int)position, 0, points.Count - 2);
        return points[chord] + ((points[chord + 1] - points[chord]) * (position - chord));
    }

    public static double PositionOf(this List<Vector3D> points, Vector3D point)
    {
        var position = 0.0;
        var nearest = double.MaxValue;
        for (var i = 0; i + 1 < points.Count; i++)
        {
            var chord = points[i + 1] - points[i];
            var share = Segments.ShareNearest(points[i], points[i + 1], point);
            if (point.DistanceTo(points[i] + (chord * share)) is var distance && distance < nearest)
            {
                position = i + share;
                nearest = distance;
            }
        }

        return position;
    }

    /// <summary>
    /// The part between two positions. If the second is the lower, the part runs over the end of a closed curve.
    /// </summary>
    public static List<Vector3D> Section(this List<Vector3D> points, double from, double to) =>
    [
        points.At(from),
        .. from < to
            ? points.Where((_, i) => i > from && i < to)
            : points.Where((_, i) => i > from).Concat(points.Where((_, i) => i > 0 && i < to)),
        points.At(to),
    ];

    public static List<Vector3D> Backwards(this List<Vector3D> points) => [.. Enumerable.Reverse(points)];

    public static List<Vector3D> WithoutRepeats(this List<Vector3D> points, double precision)
    {
        List<Vector3D> kept = new(points.Count);
        foreach (var point in points)
        {
            if (kept.Count == 0 || kept[^1].DistanceTo(point) > precision)
            {
                kept.Add(point);
            }
        }

        return kept;
    }

    /// <summary>The corners of a loop, each once.</summary>
    public static List<Vector3D> AsLoop(this List<Vector3D> points, double precision)
    {
        var loop = points.WithoutRepeats(precision);
        if (loop.IsClosed(precision))
        {
            loop.RemoveAt(loop.Count - 1);
        }

        return loop;
    }

    public static bool IsClosed(this List<Vector3D> points, double precision) =>
        points.Count > 2 && points[0].DistanceTo(points[^1]) <= precision;

    /// <summary>Whether a point is inside a loop, as seen along Z.</summary>
    public static bool Encloses(this List<Vector3D> loop, Vector3D point)
    {
        var isInside = false;
        for (var i = 0; i < loop.Count; i++)
        {
            var from = loop[i];
            var to = loop[(i + 1) % loop.Count];
            isInside ^= (from.Y > point.Y) != (to.Y > point.Y)
                && point.X < from.X + ((to.X - from.X) * (point.Y - from.Y) / (to.Y - from.Y));
        }

        return isInside;
    }

    /// <summary>The area of a loop in the XY plane, which is negative if it runs clockwise.</summary>
    public static double SignedArea(this List<Vector3D> loop)
    {
        var area = 0.0;
        for (var i = 2; i < loop.Count; i++)
        {
            area += (loop[i - 1] - loop[0]).Cross(loop[i] - loop[0]).Z / 2;
        }

        return area;
    }
}
