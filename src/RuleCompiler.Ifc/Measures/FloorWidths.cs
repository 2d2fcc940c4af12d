using System.Collections.Concurrent;
using RuleCompiler.Geometry.Fitting;
using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Elements;

namespace RuleCompiler.Ifc.Measures;

/// <summary>The circles that can turn in a room, and travel through it.</summary>
internal sealed class FloorWidths(Surroundings surroundings)
{
    /// <summary>Metres within which a circle counts as touching something.</summary>
    private const double Touch = 0.01;

    /// <summary>Metres. A larger one is damaged, and its circles would take millions of chords.</summary>
    private const double LargestRoom = 10_000;

    private readonly FreeFloors _floors = FreeFloors.In(surroundings);
    private readonly Lazy<Entrances> _entrances = new(() => new(surroundings));

    // Both facts read one floor, and in a room with one door they are one circle.
    private readonly ConcurrentDictionary<Floor, Bounded> _left = new();
    private readonly ConcurrentDictionary<Figure, Circle?> _inscribed = new();

    public IEnumerable<FactAlgorithm> Algorithms =>
    [
        new("shape.turningCircle", ["Space"], space => OfRoom(space, room => Measure(room, [], null))),
        new("shape.narrowestWidth", ["Space"], space => OfRoom(space, NarrowestWidth)),
    ];

    private static List<Vector3D[]> StopsAt(List<Entrance> entrances) =>
        entrances.Count < 2 ? [] : entrances.ConvertAll(entrance => entrance.Line);

    private static string Describe(Circle circle, FreeFloor free, List<Entrance> entrances)
    {
        if (circle.Pinch is { } pinch)
        {
            var sides = pinch.SelectMany(end => free.Near(end, Touch).Take(1)).Select(side => side.Element.Label).ToList();
            var nearest = entrances.MinBy(entrance => entrance.Line.Min(point => (point - circle.Centre).Length()))!;
            return sides switch
            {
                [var one, var other] => $"narrowest between {one} and {other}",
                [var one] => $"narrowest between {one} and the side of the room",
                _ => $"narrowest between the sides of the room, near {nearest.Label}",
            };
        }

        var touched = string.Join(" and ", Touching(circle, free).Select(each => each.Element.Label).Distinct().Take(3));
        var limit = touched.Length == 0 ? "the sides of the room" : touched;
        return circle.Stop is { } stop
            ? $"narrowest in front of {entrances[stop].Label}, by {limit}"
            : $"the largest circle touches {limit}";
    }

    private static IEnumerable<Obstacle> Touching(Circle circle, FreeFloor free) =>
        free.Near(circle.Centre, (circle.Diameter / 2) + Touch);

    private static List<Evidence> EvidenceOf(Circle circle, Floor floor)
    {
        var height = floor.Lift(circle.Centre).Z;
        Evidence Drawn(string kind, IEnumerable<Vector3D> points) => new(kind, [.. points.Select(at => at with { Z = height })]);

        var outline = Drawn("circle", circle.Outline);
        return circle.Pinch is { } pinch ? [Drawn("pinch", pinch), outline] : [outline];
    }

    private Measured OfRoom(ModelElement space, Func<Room, Measured> measure) => RoomFloors.In(surroundings).Of(space) switch
    {
        null => Measured.Unknown("its shape covers no floor"),
        { Floor.Bounds: var bounds } when (bounds.Max - bounds.Min).Length() > LargestRoom =>
            Measured.Unknown("its shape is over 10 km across"),
        var room => measure(room),
    };

    private Circle? Largest(Figure floor, List<Entrance> entrances) => StopsAt(entrances) is [_, ..] stops
        ? Circles.Largest(floor, stops)
        : _inscribed.GetOrAdd(floor, _ => Circles.Largest(floor, []));

    private Measured NarrowestWidth(Room room) =>
        Measure(room, _entrances.Value.Of(room), _entrances.Value.WhyThereMayBeMore(room));

    private Measured Measure(Room room, List<Entrance> entrances, string? whyOnlyUpperBound)
    {
        var free = _floors.Of(room);
        var left = _left.GetOrAdd(room.Floor, _ => free.Left());
        var certain = entrances.FindAll(entrance => entrance.Doubt is null);
        if (Largest(left.Most, certain) is not { } most)
        {
            return Measured.Of(0, certain.Count < 2 ? "none of its floor is free" : "no free floor joins all its ways in");
        }

        var evidence = EvidenceOf(most, room.Floor);
        if ((whyOnlyUpperBound ?? _floors.WhyMoreMayStandOn(room.Floor, room.Floor.Bounds)) is { } cause)
        {
            return Measured.Of(Estimate.Between(0, most.Diameter), cause, evidence);
        }

        var note = Describe(most, free, certain);
        if ((left.IsExact && certain.Count == entrances.Count) || Circles.Admit(left.Least, StopsAt(entrances), most.Diameter))
        {
            return Measured.Of(most.Diameter, note, evidence);
        }

        var least = Largest(left.Least, entrances);
        var range = Estimate.Between(Math.Min(least?.Diameter ?? 0, most.Diameter), most.Diameter);
        var suspects = least is null ? [] : Touching(least, free);
        if (range.Most - range.Least > Touch)
        {
            // An obstacle may also force a way round, which is narrow somewhere else.
            suspects = suspects.Concat(free.Near(most.Centre, LargestRoom));
        }

        var doubts = suspects.Select(each => each.Doubt).Concat(entrances.Select(each => each.Doubt));
        return Measured.Of(range, doubts.OfType<string>().FirstOrDefault() ?? note, evidence);
    }
}
