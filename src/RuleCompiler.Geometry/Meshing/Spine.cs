using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Meshing;

/// <summary>A path as chords, and the curves that some of them stand for.</summary>
internal sealed record Spine(List<Vector3D> Points, IReadOnlyList<Bend> Bends)
{
    public bool IsStraight => Points.Count == 2 && Bends.Count == 0;

    public Estimate Length => Bends.Aggregate(
        Estimate.Exactly(Points.Zip(Points.Skip(1), Polylines.DistanceTo).Sum()), (length, bend) => length + bend.Surplus);

    /// <summary>From its start to its end, at length 1.</summary>
    public Vector3D? Direction => (Points[^1] - Points[0]).Normalized;

    public static Spine Trace(MeshingJob job, Func<List<Vector3D>> draw)
    {
        var (points, bends) = job.Trace(draw);
        return new(points.WithoutRepeats(job.Precision), bends);
    }

    public Spine Placed(Frame frame) => new(Points.ConvertAll(frame.Place), [.. Bends.Select(bend => bend.Placed(frame))]);

    /// <summary>How far a section that reaches some way from it strays, when it is swept along the chords.</summary>
    public Deviation StrayAt(double reach) =>
        Deviation.Either(Bends.Select(bend => bend.StrayAt(reach)).DefaultIfEmpty().Max());
}
