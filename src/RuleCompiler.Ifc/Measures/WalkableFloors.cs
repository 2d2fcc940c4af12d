using System.Collections.Concurrent;
using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Geometry.Rooms;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Ifc.Model;

namespace RuleCompiler.Ifc.Measures;

/// <summary>A floor as routes may use it.</summary>
/// <param name="Floor">All of it.</param>
/// <param name="Free">Less its walls, columns and voids.</param>
/// <param name="Uncertainty">Why a route over it may not be a real one; null if it is.</param>
internal sealed record WalkableFloor(Floor Floor, Figure Free, string? Uncertainty = null);

/// <summary>Finds all that carries a route: the floors of rooms, the slabs that are in no room, and the terrain.</summary>
internal sealed class WalkableFloors(Surroundings surroundings)
{
    /// <summary>Metres of width through which nobody passes, as between a column and its wall.</summary>
    private const double Slit = 0.3;

    /// <summary>Metres of width below which a hole is a duct, and a strip of slab a ledge.</summary>
    private const double Ledge = 0.6;

    /// <summary>Square metres up to which floor that is in no room is a threshold or a landing.</summary>
    private const double LargestLanding = 6;

    /// <summary>The cosine of the steepest ground that one walks on.</summary>
    private const double Gentle = 0.94;

    private const double Knee = 0.4;
    private const double Head = 1.6;

    private readonly RoomFloors _rooms = RoomFloors.In(surroundings);
    private readonly ConcurrentDictionary<(ModelElement, double), Figure> _obstacles = new();
    private readonly ConcurrentDictionary<ModelElement, Floor?> _tops = new();

    public List<WalkableFloor> Of(IfcModel model)
    {
        var rooms = surroundings.InParallel([.. surroundings.All(model, "Space")], OfRoom);
        var open = surroundings.InParallel([.. surroundings.All(model, "Slab", "Site", "GeographicElement")], OutsideRooms);
        return [.. rooms.OfType<WalkableFloor>(), .. open.SelectMany(pieces => pieces)];
    }

    private static Box Band(Floor floor, double below, double above) =>
        new(floor.Bounds.Min - new Vector3D(0, 0, below), floor.Bounds.Max + new Vector3D(0, 0, above));

    private static bool IsGround(ModelElement element) => !element.IsA("Slab");

    private WalkableFloor? OfRoom(ModelElement space)
    {
        if (_rooms.Of(space)?.Floor is not { } floor)
        {
            return null;
        }

        var free = floor.Figure.Except(ObstaclesOn(floor)).Except(VoidsIn(floor)).WithoutSlivers(Slit);
        return free.IsEmpty ? null : new(floor, free);
    }

    private Figure ObstaclesOn(Floor floor) => Figure.Union(
        surroundings.Near(floor.Model, Band(floor, -Knee, Head), "Wall", "Column", "CurtainWall").Select(obstacle =>
        {
            var level = Math.Round(floor.Lift(Boxes.Middle(surroundings.WhereIs(obstacle))).Z, 2);
            return _obstacles.GetOrAdd((obstacle, level), _ => SilhouetteOf(obstacle, level));
        }));

    /// <summary>A curtain wall has its doors among its own faces.</summary>
    private Figure SilhouetteOf(ModelElement obstacle, double level)
    {
        var model = obstacle.Model;
        var parts = model.Parts[obstacle.Instance].Select(part => surroundings.ElementOf(model, part)).ToList();
        var solid = parts.Exists(part => part.IsA("Door")) ? parts.FindAll(part => !part.IsA("Door")) : [obstacle];
        var bodies = solid.Where(each => surroundings.ShapeOf(each) is not null).Select(surroundings.BodyOf);
        return Figure.Union(bodies.Select(body => Silhouettes.Between(body, level + Knee, level + Head)));
    }

    /// <summary>Where a room that has a slab is drawn over a stairwell or a gallery, with a room or a stair to fall to.</summary>
    private Figure VoidsIn(Floor floor)
    {
        var slabs = surroundings.Near(floor.Model, Band(floor, Passages.HighestStep, 0), "Slab").Select(TopOf).OfType<Floor>()
            .Where(top => Math.Abs(top.Height - floor.Height) <= Passages.HighestStep);
        var bare = floor.Figure.Except(Figure.Union(slabs.Select(slab => slab.Figure)));
        if (bare.Area > 0.9 * floor.Figure.Area)
        {
            return Figure.Empty;
        }

        return Figure.Union(bare.WithoutSlivers(Ledge).Pieces().Where(hole =>
        {
            var middle = floor.Lift(hole.InnerPoint());
            var drop = Boxes.Around(middle - new Vector3D(0, 0, 1), middle - new Vector3D(0, 0, 3));
            return surroundings.Near(floor.Model, drop, "Space", "Stair", "StairFlight").Any();
        }));
    }

