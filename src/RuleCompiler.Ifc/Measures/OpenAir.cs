using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Ifc.Model;

namespace RuleCompiler.Ifc.Measures;

/// <summary>Tells whether a point is out of doors, by looking up and around. Safe on any thread.</summary>
internal sealed class OpenAir(Surroundings surroundings)
{
    private const int Directions = 16;

    /// <summary>One way out may be a slit between two walls that were drawn too short.</summary>
    private const int LeastWaysOut = 2;

    private const double Stride = 2;

    /// <summary>Short, to get from under a sill to the sky over a narrow light well.</summary>
    private const double FirstStride = 0.5;

    /// <summary>Metres from the open sky at which a canopy, a porch or an arcade ends.</summary>
    private const double DeepestPorch = 10;

    /// <summary>Metres without a wall that mean the open air, in a model that has no roof to go by.</summary>
    private const double LongestRoom = 40;

    private const double HighestVoid = 2;

    /// <summary>Metres that a space may be drawn up through the slab over it.</summary>
    private const double ThickestFloor = 0.5;

    private const double Sky = 200;

    private static readonly string[] Walls = ["Wall", "CurtainWall", "Plate", "Window", "Door"];
    private static readonly string[] Floors = ["Slab", "Roof"];
    private static readonly string[] Roofs = ["Slab", "Roof", "CurtainWall", "Plate", "Window"];

    public static OpenAir In(Surroundings surroundings) => surroundings.Shared(all => new OpenAir(all));

    /// <summary>Whether the model calls a space external, as it should a terrace.</summary>
    public static bool IsCalledExternal(ModelElement space) =>
        (space.Instance["PredefinedType"].AsText() ?? space.Instance["InteriorOrExteriorSpace"].AsText()) == "EXTERNAL";

    public bool IsInWall(IfcModel model, Vector3D point) =>
        surroundings.AnyNear(model, new(point, point), ["Wall"], wall => surroundings.GrossBodyOf(wall).Contains(point));

    public bool IsInSlab(IfcModel model, Vector3D point) =>
        surroundings.AnyNear(model, new(point, point), Floors, slab => surroundings.BodyOf(slab).Contains(point));

    /// <summary>Whether a point is in a room, or in the void over its ceiling.</summary>
    public bool IsInRoom(IfcModel model, Vector3D point)
    {
        var below = point - new Vector3D(0.001, 0.002, HighestVoid);
        var rooms = surroundings.Near(model, Boxes.Around(point, below), "Space").Where(space => !IsCalledExternal(space));
        return rooms.Select(surroundings.GrossBodyOf).Any(room => room.Contains(point)
            || (room.FirstHit(point, below) is { } share
                && !IsHit(model, point, point + ((below - point) * share) - new Vector3D(0, 0, ThickestFloor), Floors)));
    }

    public bool IsCovered(IfcModel model, Vector3D point) => IsHit(model, point, point + new Vector3D(0.01, 0.02, Sky), Roofs);

    /// <summary>Whether a floor or a room lies under a point, so that it is not in the ground.</summary>
    public bool IsOverFloor(IfcModel model, Vector3D point) =>
        IsHit(model, point, point - new Vector3D(0.01, 0.02, Sky), ["Slab", "Space"]);

    /// <summary>For a point that is in no room.</summary>
    /// <param name="model">Its model.</param>
    /// <param name="point">The point.</param>
    /// <param name="hasRoof">The building has a roof here, so that a lack of one means something.</param>
    public bool IsOutdoors(IfcModel model, Vector3D point, bool hasRoof) =>
        (hasRoof && !IsCovered(model, point)) || WaysOut(model, point, hasRoof, [.. Walls, "Space"]).Skip(LeastWaysOut - 1).Any();

    /// <summary>Whether a room is a balcony or a porch: a quarter of its sides or more are open to the sky.</summary>
    public bool IsOpenRoom(IfcModel model, Vector3D point) =>
        WaysOut(model, point, hasRoof: true, Walls).Skip((Directions / 4) - 1).Any();

    public bool IsSealed(IfcModel model, Vector3D point) => IsCovered(model, point) && !WaysOut(model, point, true, Walls).Any();

    /// <summary>As sealed, but for a slit.</summary>
    public bool IsIndoors(IfcModel model, Vector3D point) =>
        IsCovered(model, point) && !WaysOut(model, point, hasRoof: true, Walls).Skip(LeastWaysOut - 1).Any();

    /// <summary>Whether a point in no room is in a porch whose open sides are drawn as empty openings in a wall.</summary>
    public bool IsInArcade(IfcModel model, Vector3D point)
    {
        bool IsClosed(Vector3D from, Vector3D to) => surroundings.AnyNear(
            model, Boxes.Around(from, to), [.. Walls, "Space"], element => surroundings.BodyOf(element).IsHitBy(from, to));

        return WaysOut(model, point, hasRoof: true, IsClosed).Skip((Directions / 4) - 1).Any();
    }

    private IEnumerable<int> WaysOut(IfcModel model, Vector3D point, bool hasRoof, string[] barriers) =>
        WaysOut(model, point, hasRoof, (from, to) => IsHit(model, from, to, barriers));

    private IEnumerable<int> WaysOut(IfcModel model, Vector3D point, bool hasRoof, Func<Vector3D, Vector3D, bool> isClosed) =>
        Enumerable.Range(0, Directions).Where(i => LeadsOut(model, point, (i + 0.37) * Math.Tau / Directions, hasRoof, isClosed));

    private bool LeadsOut(IfcModel model, Vector3D point, double angle, bool hasRoof, Func<Vector3D, Vector3D, bool> isClosed)
    {
        var direction = new Vector3D(Math.Cos(angle), Math.Sin(angle), 0);
        var near = point + (direction * FirstStride);
        if (hasRoof && !IsCovered(model, near) && !isClosed(point, near))
        {
            return true;
        }

        var stride = direction * Stride;
        for (var walked = 0.0; walked < (hasRoof ? DeepestPorch : LongestRoom); walked += Stride)
        {
            if (isClosed(point, point + stride))
            {
                return false;
            }

            point += stride;
            if (hasRoof && !IsCovered(model, point))
            {
                return true;
            }
        }

        return !hasRoof;
    }

    /// <summary>A light well through a slab is open to the sky, but an opening in a wall is still a way between rooms.</summary>
    private bool IsHit(IfcModel model, Vector3D from, Vector3D to, string[] classes) =>
        surroundings.AnyNear(model, Boxes.Around(from, to), classes, element =>
            !(element.IsA("Space") && IsCalledExternal(element))
            && (element.IsA("Slab") ? surroundings.BodyOf(element) : surroundings.GrossBodyOf(element)).IsHitBy(from, to));
}
