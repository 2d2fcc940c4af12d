using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Text;
using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Model;

/// <summary>Finds places along roads and tracks of straights, arcs and clothoids. Safe on any thread.</summary>
internal sealed class Alignments
{
    /// <summary>In the file's unit: how far rounding may put a place past the end of its curve.</summary>
    private const double Overrun = 0.001;

    private static readonly ConditionalWeakTable<StepFile, Alignments> OfFiles = [];

    private readonly ConcurrentDictionary<int, List<Segment>> _curves = new();

    /// <summary>The one of a file, which reads each curve once for all the rails and sleepers along it.</summary>
    public static Alignments Of(StepFile file) => OfFiles.GetOrAdd(file, static _ => new());

    /// <summary>
    /// An IfcAxis2PlacementLinear; null if it is damaged, off the end of its curve, or on a curve of another kind.
    /// </summary>
    public Frame? Read(StepInstance axes)
    {
        try
        {
            var point = axes.Instance("Location");
            if (Along(point.Instance("BasisCurve"), point["DistanceAlong"].Number()) is not { } frame)
            {
                return null;
            }

            var offset = new Vector3D(
                point.NumberOr("OffsetLongitudinal", 0), point.NumberOr("OffsetLateral", 0), point.NumberOr("OffsetVertical", 0));
            return Frame.FromAxes(
                frame.Place(offset), axes.Direction("Axis") ?? frame.Z, axes.Direction("RefDirection") ?? frame.X);
        }
        catch (ShapeException)
        {
            return null;
        }
    }

    /// <summary>The distances at which segments begin and end, in order; null if the curve is of another kind.</summary>
    public List<double>? BreaksOf(StepInstance curve)
    {
        var isGraded = curve.IsA("IfcGradientCurve");
        var plan = isGraded ? curve.Instance("BaseCurve") : curve;
        var grades = isGraded ? SegmentsOf(curve) : [];
        if (plan.Entity.Name != "IfcCompositeCurve" || SegmentsOf(plan).Count == 0 || (isGraded && grades.Count == 0))
        {
            return null;
        }

        List<double> inPlan = [0];
        SegmentsOf(plan).ForEach(segment => inPlan.Add(inPlan[^1] + segment.Length));
        var from = isGraded ? Math.Max(0, grades[0].Start.X) : 0;
        var to = isGraded ? Math.Min(inPlan[^1], grades[^1].At(grades[^1].Length).X) : inPlan[^1];
        var between = inPlan.Concat(grades.Select(grade => grade.Start.X)).Where(at => at > from + Overrun && at < to - Overrun);
        var breaks = between.Order().ToList();
        return [from, .. breaks.Where((at, i) => i == 0 || at > breaks[i - 1] + Overrun), to];
    }

    /// <summary>X runs along the curve and Y to its left. The distance is measured in plan.</summary>
    public Frame? Along(StepInstance curve, double distance)
    {
        var isGraded = curve.IsA("IfcGradientCurve");
        if (InPlan(isGraded ? curve.Instance("BaseCurve") : curve, distance) is not var (place, heading)
            || (isGraded ? InElevation(curve, distance) : (0, 0)) is not var (height, slope))
        {
            return null;
        }

        var left = Toward(heading + (Math.PI / 2));
        var forward = (Toward(heading) * Math.Cos(slope)) with { Z = Math.Sin(slope) };
        return new(place with { Z = height }, forward, left, forward.Cross(left));
    }

    private (Vector3D Place, double Heading)? InPlan(StepInstance curve, double distance)
    {
        if (curve.Entity.Name != "IfcCompositeCurve" || distance < -Overrun)
        {
            return null;
        }

        foreach (var segment in SegmentsOf(curve))
        {
            if (distance <= segment.Length + Overrun)
            {
                return (segment.At(distance), segment.HeadingAt(distance));
            }

            distance -= segment.Length;
        }

        return null;
    }

    private (double Height, double Slope)? InElevation(StepInstance curve, double distance)
    {
        if (SegmentsOf(curve).FindLast(part => part.Length > 0 && part.Start.X <= distance + Overrun) is not { } segment)
        {
            return null;
        }

        // Newton's method finds the length along the slope that covers the distance in plan.
        var length = 0.0;
        for (var step = 0; step < 4; step++)
        {
            length += (distance - segment.At(length).X) / Math.Cos(segment.HeadingAt(length));
        }

        return length <= segment.Length + Overrun ? (segment.At(length).Y, segment.HeadingAt(length)) : null;
    }

    private List<Segment> SegmentsOf(StepInstance curve)
    {
        // A curve that cannot be read is kept as empty, so that each of its thousand sleepers does not try again.
        if (!_curves.TryGetValue(curve.Ordinal, out var segments))
        {
            try
            {
                segments = curve["Segments"].Each(segment => Segment.Read(segment.Instance()));
            }
            catch (ShapeException)
            {
                segments = [];
            }

            _curves[curve.Ordinal] = segments;
        }

        return segments;
    }

    private static Vector3D Toward(double heading) => new(Math.Cos(heading), Math.Sin(heading), 0);

    /// <summary>A piece of a flat curve whose curvature, positive to the left, changes at an even rate.</summary>
    private sealed record Segment(Vector3D Start, double Heading, double Length, double Curvature, double Rate)
    {
        private const int Steps = 32;

        public static Segment Read(StepInstance segment)
        {
            var frame = segment.Axes("Placement");
            var parent = segment.Instance("ParentCurve");
            var length = segment["SegmentLength"].Number();
            var straight = new Segment(frame.Origin, Math.Atan2(frame.X.Y, frame.X.X), Math.Abs(length), 0, 0);
            switch (parent.Entity.Name)
            {
                case "IfcLine":
                    return straight;
                case "IfcCircle" when Ascii.EqualsIgnoreCase(segment["SegmentLength"].TypeName, "IFCPARAMETERVALUE"u8):
                    throw ShapeFaults.Unsupported(segment);
                case "IfcCircle":
                    return straight with { Curvature = Math.Sign(length) / parent.Number("Radius") };
                case "IfcClothoid":
                    var rate = 1 / (parent.Number("ClothoidConstant") * Math.Abs(parent.Number("ClothoidConstant")));
                    return straight with { Curvature = Math.Sign(length) * segment["SegmentStart"].Number() * rate, Rate = rate };
                default:
                    throw ShapeFaults.Unsupported(parent);
            }
        }

        public double HeadingAt(double length) => Heading + (length * (Curvature + (Rate * length / 2)));

        /// <summary>Sums the headings by Simpson's rule, since a clothoid has no closed form.</summary>
        public Vector3D At(double length)
        {
            Vector3D sum = default;
            for (var i = 0; i <= Steps; i++)
            {
                sum += Toward(HeadingAt(length * i / Steps)) * (i is 0 or Steps ? 1 : 2 + (2 * (i % 2)));
            }

            return Start + (sum * (length / Steps / 3));
        }
    }
}
