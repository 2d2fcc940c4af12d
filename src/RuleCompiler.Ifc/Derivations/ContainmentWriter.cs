using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Ifc.Derivations;

/// <summary>Derives from shapes the room of each loose element that no space is recorded as holding.</summary>
internal sealed class ContainmentWriter(GraphBuilder graph, ElementShapes shapes, GapWriter gaps, Whereabouts whereabouts)
{
    /// <summary>Metres from a room within which something is mounted on its wall, floor or ceiling.</summary>
    private const double Mounting = 0.05;

    /// <summary>Metres by which a room may be drawn lower than its ceiling.</summary>
    private const double Headroom = 0.5;

    private static readonly string[] LooseBuiltElements =
        ["BuildingElementProxy", "Stair", "StairFlight", "Ramp", "RampFlight", "Railing"];

    private static readonly string[] Fabric = ["BuiltElement", "FeatureElement", "VirtualElement", "BuildingElementPart"];

    private readonly Dictionary<IfcModel, Enclosures> _recorded = [];

    public void Write(IReadOnlyList<WrittenElement> elements, Func<WrittenElement, bool> isWanted)
    {
        List<WrittenElement> candidates = [.. elements.Where(isWanted).Where(element => IsLoose(element) && !IsHeld(element))];
        List<WrittenElement> spaces = candidates.Count == 0 ? [] : [.. elements.Where(element => element.IsA("Space"))];
        if (spaces.Count == 0)
        {
            return;
        }

        var possible = new PossiblePairs(Edge.IsContaining, gaps, whereabouts, PossiblePairs.CouldBeInRoom);
        var rooms = shapes.Require(spaces);
        var shaped = shapes.Require(candidates);
        var index = new BodyIndex(rooms, shapes);
        var found = shapes.InParallel<WrittenElement, List<WrittenElement>?>(shaped, element => RoomsAround(element, index));
        DerivedEdges.Write(graph, Edge.IsContaining, rooms, [.. shaped.Zip(found)]);

        var housed = shaped.Where((element, i) => found[i]!.Count > 0 && !IsRun(element));
        List<WrittenElement> unhoused = [.. candidates.Except(housed)];
        possible.NoteShapelessTargets(
            rooms, candidates.Except(shaped), "an element of this class that may be here has no shape and no recorded room");
        possible.NoteShapelessSubjects(
            spaces.Except(rooms), unhoused, "the space has no shape, and an element of this class has no recorded room");
        possible.NoteFilesApart(spaces, unhoused);
    }

    private static bool IsRun(WrittenElement element) => element.IsA("FlowSegment") || element.IsA("FlowFitting");

    private static bool IsLoose(WrittenElement element) =>
        element.IsA("Element") && (!Fabric.Any(element.IsA) || LooseBuiltElements.Any(element.IsA));

    private bool IsHeld(WrittenElement element)
    {
        if (!_recorded.TryGetValue(element.Model, out var spaces))
        {
            _recorded[element.Model] = spaces = new(element.Model, "IfcSpace");
        }

        return spaces.Of(element.Instance) is not null;
    }

    private List<WrittenElement> RoomsAround(WrittenElement element, BodyIndex index)
    {
        var body = shapes.GrossBodyOf(element);
        var near = index.Near(element, body.Bounds, Headroom).ToList();
        var centre = Boxes.Middle(body.Bounds);
        if (IsRun(element))
        {
            // A run is in every room that it crosses, and in none if it is hidden in a wall or ceiling.
            return near.FindAll(room => Overlaps.Between(body, shapes.GrossBodyOf(room)));
        }

        if (near.FindAll(room => shapes.GrossBodyOf(room).Contains(centre)) is [_, ..] around)
        {
            return around;
        }

        var below = centre with { Z = body.Bounds.Min.Z - Headroom };
        var mountedIn = near.Where(room => Distances.Direct.OfBodies(body, shapes.GrossBodyOf(room), Mounting) < Mounting)
            .MinBy(room => shapes.GrossBodyOf(room).Facets.Min(facet => facet.DistanceTo(centre)));
        var holder = mountedIn ?? (element.IsA("DistributionElement")
            ? near.Find(room => shapes.GrossBodyOf(room).IsHitBy(centre, below))
            : null);
        return holder is null ? [] : [holder];
    }
}
