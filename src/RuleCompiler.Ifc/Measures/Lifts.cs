using System.Text.RegularExpressions;
using RuleCompiler.Geometry.Plane;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Values;

namespace RuleCompiler.Ifc.Measures;

/// <summary>Finds lifts, and the heights between which they run.</summary>
internal sealed partial class Lifts(Surroundings surroundings)
{
    /// <summary>Metres in plan. What is named after a lift and is narrower is its door or its call button.</summary>
    private const double NarrowestCar = 0.8;

    private const double LowestCar = 1.8;

    /// <summary>The words by which Core knows a lift.</summary>
    private const string Words =
        "lift|elevator|aufzug|fahrstuhl|电梯|ascenseur|ascensore?|elevador|heis|hissi?|winda|лифт|エレベーター|엘리베이터";

    /// <summary>The entities as which exporters write a lift that they have no class for.</summary>
    private static readonly string[] StandIns = ["IfcFlowTerminal", "IfcBuildingElementProxy"];

    public IEnumerable<ModelElement> Of(IfcModel model)
    {
        var standIns =
            from file in model.Linked
            from instance in StandIns.SelectMany(entity => file.File.InstancesOf(entity))
            let element = surroundings.ElementOf(file, instance)
            where LiftAsWord().IsMatch(NamesOf(element)) && HoldsPeople(element)
            select element;
        var transports = surroundings.All(model, "TransportElement").Where(each => LiftInWord().IsMatch(NamesOf(each)));
        return transports.Union(standIns);
    }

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

    [GeneratedRegex(Words, RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex LiftInWord();

    /// <summary>Not a forklift, nor a lifting beam.</summary>
    [GeneratedRegex($"(?!(?<=[a-z])lift)({Words})(?![a-z])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex LiftAsWord();

    private static string NamesOf(ModelElement element)
    {
        var instance = element.Instance;
        var type = element.Model.Types.First(instance);
        var kind = PredefinedTypes.Effective(instance, type) ?? instance["OperationType"].AsText();
        var typeName = type is { } own ? ValueReader.TextOf(own["Name"]) : null;
        return $"{kind} {element.Label} {ValueReader.TextOf(instance["ObjectType"])} {typeName}";
    }

    private bool HoldsPeople(ModelElement element) => surroundings.ShapeOf(element) is { } shape
        && shape.Bounds.Max.Z - shape.Bounds.Min.Z >= LowestCar
        && !Figure.Of(Outline.Of(shape.Vertices)).Grown(-NarrowestCar / 2).IsEmpty;

    private static double AreaOf(Box box) => (box.Max.X - box.Min.X) * (box.Max.Y - box.Min.Y);
}
