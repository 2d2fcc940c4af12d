using RuleCompiler.Bundles.Vocabulary;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Ifc.Linking;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Step;
using RuleCompiler.Runtime.Graphs;

namespace RuleCompiler.Ifc.Derivations;

/// <summary>Lets each storey hold what the other files put on its level of the same building.</summary>
internal sealed class LinkedStoreyWriter(Federation federation, GraphBuilder graph, ElementShapes shapes)
{
    /// <summary>Metres in plan that may lie between the samples of two disciplines in one building.</summary>
    private const double SameBuilding = 10;

    public void Write(List<WrittenElement> elements)
    {
        var storeys = federation.Models.ToDictionary(model => model, model => new Storeys(model));
        var buildings = federation.Models.SelectMany(model => BuildingsOf(model, storeys[model])).ToList();
        var byBuilding = elements.Where(element => element.IsA("Element") && !element.IsA("FeatureElement"))
            .GroupBy(element => (element.Model, Building: storeys[element.Model].BuildingOf(element.Instance)));
        foreach (var group in byBuilding)
        {
            var own = buildings.First(building => (building.Model, building.Instance) == group.Key);
            var twins = TwinsOf(own, buildings);
            var areSeparate = twins.Exists(one => twins.Exists(other => Gap(one.Extent, other.Extent) > 0));
            foreach (var element in group)
            {
                var recorded = storeys[own.Model].Of(element.Instance);
                foreach (var twin in areSeparate ? NearestTo(element, twins) : twins)
                {
                    Write(StoreyFor(element, recorded, own, twin), element);
                }
            }
        }
    }

    private static double Gap(Box? a, Box? b) => a is { } one && b is { } other ? Boxes.GapInPlan(one, other) : 0;

    private static bool HaveOneId(StepInstance? a, StepInstance? b) =>
        a?["GlobalId"].AsText() is { } id && id == b?["GlobalId"].AsText();

    /// <summary>The same building as other files have it.</summary>
    private static List<Building> TwinsOf(Building own, List<Building> all)
    {
        var others = all.FindAll(other => other.Model != own.Model && other.Storeys.Count > 0);
        return others.FindAll(other => other.Model.Group == own.Model.Group
            ? Overlaps(own, other) || (AreNeighbours(own, other) && (IsAlone(own) || IsAlone(other)))
            : HaveOneId(own.Instance, other.Instance));

        static bool Overlaps(Building a, Building b) => a.Extent is not { } one || b.Extent is not { } other
            || (a.HasRooms && b.HasRooms ? Boxes.Meet(InPlan(one), InPlan(other), -Storeys.SameLevel) : Gap(one, other) == 0);

        static Box InPlan(Box box) => new(box.Min with { Z = 0 }, box.Max with { Z = SameBuilding });

        // Two buildings that both have rooms, and stand side by side, are two buildings.
        static bool AreNeighbours(Building a, Building b) =>
            !(a.HasRooms && b.HasRooms) && Gap(a.Extent, b.Extent) <= SameBuilding;

        bool IsAlone(Building building) => !building.HasRooms && !all.Exists(other =>
            other.Model != building.Model && other.HasRooms && other.Model.Group == building.Model.Group
                && Overlaps(building, other));
    }

    private static Storey? OnLevel(double height, Building building) => building.Storeys
        .Where(storey => Math.Abs(storey.Height - height) <= Storeys.SameLevel).MinBy(storey => Math.Abs(storey.Height - height));

    /// <summary>What is in no building counts as one more.</summary>
    private IEnumerable<Building> BuildingsOf(IfcModel model, Storeys storeys)
    {
        var products = model.File.Instances(entity => entity.IsA("IfcElement") || entity.IsA("IfcSpace"))
            .ToLookup(storeys.BuildingOf);
        var levels = storeys.All.ToLookup(storey => storeys.BuildingOf(storey.Instance));
        foreach (var building in products.Select(group => group.Key).Union(levels.Select(group => group.Key)))
        {
            var extent = Survey.ExtentOf(products[building], product => shapes.ShapeOf(model, product));
            var hasRooms = products[building].Any(product => product.IsA("IfcSpace"));
            yield return new(model, building, [.. levels[building]], extent, hasRooms);
        }
    }

    /// <summary>One file of services may cover several buildings.</summary>
    private List<Building> NearestTo(WrittenElement element, List<Building> buildings)
    {
        if (shapes.ShapeOf(element.Model, element.Instance)?.Bounds is not { } bounds)
        {
            return [];
        }

        var nearest = buildings.MinBy(building => (Gap(building.Extent, bounds), !building.HasRooms))!;
        return buildings.FindAll(building =>
            building == nearest || (!(building.HasRooms && nearest.HasRooms) && Gap(building.Extent, nearest.Extent) == 0));
    }

    /// <summary>
    /// The recorded storey tells the level if both files divide the height alike there. Otherwise the shape does.
    /// </summary>
    private Storey? StoreyFor(WrittenElement element, Storey? recorded, Building own, Building twin)
    {
        if (own.Model.Group != twin.Model.Group)
        {
            return twin.Storeys.Find(storey => HaveOneId(storey.Instance, recorded?.Instance));
        }

        var matching = recorded is null ? null : OnLevel(recorded.Height, twin);
        bool IsShared(double level) => double.IsInfinity(level) || OnLevel(level, own) is not null;
        var isDividedAlike = matching is not null && IsShared(matching.Below) && IsShared(matching.Above);
        if (isDividedAlike || shapes.ShapeOf(element.Model, element.Instance)?.Bounds is not { } bounds)
        {
            return matching;
        }

        // A column may start a little under its floor, and a ceiling fitting ends just under the next.
        var height = Math.Min(Boxes.Middle(bounds).Z, bounds.Min.Z + Storeys.SameLevel);
        var isWhereRecorded = matching is not null && height >= matching.Height - Storeys.SameLevel && height < matching.Above;
        return isWhereRecorded ? matching : twin.Storeys.FindLast(storey => storey.Height <= height);
    }

    private void Write(Storey? storey, WrittenElement element)
    {
        if (storey?.Instance is { } holder)
        {
            graph.Add(graph.Element(holder.File.Name, holder.Id), graph.Iri(Edge.IsContaining.Iri), element.Node);
        }
    }

    /// <summary>A building as one file has it.</summary>
    private sealed record Building(IfcModel Model, StepInstance? Instance, List<Storey> Storeys, Box? Extent, bool HasRooms);
}
