using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Shapes;

/// <summary>Reads the cross-sections that are swept into solids.</summary>
internal static class Profiles
{
    /// <summary>Each bend is compared with every corner, to find the side that it bulges to.</summary>
    private const int BendsPerStep = 256;

    public static SweptArea SweptBy(MeshingJob job, StepInstance solid)
    {
        var profile = solid.Instance("SweptArea");
        var start = Read(job, profile);
        var end = solid["EndSweptArea"].IsSet() ? Read(job, solid.Instance("EndSweptArea")) : null;
        var basis = profile["ParentProfile"].AsInstance() ?? profile;
        var isProfile = basis.IsA("IfcParameterizedProfileDef")
            && basis.Entity.Name is not ("IfcRectangleProfileDef" or "IfcRoundedRectangleProfileDef" or "IfcTrapeziumProfileDef");
        return end is null || Lofts.AreAlike(start, end) ? new(start, end, isProfile) : throw ShapeFaults.Damaged(solid);
    }

    private static readonly Frame Mirror = Frame.Identity with { X = new(-1, 0, 0) };

    public static List<Region> Read(MeshingJob job, StepInstance profile, int depth = 0)
    {
        depth = ShapeFaults.Deeper(profile, depth);
        job.Spend(1);
        if (profile.IsA("IfcCompositeProfileDef"))
        {
            return [.. profile["Profiles"].Each(part => Read(job, part.Instance(), depth)).SelectMany(regions => regions)];
        }

        if (profile.IsA("IfcDerivedProfileDef"))
        {
            var frame = profile.IsA("IfcMirroredProfileDef") ? Mirror : profile.Instance("Operator").Transformation();
            return Read(job, profile.Instance("ParentProfile"), depth).ConvertAll(region => region.Placed(frame).Oriented());
        }

        var drawn = Draw(job, profile);
        var loops = drawn.Loops.ConvertAll(loop => loop.AsLoop(job.Precision));
        job.Spend(loops.Sum(loop => loop.Count) * (1L + (drawn.Bends.Count / BendsPerStep)));
        return loops[0].Count >= 3 ? [(drawn with { Loops = loops.FindAll(loop => loop.Count >= 3) }).Oriented()] : [];
    }

    private static Region Draw(MeshingJob job, StepInstance profile)
    {
        if (profile.IsA("IfcCenterLineProfileDef"))
        {
            return Thickened(job, profile);
        }

        if (!profile.IsA("IfcArbitraryClosedProfileDef"))
        {
            return new StandardProfile(job, profile).Draw().Placed(profile.Axes());
        }

        List<StepInstance> curves = [profile.Instance("OuterCurve"), .. profile["InnerCurves"].Each(curve => curve.Instance())];
        var (loops, bends) = job.Trace(() => curves.ConvertAll(curve => Curves.Points(job, curve)));
        return new(loops) { Bends = bends };
    }

    private static Region Thickened(MeshingJob job, StepInstance profile)
    {
        var line = Spine.Trace(job, () => Curves.Points(job, profile.Instance("Curve")));
        var half = profile.Number("Thickness") / 2;
        var frames = line.Points.Count >= 2
            ? SweepFrames.Along(job, line, _ => Frame.Identity.Z)
            : throw ShapeFaults.Damaged(profile);
        var one = frames.Select(at => at.Origin + (at.Y * half));
        var other = frames.Select(at => at.Origin - (at.Y * half));
        return new([[.. one, .. other.Reverse()]]) { Slack = line.StrayAt(Math.Abs(half)).Excess };
    }
}
