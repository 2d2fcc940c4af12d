using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Model;

/// <summary>Finds places on design grids whose axes are straight. Safe on any thread.</summary>
internal sealed class Grids(StepFile file)
{
    private static readonly string[] AxisLists = ["UAxes", "VAxes", "WAxes"];

    private Links GridsByAxis => field ??= new(
        file,
        from grid in file.InstancesOf("IfcGrid")
        from axis in AxisLists.SelectMany(list => grid[list].AsInstances())
        select (axis, grid));

    /// <summary>
    /// An IfcGridPlacement in the coordinates of its grid, and that grid; null if it is damaged, or on a curved axis.
    /// </summary>
    public (Frame Local, StepInstance Grid)? Read(StepInstance placement)
    {
        try
        {
            var location = placement.Instance("PlacementLocation");
            var (origin, tangent) = Crossing(location);
            var reference = placement["PlacementRefDirection"];
            StepInstance? toward = reference.IsSet() ? reference.Instance() : null;
            var x = toward switch
            {
                null => tangent,
                { Entity.Name: "IfcDirection" } => placement.Direction("PlacementRefDirection"),
                { } other => Crossing(other).Point - origin,
            };
            return GridsByAxis.First(location["IntersectingAxes"][0].Instance()) is { } grid
                ? (Frame.FromAxes(origin, null, x), grid)
                : null;
        }
        catch (ShapeException)
        {
            return null;
        }
    }

    /// <summary>Where two axes cross once each is moved to its left by its offset, and the direction of the first.</summary>
    private static (Vector3D Point, Vector3D Tangent) Crossing(StepInstance intersection)
    {
        var axes = intersection["IntersectingAxes"];
        var offsets = intersection["OffsetDistances"];
        if (axes.Each(axis => axis.Instance()) is not [var first, var second])
        {
            throw ShapeFaults.Damaged(intersection);
        }

        var (start, along) = Line(first, Offset(0));
        var (otherStart, otherAlong) = Line(second, Offset(1));
        var sine = along.Cross(otherAlong).Z;
        return Math.Abs(sine) > 1e-9
            ? ((start + (along * ((otherStart - start).Cross(otherAlong).Z / sine))) with { Z = Offset(2) }, along)
            : throw ShapeFaults.Damaged(intersection);

        double Offset(int index) => offsets[index].IsSet() ? offsets[index].Number() : 0;
    }

    private static (Vector3D Start, Vector3D Along) Line(StepInstance axis, double offset)
    {
        var (start, along) = Straight(axis.Instance("AxisCurve"), depth: 0);
        return ToLeft((start, axis["SameSense"].AsBoolean() == false ? along * -1 : along), offset);
    }

    private static (Vector3D Start, Vector3D Along) ToLeft((Vector3D Start, Vector3D Along) line, double offset) =>
        (line.Start + (Frame.Identity.Z.Cross(line.Along) * offset), line.Along);

    private static (Vector3D Start, Vector3D Along) Straight(StepInstance curve, int depth)
    {
        (Vector3D Start, Vector3D Along) Basis() => Straight(curve.Instance("BasisCurve"), ShapeFaults.Deeper(curve, depth));

        return curve.Entity.Name switch
        {
            "IfcLine" when curve.Instance("Dir").Direction("Orientation") is { } along => (curve.Instance("Pnt").Point(), along),
            "IfcPolyline" => Through(curve, curve["Points"].Each(point => point.Instance().Point())),
            "IfcIndexedPolyCurve" => Through(curve, curve.Instance("Points")["CoordList"].Each(point => point.Coordinates())),
            "IfcOffsetCurve2D" => ToLeft(Basis(), curve.Number("Distance")),
            "IfcTrimmedCurve" when Basis() is var (start, along) =>
                (start, curve["SenseAgreement"].AsBoolean() == false ? along * -1 : along),
            _ => throw ShapeFaults.Unsupported(curve),
        };
    }

    private static (Vector3D Start, Vector3D Along) Through(StepInstance curve, List<Vector3D> points)
    {
        const double MostBend = 1e-6;
        return points is [var from, .., var to] && (to - from).Normalized is { } along
            && points.TrueForAll(point => Math.Abs(along.Cross(point - from).Z) <= MostBend * from.DistanceTo(to))
            ? (from, along)
            : throw ShapeFaults.Unsupported(curve);
    }
}
