using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Meshing;

/// <summary>Works out the true form of a revolution.</summary>
internal static class RevolvedForms
{
    /// <summary>A profile this much longer along the axis than across it is a tube's wall, and no section of a ring.</summary>
    private const double WallLike = 3;

    /// <param name="area">What is revolved. The reach is right only if it does not taper.</param>
    /// <param name="axis">About its Z axis, which is in the area's plane.</param>
    /// <param name="angle">In radians, either way.</param>
    /// <param name="turn">The frames that it is meshed in.</param>
    /// <param name="radius">How far the area reaches from the axis.</param>
    public static Form Of(SweptArea area, Frame axis, double angle, List<Frame> turn, double radius)
    {
        var sagitta = 1 - Math.Cos(angle / (turn.Count - 1) / 2);
        var section = SweptForms.ReachOf(area.Start);
        var middle = area.Middle;
        var centre = axis.Origin + (axis.Z * (middle - axis.Origin).Dot(axis.Z));
        var spoke = middle - centre;
        var arc = new Arc(centre, spoke, axis.Z.Cross(spoke) * Math.CopySign(1, angle), Math.Abs(angle));
        var points = turn.ConvertAll(frame => frame.Place(middle));
        var spine = new Spine(points, [new([.. points], spoke.Length() * sagitta, arc)]);
        var onMesh = Reaches.OfAll(turn.ConvertAll(section.Placed));
        return new()
        {
            Deviation = SweptForms.DeviationOf(area.All) + Deviation.Either(radius * sagitta),
            Reach = direction => Furthest(direction) with { OnMesh = onMesh(direction).OnMesh },
            Runs = IsBent(area, section, axis.Z, spoke) ? [area.Along(spine, Frame.Identity)] : [],
        };

        // Every point of the area is furthest at the same angle, or else at an end.
        Estimate Furthest(Vector3D direction)
        {
            var peak = (Math.Atan2(arc.V.Dot(direction), arc.U.Dot(direction)) + Math.Tau) % Math.Tau;
            double[] angles = [0, arc.Turn, Math.Min(peak, arc.Turn)];
            return angles.Select(at => section.Placed(SweepFrames.Turned(axis, Math.CopySign(at, angle)))(direction))
                .Aggregate(Estimate.Max);
        }
    }

    /// <summary>Tells a bend or a ring from a straight bar or tube that is turned about its own axis.</summary>
    private static bool IsBent(SweptArea area, Reach section, Vector3D axis, Vector3D spoke)
    {
        if (spoke.Normalized is not { } outward)
        {
            return false;
        }

        var across = section.Across(outward).OnMesh;
        var along = section.Across(axis).OnMesh;
        var isClearOfAxis = spoke.Length() > 0.51 * across;
        return area.IsProfile || (isClearOfAxis && (along < WallLike * across || spoke.Length() > WallLike * along));
    }
}
