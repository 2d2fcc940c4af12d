using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Meshing;

/// <summary>A section that is swept along an axis, as that of a bar or a pipe is.</summary>
/// <param name="Axis">Through the middle of the section.</param>
/// <param name="Section">In the XY plane of <paramref name="Start"/>. That of a taper has the regions of both ends.</param>
/// <param name="Start">Where the section is at the start of the axis.</param>
internal sealed record Run(Spine Axis, IReadOnlyList<Region> Section, Frame Start)
{
    /// <summary>Where all this is. It may stretch.</summary>
    public Frame Frame { get; init; } = Frame.Identity;

    /// <summary>Whether the section is a disk, a tube or a steel profile, which is never a bar's side view.</summary>
    public bool IsProfile { get; init; }

    /// <summary>Whether a boolean or a taper makes the solid differ from its section swept.</summary>
    public bool IsAltered { get; init; }

    public Spine PlacedAxis => Axis.Placed(Frame);
}
