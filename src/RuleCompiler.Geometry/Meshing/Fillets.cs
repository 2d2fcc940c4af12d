using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Meshing;

/// <summary>Rounds the corners of profiles and paths.</summary>
internal static class Fillets
{
    /// <summary>Rounds each corner of a loop by its radius, which may be 0. Two that an edge has no room for share it.</summary>
    public static List<Vector3D> Round(MeshingJob job, IReadOnlyList<(Vector3D Point, double Radius)> corners)
    {
        var setbacks = corners.Select((corner, i) => Setback(At(i - 1), corner.Point, At(i + 1), corner.Radius)).ToList();
        List<Vector3D> points = [];
        for (var i = 0; i < corners.Count; i++)
        {
            var setback = setbacks[i] > 0 ? Math.Min(Room(i, i - 1), Room(i, i + 1)) : 0;
            if (setback > job.Precision)
            {
                points.AddRange(Fillet(job, At(i - 1), At(i), At(i + 1), setback));
            }
            else
            {
                points.Add(At(i));
            }
        }

        return points;

        int Wrapped(int index) => (index + corners.Count) % corners.Count;

        Vector3D At(int index) => corners[Wrapped(index)].Point;

        double Room(int corner, int other) =>
            setbacks[corner] * Math.Min(1, At(corner).DistanceTo(At(other)) / (setbacks[corner] + setbacks[Wrapped(other)]));
    }

    /// <summary>Rounds all the corners of a path, which may be closed.</summary>
    public static List<Vector3D> Round(MeshingJob job, List<Vector3D> path, double radius)
    {
        if (!path.IsClosed(job.Precision))
        {
            return Round(job, [.. path.Select((point, i) => (point, i == 0 || i == path.Count - 1 ? 0 : radius))]);
        }

        var loop = Round(job, path[..^1].ConvertAll(point => (point, radius)));
        return [.. loop, loop[0]];
    }

    /// <summary>How far from a corner its fillet begins; 0 if the edges are in line.</summary>
    private static double Setback(Vector3D before, Vector3D corner, Vector3D after, double radius)
    {
        if (radius <= 0 || (before - corner).Normalized is not { } back || (after - corner).Normalized is not { } on)
        {
            return 0;
        }

        var sine = back.Cross(on).Length();
        return sine > 1e-6 ? radius * (1 + back.Dot(on)) / sine : 0;
    }

    private static List<Vector3D> Fillet(MeshingJob job, Vector3D before, Vector3D corner, Vector3D after, double setback)
    {
        var back = (before - corner).Normalized!.Value;
        var on = (after - corner).Normalized!.Value;
        var start = corner + (back * setback);
        var end = corner + (on * setback);
        var centre = corner + ((back + on) * (setback / (1 + back.Dot(on))));
        var radius = centre.DistanceTo(start);
        return new Conic(Frame.FromAxes(centre, on.Cross(back), start - centre), radius, radius)
            .Arc(job, start, end, isForward: true);
    }
}
