using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Derivations;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Ifc.Measures;

/// <summary>Writes the edges between rooms, and gaps where a shape is missing.</summary>
internal sealed class RoomEdgeWriter(GraphBuilder graph, ElementShapes shapes, GapWriter gaps, Surroundings surroundings)
{
    private const string Shapeless = "a space that may be near has no shape";

    private readonly RoomFloors _rooms = RoomFloors.In(surroundings);
    private readonly Neighbours _neighbours = new(surroundings);

    public void Write(IReadOnlyList<WrittenElement> elements, Demand demand)
    {
        List<WrittenElement> spaces = [.. elements.Where(element => element.IsA("Space"))];
        (Edge Edge, Func<Room, IEnumerable<RoomLink>> Find)[] edges =
        [
            (Edge.Adjoins, room => _neighbours.Beside(room).Select(other => new RoomLink(other.Floor.Owner))),
            (Edge.IsAbove, room => _neighbours.Under(room).Select(other => new RoomLink(other.Floor.Owner))),
            (Edge.LeadsTo, WaysFrom),
        ];
        foreach (var (edge, find) in edges.Where(each => demand.Has(each.Edge)))
        {
            Write(edge, spaces, find);
        }
    }

    private void Write(Edge edge, List<WrittenElement> spaces, Func<Room, IEnumerable<RoomLink>> find)
    {
        var written = spaces.ToDictionary(space => space.Instance);
        var shaped = shapes.Require(spaces).FindAll(space => _rooms.Of(space) is not null);
        foreach (var (space,
            links) in shaped.Zip(shapes.InParallel(shaped, space => find(_rooms.Of(space)!).Distinct().ToList())))
        {
            foreach (var (other, uncertainty) in links)
            {
                Write(edge, space, written[other.Instance], uncertainty);
                if (edge.IsSymmetric)
                {
                    Write(edge, written[other.Instance], space, uncertainty);
                }
            }
        }

        // A stair or a floor may lie between the two, so the storeys above and below count too.
        var possible = new PossiblePairs(edge, gaps, new(shapes), (a, b) =>
            edge == Edge.Adjoins ? PossiblePairs.CouldBeInRoom(a, Boxes.Grown(b, 0.2)) : Boxes.Meet(a, b, 2));
        possible.NoteShapelessTargets(shaped, spaces.Except(shaped), Shapeless);
        possible.NoteShapelessSubjects(spaces.Except(shaped), spaces, "the space has no shape");
        possible.NoteFilesApart(spaces, spaces);
    }

    private void Write(Edge edge, WrittenElement from, WrittenElement to, string? uncertainty)
    {
        if (uncertainty is null)
        {
            graph.Add(from.Node, graph.Iri(edge.Iri), to.Node);
        }
        else
        {
            gaps.NotePossible(edge, [from], [to], uncertainty);
        }
    }

    private IEnumerable<RoomLink> WaysFrom(Room room)
    {
        var floor = room.Floor;
        var others = _rooms.Near(floor.Owner, Passages.Around(floor)).Select(other => other.Floor).ToList();
        var ways = Passages.In(surroundings).From(floor, others)
            .Where(passage => !passage.Frontage.Crossings.TrueForAll(crossing => Passages.IsWithin(crossing, passage.To)))
            .Select(passage => new RoomLink(passage.To.Owner, passage.Uncertainty)).ToList();
        if (surroundings.ShapelessNear(floor.Model, surroundings.ShapeOf(floor.Owner)!.Bounds,
            "Door").FirstOrDefault(IsUncut) is { } door)
        {
            var cause = $"{door.Label} has no shape, and may be between them";
            ways.AddRange(_neighbours.Beside(room).Select(other => new RoomLink(other.Floor.Owner, cause)));
        }

        ways.AddRange(Climbs.In(surroundings).Near(floor).SelectMany(climb => WaysBy(climb, room)));
        return ways.GroupBy(way => way.Other).Select(same => same.MinBy(way => way.Uncertainty is not null)!);
    }

    private IEnumerable<RoomLink> WaysBy(Climb climb, Room room)
    {
        var near = _rooms.Near(room.Floor.Owner, Boxes.Grown(climb.Bounds, Climbs.Reach)).Select(each => each.Floor).ToList();
        var ends = Climbs.In(surroundings).EndsOf(climb, near).Select(end => end.Floor).Distinct().ToList();
        var others = ends.Where(floor => Math.Abs(floor.Height - room.Floor.Height) > 0.1);
        return ends.Contains(room.Floor) ? others.Select(floor => new RoomLink(floor.Owner, climb.Uncertainty)) : [];
    }

    private bool IsUncut(ModelElement door) => !Passages.In(surroundings).IsShownByOpening(door);

    /// <param name="Other">The space at the far end.</param>
    /// <param name="Uncertainty">Why the edge may not hold; null if it does.</param>
    private sealed record RoomLink(ModelElement Other, string? Uncertainty = null);
}
