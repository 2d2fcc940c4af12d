using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Meshing;

/// <summary>The profile of a sweep.</summary>
/// <param name="Start">Its regions.</param>
/// <param name="End">What they taper to, if they do.</param>
/// <param name="IsProfile">See <see cref="Run.IsProfile"/>.</param>
internal sealed record SweptArea(List<Region> Start, List<Region>? End = null, bool IsProfile = false)
{
    public List<Region> All => End is null ? Start : [.. Start, .. End];

    /// <summary>The middle of its bounding box.</summary>
    public Vector3D Middle
    {
        get
        {
            var reach = SweptForms.ReachOf(Start);
            return new(Halfway(Frame.Identity.X), Halfway(Frame.Identity.Y), 0);

            double Halfway(Vector3D axis) => (reach(axis).Least - reach(axis * -1).Least) / 2;
        }
    }

    public void AddTo(MeshingJob job, Mesh mesh, List<Frame> frames)
    {
        for (var i = 0; i < Start.Count; i++)
        {
            Lofts.Add(job, mesh, Start[i], frames, End?[i]);
        }
    }

    public Run Along(Spine axis, Frame start) => new(axis, All, start) { IsProfile = IsProfile, IsAltered = End is not null };
}
