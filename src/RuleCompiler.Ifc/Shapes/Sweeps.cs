using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Shapes;

/// <summary>Meshes the solids that a profile makes as it moves.</summary>
internal static class Sweeps
{
    public static void AddExtrusion(MeshingJob job, Mesh mesh, StepInstance solid)
    {
        var frame = solid.Axes();
        var area = Profiles.SweptBy(job, solid);
        var direction = solid.Direction("ExtrudedDirection") ?? throw ShapeFaults.Damaged(solid);
        AddExtrusion(job, mesh, area, frame, direction * solid.Number("Depth"));
    }

    /// <summary>Moves an area from a frame, by an offset in that frame.</summary>
    public static void AddExtrusion(MeshingJob job, Mesh mesh, SweptArea area, Frame frame, Vector3D offset)
    {
        var end = frame with { Origin = frame.Place(offset) };
        area.AddTo(job, mesh, [frame, end]);
        mesh.Form = SweptForms.OfExtrusion(area, frame, end);
    }

    public static void AddRevolution(MeshingJob job, Mesh mesh, StepInstance solid)
    {
        var frame = solid.Axes();
        var axis = solid.Axes("Axis");
        var area = Profiles.SweptBy(job, solid);
        var angle = Math.Clamp(job.Radians(solid.Number("Angle")), -Math.Tau, Math.Tau);
        var reach = area.All.SelectMany(region => region.Loops[0])
            .Select(point => (point - axis.Origin).Cross(axis.Z).Length()).DefaultIfEmpty().Max();
        var turn = SweepFrames.Around(job, axis, angle, reach);
        area.AddTo(job, mesh, turn.ConvertAll(frame.Place));

        var form = RevolvedForms.Of(area, axis, angle, turn, reach).Placed(frame);
        mesh.Form = area.End is null ? form : form with { Reach = Reaches.Within(mesh, form.Deviation) };
    }

    public static void AddDisk(MeshingJob job, Mesh mesh, StepInstance solid)
    {
        var radius = solid.Number("Radius") is > 0 and var outer ? outer : throw ShapeFaults.Damaged(solid);
        var disk = Region.Disk(job, radius, solid.NumberOr("InnerRadius", 0));
        var spine = Spine.Trace(job, () => Curves.Directrix(job, solid));
        if (solid.NumberOr("FilletRadius", 0) is > 0 and var fillet && spine.Bends.Count == 0)
        {
            var corners = spine.Points;
            spine = Spine.Trace(job, () => Fillets.Round(job, corners, fillet));
        }

        var frames = SweepFrames.Along(job, spine, reference: null);
        Lofts.Add(job, mesh, disk, frames);
        mesh.Form = SweptForms.OfDisk(mesh, disk, radius, spine, frames);
    }

    /// <summary>A sweep whose profile keeps its X axis toward a fixed direction, or along the normal of a flat surface.</summary>
    public static void AddAlongCurve(MeshingJob job, Mesh mesh, StepInstance solid)
    {
        var frame = solid.Axes();
        var area = Profiles.SweptBy(job, solid);
        var spine = Spine.Trace(job, () => Curves.Directrix(job, solid));
        var frames = solid["ReferenceSurface"].AsInstance() switch
        {
            null => Toward(solid.Direction("FixedReference") ?? throw ShapeFaults.Damaged(solid)),
            { Entity.Name: "IfcPlane" } plane => Toward(plane.Axes().Z),
            { Entity.Name: "IfcSurfaceOfLinearExtrusion" } wall =>
                Toward(wall.Axes().Rotate(wall.Direction("ExtrudedDirection") ?? Frame.Identity.Z))
                    .ConvertAll(at => at with { X = at.Y, Y = at.X * -1 }),
            { } other => throw ShapeFaults.Unsupported(other),
        };
        frames = frames.ConvertAll(frame.Place);
        area.AddTo(job, mesh, frames);
        mesh.Form = SweptForms.AlongSpine(mesh, area, spine.Placed(frame), frames);

        List<Frame> Toward(Vector3D reference) => SweepFrames.Along(job, spine, _ => reference);
    }
}
