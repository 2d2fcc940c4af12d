using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Derivations;
using RuleCompiler.Ifc.Elements;

namespace RuleCompiler.Ifc.Measures;

/// <summary>A door or an open side of a room.</summary>
/// <param name="Label">How a reason names it.</param>
/// <param name="Line">Where it meets the floor, in plan.</param>
/// <param name="Doubt">Why it may not exist; null if it does.</param>
internal sealed record Entrance(string Label, Vector3D[] Line, string? Doubt = null);

/// <summary>Finds the ways into a room, also from out of doors. Safe on any thread.</summary>
internal sealed class Entrances(Surroundings surroundings)
{
    /// <summary>Metres from a floor within which its doors stand.</summary>
    private const double ThickestWall = 0.8;

    /// <summary>Metres over the floor that an opening must reach to be more than a hatch.</summary>
    private const double LowestLintel = 1.6;

    private const double NarrowestWay = 0.45;

    private readonly Doorways _doorways = new(surroundings.Store);

    public List<Entrance> Of(Room room)
    {
        var floor = room.Floor;
        var others = RoomFloors.In(surroundings).Near(floor.Owner, Passages.Around(floor)).Select(other => other.Floor).ToList();
        var passages = Passages.In(surroundings).From(floor, others)
            .FindAll(passage => !passage.Frontage.Crossings.TrueForAll(crossing => Passages.IsWithin(crossing, passage.To)));
        List<Entrance> entrances = [.. passages.Select(EntranceBy)];
        var passed = passages.Select(passage => passage.Door).ToHashSet();
        entrances.AddRange(DoorsAndOpeningsNear(floor).Where(each => !passed.Contains(each))
            .Select(each => EntranceThrough(each, floor)).OfType<Entrance>());

        // A door is found again as its opening, and a way into a room again as one into its flat.
        List<Entrance> distinct = [];
        foreach (var entrance in entrances.OrderBy(each => each.Doubt is not null))
        {
            if (!distinct.Exists(known => Covers(known, entrance) || Covers(entrance, known)))
            {
                distinct.Add(entrance);
            }
        }

        return distinct;
    }

    /// <summary>Why the room may have a door that shapes do not show; null if it cannot.</summary>
    public string? WhyThereMayBeMore(Room room)
    {
        var shapeless = surroundings.ShapelessNear(room.Floor.Model, surroundings.ShapeOf(room.Floor.Owner)!.Bounds, "Door");
        return shapeless.FirstOrDefault(door => OpeningOf(door) is null) is { } unplaced
            ? $"{unplaced.Label} has no shape, and may open into it"
            : null;
    }

    private static Entrance EntranceBy(Passage passage) => new(
        passage.Door?.Label ?? $"the way to {passage.To.Owner.Label}",
        [.. passage.Frontage.Crossings.Select(crossing => crossing.From)],
        passage.Uncertainty);

    private static bool Covers(Entrance one, Entrance other)
    {
        var middle = (other.Line[0] + other.Line[^1]) * 0.5;
        var detour = (one.Line[0] - middle).Length() + (one.Line[^1] - middle).Length() - (one.Line[^1] - one.Line[0]).Length();
        return detour < 0.05;
    }

    private IEnumerable<ModelElement> DoorsAndOpeningsNear(Floor floor)
    {
        var reach = Boxes.Grown(floor.Bounds, ThickestWall);
        var openings =
            from wall in surroundings.Near(floor.Model, reach, "Wall")
            from opening in wall.Model.Openings[wall.Instance]
            let filling = wall.Model.Fillings[opening].FirstOrDefault(opening)
            select surroundings.ElementOf(wall.Model, filling);
        return surroundings.Near(floor.Model, reach, "Door")
            .Union(openings.Where(each => each.IsA("Door") || IsBareOpening(each)));
    }

    /// <summary>Some exports do not record what fills an opening.</summary>
    private bool IsBareOpening(ModelElement element) =>
        element.IsA("OpeningElement") && surroundings.ShapeOf(element) is { } shape
        && !surroundings.Near(element.Model, Boxes.Grown(shape.Bounds, -0.02), "Window", "CurtainWall", "Plate").Any();

    private Shape? OpeningOf(ModelElement door) =>
        door.Model.Fillings.Inverse.First(door.Instance) is { } opening ? surroundings.Store.ShapeOf(door.Model, opening) : null;

    private Entrance? EntranceThrough(ModelElement element, Floor floor)
    {
        var isDoor = element.IsA("Door");
        if ((surroundings.ShapeOf(element) ?? OpeningOf(element)) is not { } shape
            || Boxes.GapInPlan(shape.Bounds, floor.Bounds) > ThickestWall)
        {
            return null;
        }

        var middle = Boxes.Middle(shape.Bounds) with { Z = 0 };
        var level = floor.Lift(floor.Figure.NearestTo(middle)).Z;
        if (shape.Bounds.Min.Z > level + Passages.HighestStep || shape.Bounds.Max.Z < level + LowestLintel
            || _doorways.Of(element) is not { } doorway
            || !_doorways.OpensInto(doorway, element, surroundings.GrossBodyOf(floor.Owner)))
        {
            return null;
        }

        var along = Frame.Identity.Z.Cross(Extents.LevelNormalOf(shape));
        var (low, high) = Extents.Along(shape, along);
        Vector3D JambAt(double end) => floor.Figure.NearestTo(middle + (along * (end - middle.Dot(along))));

        Vector3D[] line = [JambAt(low), JambAt(high)];
        return isDoor || (line[1] - line[0]).Length() >= NarrowestWay ? new(element.Label, line) : null;
    }
}
