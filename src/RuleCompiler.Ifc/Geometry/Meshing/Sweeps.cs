using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Geometry;

/// <summary>Meshes the solids that a profile makes as it moves.</summary>
internal static class Sweeps
{
    /// <summary>The most that a mitre widens a profile, at a bend that nearly doubles back.</summary>
    private const double MaxMitre = 4;

    public static void AddExtrusion(MeshingJob job, Mesh mesh, StepInstance solid)
    {
        var frame = solid.Axes();
        var direction = solid.Direction("ExtrudedDirection") ?? throw ShapeException.Damaged(solid);
        AddSweptArea(job, mesh, solid, [frame, frame with { Origin = frame.Place(direction * solid.Number("Depth")) }]);
    }

    public static void AddRevolution(MeshingJob job, Mesh mesh, StepInstance solid)
    {
        var (frame, axis) = (solid.Axes(), solid.Axes("Axis"));
        var angle = Math.Clamp(job.Radians(solid.Number("Angle")), -Math.Tau, Math.Tau);
        var reach = Profiles.Read(job, solid.Instance("SweptArea")).SelectMany(region => region.Loops[0])
            .Select(point => (point - axis.Origin).Cross(axis.Z).DistanceTo(default)).DefaultIfEmpty().Max();
        AddSweptArea(job, mesh, solid, FramesAround(job, axis, angle, reach).ConvertAll(frame.Place));
    }

    public static void AddDisk(MeshingJob job, Mesh mesh, StepInstance solid)
    {
        double[] radii = [solid.Number("Radius"), solid.NumberOr("InnerRadius", 0)];
        var loops = radii.Where(radius => radius > 0).Select(radius => Conic.Circle(radius).Whole(job).AsLoop(job.Precision));
        var disk = radii[0] > 0 ? new Region([.. loops]).Oriented() : throw ShapeException.Damaged(solid);
        job.Approximations |= solid.NumberOr("FilletRadius", 0) > 0 ? Approximations.SharpBends : Approximations.None;
        Add(job, mesh, disk, FramesAlong(job, Curves.Directrix(job, solid), reference: null));
    }

    /// <summary>A sweep whose profile keeps its X axis toward a fixed direction, or along the normal of a flat surface.</summary>
    public static void AddAlongCurve(MeshingJob job, Mesh mesh, StepInstance solid)
    {
        var path = Curves.Directrix(job, solid);
        var frames = solid["ReferenceSurface"].AsInstance() switch
        {
            null => FramesAlong(job, path, solid.Direction("FixedReference") ?? throw ShapeException.Damaged(solid)),
            { Entity.Name: "IfcPlane" } plane => FramesAlong(job, path, plane.Axes().Z),
            { Entity.Name: "IfcSurfaceOfLinearExtrusion" } wall =>
                FramesAlong(job, path, wall.Axes().Rotate(wall.Direction("ExtrudedDirection") ?? Frame.Identity.Z))
                    .ConvertAll(frame => frame with { X = frame.Y, Y = frame.X * -1 }),
            { } other => throw ShapeException.Unsupported(other),
        };
        AddSweptArea(job, mesh, solid, frames.ConvertAll(solid.Axes().Place));
    }

    /// <summary>The identity, turned step by step about the Z axis of a frame. A full turn ends where it began.</summary>
    public static List<Frame> FramesAround(MeshingJob job, Frame axis, double angle, double reach)
    {
        var steps = job.Chords(reach, angle);
        List<Frame> frames = [Frame.Identity];
        for (var i = 1; i <= steps; i++)
        {
            var (sin, cos) = Math.SinCos(angle * i / steps);
            frames.Add(i == steps && Math.Tau - Math.Abs(angle) < 1e-6
                ? Frame.Identity
                : new(axis.Origin - Turn(axis.Origin), Turn(Frame.Identity.X), Turn(Frame.Identity.Y), Turn(Frame.Identity.Z)));

            Vector3D Turn(Vector3D v) => (v * cos) + (axis.Z.Cross(v) * sin) + (axis.Z * (axis.Z.Dot(v) * (1 - cos)));
        }

        return frames;
    }

