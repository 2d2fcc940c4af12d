using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Elements;

namespace RuleCompiler.Ifc.Measures;

/// <summary>How far something stands out from a wall, and how far a canopy covers a door or a window.</summary>
internal sealed class Projections(Surroundings surroundings)
{
    /// <summary>Metres of joint between a wall and what is fixed to it.</summary>
    private const double Joint = 0.02;

    /// <summary>Metres. A wall whose shape is deeper is curved or bent, and has no one face.</summary>
    private const double ThickestWall = 0.8;

    /// <summary>Metres over an opening in which a canopy is looked for.</summary>
    private const double HighestCanopy = 3;

    private const double DeepestCanopy = 10;

    private static readonly string[] Canopies = ["Slab", "Roof", "ShadingDevice"];

    public IEnumerable<FactAlgorithm> Algorithms =>
    [
        new("shape.projection", ["Wall", "Plate", "ShadingDevice", "FurnishingElement", "FlowTerminal"], Projection),
        new("shape.canopyDepth", ["Door", "Window"], CanopyDepth),
    ];

    private Measured Projection(ModelElement element)
    {
        var shape = surroundings.ShapeOf(element)!;
        var middle = Boxes.Middle(shape.Bounds);
        List<Measured> found = [];
        foreach (var wall in WallsAt(element))
        {
            var sides = FacesOf(wall, middle)
                .Select(face => (Face: face, Depth: Extents.Along(shape, face.Outward).High - face.At.Dot(face.Outward)))
                .Where(side => side.Depth > Joint).ToList();

            // What runs through a wall projects from its outside.
            var outside = sides.FindAll(side => !IsIndoors(element, side.Face));
            foreach (var (face, depth) in outside.Count > 0 ? outside : sides)
            {
                var line = new Evidence("width", [face.At, face.At + (face.Outward * depth)]);
                var range = Estimate.Between(Math.Max(0, depth - shape.Deviation.Excess), depth + shape.Deviation.Shortfall);
                found.Add(Measured.Of(range, $"from the face of {wall.Label}", line));
            }
        }

        return found.Count == 0
            ? Measured.Unknown("it stands out from no straight wall")
            : found.Aggregate((one, other) => one.Or(other, "it stands out from several faces of walls"));
    }

    private Measured CanopyDepth(ModelElement opening)
    {
        var shape = surroundings.ShapeOf(opening)!;
        var middle = Boxes.Middle(shape.Bounds);
        var across = (Extents.NormalOf(shape) ?? default) with { Z = 0 };
        var faces = WallsAt(opening).SelectMany(wall => FacesOf(wall, middle))
            .Where(face => Math.Abs(face.Outward.Dot(across)) > 0.9)
            .GroupBy(face => face.Outward.Dot(across) > 0, (_, side) => side.MaxBy(face => face.At.Dot(face.Outward))!).ToList();
        if (faces.Count == 0)
        {
            return Measured.Unknown("it is in no straight wall");
        }

        // A balcony is a room too. Indoors the floor above covers the opening, so the lesser side is the outside.
        var outside = faces.FindAll(face => !IsIndoors(opening, face));
        return (outside.Count > 0 ? outside : faces).Select(face => CoverBefore(opening, face))
            .MinBy(cover => cover.Number!.Value.Least)!;
    }

    private Measured CoverBefore(ModelElement opening, Face face)
    {
        var shape = surroundings.ShapeOf(opening)!;
        var origin = face.At with { Z = shape.Bounds.Max.Z };
        var left = Frame.Identity.Z.Cross(face.Outward);
        var (low, high) = Extents.Along(shape, left);
        var from = low - origin.Dot(left) + Body.Tolerance;
        var to = high - origin.Dot(left) - Body.Tolerance;
        var inWall = new Zone(origin, face.Outward, new(new(-ThickestWall, from, Joint), new(Joint, to, HighestCanopy)));
        var above = surroundings.Near(opening.Model, inWall.Bounds, "Door", "Window").Select(surroundings.GrossBodyOf);
        var nextOpening = inWall.PartsOf(above).Select(part => part.Bounds.Min.Z).Append(HighestCanopy).Min();

        var extent = new Box(new(Joint, from, -Body.Tolerance), new(DeepestCanopy, to, nextOpening + Body.Tolerance));
        var zone = new Zone(origin, face.Outward, extent);
        var canopies = surroundings.Near(opening.Model, zone.Bounds, Canopies).Select(surroundings.BodyOf);
        var covered = Figure.OfAll(zone.PartsOf(canopies).Select(part => part.Corners));
        var strip = Figure.Of([extent.Min, extent.Min with { X = DeepestCanopy }, extent.Max, extent.Max with { X = Joint }]);
        var bare = strip.Except(covered).WithoutSlivers(Body.Tolerance);
        var depth = bare.IsEmpty ? DeepestCanopy : bare.Bounds.Min.X;
        depth = depth < 2 * Joint ? 0 : depth;
        var line = new Evidence("width", [origin, zone.ToWorld(new(depth, 0, 0))]);
        return surroundings.ShapelessNear(opening.Model, zone.Bounds, Canopies).FirstOrDefault() is { } shapeless
            ? Measured.Of(Estimate.Between(depth, double.PositiveInfinity), $"{shapeless.Label} has no shape", line)
            : Measured.Of(depth, depth == 0 ? "nothing covers its whole width" : "over its whole width", line);
    }

    private bool IsIndoors(ModelElement element, Face face)
    {
        // A little to each side, since a wall that runs through has no room in it.
        var left = Frame.Identity.Z.Cross(face.Outward) * (ThickestWall / 2);
        var before = face.At + (face.Outward * (ThickestWall / 2));
        var air = OpenAir.In(surroundings);
        return air.IsInRoom(element.Model, before + left) || air.IsInRoom(element.Model, before - left);
    }

    private IEnumerable<ModelElement> WallsAt(ModelElement element)
    {
        Figure PlanOf(ModelElement each) => Figure.Of(Outline.Of(surroundings.ShapeOf(each)!.Vertices));

        var bounds = surroundings.ShapeOf(element)!.Bounds;
        var height = Boxes.Middle(bounds).Z;
        var around = Boxes.Grown(new(bounds.Min with { Z = height }, bounds.Max with { Z = height }), Joint);
        var plan = PlanOf(element).Grown(Joint);
        return surroundings.Near(element.Model, around, "Wall")
            .Where(wall => wall != element && PlanOf(wall).Overlaps(plan));
    }

    /// <summary>The two faces of a straight wall, abreast of a point.</summary>
    private Face[] FacesOf(ModelElement wall, Vector3D point)
    {
        var shape = surroundings.ShapeOf(wall)!;
        if (Extents.NormalOf(shape) is not { Z: > -0.01 and < 0.01 } normal)
        {
            return [];
        }

        var (low, high) = Extents.Along(shape, normal);
        Vector3D At(double offset) => point + (normal * (offset - point.Dot(normal)));

        return high - low > ThickestWall ? [] : [new(At(high), normal), new(At(low), normal * -1)];
    }

    private sealed record Face(Vector3D At, Vector3D Outward);
}
