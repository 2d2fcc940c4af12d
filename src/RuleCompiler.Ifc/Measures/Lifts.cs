using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Values;

namespace RuleCompiler.Ifc.Measures;

/// <summary>Finds lifts, and the heights between which they run.</summary>
internal sealed class Lifts(Surroundings surroundings)
{
    private static readonly string[] Names = ["lift", "elevator", "aufzug", "电梯"];

    public static bool IsLift(ModelElement transport)
    {
        var kind = PredefinedTypes.Effective(transport.Instance, transport.Model.Types.First(transport.Instance))
            ?? transport.Instance["OperationType"].AsText();
        return Names.Any(name => $"{kind} {transport.Label}".Contains(name, StringComparison.OrdinalIgnoreCase));
    }

    public IEnumerable<ModelElement> Of(IfcModel model) => surroundings.All(model, "TransportElement").Where(IsLift);

    /// <summary>
    /// Its box, drawn out over the storeys that refer to it and the spaces of its shaft, as often only a car is modelled.
    /// </summary>
    public Box ShaftOf(ModelElement lift)
    {
        var box = surroundings.WhereIs(lift);
        var storeys = new Storeys(lift.Model);
        var served = lift.Model.References.Inverse[lift.Instance].Select(storeys.Of).OfType<Storey>()
            .SelectMany(storey => (double[])[storey.Height, storey.Height + 2]);
        var middle = Boxes.Middle(box);
        var column = Boxes.Around(middle with { Z = -1e4 }, middle with { Z = 1e4 });
        var shaft = surroundings.Near(lift.Model, column, "Space").Select(surroundings.WhereIs)
            .Where(space => AreaOf(space) < 4 * AreaOf(box)).SelectMany(space => (double[])[space.Min.Z, space.Max.Z]);
        List<double> heights = [box.Min.Z, box.Max.Z, .. served, .. shaft];
        return new(box.Min with { Z = heights.Min() }, box.Max with { Z = heights.Max() });
    }

    private static double AreaOf(Box box) => (box.Max.X - box.Min.X) * (box.Max.Y - box.Min.Y);
}
