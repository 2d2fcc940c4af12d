using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Model;

/// <summary>Reads the attributes that a shape cannot do without. One that is missing or damaged fails the shape.</summary>
internal static class GeometryAttributes
{
    public static StepInstance Instance(this StepValue value) => value.AsInstance() ?? throw ShapeFaults.Damaged(value.Owner);

    public static StepInstance Instance(this StepInstance owner, string attribute) =>
        owner[attribute].AsInstance() ?? throw ShapeFaults.Damaged(owner);

    public static double Number(this StepValue value) => value.Untyped.AsNumber() ?? throw ShapeFaults.Damaged(value.Owner);

    public static double Number(this StepInstance owner, string attribute) =>
        owner[attribute].AsNumber() ?? throw ShapeFaults.Damaged(owner);

    public static bool IsSet(this StepValue value) => value.Kind is not (StepKind.Unset or StepKind.Derived);

    public static StepValue Required(this StepInstance owner, string attribute) =>
        owner[attribute] is var value && value.IsSet() ? value : throw ShapeFaults.Damaged(owner);

    public static double NumberOr(this StepInstance owner, string attribute, double absent) =>
        owner[attribute] is var value && value.IsSet() ? value.Number() : absent;

    /// <summary>A place in a list, which the file counts from 1, counted from 0.</summary>
    public static int Index(this StepValue value, int count) =>
        value.AsNumber() is >= 1 and var index && index <= count ? (int)index - 1 : throw ShapeFaults.Damaged(value.Owner);

    public static List<T> Each<T>(this StepValue list, Func<StepValue, T> read)
    {
        List<T> items = [];
        foreach (var item in list)
        {
            items.Add(read(item));
        }

        return items;
    }

    /// <summary>A list of two or three numbers.</summary>
    public static Vector3D Coordinates(this StepValue list)
    {
        var items = list.GetEnumerator();
        var x = items.MoveNext() ? items.Current.Number() : throw ShapeFaults.Damaged(list.Owner);
        var y = items.MoveNext() ? items.Current.Number() : throw ShapeFaults.Damaged(list.Owner);
        return new(x, y, items.MoveNext() ? items.Current.Number() : 0);
    }

    public static Vector3D Point(this StepInstance point) =>
        point.IsA("IfcCartesianPoint") ? point.Values[0].Coordinates() : throw ShapeFaults.Unsupported(point);

    /// <summary>At length 1; null if the attribute is unset.</summary>
    public static Vector3D? Direction(this StepInstance owner, string attribute) => owner[attribute].IsSet()
        ? owner.Instance(attribute)["DirectionRatios"].Coordinates().Normalized ?? throw ShapeFaults.Damaged(owner)
        : null;

    /// <summary>An IfcAxis2Placement, which is the identity if the attribute is unset.</summary>
    public static Frame Axes(this StepInstance owner, string attribute = "Position") => owner[attribute].IsSet()
        ? Placements.ReadAxes(owner.Instance(attribute)) ?? throw ShapeFaults.Damaged(owner)
        : Frame.Identity;

    public static Conic Conic(this StepInstance conic) => conic.IsA("IfcCircle")
        ? new(conic.Axes(), conic.Number("Radius"), conic.Number("Radius"))
        : new(conic.Axes(), conic.Number("SemiAxis1"), conic.Number("SemiAxis2"));

    /// <summary>An IfcCartesianTransformationOperator, as a frame whose axes may be scaled and left-handed.</summary>
    public static Frame Transformation(this StepInstance operation)
    {
        var first = operation.Direction("Axis1");
        var second = operation.Direction("Axis2");
        var isPlanar = operation.IsA("IfcCartesianTransformationOperator2D");
        first ??= isPlanar ? second?.Cross(Frame.Identity.Z) : null;
        var axes = Frame.FromAxes(operation.Instance("LocalOrigin").Point(), operation.Direction("Axis3"), first);

        // In space, a second axis that is left out is the world's Y, so a first axis that points back along X mirrors.
        second ??= isPlanar ? axes.Y : Frame.Identity.Y;
        var mirror = second.Value.Dot(axes.Y) < -1e-9 ? -1 : 1;
        var scale = operation.NumberOr("Scale", 1);
        return new(
            axes.Origin,
            axes.X * scale,
            axes.Y * (mirror * operation.NumberOr("Scale2", scale)),
            axes.Z * operation.NumberOr("Scale3", scale));
    }
}