    /// <summary>
    /// A frame at each point of a path, mitred at the bends. Without a reference for X, the frames do not twist.
    /// </summary>
    public static List<Frame> FramesAlong(MeshingJob job, List<Vector3D> path, Vector3D? reference)
    {
        List<Frame> frames = [];
        var across = reference;
        var isClosed = path.IsClosed(job.Precision);
        for (var i = 0; i < path.Count; i++)
        {
            var (before, after) = (Chord(i - 1), Chord(i));
            var mitre = (before + after).Normalized ?? before;
            var upright = Frame.FromAxes(path[i], before, reference ?? across);
            frames.Add(new(path[i], Mitred(upright.X), Mitred(upright.Y), mitre));
            across = upright.X - (mitre * (2 * upright.X.Dot(mitre)));

            Vector3D Mitred(Vector3D axis) => axis - (before * (axis.Dot(mitre) / Math.Max(before.Dot(mitre), 1 / MaxMitre)));
        }

        return frames;

        Vector3D Chord(int index)
        {
            index = isClosed ? (index + path.Count - 1) % (path.Count - 1) : Math.Clamp(index, 0, path.Count - 2);
            return (path[index + 1] - path[index]).Normalized ?? Frame.Identity.Z;
        }
    }

    /// <summary>
    /// Adds the solid that a region makes through some frames, as it changes evenly into another if one is given.
    /// </summary>
    public static void Add(MeshingJob job, Mesh mesh, Region region, List<Frame> frames, Region? end = null)
    {
        // Each corner gives a vertex and two triangles in each frame.
        job.EnsureRoomFor(3L * frames.Count * region.Loops.Sum(loop => loop.Count));
        var firstIndex = mesh.Triangles.Count;
        List<int[]> bottom = [], top = [];
        foreach (var (start, finish) in region.Loops.Zip((end ?? region).Loops))
        {
            var ring = mesh.Add(end is null ? start : Blend(start, finish, 0), frames[0]);
            bottom.Add([.. Enumerable.Reverse(ring)]);
            for (var step = 1; step < frames.Count; step++)
            {
                var next = mesh.Add(end is null ? start : Blend(start, finish, step / (frames.Count - 1.0)), frames[step]);
                for (var (i, previous) = (0, ring.Length - 1); i < ring.Length; previous = i++)
                {
                    mesh.AddTriangle(ring[previous], ring[i], next[i]);
                    mesh.AddTriangle(ring[previous], next[i], next[previous]);
                }

                ring = next;
            }

            top.Add(ring);
        }

        if (frames.Count == 2 || frames[0] != frames[^1] || end is not null)
        {
            mesh.AddFace(bottom);
            mesh.AddFace(top);
        }

        if (mesh.Volume(firstIndex) < 0)
        {
            mesh.TurnOver(firstIndex);
        }

        mesh.EndSolid();
    }

    private static void AddSweptArea(MeshingJob job, Mesh mesh, StepInstance solid, List<Frame> frames)
    {
        var regions = Profiles.Read(job, solid.Instance("SweptArea"));
        var ends = solid["EndSweptArea"].IsSet() ? Profiles.Read(job, solid.Instance("EndSweptArea")) : null;
        if (ends?.Select(end => end.Loops.Count).SequenceEqual(regions.Select(region => region.Loops.Count)) == false)
        {
            throw ShapeException.Damaged(solid);
        }

        for (var i = 0; i < regions.Count; i++)
        {
            Add(job, mesh, regions[i], frames, ends?[i]);
        }
    }

    /// <summary>
    /// A loop part of the way between two. Circles of two sizes differ in their corners, so the fewer are repeated.
    /// </summary>
    private static List<Vector3D> Blend(List<Vector3D> start, List<Vector3D> end, double share)
    {
        long count = Math.Max(start.Count, end.Count);
        return [.. Enumerable.Range(0, (int)count).Select(i => (Corner(start, i) * (1 - share)) + (Corner(end, i) * share))];

        Vector3D Corner(List<Vector3D> loop, long i) => loop[(int)(i * loop.Count / count)];
    }
}
