using System.Runtime.CompilerServices;

namespace RuleCompiler.Geometry.Primitives;

/// <summary>What measuring asks of boxes.</summary>
internal static class Boxes
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Box Around(Vector3D a, Vector3D b) => new(Least(a, b), Most(a, b));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Box Around(in Box a, in Box b) => new(Least(a.Min, b.Min), Most(a.Max, b.Max));

    /// <summary>The box around one that is moved and turned.</summary>
    public static Box Placed(in Box box, Frame frame)
    {
        var half = (box.Max - box.Min) * 0.5;
        var reach = (Positive(frame.X) * half.X) + (Positive(frame.Y) * half.Y) + (Positive(frame.Z) * half.Z);
        var middle = frame.Place(Middle(box));
        return new(middle - reach, middle + reach);
    }

    public static Box Grown(in Box box, double margin) =>
        new(box.Min - new Vector3D(margin, margin, margin), box.Max + new Vector3D(margin, margin, margin));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector3D Middle(in Box box) => (box.Min + box.Max) * 0.5;

    /// <summary>The sum of its three sides.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Girth(in Box box) => box.Max.X - box.Min.X + (box.Max.Y - box.Min.Y) + (box.Max.Z - box.Min.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Gap(Box a, Box b)
    {
        var gap = Most(Separation(a, b), default);
        return Math.Sqrt(gap.Dot(gap));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double GapInPlan(Box a, Box b)
    {
        var gap = Most(Separation(a, b), default);
        return Math.Sqrt((gap.X * gap.X) + (gap.Y * gap.Y));
    }

    /// <summary>The clear height between them, which is infinite unless they meet in plan.</summary>
    public static double GapInHeight(Box a, Box b) =>
        Separation(a, b) is { X: <= 0, Y: <= 0 } gap ? Math.Max(gap.Z, 0) : double.PositiveInfinity;

    /// <summary>Whether all of another box is within a margin of one.</summary>
    public static bool Covers(in Box box, in Box other, double margin)
    {
        var reach = Grown(box, margin);
        return Around(reach, other) == reach;
    }

    /// <summary>Whether they come within a margin along every axis. A negative margin asks for that much overlap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Meet(in Box a, in Box b, double margin) =>
        a.Min.X - b.Max.X <= margin && b.Min.X - a.Max.X <= margin
        && a.Min.Y - b.Max.Y <= margin && b.Min.Y - a.Max.Y <= margin
        && a.Min.Z - b.Max.Z <= margin && b.Min.Z - a.Max.Z <= margin;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector3D Least(Vector3D a, Vector3D b) =>
        new(double.MinNative(a.X, b.X), double.MinNative(a.Y, b.Y), double.MinNative(a.Z, b.Z));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector3D Most(Vector3D a, Vector3D b) =>
        new(double.MaxNative(a.X, b.X), double.MaxNative(a.Y, b.Y), double.MaxNative(a.Z, b.Z));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector3D Positive(Vector3D way) => new(Math.Abs(way.X), Math.Abs(way.Y), Math.Abs(way.Z));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector3D Separation(in Box a, in Box b) => Most(a.Min - b.Max, b.Min - a.Max);
}
