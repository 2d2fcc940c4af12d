using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Meshing;

/// <summary>The places that a profile goes through as it is swept.</summary>
internal static class SweepFrames
{
    /// <summary>The most that a mitre widens a profile, at a bend that nearly doubles back.</summary>
    private const double MaxMitre = 4;

    /// <summary>The identity, turned step by step about the Z axis of a frame. A full turn ends where it began.</summary>
    public static List<Frame> Around(MeshingJob job, Frame axis, double angle, double reach)
    {
        var steps = job.Chords(reach, angle);
        List<Frame> frames = [Frame.Identity];
        for (var i = 1; i <= steps; i++)
        {
            frames.Add(i == steps && Math.Tau - Math.Abs(angle) < 1e-6 ? Frame.Identity : Turned(axis, angle * i / steps));
        }

        return frames;
    }

    /// <summary>The identity, turned about the Z axis of a frame.</summary>
    public static Frame Turned(Frame axis, double angle)
    {
        var (sin, cos) = Trigonometry.SinCos(angle);
        return new(axis.Origin - Turn(axis.Origin), Turn(Frame.Identity.X), Turn(Frame.Identity.Y), Turn(Frame.Identity.Z));

        Vector3D Turn(Vector3D v) => (v * cos) + (axis.Z.Cross(v) * sin) + (axis.Z * (axis.Z.Dot(v) * (1 - cos)));
    }

    /// <summary>
    /// A frame at each point of a spine, mitred at the bends, and square to the true curve at the ends. Without a reference for
    /// X at each point, the frames do not twist.
    /// </summary>
    public static List<Frame> Along(MeshingJob job, Spine spine, Func<int, Vector3D>? reference)
    {
        List<Frame> frames = [];
        Vector3D? across = null;
        var path = spine.Points;
        var isClosed = path.IsClosed(job.Precision);
        for (var i = 0; i < path.Count; i++)
        {
            var before = Chord(i - 1);
            var after = Chord(i);
            if (!isClosed && (i == 0 || i == path.Count - 1))
            {
                before = after = Tangent(path[i], before);
            }

            var mitre = (before + after).Normalized ?? before;
            var upright = Frame.FromAxes(path[i], before, reference?.Invoke(i) ?? across);
            frames.Add(new(path[i], Mitred(upright.X), Mitred(upright.Y), mitre));
            across = upright.X - (mitre * (2 * upright.X.Dot(mitre)));

            Vector3D Mitred(Vector3D axis) => axis - (before * (axis.Dot(mitre) / Math.Max(before.Dot(mitre), 1 / MaxMitre)));
        }

        return frames;

        Vector3D Chord(int index)
        {
            index = isClosed ? (index + path.Count - 1) % (path.Count - 1) : Math.Clamp(index, 0, path.Count - 2);
            return (path[index + 1] - path[index]).Normalized ?? Frame.Identity.Z;
        }

        Vector3D Tangent(Vector3D end, Vector3D chord)
        {
            var line = spine.Bends.Select(bend => bend.TangentAt(end, job.Precision)).FirstOrDefault(found => found is not null);
            return line is { } tangent ? tangent * Math.CopySign(1, tangent.Dot(chord)) : chord;
        }
    }
}
