using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Shapes;

/// <summary>Reads half-space solids, and cuts with those that a polygon bounds.</summary>
internal static class HalfSpaceSolids
{
    /// <summary>The side of its plane that a half-space solid leaves empty; null if its surface is no plane.</summary>
    public static HalfSpace? Outside(StepInstance solid)
    {
        var surface = solid.Instance("BaseSurface");
        if (!surface.IsA("IfcPlane"))
        {
            return null;
        }

        var plane = surface.Axes();
        var agrees = solid["AgreementFlag"].AsBoolean() ?? throw ShapeFaults.Damaged(solid);
        return new(plane.Origin, agrees ? plane.Z : plane.Z * -1);
    }

    /// <summary>Removes from a mesh, or keeps of it, what is behind a plane and within a polygon in a frame.</summary>
    public static Mesh CutWithin(List<Vector3D> polygon, Frame frame, HalfSpace outside, Mesh mesh, bool keepsInside)
    {
        var boundary = polygon.AsLoop(mesh.Job.Precision);
        var inside = new Mesh(mesh.Job);
        foreach (var part in ConvexParts(mesh.Job, boundary.SignedArea() < 0 ? boundary.Backwards() : boundary))
        {
            List<HalfSpace> outsides = [outside, .. part.Select((corner, i) => Beyond(corner, part[(i + 1) % part.Length]))];
            if (keepsInside)
            {
                inside.Append(outsides.Aggregate(mesh, (rest, side) => side.Opposite.Cut(rest)), Frame.Identity);
            }
            else
            {
                mesh = SubtractConvex(mesh, outsides);
            }
        }

        return keepsInside ? inside : mesh;

        HalfSpace Beyond(Vector3D from, Vector3D to) =>
            new(frame.Place(from), frame.Rotate(to - from).Cross(frame.Z).Normalized ?? default);
    }

    private static IEnumerable<Vector3D[]> ConvexParts(MeshingJob job, List<Vector3D> loop)
    {
        var turns = loop.Select((corner, i) =>
            (loop[(i + 1) % loop.Count] - corner).Cross(loop[(i + 2) % loop.Count] - corner).Z);
        return loop.Count >= 3 && turns.All(turn => turn >= 0) ? [[.. loop]] : Triangulation.Of(job, [[.. loop]]).Chunk(3);
    }

    /// <summary>
    /// Keeps what is in any of the half-spaces, as one closed piece for each. A solid that loses nothing stays whole.
    /// </summary>
    private static Mesh SubtractConvex(Mesh mesh, List<HalfSpace> outsides)
    {
        var result = new Mesh(mesh.Job);
        foreach (var solid in mesh.Solids.Select(mesh.Part))
        {
            var kept = new Mesh(mesh.Job);
            var rest = solid;
            foreach (var outside in outsides)
            {
                kept.Append(outside.Cut(rest), Frame.Identity);
                rest = outside.Opposite.Cut(rest);
            }

            result.Append(rest.Triangles.Count == 0 ? solid : kept, Frame.Identity);
        }

        return result;
    }
}
