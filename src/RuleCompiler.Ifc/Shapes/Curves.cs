using System.Text;
using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Shapes;

/// <summary>Turns curves into chords. Each result has at least two points.</summary>
internal static class Curves
{
    public static List<Vector3D> Points(MeshingJob job, StepInstance curve, int depth = 0)
    {
        depth = ShapeFaults.Deeper(curve, depth);
        var points = curve.Entity.Name switch
        {
            "IfcPolyline" => curve["Points"].Each(point => point.Instance().Point()),
            "IfcIndexedPolyCurve" => Indexed(job, curve),
            "IfcCircle" or "IfcEllipse" => curve.Conic().Whole(job),
            "IfcTrimmedCurve" => Trimmed(job, curve, depth),
            _ when Stations.IsAlignment(curve) => new Stations(job, curve).Whole(),
            _ when curve.IsA("IfcCompositeCurve") => Composite(job, curve, depth),
            _ when curve.IsA("IfcBSplineCurveWithKnots") => Sampled(job, curve),
            _ when curve.IsA("IfcSurfaceCurve") => Points(job, curve.Instance("Curve3D"), depth),
            _ => throw ShapeFaults.Unsupported(curve),
        };
        job.Spend(points.Count);
        return points.Count >= 2 ? points : throw ShapeFaults.Damaged(curve);
    }

    /// <summary>The part of a curve between two of its points, going with the curve or against it.</summary>
    public static List<Vector3D> Between(
        MeshingJob job, StepInstance curve, Vector3D start, Vector3D end, bool isForward, int depth = 0)
    {
        depth = ShapeFaults.Deeper(curve, depth);
        switch (curve.Entity.Name)
        {
            case "IfcLine":
                return [start, end];
            case "IfcCircle" or "IfcEllipse":
                return curve.Conic().Arc(job, start, end, isForward);
            case "IfcTrimmedCurve":
                var agrees = curve["SenseAgreement"].AsBoolean() != false;
                return Between(job, curve.Instance("BasisCurve"), start, end, isForward == agrees, depth);
        }

        var (whole, bends) = job.Trace(() => Points(job, curve, depth));
        var points = isForward ? whole : whole.Backwards();
        var from = points.PositionOf(start);
        var to = points.PositionOf(end);
        var section = (to - from) switch
        {
            _ when from < to || points.IsClosed(job.Precision) => points.Section(from, to),
            < 0 => points.Section(to, from).Backwards(),
            _ => [start, end],
        };
        (section[0], section[^1]) = (start, end);
        if (bends.Count > 0)
        {
            job.Note(new([.. section], bends.Max(bend => bend.Sagitta)));
        }

        return section;
    }

    /// <summary>The path of a sweep. Exporters disagree on the parameters of joined curves, so those are swept whole.</summary>
    public static List<Vector3D> Directrix(MeshingJob job, StepInstance sweep)
    {
        var curve = sweep.Instance("Directrix");
        var start = sweep["StartParam"];
        var end = sweep["EndParam"];

        // On a polyline, 0 to 1 is by the standard its first chord, and from real exporters all of it.
        bool IsPartOfPolyline() => curve.IsA("IfcPolyline") && (start.Number(), end.Number()) != (0, 1);

        var isTrimmed = start.IsSet() && end.IsSet() && !IsLength(start)
            && (IsPartOfPolyline() || curve.IsA("IfcConic") || curve.IsA("IfcLine"));
        var points = curve switch
        {
            _ when isTrimmed =>
                Between(job, curve, At(job, curve, start.Number()), At(job, curve, end.Number()), isForward: true),
            _ when IsLength(start) && IsLength(end) => new Stations(job, curve).Between(start.Number(), end.Number()),
            _ => Points(job, curve),
        };
        return points.WithoutRepeats(job.Precision) is { Count: >= 2 } path ? path : throw ShapeFaults.Damaged(sweep);
    }

    private static bool IsLength(StepValue value) => value.Kind == StepKind.Typed
        && (Ascii.EqualsIgnoreCase(value.TypeName, "IFCLENGTHMEASURE"u8)
            || Ascii.EqualsIgnoreCase(value.TypeName, "IFCNONNEGATIVELENGTHMEASURE"u8));

