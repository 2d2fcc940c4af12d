using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Step;
using RuleCompiler.Ifc.Values;
using RuleCompiler.Schema;

namespace RuleCompiler.Ifc.Shapes;

/// <summary>Raises the footprint of a room that has no body.</summary>
internal sealed class RoomPrisms(IfcModel model, double metresPerUnit)
{
    private const double UsualHeight = 2.5;

    /// <summary>In metres. A storey that is nearer above a floor is a split level, and no ceiling.</summary>
    private const double LowestStorey = 2;

    private static readonly string[] Heights = ["FinishCeilingHeight", "ClearHeight", "Height", "NominalHeight"];

    /// <summary>The prism, in the room's own coordinates; null if it has no closed footprint.</summary>
    public Mesh? Of(MeshingJob job, StepInstance room, Frame placement)
    {
        var drawings = Bodies.Named(room, "FootPrint").Concat(Bodies.Named(room, "Plan")).Take(1);
        var loops = Closed(job, [.. drawings.SelectMany(drawing => Drawings.LinesOf(job, drawing))]);
        if (loops.Count == 0)
        {
            return null;
        }

        var box = Bodies.Named(room, "Box").SelectMany(drawing => drawing["Items"].AsInstances())
            .Where(item => item.IsA("IfcBoundingBox") && item["ZDim"].AsNumber() > 0).Cast<StepInstance?>().FirstOrDefault();
        var floor = Frame.Identity with { Origin = new(0, 0, box?.Instance("Corner").Point().Z ?? loops[0].Points[0].Z) };
        var height = box?.Number("ZDim") ?? StatedHeight(room);
        job.Approximations |= height is null ? Approximations.GuessedHeight : Approximations.None;

        var mesh = new Mesh(job);
        var up = new Vector3D(0, 0, height ?? GuessedHeight(room, placement.Place(floor.Origin).Z));
        Sweeps.AddExtrusion(job, mesh, new(Regions(job, loops)), floor, up);
        return mesh;
    }

    /// <summary>Each outline with the holes in it. An island in a hole is an outline again.</summary>
    private static List<Region> Regions(MeshingJob job, List<Spine> loops)
    {
        job.Spend((long)loops.Count * loops.Sum(loop => loop.Points.Count));
        var flat = loops.ConvertAll(loop => loop.Placed(Frame.Identity with { Z = default }));
        var around = flat.ConvertAll(loop => flat.FindAll(other => IsIn(loop.Points, other.Points)));
        List<Region> regions = [];
        foreach (var (i, outline) in flat.Index().Where(loop => around[loop.Index].Count % 2 == 0))
        {
            var holes = flat.Where((_, j) => around[j].Count == around[i].Count + 1 && around[j].Contains(outline));
            List<Spine> parts = [outline, .. holes];
            var region = new Region(parts.ConvertAll(part => part.Points)) { Bends = [.. parts.SelectMany(part => part.Bends)] };
            regions.Add(region.Oriented());
        }

        return regions;

        static bool IsIn(List<Vector3D> loop, List<Vector3D> other) =>
            Math.Abs(loop.SignedArea()) < Math.Abs(other.SignedArea()) && 2 * loop.Count(other.Encloses) > loop.Count;
    }

    /// <summary>Lines that stay open are dropped, unless there is only one, which lacks its last side.</summary>
    private static List<Spine> Closed(MeshingJob job, List<Spine> lines)
    {
        var gap = Drawings.WidestGap(job);
        return
        [
            .. Drawings.Joined(job, lines).Where(line => lines.Count == 1 || line.Points.IsClosed(gap))
                .Select(line => line with { Points = line.Points.AsLoop(gap) })
                .Where(loop => Math.Abs(loop.Points.SignedArea()) > gap * gap),
        ];
    }

    private double? StatedHeight(StepInstance room)
    {
        var lengths = model.PropertySets[room].SelectMany(set => set["Quantities"].AsInstances())
            .Where(quantity => quantity["LengthValue"].AsNumber() > 0).ToList();
        return Heights.SelectMany(name => lengths.Where(length => ValueReader.TextOf(length["Name"]) == name))
            .Select(length => UnitOf(length)?.ToSI(length.Number("LengthValue")) / metresPerUnit)
            .FirstOrDefault();

        ModelUnit? UnitOf(StepInstance length) =>
            length["Unit"].AsInstance() is { } own ? model.Units.Declared(own) : model.Units.Assigned(Measure.Length);
    }

    private double GuessedHeight(StepInstance room, double floor) =>
        Links.Reach([room], part => model.Parts.Inverse[part].Concat(model.Contents.Inverse[part]))
            .Where(whole => whole.IsA("IfcBuilding")).Take(1)
            .SelectMany(building => model.Parts[building]).Where(part => part.IsA("IfcBuildingStorey"))
            .Select(storey => model.Placements.Of(storey)?.Origin.Z - floor)
            .Where(height => height * metresPerUnit >= LowestStorey)
            .Min() ?? UsualHeight / metresPerUnit;
}
