using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Shapes;

/// <summary>A curved surface and its map onto the XY plane, on which lengths are roughly kept.</summary>
/// <param name="Flatten">From the surface to the map. X is not a number at a pole, where all values of it meet.</param>
/// <param name="Lift">From the map to the surface.</param>
/// <param name="Period">The distance after which the map repeats in each direction, or 0.</param>
internal sealed record Surface(Func<Vector3D, Vector3D> Flatten, Func<Vector3D, Vector3D> Lift, Vector3D Period)
{
    public static Surface Read(MeshingJob job, StepInstance surface)
    {
        var frame = surface.Axes();
        var upright = new Frame(frame.Origin, frame.X, frame.Z, frame.Y * -1);
        switch (surface.Entity.Name)
        {
            case "IfcCylindricalSurface":
                var radius = surface.Number("Radius");
                return Revolved(job, frame, radius, point => point.Y, height => new(radius, height, 0), period: 0);
            case "IfcSphericalSurface":
                var meridian = new Conic(upright, surface.Number("Radius"), surface.Number("Radius"));
                return Revolved(job, frame, meridian.Arc(job, meridian.At(-Math.PI / 2), meridian.At(Math.PI / 2), true));
            case "IfcToroidalSurface":
                var tube = upright with { Origin = frame.Origin + (frame.X * surface.Number("MajorRadius")) };
                var minor = surface.Number("MinorRadius");
                return Revolved(job, frame, new Conic(tube, minor, minor).Whole(job));
            case "IfcSurfaceOfRevolution":
                return Revolved(job, frame.Place(surface.Axes("AxisPosition")), SweptCurve(job, surface).ConvertAll(frame.Place));
            case "IfcSurfaceOfLinearExtrusion":
                var direction = surface.Direction("ExtrudedDirection") ?? throw ShapeFaults.Damaged(surface);
                return Extruded(job, SweptCurve(job, surface).ConvertAll(frame.Place), frame.Rotate(direction));
            case "IfcBSplineSurfaceWithKnots" or "IfcRationalBSplineSurfaceWithKnots":
                return new SplineSurface(job, surface).Map();
            default:
                throw ShapeFaults.Unsupported(surface);
        }
    }

    private static List<Vector3D> SweptCurve(MeshingJob job, StepInstance surface)
    {
        var profile = surface.Instance("SweptCurve");
        if (profile.IsA("IfcArbitraryOpenProfileDef"))
        {
            return Curves.Points(job, profile.Instance("Curve"));
        }

        // Revit calls the profile closed, whatever its curve is.
        if (profile.IsA("IfcArbitraryClosedProfileDef"))
        {
            return Curves.Points(job, profile.Instance("OuterCurve"));
        }

        if (Profiles.Read(job, profile) is not [{ Loops: [var loop] } region])
        {
            throw ShapeFaults.Unsupported(profile);
        }

        region.Bends.ToList().ForEach(job.Note);
        return [.. loop, loop[0]];
    }

    private static Surface Extruded(MeshingJob job, List<Vector3D> curve, Vector3D direction)
    {
        var track = new Track(job, curve.ConvertAll(Across));
        return new(
            point => new(track.DistanceOf(Across(point)), point.Dot(direction), 0),
            flat => track.At(flat.X) + (direction * flat.Y),
            new(track.Period, 0, 0));

        Vector3D Across(Vector3D point) => point - (direction * point.Dot(direction));
    }

    private static Surface Revolved(MeshingJob job, Frame axis, List<Vector3D> curve)
    {
        var meridian = curve.ConvertAll(point => InMeridian(axis, point));
        var track = new Track(job, meridian);
        return Revolved(job, axis, meridian.Max(point => point.X), track.DistanceOf, track.At, track.Period);
    }

    private static Surface Revolved(
        MeshingJob job, Frame axis, double radius, Func<Vector3D, double> along, Func<double, Vector3D> meridian, double period)
    {
        return new(Flatten, Lift, new(Math.Tau * radius, period, 0));

        Vector3D Flatten(Vector3D point)
        {
            var offset = point - axis.Origin;
            var section = InMeridian(axis, point);
            var angle = section.X > job.Precision ? Trigonometry.Atan2(offset.Dot(axis.Y), offset.Dot(axis.X)) : double.NaN;
            return new(angle * radius, along(section), 0);
        }

        Vector3D Lift(Vector3D flat)
        {
            var section = meridian(flat.Y);
            var (sin, cos) = Trigonometry.SinCos(flat.X / radius);
            return axis.Place(new Vector3D(section.X * cos, section.X * sin, section.Y));
        }
    }

    /// <summary>A point's distance from an axis, and its height along it.</summary>
    private static Vector3D InMeridian(Frame axis, Vector3D point) =>
        new((point - axis.Origin).Cross(axis.Z).DistanceTo(default), (point - axis.Origin).Dot(axis.Z), 0);

    /// <summary>Chords whose points are found by the distance along them, taking all chords to be equally long.</summary>
    private sealed class Track(MeshingJob job, List<Vector3D> points)
    {
        private const int ChordsPerStep = 16;

        private readonly double _chord = points.Zip(points.Skip(1), Polylines.DistanceTo).Average();

        public double Period => points.IsClosed(job.Precision) ? _chord * (points.Count - 1) : 0;

        public double DistanceOf(Vector3D point)
        {
            job.Spend(points.Count / ChordsPerStep);
            return points.PositionOf(point) * _chord;
        }

        public Vector3D At(double distance) =>
            points.At((Period > 0 ? distance - (Period * Math.Floor(distance / Period)) : distance) / _chord);
    }
}
