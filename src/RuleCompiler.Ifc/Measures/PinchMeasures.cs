using RuleCompiler.Geometry.Fitting;
using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Elements;

namespace RuleCompiler.Ifc.Measures;

/// <summary>How long the narrow stretches of the way through a room are, and how far apart.</summary>
internal sealed class PinchMeasures(Surroundings surroundings)
{
    private readonly Lazy<Entrances> _entrances = new(() => new(surroundings));

    public IEnumerable<FactAlgorithm> Algorithms =>
    [
        new("shape.pinchLength", ["Space"], (space, widths) => Measure(space, widths, Longest)),
        new("shape.pinchSpacing", ["Space"], (space, widths) => Measure(space, widths, Closest)),
    ];

    private static Measured Longest(List<Pinch>? pinches, Floor floor)
    {
        if (pinches is null)
        {
            return Measured.Of(double.PositiveInfinity, "no way of the least width joins all its ways in");
        }

        if (pinches.MaxBy(pinch => pinch.Length) is not { } longest)
        {
            return Measured.Of(0, "its way is nowhere narrow");
        }

        var outline = longest.Zone.Loops[0];
        return Measured.Of(
            longest.Length, $"its way is narrow for {StepMeasures.Millimetres(longest.Length)}",
            new Evidence("pinch", [.. outline.Append(outline[0]).Select(corner => floor.Lift(corner))]));
    }

    private static Measured Closest(List<Pinch>? pinches, Floor floor)
    {
        if (pinches is null)
        {
            return Measured.Of(0, "no way of the least width joins all its ways in");
        }

        if (Pinches.LeastSpacing(pinches) is not var (from, to))
        {
            return Measured.Of(double.PositiveInfinity, "its way has no two narrow stretches");
        }

        var line = new Evidence("width", [floor.Lift(from), floor.Lift(to)]);
        return Measured.Of(from.DistanceTo(to), "between two narrow stretches", line);
    }

    private Measured Measure(ModelElement space, IReadOnlyList<double> widths, Func<List<Pinch>?, Floor, Measured> measure)
    {
        if (RoomFloors.In(surroundings).Of(space) is not { } room)
        {
            return Measured.Unknown("its shape covers no floor");
        }

        var floors = FreeFloors.In(surroundings);
        if ((_entrances.Value.WhyThereMayBeMore(room) ?? floors.WhyMoreMayStandOn(room.Floor, room.Floor.Bounds)) is { } cause)
        {
            return Measured.Unknown(cause);
        }

        var entrances = _entrances.Value.Of(room);
        var certain = entrances.FindAll(entrance => entrance.Doubt is null);
        if (certain.Count < 2)
        {
            return Measured.Unknown("no way leads through it, as it has fewer than two certain ways in");
        }

        var free = floors.Of(room);
        var left = free.Left();
        Measured On(Figure floor, List<Entrance> stops) => measure(
            Pinches.Between(floor, stops.ConvertAll(stop => stop.Line), least: widths[1], below: widths[0]), room.Floor);

        var best = On(left.Most, certain);
        if (left.IsExact && certain.Count == entrances.Count)
        {
            return best;
        }

        var doubts = free.Obstacles.Select(each => each.Doubt).Concat(entrances.Select(each => each.Doubt));
        return best.Or(On(left.Least, entrances), doubts.OfType<string>().FirstOrDefault());
    }
}
