using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Meshing;

/// <summary>Puts a skin around the places that a region goes through.</summary>
internal static class Lofts
{
    /// <summary>Whether one profile can change into another.</summary>
    public static bool AreAlike(List<Region> one, List<Region> other) =>
        one.Select(region => region.Loops.Count).SequenceEqual(other.Select(region => region.Loops.Count));

    /// <summary>Adds the solid that a region makes through some frames, as it changes evenly into another if given one.</summary>
    public static void Add(MeshingJob job, Mesh mesh, Region region, List<Frame> frames, Region? end = null) =>
        Add(job, mesh, end is null ? [region] : [region, end], frames, step => step / (frames.Count - 1.0));

    /// <param name="job">Pays for it.</param>
    /// <param name="mesh">Gets one solid.</param>
    /// <param name="stages">What the region is, one after the other.</param>
    /// <param name="frames">Where it is.</param>
    /// <param name="stageAt">How far it has changed in a frame: 1.5 is midway between the second stage and the third.</param>
    public static void Add(MeshingJob job, Mesh mesh, List<Region> stages, List<Frame> frames, Func<int, double> stageAt)
    {
        // Each corner gives a vertex and two triangles in each frame.
        job.EnsureRoomFor(3L * frames.Count * stages[0].Loops.Sum(loop => loop.Count));
        var firstIndex = mesh.Triangles.Count;
        List<int[]> bottom = [], top = [];
        for (var loop = 0; loop < stages[0].Loops.Count; loop++)
        {
            var outlines = stages.ConvertAll(stage => stage.Loops[loop]);
            var corners = outlines.Max(outline => outline.Count);
            var ring = mesh.Add(Blend(outlines, corners, stageAt(0)), frames[0]);
            bottom.Add([.. Enumerable.Reverse(ring)]);
            for (var step = 1; step < frames.Count; step++)
            {
                var next = mesh.Add(Blend(outlines, corners, stageAt(step)), frames[step]);
                AddBand(mesh, ring, next);
                ring = next;
            }

            top.Add(ring);
        }

        if (frames.Count == 2 || frames[0] != frames[^1] || stages.Count > 1)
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

    private static void AddBand(Mesh mesh, int[] ring, int[] next)
    {
        for (int i = 0, previous = ring.Length - 1; i < ring.Length; previous = i++)
        {
            mesh.AddTriangle(ring[previous], ring[i], next[i]);
            mesh.AddTriangle(ring[previous], next[i], next[previous]);
        }
    }

    /// <summary>A loop between two stages. Circles of two sizes differ in their corners, so the fewer are repeated.</summary>
    private static List<Vector3D> Blend(List<List<Vector3D>> stages, int corners, double stage)
    {
        if (stages is [var only])
        {
            return only;
        }

        var before = Math.Min((int)stage, stages.Count - 2);
        var share = stage - before;
        return [.. Enumerable.Range(0, corners).Select(i => (Corner(before, i) * (1 - share)) + (Corner(before + 1, i) * share))];

        Vector3D Corner(int index, long i) => stages[index][(int)(i * stages[index].Count / corners)];
    }
}
