using System.Runtime.CompilerServices;

namespace RuleCompiler.Geometry.Primitives;

internal static class Segments
{
    /// <summary>How far along a segment it is nearest to a point, from 0 to 1. It may have no length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double ShareNearest(Vector3D from, Vector3D to, Vector3D point)
    {
        var run = to - from;
        return run.Dot(run) > 0 ? Math.Clamp((point - from).Dot(run) / run.Dot(run), 0, 1) : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector3D NearestOn(Vector3D from, Vector3D to, Vector3D point) =>
        from + ((to - from) * ShareNearest(from, to, point));
}
