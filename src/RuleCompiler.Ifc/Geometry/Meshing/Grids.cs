using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Geometry;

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
        var (axes, offsets) = (intersection["IntersectingAxes"], intersection["OffsetDistances"]);
        if (axes.Each(axis => axis.Instance()) is not [var first, var second])
        {
            throw ShapeException.Damaged(intersection);
        }

        var (start, along) = Line(first, Offset(0));
        var (otherStart, otherAlong) = Line(second, Offset(1));
        var sine = along.Cross(otherAlong).Z;
        return Math.Abs(sine) > 1e-9
            ? ((start + (along * ((otherStart - start).Cross(otherAlong).Z / sine))) with { Z = Offset(2) }, along)
            : throw ShapeException.Damaged(intersection);

        double Offset(int index) => offsets[index].IsSet() ? offsets[index].Number() : 0;
    }

    private static (Vector3D Start, Vector3D Along) Line(StepInstance axis, double offset)
    {
        var (curve, isForward) = (axis.Instance("AxisCurve"), axis["SameSense"].AsBoolean() != false);
        if (curve.IsA("IfcTrimmedCurve") && curve.Instance("BasisCurve") is var basis && basis.IsA("IfcLine"))
        {
            (curve, isForward) = (basis, isForward == (curve["SenseAgreement"].AsBoolean() != false));
        }

        var (from, to) = TwoPoints(curve);
        var along = (isForward ? to - from : from - to).Normalized ?? throw ShapeException.Damaged(curve);
        return (from + (Frame.Identity.Z.Cross(along) * offset), along);
    }

    private static (Vector3D From, Vector3D To) TwoPoints(StepInstance curve)
    {
        var points = curve.Entity.Name switch
        {
            "IfcLine" when curve.Instance("Dir").Direction("Orientation") is { } along =>
                [curve.Instance("Pnt").Point(), curve.Instance("Pnt").Point() + along],
            "IfcPolyline" => curve["Points"].Each(point => point.Instance().Point()),
            "IfcIndexedPolyCurve" => curve.Instance("Points")["CoordList"].Each(point => point.Coordinates()),
            _ => [],
        };
        return points is [var from, var to] ? (from, to) : throw ShapeException.Unsupported(curve);
    }
}
