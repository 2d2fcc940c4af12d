using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Runtime.Reasons;

namespace RuleCompiler.Checker.Reports.Bcf;

/// <summary>A straight piece of evidence, which is all that a viewpoint can hold.</summary>
internal sealed record Segment(Vector3D Start, Vector3D End)
{
    private const double CrossArm = 0.15;

    private static readonly Vector3D[] Arms = [new(CrossArm, 0, 0), new(0, CrossArm, 0), new(0, 0, CrossArm)];

    /// <summary>The pieces of a line. A spot, and each end of a route, is a small cross.</summary>
    public static IEnumerable<Segment> Of(EvidenceLine line)
    {
        List<Vector3D> points = [.. line.Points.Select(point => new Vector3D(point.X, point.Y, point.Z))];
        var pieces = points.Zip(points.Skip(1), (start, end) => new Segment(start, end))
            .Where(piece => piece.Start != piece.End).ToList();
        return line.IsRoute || pieces.Count == 0 ? [.. pieces, .. CrossAt(points[0]), .. CrossAt(points[^1])] : pieces;
    }

    private static IEnumerable<Segment> CrossAt(Vector3D spot) => Arms.Select(arm => new Segment(spot - arm, spot + arm));
}
