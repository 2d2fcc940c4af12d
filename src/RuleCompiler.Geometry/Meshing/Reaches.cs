using System.Runtime.InteropServices;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Meshing;

/// <summary>The greatest dot product of a direction, of any length, with a point of a true shape.</summary>
internal delegate Estimate Reach(Vector3D direction);

/// <summary>Puts together how far true shapes reach. That gives their sizes, free of the error of facets.</summary>
internal static class Reaches
{
    /// <summary>The most by which it lengthens any line; a little more if its axes are not at right angles.</summary>
    public static double Stretch(this Frame frame)
    {
        return Math.Sqrt(Math.Max(Row(frame.X), Math.Max(Row(frame.Y), Row(frame.Z))));

        double Row(Vector3D axis) => Math.Abs(axis.Dot(frame.X)) + Math.Abs(axis.Dot(frame.Y)) + Math.Abs(axis.Dot(frame.Z));
    }

    public static double Furthest(ReadOnlySpan<Vector3D> points, Vector3D direction)
    {
        var furthest = double.NegativeInfinity;
        foreach (var point in points)
        {
            furthest = double.MaxNative(furthest, point.Dot(direction));
        }

        return furthest;
    }

    public static double Furthest(List<Vector3D> points, Vector3D direction) =>
        Furthest(CollectionsMarshal.AsSpan(points), direction);

    /// <summary>All that can be said of a mesh whose curves are not known.</summary>
    public static Reach Within(Mesh mesh, Deviation deviation) => direction =>
    {
        var onMesh = Furthest(mesh.Packed.Vertices, direction);
        var stray = deviation * direction.Length();
        return new(onMesh, onMesh - stray.Excess, onMesh + stray.Shortfall);
    };

    public static Reach Placed(this Reach reach, Frame frame) => direction =>
        reach(new(frame.X.Dot(direction), frame.Y.Dot(direction), frame.Z.Dot(direction))) + frame.Origin.Dot(direction);

    public static Reach OfAll(IReadOnlyList<Reach> parts) => direction =>
    {
        var furthest = Estimate.Exactly(double.NegativeInfinity);
        for (var i = 0; i < parts.Count; i++)
        {
            furthest = Estimate.Max(furthest, parts[i](direction));
        }

        return furthest;
    };

    /// <summary>From one side of the shape to the other.</summary>
    public static Estimate Across(this Reach reach, Vector3D direction) => (reach(direction) + reach(direction * -1)).AtLeast(0);
}
