using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Step;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Ifc.Derivations;

/// <summary>
/// Derives from shapes the space boundaries that the models leave unrecorded, and notes gaps where shapes cannot tell.
/// </summary>
internal sealed class BoundaryWriter(GraphBuilder graph, ElementShapes shapes, GapWriter gaps, Whereabouts whereabouts)
{
    /// <summary>Metres of finish that may lie between a room and its wall.</summary>
    private const double WallGap = 0.05;

    /// <summary>The same for what is under and over it.</summary>
    private const double FloorGap = 0.16;

    private readonly Doorways _doorways = new(shapes.Store);
    private readonly PossiblePairs _possible = new(Edge.HasBoundaryElement, gaps, whereabouts, PossiblePairs.CouldBeInRoom);

    public void Write(IReadOnlyList<WrittenElement> elements, Demand demand)
    {
        List<WrittenElement> spaces = [.. elements.Where(e => e.IsA("Space") || e.IsA("ExternalSpatialElement"))];
        if (spaces.Count == 0)
        {
            return;
        }

        var named = elements.Select(element => element.Model).Distinct().ToDictionary(model => model, NamedClasses);
        var wanted = demand.Classes.Where(demand.HasRoomsBoundedBy).ToHashSet();
        var relevant = elements.Where(e => e.Instance.IsA("IfcObjectDefinition") && e.Classes.Any(wanted.Contains)).ToList();
        var fabric = relevant.FindAll(e => e.IsA("BuiltElement") || e.IsA("VirtualElement"));
        var unnamed = relevant
            .SelectMany(element => element.Classes.Where(name => wanted.Contains(name) && !named[element.Model].Contains(name)))
            .ToHashSet();
        var recorded = spaces.ToLookup(space => space.Model.Boundaries.First(space.Instance) is not null);

        gaps.NoteSpacesWithoutBoundaries(Derive([.. recorded[false]], fabric));

        // By the element's own class, not by those of the plan, so that every plan derives the same.
        var ofUnnamedClass = fabric.ToLookup(element => !named[element.Model].Contains(element.Ancestry[0]));
        unnamed.UnionWith(ofUnnamedClass[true].SelectMany(element => element.Classes));
        if (unnamed.Count > 0)
        {
            gaps.NoteSpacesWithSomeBoundaries(Derive([.. recorded[true]], [.. ofUnnamedClass[true]]), unnamed);
        }

        var halfNamed = named.Keys.SelectMany(NamedFromOneSide).ToHashSet();
        if (ofUnnamedClass[false].Where(e => IsHiddenInWhole(e) || halfNamed.Contains(e.Instance)).ToList() is [_, ..] hidden)
        {
            Derive([.. recorded[true]], hidden, marksAllRooms: false);
        }
    }

    /// <summary>Exporters name a curtain wall or a layered wall as the boundary, and leave out the doors in it.</summary>
    private static bool IsHiddenInWhole(WrittenElement element)
    {
        var model = element.Model;
        if (!(element.IsA("Door") || element.IsA("Window")) || model.Boundaries.Inverse.First(element.Instance) is not null)
        {
            return false;
        }

        var hosts = model.Fillings.Inverse[element.Instance].SelectMany(opening => model.Openings.Inverse[opening]);
        return hosts.Append(element.Instance).Any(each => each.IsA("IfcCurtainWall") || model.WithWholes(each).Skip(1).Any());
    }

    /// <summary>The doors that bound only one space, in a file where most do: its exporter missed their other sides.</summary>
    private static List<StepInstance> NamedFromOneSide(IfcModel model)
    {
        List<StepInstance> doors = [.. model.Boundaries.Targets.Where(target => target.IsA("IfcDoor"))];
        var oneSided = doors.FindAll(door =>
            door["Representation"].AsInstance() is not null && model.Boundaries.Inverse[door].Distinct().Count() == 1);
        return oneSided.Count > doors.Count / 2 ? oneSided : [];
    }

    /// <summary>A boundary that names its opening places a door as well as a shape would.</summary>
    private static bool IsNamedByOpening(WrittenElement element) => element.Model.Fillings.Inverse[element.Instance]
        .Any(opening => element.Model.Boundaries.Inverse.First(opening) is not null);

    private static HashSet<string> NamedClasses(IfcModel model)
    {
        HashSet<ElementClass> classes = [];
        foreach (var element in model.Boundaries.Targets)
        {
            classes.Add(new(element.Entity, model.Types.First(element)?.Entity));
        }

        return [.. classes.SelectMany(elementClass => elementClass.Ancestry)];
    }

    /// <summary>Relates spaces to those of the candidates that bound them, and returns the spaces that have no shape.</summary>
    private IEnumerable<WrittenElement> Derive(
        List<WrittenElement> spaces, List<WrittenElement> candidates, bool marksAllRooms = true)
    {
        var rooms = shapes.Require(spaces);
        if (rooms.Count > 0 && candidates.Count > 0)
        {
            var index = new BodyIndex(rooms, shapes);
            var found = candidates.Zip(shapes.InParallel(candidates, candidate => RoomsAt(candidate, index))).ToList();
            var marked = marksAllRooms ? rooms : [.. found.SelectMany(pair => pair.Second ?? [])];
            DerivedEdges.Write(graph, Edge.HasBoundaryElement, marked, found);

            List<WrittenElement> shapeless = [.. found.Where(pair => pair.Second is null).Select(pair => pair.First)];
            shapes.Require(shapeless);
            _possible.NoteShapelessTargets(
                rooms, shapeless.Where(element => !IsNamedByOpening(element)),
                "an element of this class that may be here has no shape, and no space boundary names it");
            _possible.NoteFilesApart(rooms, [.. found.Where(pair => pair.Second is not [_, ..]).Select(pair => pair.First)]);
        }

        return spaces.Except(rooms);
    }

    /// <summary>The rooms that an element bounds; null if shapes cannot tell.</summary>
    private List<WrittenElement>? RoomsAt(WrittenElement element, BodyIndex rooms)
    {
        if (element.IsA("Door") || element.IsA("Window"))
        {
            return _doorways.Of(element) is { } doorway ? RoomsThrough(doorway, element, rooms) : null;
        }

        if (shapes.ShapeOf(element.Model, element.Instance) is null)
        {
            return null;
        }

        var body = shapes.GrossBodyOf(element);
        var gap = element.IsA("Slab") || element.IsA("Roof") ? FloorGap : WallGap;
        return [.. rooms.Near(element, body.Bounds, gap).Where(room => Contacts.Bounds(body, shapes.GrossBodyOf(room), gap))];
    }

    private List<WrittenElement> RoomsThrough(Doorway doorway, WrittenElement filling, BodyIndex rooms) =>
    [
        .. rooms.Near(filling, doorway.Bounds, 0)
            .Where(room => _doorways.OpensInto(doorway, filling, shapes.GrossBodyOf(room))),
    ];
}
