using RuleCompiler.Geometry.Primitives;

namespace RuleCompiler.Geometry.Meshing;

/// <summary>Works out the true forms of extrusions and of sweeps along a curve.</summary>
internal static class SweptForms
{
    public static Deviation DeviationOf(IEnumerable<Region> regions) =>
        regions.Aggregate(Deviation.None, (most, region) => Deviation.Max(most, region.Deviation));

    /// <summary>How far they reach from their origin.</summary>
    public static double RadiusOf(IEnumerable<Region> regions) =>
        regions.SelectMany(region => region.Loops[0]).Select(vector => vector.Length()).DefaultIfEmpty().Max();

    public static Reach ReachOf(IReadOnlyList<Region> regions) =>
        regions is [var only] ? only.Reach : Reaches.OfAll([.. regions.Select(region => (Reach)region.Reach)]);

    public static Form OfExtrusion(SweptArea area, Frame start, Frame end)
    {
        // Circles of two sizes differ in their corners, so the facets between them cut further in.
        var deviation = DeviationOf(area.Start) + DeviationOf(area.End ?? []);
        var middle = area.Middle;
        return new()
        {
            Deviation = deviation,
            Reach = deviation == Deviation.None
                ? null
                : Reaches.OfAll([ReachOf(area.Start).Placed(start), ReachOf(area.End ?? area.Start).Placed(end)]),
            Runs = [area.Along(new([start.Place(middle), end.Place(middle)], []), start)],
        };
    }

    public static Form AlongSpine(Mesh mesh, SweptArea area, Spine spine, List<Frame> frames)
    {
        var deviation = (DeviationOf(area.Start) * WidestMitre(frames)) + spine.StrayAt(RadiusOf(area.Start));
        var form = Form.Around(mesh, deviation) with { Runs = [area.Along(spine, frames[0])] };
        return spine.Bends.Count == 0 && form.Reach is not null
            ? form with { Reach = Reaches.OfAll(frames.ConvertAll(ReachOf(area.Start).Placed)) }
            : form;
    }

    public static Form OfDisk(Mesh mesh, Region disk, double radius, Spine spine, List<Frame> frames)
    {
        var deviation = (disk.Deviation * WidestMitre(frames)) + spine.StrayAt(radius);
        var form = Form.Around(mesh, deviation) with { Runs = [new(spine, [disk], frames[0]) { IsProfile = true }] };
        if (spine.Bends.Any(bend => bend.Arc is null))
        {
            return form;
        }

        var onArcs = spine.Bends.SelectMany(bend => bend.Points[1..^1]).ToHashSet();
        var joints = frames.FindAll(frame => !onArcs.Contains(frame.Origin) && !IsTangentJoint(frame));
        var loosely = Reaches.Within(mesh, deviation);
        return form with
        {
            Reach = direction =>
            {
                var furthest = joints.Select(joint => Rim(joint, direction))
                    .Concat(spine.Bends.Select(bend => Tube(bend.Arc!.Value, direction))).Max();
                return loosely(direction) with { Least = furthest, Most = furthest };
            },
        };

        // The mitre between a straight and the first chord of an arc is not on the true pipe.
        bool IsTangentJoint(Frame frame) => spine.Bends.Any(bend =>
            bend.TangentAt(frame.Origin, mesh.Job.Precision)?.Cross(frame.Z).Length() < Math.Sin(Math.PI / 16));

        double Rim(Frame joint, Vector3D direction) =>
            joint.Origin.Dot(direction) + (radius * double.Hypot(joint.X.Dot(direction), joint.Y.Dot(direction)));

        double Tube(Arc arc, Vector3D direction) => Math.Max(
            arc.Peak(direction) + (radius * direction.Length()),
            Math.Max(Rim(SquareTo(arc, 0), direction), Rim(SquareTo(arc, arc.Turn), direction)));
    }

    private static Frame SquareTo(Arc arc, double angle) => Frame.FromAxes(arc.At(angle), arc.TangentAt(angle), null);

    private static double WidestMitre(List<Frame> frames) => frames.Max(frame => frame.X.Cross(frame.Y).Length());
}
