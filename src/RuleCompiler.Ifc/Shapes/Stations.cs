using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Shapes;

/// <summary>A curve whose points are found by the distance along it: an alignment, or any other.</summary>
internal sealed class Stations
{
    private readonly MeshingJob _job;
    private readonly Func<double, Vector3D> _at;
    private readonly List<double> _breaks;

    public Stations(MeshingJob job, StepInstance curve)
    {
        _job = job;
        if (IsAlignment(curve))
        {
            var alignments = Alignments.Of(curve.File);
            _breaks = alignments.BreaksOf(curve) ?? throw ShapeFaults.Unsupported(curve);
            _at = distance =>
            {
                job.Spend(_breaks.Count);
                return alignments.Along(curve, distance)?.Origin ?? throw ShapeFaults.Damaged(curve);
            };
            return;
        }

        var points = Curves.Points(job, curve).WithoutRepeats(job.Precision);
        _breaks = points.Count >= 2 ? [0] : throw ShapeFaults.Damaged(curve);
        foreach (var chord in points.Zip(points.Skip(1), Polylines.DistanceTo))
        {
            _breaks.Add(_breaks[^1] + chord);
        }

        _at = distance => points.At(PositionAmong(_breaks, distance));
    }

    public static bool IsAlignment(StepInstance curve) =>
        curve.IsA("IfcCompositeCurve") && curve["Segments"][0].AsInstance()?.IsA("IfcCurveSegment") == true;

    /// <summary>Where a value is among ascending ones: 1.5 is midway between the second and the third.</summary>
    public static double PositionAmong(List<double> values, double value)
    {
        var found = values.BinarySearch(value);
        var before = Math.Clamp(found >= 0 ? found : ~found - 1, 0, values.Count - 2);
        return before + Math.Clamp((value - values[before]) / (values[before + 1] - values[before]), 0, 1);
    }

    public List<Vector3D> Whole() => Between(_breaks[0], _breaks[^1]);

    public List<Vector3D> Between(double from, double to) => Through([from, to]).ConvertAll(sample => sample.Point);

    /// <summary>Chords from the least of some distances to the greatest, with a corner at each of them.</summary>
    public List<(double Distance, Vector3D Point)> Through(List<double> distances)
    {
        var from = distances.Min();
        var to = distances.Max();
        var between = _breaks.Where(at => at > from && at < to && distances.TrueForAll(other => IsApart(at, other)));
        return Sampling.Of(_job, _at, [.. distances.Concat(between).Distinct().Order()]);
    }

    /// <summary>A chord between two breaks that differ by rounding would point anywhere.</summary>
    private bool IsApart(double one, double other) => Math.Abs(one - other) > 100 * _job.Precision;
}
