using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Geometry;

/// <summary>Joins solids, and cuts them by half-spaces and plain solids. Any other boolean is left uncut, and says so.</summary>
internal static class Booleans
{
    /// <summary>Exceptions are slow, and tools that refer to each other could raise them without end.</summary>
    private const int FailureCost = 10_000;

    public static Mesh Of(MeshingJob job, StepInstance result, int depth)
    {
        // A beam with many holes is a chain of as many results, which is not nesting.
        Stack<StepInstance> chain = [];
        HashSet<StepInstance> seen = [];
        for (; result.IsA("IfcBooleanResult"); result = result.Instance("FirstOperand"))
        {
            job.Spend(1);
            chain.Push(seen.Add(result) ? result : throw ShapeException.Damaged(result));
        }

        var mesh = Solids.Of(job, result, depth);
        foreach (var step in chain)
        {
            var second = step.Instance("SecondOperand");
            switch (step["Operator"].AsText()?.ToUpperInvariant(), second.Entity.Name)
            {
                case ("UNION", _):
                    mesh.Append(Solids.Of(job, second, depth), Frame.Identity);
                    break;
                case ("DIFFERENCE", "IfcHalfSpaceSolid" or "IfcBoxedHalfSpace") when Outside(second) is { } outside:
                    mesh = outside.Cut(mesh);
                    break;
                case ("INTERSECTION", "IfcHalfSpaceSolid" or "IfcBoxedHalfSpace") when Outside(second) is { } outside:
                    mesh = outside.Opposite.Cut(mesh);
                    break;
                case ("DIFFERENCE", "IfcPolygonalBoundedHalfSpace") when Outside(second) is { } outside:
                    mesh = SubtractBounded(job, mesh, outside, second);
                    break;
                case ("DIFFERENCE", _) when SubtractSolid(job, mesh, second, depth) is { } rest:
                    mesh = rest;
                    break;
                default:
                    job.Approximations |= Approximations.Uncut;
                    break;
            }
        }

        return mesh;
    }

    /// <summary>Null if the tool cannot be built exactly, as a bolt hole cannot, or is too intricate to cut with.</summary>
    private static Mesh? SubtractSolid(MeshingJob job, Mesh mesh, StepInstance solid, int depth)
    {
        var before = job.Approximations;
        try
        {
            job.Approximations = Approximations.None;
            var tool = Solids.Of(job, solid, depth);
            return job.Approximations == Approximations.None ? Cutter.Subtract(job, mesh, tool) : null;
        }
        catch (ShapeException)
        {
            // The cost is paid below. A handler runs on top of the stack that threw, so throwing from here would pile up.
        }
        finally
        {
            job.Approximations = before;
        }

        job.Spend(FailureCost);
        return null;
    }

    /// <summary>The side of its plane that a half-space solid leaves empty; null if its surface is no plane.</summary>
    private static HalfSpace? Outside(StepInstance solid)
    {
        var surface = solid.Instance("BaseSurface");
        if (!surface.IsA("IfcPlane"))
        {
            return null;
        }

        var plane = surface.Axes();
        var agrees = solid["AgreementFlag"].AsBoolean() ?? throw ShapeException.Damaged(solid);
        return new(plane.Origin, agrees ? plane.Z : plane.Z * -1);
    }

    private static Mesh SubtractBounded(MeshingJob job, Mesh mesh, HalfSpace outside, StepInstance solid)
    {
        var frame = solid.Axes();
        var boundary = Curves.Points(job, solid.Instance("PolygonalBoundary")).AsLoop(job.Precision);
        foreach (var part in ConvexParts(job, boundary.SignedArea() < 0 ? boundary.Backwards() : boundary))
        {
            var sides = part.Select((corner, i) => new HalfSpace(
                frame.Place(corner), frame.Rotate(part[(i + 1) % part.Length] - corner).Cross(frame.Z).Normalized ?? default));
            mesh = SubtractConvex(job, mesh, [outside, .. sides]);
        }

        return mesh;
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
    private static Mesh SubtractConvex(MeshingJob job, Mesh mesh, List<HalfSpace> outsides)
    {
        var result = new Mesh(job);
        foreach (var solid in mesh.Solids.Select(mesh.Part))
        {
            var (kept, rest) = (new Mesh(job), solid);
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