    private Floor? TopOf(ModelElement carrier) => _tops.GetOrAdd(carrier, _ =>
    {
        var body = surroundings.BodyOf(carrier);
        var top = body.Bounds.Max.Z;
        var lying = Array.FindAll(body.Facets, facet => Math.Abs(facet.Normal?.Z ?? 0) > Gentle);
        var level = Figure.Of(lying.Where(facet => facet.Bounds.Min.Z > top - Body.Tolerance));
        var all = Figure.Of(lying);
        var isLevel = level.Area > 0.9 * all.Area;

        // Joining closes the cracks between the pieces that openings leave.
        var figure = (isLevel ? level : all).Grown(0.001).Grown(-0.001).Simplified(0.001);
        return figure.IsEmpty ? null : new(carrier, figure, isLevel ? _ => top : point => HeightOn(body, point));
    });

    private static double HeightOn(Body ground, Vector3D point)
    {
        var above = point with { Z = ground.Bounds.Max.Z + 1 };
        var below = point with { Z = ground.Bounds.Min.Z - 1 };
        if (ground.FirstHit(above, below) is { } share)
        {
            return double.Lerp(above.Z, below.Z, share);
        }

        var rim = ground.Tree.ByGap(new(point, point), Boxes.GapInPlan).Take(4).Select(found => ground.Facets[found.Item]);
        return rim.SelectMany(facet => (Vector3D[])[facet.A, facet.B, facet.C])
            .OrderBy(corner => Math.Round(((corner - point) with { Z = 0 }).Length(), 2)).ThenByDescending(corner => corner.Z)
            .First().Z;
    }

    private List<WalkableFloor> OutsideRooms(ModelElement carrier)
    {
        // Trees are geographic elements too.
        if ((IsGround(carrier) && !Grounds.IsTerrain(carrier)) || TopOf(carrier) is not { } top)
        {
            return [];
        }

        var open = top.Figure.Except(Figure.Union(Covers(top).Select(cover => cover.Figure))).WithoutSlivers(Ledge);
        var free = open.IsEmpty ? open : open.Except(ObstaclesOn(top)).WithoutSlivers(Ledge);
        var floors = free.Pieces().Select(piece => new Floor(carrier, piece, point => top.Lift(point).Z));
        return [.. floors.Select(floor => new WalkableFloor(floor, floor.Figure, WhyUncertain(floor)))];
    }

    /// <summary>The rooms on a slab and the finishes over it. The ground also ends where a cellar goes down through it.</summary>
    private IEnumerable<Floor> Covers(Floor top)
    {
        var band = Band(top, IsGround(top.Owner) ? 5 : Passages.HighestStep, 1);
        var rooms = _rooms.Near(top.Owner, band).Select(room => room.Floor)
            .Where(floor => floor.Height >= band.Min.Z && floor.Height <= band.Max.Z);
        var slabs = surroundings.Near(top.Model, band, "Slab").Select(TopOf).OfType<Floor>()
            .Where(slab => slab.Height - top.Lift(Boxes.Middle(slab.Bounds)).Z is > Body.Tolerance and < 1);
        return rooms.Concat(slabs);
    }

    private string? WhyUncertain(Floor floor)
    {
        var air = OpenAir.In(surroundings);
        var middle = floor.Lift(floor.Figure.InnerPoint(), Head);
        var isKnown = IsGround(floor.Owner) || floor.Figure.Area <= LargestLanding
            || air.IsInRoom(floor.Model, middle) || air.IsOutdoors(floor.Model, middle, hasRoof: HasRoof(floor));
        return isKnown ? null : $"it crosses a stretch of {floor.Owner.Label} that is in no room";
    }

    /// <summary>Where the rooms on its level lack a roof too, the sky says nothing.</summary>
    private bool HasRoof(Floor floor)
    {
        var rooms = _rooms.Near(floor.Owner, Passages.Around(floor)).Select(room => room.Floor).ToList();
        return rooms.Count == 0
            || rooms.Exists(room => OpenAir.In(surroundings).IsCovered(room.Model, room.Lift(room.Figure.InnerPoint(), Head)));
    }
}
