using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Shapes;

/// <summary>Meshes a solid whose section changes evenly between stations along a road or a track.</summary>
internal static class SectionedSolids
{
    public static void Add(MeshingJob job, Mesh mesh, StepInstance solid)
    {
        var sections = Read(job, solid);
        var distances = sections.ConvertAll(section => section.Distance);
        var (samples, bends) = job.Trace(() => new Stations(job, solid.Instance("Directrix")).Through(distances));
        var positions = samples.ConvertAll(sample => Stations.PositionAmong(distances, sample.Distance));
        var ups = sections.ConvertAll(section => section.Up);
        var spine = new Spine(samples.ConvertAll(sample => sample.Point), bends);

        // A section has its Y axis up, and its X axis to the left.
        var frames = SweepFrames.Along(job, spine, step => ups.At(positions[step]))
            .ConvertAll(frame => frame with { X = frame.Y * -1, Y = frame.X });
        for (var part = 0; part < sections[0].Regions.Count; part++)
        {
            Lofts.Add(job, mesh, sections.ConvertAll(section => section.Regions[part]), frames, step => positions[step]);
        }

        List<Region> regions = [.. sections.SelectMany(section => section.Regions)];
        mesh.Form = Form.Around(mesh, SweptForms.DeviationOf(regions) + spine.StrayAt(SweptForms.RadiusOf(regions))) with
        {
            Runs = [new(spine, regions, frames[0])],
        };
    }

    private static List<Section> Read(MeshingJob job, StepInstance solid)
    {
        var profiles = solid["CrossSections"].Each(profile => profile.Instance());
        var places = solid["CrossSectionPositions"].Each(place => place.Instance());
        List<Section> sections =
            [.. profiles.Zip(places, (profile, place) => Read(job, profile, place)).OrderBy(section => section.Distance)];
        var isSound = profiles.Count == places.Count && sections.Count >= 2 && sections[0].Regions.Count > 0
            && sections.Zip(sections.Skip(1)).All(pair =>
                pair.First.Distance < pair.Second.Distance && Lofts.AreAlike(pair.First.Regions, pair.Second.Regions));
        return isSound ? sections : throw ShapeFaults.Damaged(solid);
    }

    private static Section Read(MeshingJob job, StepInstance profile, StepInstance place)
    {
        var point = place.Instance("Location");
        var offset = new Vector3D(point.NumberOr("OffsetLateral", 0), point.NumberOr("OffsetVertical", 0), 0);
        return new(
            point.Required("DistanceAlong").Number(),
            place.Direction("Axis") ?? Frame.Identity.Z,
            Profiles.Read(job, profile).ConvertAll(region => region.Placed(Frame.Identity with { Origin = offset })));
    }

    private sealed record Section(double Distance, Vector3D Up, List<Region> Regions);
}
