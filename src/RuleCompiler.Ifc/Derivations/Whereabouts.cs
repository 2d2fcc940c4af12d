using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Derivations;

/// <summary>Says where an element must be, also if it has no shape. For one thread.</summary>
internal sealed class Whereabouts(ElementShapes shapes)
{
    /// <summary>Metres by which an element may stick out of the room, wall or opening that it is recorded in.</summary>
    private const double Overhang = 1;

    /// <summary>Metres from its origin within which a fixture, a door or a piece of furniture ends.</summary>
    private const double LargestFixture = 6;

    private const double Far = 1e15;

    private static readonly string[] Fixtures =
    [
        "Door", "FurnishingElement", "FlowTerminal", "FlowController", "FlowFitting", "FlowMovingDevice",
        "DistributionControlElement",
    ];

    private readonly Dictionary<IfcModel, Storeys> _storeys = [];
    private readonly Dictionary<IfcModel, Enclosures> _spaces = [];
    private readonly Dictionary<ModelElement, Box> _known = [];

    public static Box Anywhere { get; } = new(new(-Far, -Far, -Far), new(Far, Far, Far));

    public Box Of(ModelElement element) => _known.TryGetValue(element, out var box) ? box : _known[element] = Find(element);

    private Box Find(ModelElement element)
    {
        var model = element.Model;
        if (shapes.ShapeOf(model, element.Instance) is { } own)
        {
            return own.Bounds;
        }

        var isFixture = Fixtures.Any(element.IsA);
        var staysOnItsStorey = isFixture || element.IsA("Window") || element.IsA("Space");
        var holder =
            Holders(element, staysOnItsStorey).Select(each => shapes.ShapeOf(model, each)).OfType<Shape>().FirstOrDefault();
        if (holder is not null)
        {
            return WidenedInPlan(holder.Bounds, Overhang);
        }

        var band = OnItsStorey(element, staysOnItsStorey);
        return isFixture && OwnOrigin(element) is { } origin
            ? WidenedInPlan(new(origin with { Z = band.Min.Z }, origin with { Z = band.Max.Z }), LargestFixture)
            : band;
    }

    private static Box WidenedInPlan(Box box, double margin) =>
        new(box.Min - new Vector3D(margin, margin, 0), box.Max + new Vector3D(margin, margin, 0));

    /// <summary>Null for a placement that only repeats that of the storey, which tells nothing.</summary>
    private static Vector3D? OwnOrigin(ModelElement element)
    {
        var axes = element.Instance["ObjectPlacement"].AsInstance()?["RelativePlacement"].AsInstance();
        var isOwn = axes is { } given && Placements.ReadAxes(given)?.Origin is { } offset && (offset.X != 0 || offset.Y != 0);
        return isOwn && element.Model.MetresPerUnit is { } metres
            ? element.Model.Placements.Of(element.Instance)?.Origin * metres
            : null;
    }

    /// <summary>What it is recorded as being in, tightest first. A pipe or a wall may leave the room that holds it.</summary>
    private IEnumerable<StepInstance> Holders(ModelElement element, bool staysInItsRoom)
    {
        var model = element.Model;
        if (!_spaces.TryGetValue(model, out var spaces))
        {
            _spaces[model] = spaces = new(model, "IfcSpace");
        }

        var openings = model.Fillings.Inverse[element.Instance].Append(element.Instance).ToList();
        var hosts = openings.SelectMany(opening => model.Openings.Inverse[opening]);
        var wholes = model.WithWholes(element.Instance).Where(whole => whole["Representation"].IsSet());
        var holders = openings.Concat(hosts).Concat(wholes);
        return staysInItsRoom && spaces.Of(element.Instance) is { } room ? holders.Append(room) : holders;
    }

    /// <summary>Walls, columns and pipes are recorded on one storey and often reach into the next.</summary>
    private Box OnItsStorey(ModelElement element, bool staysOnIt)
    {
        var model = element.Model;
        if (!_storeys.TryGetValue(model, out var storeys))
        {
            _storeys[model] = storeys = new(model);
        }

        var recorded = model.References.Inverse[element.Instance].Prepend(element.Instance).Select(storeys.Of).ToList();
        if (recorded.Contains(null))
        {
            return Anywhere;
        }

        var bottom = recorded.Min(storey => staysOnIt ? storey!.Height : storey!.Below);
        var top = recorded.Max(storey => storey!.Above);
        if (!staysOnIt)
        {
            top = storeys.All.FirstOrDefault(storey => storey.Height == top)?.Above ?? top;
        }

        return new(Anywhere.Min with { Z = Math.Max(bottom, -Far) }, Anywhere.Max with { Z = Math.Min(top, Far) });
    }
}
