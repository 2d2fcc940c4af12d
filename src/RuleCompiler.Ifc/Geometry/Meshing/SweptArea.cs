using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Geometry;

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

    public static SweptArea Read(MeshingJob job, StepInstance solid)
    {
        var profile = solid.Instance("SweptArea");
        var start = Profiles.Read(job, profile);
        var end = solid["EndSweptArea"].IsSet() ? Profiles.Read(job, solid.Instance("EndSweptArea")) : null;
        var basis = profile["ParentProfile"].AsInstance() ?? profile;
        var isProfile = basis.IsA("IfcParameterizedProfileDef")
            && basis.Entity.Name is not ("IfcRectangleProfileDef" or "IfcRoundedRectangleProfileDef" or "IfcTrapeziumProfileDef");
        return end is null || Lofts.AreAlike(start, end) ? new(start, end, isProfile) : throw ShapeException.Damaged(solid);
    }

    public void AddTo(MeshingJob job, Mesh mesh, List<Frame> frames)
    {
        for (var i = 0; i < Start.Count; i++)
        {
            Lofts.Add(job, mesh, Start[i], frames, End?[i]);
        }
    }

    public Run Along(Route axis, Frame start) => new(axis, All, start) { IsProfile = IsProfile, IsAltered = End is not null };
}
