using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Geometry;

/// <summary>Reads the attributes that a shape cannot do without. One that is missing or damaged fails the shape.</summary>
internal static class GeometryAttributes
{
    public static StepInstance Instance(this StepValue value) => value.AsInstance() ?? throw ShapeException.Damaged(value.Owner);

    public static StepInstance Instance(this StepInstance owner, string attribute) =>
        owner[attribute].AsInstance() ?? throw ShapeException.Damaged(owner);

    public static double Number(this StepValue value) => value.Untyped.AsNumber() ?? throw ShapeException.Damaged(value.Owner);

    public static double Number(this StepInstance owner, string attribute) =>
        owner[attribute].AsNumber() ?? throw ShapeException.Damaged(owner);

    public static bool IsSet(this StepValue value) => value.Kind is not (StepKind.Unset or StepKind.Derived);

    public static StepValue Required(this StepInstance owner, string attribute) =>
        owner[attribute] is var value && value.IsSet() ? value : throw ShapeException.Damaged(owner);

    public static double NumberOr(this StepInstance owner, string attribute, double absent) =>
        owner[attribute] is var value && value.IsSet() ? value.Number() : absent;

    /// <summary>A place in a list, which the file counts from 1, counted from 0.</summary>
    public static int Index(this StepValue value, int count) =>
        value.AsNumber() is >= 1 and var index && index <= count ? (int)index - 1 : throw ShapeException.Damaged(value.Owner);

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
        var x = items.MoveNext() ? items.Current.Number() : throw ShapeException.Damaged(list.Owner);
        var y = items.MoveNext() ? items.Current.Number() : throw ShapeException.Damaged(list.Owner);
        return new(x, y, items.MoveNext() ? items.Current.Number() : 0);
    }

    public static Vector3D Point(this StepInstance point) =>
        point.IsA("IfcCartesianPoint") ? point.Values[0].Coordinates() : throw ShapeException.Unsupported(point);

    /// <summary>At length 1; null if the attribute is unset.</summary>
    public static Vector3D? Direction(this StepInstance owner, string attribute) => owner[attribute].IsSet()
        ? owner.Instance(attribute)["DirectionRatios"].Coordinates().Normalized ?? throw ShapeException.Damaged(owner)
        : null;

    /// <summary>An IfcAxis2Placement, which is the identity if the attribute is unset.</summary>
    public static Frame Axes(this StepInstance owner, string attribute = "Position") => owner[attribute].IsSet()
        ? Placements.ReadAxes(owner.Instance(attribute)) ?? throw ShapeException.Damaged(owner)
        : Frame.Identity;

    /// <summary>An IfcCartesianTransformationOperator, as a frame whose axes may be scaled and left-handed.</summary>
    public static Frame Transformation(this StepInstance operation)
    {
        var (first, second) = (operation.Direction("Axis1"), operation.Direction("Axis2"));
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