    private static Vector3D At(MeshingJob job, StepInstance curve, double parameter, int depth = 0)
    {
        switch (curve.Entity.Name)
        {
            case "IfcCircle" or "IfcEllipse":
                return curve.Conic().At(job.Radians(parameter));
            case "IfcLine":
                var vector = curve.Instance("Dir");
                var direction = vector.Direction("Orientation") ?? throw ShapeFaults.Damaged(vector);
                return curve.Instance("Pnt").Point() + (direction * (vector.Number("Magnitude") * parameter));
            case "IfcPolyline":
                var points = Points(job, curve, depth);
                return points.At(Math.Clamp(parameter, 0, points.Count - 1));
            case "IfcBSplineCurveWithKnots" or "IfcRationalBSplineCurveWithKnots":
                var (spline, at) = ReadSpline(job, curve);
                return at(spline.Rescale(parameter));
            default:
                throw ShapeFaults.Unsupported(curve);
        }
    }

    private static List<Vector3D> Trimmed(MeshingJob job, StepInstance curve, int depth)
    {
        var basis = curve.Instance("BasisCurve");
        return Between(job, basis, End("Trim1"), End("Trim2"), curve["SenseAgreement"].AsBoolean() != false, depth);

        // A point is preferred to a parameter, whose unit exporters get wrong.
        Vector3D End(string trim)
        {
            var first = curve[trim][0];
            var second = curve[trim][1];
            if (first.Kind == StepKind.Reference)
            {
                return first.Instance().Point();
            }

            if (second.Kind == StepKind.Reference)
            {
                return second.Instance().Point();
            }

            return first.IsSet() ? At(job, basis, first.Number(), depth) : throw ShapeFaults.Damaged(curve);
        }
    }

    private static List<Vector3D> Composite(MeshingJob job, StepInstance curve, int depth)
    {
        List<Vector3D> points = [];
        foreach (var reference in curve["Segments"])
        {
            var segment = reference.Instance();
            var part = segment.IsA("IfcCompositeCurveSegment")
                ? Points(job, segment.Instance("ParentCurve"), depth)
                : throw ShapeFaults.Unsupported(segment);
            if (segment["SameSense"].AsBoolean() == false)
            {
                part.Reverse();
            }

            // Where the sense is wrong, the ends still show how the segments join.
            if (points is [.., var last] && last.DistanceTo(part[^1]) < job.Precision && last.DistanceTo(part[0]) > job.Precision)
            {
                part.Reverse();
            }

            points.AddRange(part);
        }

        return points;
    }

    private static List<Vector3D> Indexed(MeshingJob job, StepInstance curve)
    {
        var all = curve.Instance("Points")["CoordList"].Each(point => point.Coordinates());
        job.Spend(all.Count);
        if (!curve["Segments"].IsSet())
        {
            return all;
        }

        List<Vector3D> points = [];
        foreach (var segment in curve["Segments"])
        {
            var part = segment.Untyped.Each(index => all[index.Index(all.Count)]);
            if (part.Count == 0)
            {
                throw ShapeFaults.Damaged(curve);
            }

            var isArc = segment.Kind == StepKind.Typed && Ascii.EqualsIgnoreCase(segment.TypeName, "IFCARCINDEX"u8);
            points.AddRange(isArc && part is [var start, var middle, var end] ? Conic.ArcThrough(job, start, middle, end) : part);
        }

        return points;
    }

    private static (Spline Spline, Func<double, Vector3D> At) ReadSpline(MeshingJob job, StepInstance curve)
    {
        var controls = Spline.Controls(job, curve["ControlPointsList"], curve["WeightsData"]);
        var spline = new Spline(job, curve, "", controls.Count);
        return (spline, parameter => Spline.Point(spline.Blend(parameter, i => controls[i])));
    }

    private static List<Vector3D> Sampled(MeshingJob job, StepInstance curve)
    {
        var (spline, at) = ReadSpline(job, curve);
        return Sampling.Of(job, at, [.. spline.Breaks]).ConvertAll(sample => sample.Point);
    }
}
