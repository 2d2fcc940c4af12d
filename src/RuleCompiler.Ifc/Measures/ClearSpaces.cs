using RuleCompiler.Geometry.Fitting;
using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Elements;

namespace RuleCompiler.Ifc.Measures;

/// <summary>Whether a rectangle of free floor lies in a room, or in front of an element.</summary>
internal sealed class ClearSpaces(Surroundings surroundings)
{
    private const double Smallest = 0.001;
    private const double Largest = 10_000;

    private const string Faceted = "it fits or not by less than the error of a curved shape";

    private readonly RoomFloors _rooms = RoomFloors.In(surroundings);
    private readonly FreeFloors _floors = FreeFloors.In(surroundings);
    private readonly NearbyFloors _nearby = NearbyFloors.In(surroundings);
    private readonly Fronts _fronts = new(surroundings);

    public FactAlgorithm Algorithm => new("shape.clearSpace", ["Product"], Measure);

    private static Evidence Drawn(string kind, Vector3D[] loop, double height) =>
        new(kind, [.. loop.Append(loop[0]).Select(corner => corner with { Z = height })]);

    private static string DoubtAbout(Rectangle rectangle, FreeFloor free) => free.Obstacles
        .FirstOrDefault(each => each.Doubt is not null && each.Plan.Most.Overlaps(rectangle.Figure))?.Doubt ?? Faceted;

    private static Measured Blocked(Rectangle wanted, FreeFloor free, double height)
    {
        var area = wanted.Less(Rectangle.Slack).Figure;
        var blockers = free.Obstacles.Select(each => (each.Element.Label, Part: each.Plan.Least.Intersect(area)))
            .Where(each => !each.Part.IsEmpty).OrderByDescending(each => each.Part.Area).Take(3).ToList();
        var outside = area.Except(free.Ground.Most);
        if (!outside.IsEmpty)
        {
            blockers.Add(("the side of the room", outside));
        }

        var outlines = blockers.SelectMany(each => each.Part.Loops).Select(loop => Drawn("obstacle", loop, height));
        var note = $"the space in front is cut short by {string.Join(" and ", blockers.Select(each => each.Label).Distinct())}";
        return Measured.Of(false, note, [Drawn("rectangle", wanted.Corners, height), .. outlines]);
    }

    private static Measured FitsNowhere(Room room, FreeFloor free, bool fitsIfEmpty)
    {
        if (!fitsIfEmpty)
        {
            return Measured.Of(false, "the room is too small for it, any way round");
        }

        var largest = free.Obstacles.Where(each => !each.Plan.Least.IsEmpty)
            .Select(each => (each.Element.Label, Part: each.Plan.Least.Intersect(free.Ground.Most)))
            .OrderByDescending(each => each.Part.Area).ToList();
        var names = string.Join(" and ", largest.Select(each => each.Label).Distinct().Take(3));
        var outlines = largest.SelectMany(each => each.Part.Loops).Select(loop => Drawn("obstacle", loop, room.Floor.Height));
        return Measured.Of(false, $"it would fit but for what stands in the room, such as {names}", [.. outlines]);
    }

    private Measured Measure(ModelElement element, IReadOnlyList<double> sides)
    {
        if (sides is not [>= Smallest and <= Largest, >= Smallest and <= Largest])
        {
            return Measured.Unknown("the sides of a clear space must be between 1 mm and 10 km");
        }

        if (!element.IsA("Space"))
        {
            return Beside(element, sides[0], sides[1]);
        }

        return _rooms.Of(element) is { } room ? Within(room, sides[0], sides[1]) : Measured.Unknown("its shape covers no floor");
    }

    private Measured Within(Room room, double length, double width)
    {
        var free = _floors.Of(room);
        var left = free.Left();
        var sure = RectangleSearch.Anywhere(left.Least, length, width);
        if (sure.Found is { } found)
        {
            return Fits(found, room.Floor, "it fits on the free floor");
        }

        var possible = left.IsExact ? sure : RectangleSearch.Anywhere(left.Most, length, width);
        if (possible.Found is { } doubtful)
        {
            return Measured.Unknown(DoubtAbout(doubtful, free));
        }

        return possible.IsSettled
            ? FitsNowhere(room, free, RectangleSearch.Anywhere(free.Ground.Most, length, width).Found is not null)
            : Measured.Unknown("it comes so near to fitting that the search could not settle it");
    }

    private Measured Fits(Rectangle found, Floor floor, string note)
    {
        var evidence = Drawn("rectangle", found.Corners, floor.Lift(found.Centre).Z);
        return _floors.WhyMoreMayStandOn(floor, Box.Around([.. evidence.Points])) is { } cause
            ? Measured.Unknown(cause)
            : Measured.Of(true, note, evidence);
    }

    private Measured Beside(ModelElement element, double along, double away)
    {
        if (_nearby.RoomOf(element) is not { } room)
        {
            return Measured.Unknown("it stands in no room that has a shape");
        }

        var rooms = _nearby.LevelWith(room.Floor, element, along + away);
        Measured Before(Front front) => InFrontOf(element, front, room.Floor, rooms, along, away);

        if (element.IsA("Door") || element.IsA("Window"))
        {
            var faces = _fronts.OfFilling(element, Figure.Union(rooms.Select(each => each.Floor.Figure))).ConvertAll(Before);
            return faces.Find(face => face.Flag == false) ?? faces.Find(face => face.Flag is null) ?? faces.FirstOrDefault()
                ?? Measured.Unknown("it faces no room that has a shape");
        }

        var sides = _fronts.Of(element, room).ConvertAll(Before);
        return sides.TrueForAll(side => side.Flag == sides[0].Flag)
            ? sides[0]
            : Measured.Unknown("no one wall tells which side is its front, and the sides differ");
    }

    private Measured InFrontOf(ModelElement element, Front front, Floor floor, List<Room> rooms, double along, double away)
    {
        var free = _nearby.Within(front.Range(along, away).Less(-1).Figure, rooms, element);
        var left = free.Left();
        if (front.Place(left.Least, along, away, front.Play) is { } found)
        {
            return Fits(found, floor, "it fits in front");
        }

        return front.Place(left.Most, along, away, -front.Play) is { } doubtful
            ? Measured.Unknown(DoubtAbout(doubtful, free))
            : Blocked(front.Centred(along, away), free, floor.Height);
    }
}
