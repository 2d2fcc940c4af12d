using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Meshing;

/// <summary>A circle or an ellipse in the XY plane of a frame.</summary>
internal readonly record struct Conic(Frame Frame, double RadiusX, double RadiusY)
{
    public static Conic Circle(double radius) => new(Frame.Identity, radius, radius);

    /// <summary>The chords of the arc through three points, which may be in line.</summary>
    public static List<Vector3D> ArcThrough(MeshingJob job, Vector3D start, Vector3D middle, Vector3D end)
    {
        var a = middle - start;
        var b = end - start;
        var normal = a.Cross(b);
        if (Math.Sqrt(normal.Dot(normal)) <= job.Precision * start.DistanceTo(end))
        {
            return [start, middle, end];
        }

        var centre = start + (((b * a.Dot(a)) - (a * b.Dot(b))).Cross(normal) * (0.5 / normal.Dot(normal)));
        var radius = centre.DistanceTo(start);
        return new Conic(Frame.FromAxes(centre, normal, start - centre), radius, radius).Arc(job, start, end, isForward: true);
    }

    public Vector3D At(double angle)
    {
        var (sin, cos) = Trigonometry.SinCos(angle);
        return Frame.Place(new Vector3D(RadiusX * cos, RadiusY * sin, 0));
    }

    public List<Vector3D> Whole(MeshingJob job) => Arc(job, At(0), At(0), isForward: true);

    /// <summary>The chords between two of its points. From a point to itself is all the way round.</summary>
    public List<Vector3D> Arc(MeshingJob job, Vector3D start, Vector3D end, bool isForward)
    {
        var from = AngleOf(start);
        var sense = isForward ? 1 : -1;
        var turn = start.DistanceTo(end) <= job.Precision / 100
            ? Math.Tau
            : ((sense * (AngleOf(end) - from)) + Math.Tau) % Math.Tau;
        var chords = job.Chords(Math.Max(RadiusX, RadiusY), turn);
        List<Vector3D> points = new(chords + 1) { start };
        for (var i = 1; i < chords; i++)
        {
            points.Add(At(from + (sense * turn * i / chords)));
        }

        points.Add(end);
        var arc = new Arc(Frame.Origin, At(from) - Frame.Origin, At(from + (sense * Math.PI / 2)) - Frame.Origin, turn);
        job.Note(new([.. points], Math.Max(Math.Abs(RadiusX), Math.Abs(RadiusY)) * (1 - Math.Cos(turn / chords / 2)), arc));
        return points;
    }

    private double AngleOf(Vector3D point) =>
        Trigonometry.Atan2((point - Frame.Origin).Dot(Frame.Y) * RadiusX, (point - Frame.Origin).Dot(Frame.X) * RadiusY);
}
