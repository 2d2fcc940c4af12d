using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Derivations;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Ifc.Measures;

/// <summary>Writes which rooms the leaves of doors open into, and notes gaps where that cannot be told.</summary>
internal sealed class SwingWriter(GraphBuilder graph, ElementShapes shapes, GapWriter gaps, Surroundings surroundings)
{
    private readonly Doorways _doorways = surroundings.Shared(each => new Doorways(each.Store));

    public void Write(IReadOnlyList<WrittenElement> elements)
    {
        List<WrittenElement> doors = [.. elements.Where(element => element.IsA("Door") && element.Instance.IsA("IfcProduct"))];
        List<WrittenElement> spaces = [.. elements.Where(element => element.IsA("Space") && element.Instance.IsA("IfcProduct"))];
        var rooms = shapes.Require(spaces);
        var index = new BodyIndex(rooms, shapes);
        List<WrittenElement> swinging = [], unplaced = [];
        foreach (var (door, found) in doors.Zip(shapes.InParallel(doors, door => Find(door, index))))
        {
            if (found.Swing is { Directions: [], Doubt: null })
            {
                continue;
            }

            swinging.Add(door);
            if (found.Rooms is null)
            {
                unplaced.Add(door);
            }
            else if (found.Swing.Doubt is { } doubt)
            {
                gaps.NotePossible(Edge.SwingsInto, [door], found.Rooms, doubt);
            }
            else
            {
                found.Rooms.ForEach(room => graph.Add(door.Node, graph.Iri(Edge.SwingsInto.Iri), room.Node));
            }
        }

        var possible = new PossiblePairs(Edge.SwingsInto, gaps, new Whereabouts(shapes), PossiblePairs.CouldBeInRoom);
        possible.NoteShapelessSubjects(unplaced, spaces, "the door has no shape");
        possible.NoteShapelessTargets(swinging, spaces.Except(rooms), "a space that may be at the door has no shape");
        possible.NoteFilesApart(swinging, spaces);
    }

    private Finding Find(WrittenElement door, BodyIndex index)
    {
        var swing = DoorSwing.Of(door, shapes.Store);
        if (_doorways.Of(door) is not { } doorway)
        {
            return new(swing, null);
        }

        List<Vector3D?> ways = swing.Doubt is null ? [.. swing.Directions] : [null];
        var rooms = index.Near(door, doorway.Bounds, 0)
            .Where(room => ways.Exists(way => _doorways.OpensInto(doorway, door, shapes.GrossBodyOf(room), way)));
        return new(swing, [.. rooms]);
    }

    /// <summary>The rooms are those that it swings into or, if its swing is in doubt, may. Null if it has no place.</summary>
    private sealed record Finding(DoorSwing Swing, List<WrittenElement>? Rooms);
}
