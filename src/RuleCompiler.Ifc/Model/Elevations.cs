using RuleCompiler.Ifc.Step;
using RuleCompiler.Runtime.Graphs;
using RuleCompiler.Schema;

namespace RuleCompiler.Ifc.Model;

/// <summary>Heights above a building's own zero, wherever the site puts that.</summary>
internal sealed class Elevations(IfcModel model)
{
    private const int Decimals = 9;

    private readonly Enclosures _buildings = new(model, "IfcBuilding");

    private List<double?> Zeros => field ??= [.. ZerosOf(model).Distinct()];

    /// <summary>Those of the linked files' buildings, in this file's length unit.</summary>
    private List<double?> LinkedZeros => field ??=
    [
        .. model.Linked.SelectMany(ZerosOf, (other, zero) => zero * other.MetresPerUnit)
            .DistinctBy(metres => metres is { } known ? Math.Round(known, Decimals) : metres)
            .Select(metres => metres / model.MetresPerUnit),
    ];

    public RdfTerm? Of(StepInstance element)
    {
        // Rounding drops the noise of subtracting two heights above the sea.
        var height = model.Placements.Of(element) is { } frame ? frame.Origin.Z - ZeroFor(element) : StatedFor(element);
        return height is { } known && double.IsFinite(known)
            ? model.Units.Assigned(Measure.Length)?.Convert(Math.Round(known, Decimals))
            : null;
    }

    /// <summary>The height in the world from which an element's elevations are measured.</summary>
    public double? ZeroInMetres(StepInstance element) => ZeroFor(element) * model.MetresPerUnit;

    /// <summary>An element outside any building is measured from the zero that all of them share.</summary>
    private double? ZeroFor(StepInstance element) => Zeros switch
    {
        [] => LinkedZeros switch { [] => model.Placements.Root.Origin.Z, [var shared] => shared, _ => null },
        [var shared] => shared,
        _ => _buildings.Of(element) is { } building ? ZeroOf(model, building) : null,
    };

    private static double? StatedFor(StepInstance element) =>
        element.IsA("IfcBuildingStorey") ? element["Elevation"].AsNumber() : null;

    private static IEnumerable<double?> ZerosOf(IfcModel owner) =>
        owner.File.InstancesOf("IfcBuilding").Select(building => ZeroOf(owner, building));

    private static double? ZeroOf(IfcModel owner, StepInstance building) =>
        building["ObjectPlacement"].Kind == StepKind.Unset
            ? owner.Placements.Root.Origin.Z
            : owner.Placements.Of(building)?.Origin.Z;
}
