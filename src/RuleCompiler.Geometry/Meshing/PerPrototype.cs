using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Meshing;

/// <summary>
/// Keeps what is worked out from a shape in axes of its own, for all that are placed copies of one mesh, as the doors of a
/// type are. Threads that race may both work.
/// </summary>
/// <param name="work">Gets the shape in those axes.</param>
internal sealed class PerPrototype<T>(Func<Shape, T> work)
{
    private const int OriginDigits = 9;
    private const int AxisDigits = 13;

    private readonly ConditionalWeakTable<PackedMesh, ConcurrentDictionary<Frame, T>> _known = [];

    /// <param name="shape">In the world.</param>
    /// <param name="axes">They follow the shape wherever it is placed.</param>
    public T Of(Shape shape, Frame axes)
    {
        var back = axes.Inverted();
        if (shape.Prototype is not var (mesh, placement, metres))
        {
            return work(new(Array.ConvertAll(shape.Vertices, back.Place), shape.Triangles, shape.Solids, Frame.Identity));
        }

        // The work starts from the rounded axes, so its result does not depend on which copy comes first.
        var inAxes = new Frame(
            Rounded(back.Place(placement.Origin * metres), OriginDigits),
            Rounded(back.Rotate(placement.X * metres), AxisDigits),
            Rounded(back.Rotate(placement.Y * metres), AxisDigits),
            Rounded(back.Rotate(placement.Z * metres), AxisDigits));
        return _known.GetOrCreateValue(mesh).GetOrAdd(inAxes, frame => work(mesh.ToShape(frame, Frame.Identity, 1, null)));
    }

    private static Vector3D Rounded(Vector3D vector, int digits) =>
        new(Math.Round(vector.X, digits), Math.Round(vector.Y, digits), Math.Round(vector.Z, digits));
}
