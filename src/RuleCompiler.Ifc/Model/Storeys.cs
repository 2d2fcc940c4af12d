using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Model;

/// <summary>A storey among those of its building.</summary>
/// <param name="Instance">The storey.</param>
/// <param name="Height">In the world, in metres.</param>
/// <param name="Below">The height of the level under it; infinite if there is none.</param>
/// <param name="Above">Likewise of the level over it.</param>
internal sealed record Storey(StepInstance Instance, double Height, double Below, double Above);

/// <summary>The storeys of one model whose heights are known, from the bottom up. For one thread.</summary>
internal sealed class Storeys
{
    /// <summary>
    /// Metres within which storeys are on one level: one discipline measures to the finish, another to the slab.
    /// </summary>
    public const double SameLevel = 0.5;

    /// <summary>Metres. Exports are full of reference levels for sills and ceilings, which end no storey.</summary>
    private const double LowestStorey = 2;

    private readonly Dictionary<StepInstance, Storey> _all = [];
    private readonly Enclosures _storeys;
    private readonly Enclosures _buildings;

    public Storeys(IfcModel model)
    {
        _storeys = new(model, "IfcBuildingStorey");
        _buildings = new(model, "IfcBuilding");
        var elevations = new Elevations(model);
        foreach (var building in model.File.InstancesOf("IfcBuildingStorey").GroupBy(_buildings.Of))
        {
            var known = Heights([.. building], model, elevations).ToList();
            var heights = known.ConvertAll(each => each.Height);
            foreach (var (storey, height) in known)
            {
                var below = heights.Where(other => other <= height - LowestStorey).DefaultIfEmpty(double.NegativeInfinity).Max();
                var above = heights.Where(other => other >= height + LowestStorey).DefaultIfEmpty(double.PositiveInfinity).Min();
                _all[storey] = new(storey, height, below, above);
            }
        }
    }

    public IEnumerable<Storey> All => _all.Values.OrderBy(storey => storey.Height);

    /// <summary>The storey that an element's own file puts it in.</summary>
    public Storey? Of(StepInstance element) => _storeys.Of(element) is { } storey ? _all.GetValueOrDefault(storey) : null;

    public StepInstance? BuildingOf(StepInstance element) => _buildings.Of(element);

    /// <summary>Some exporters place every storey at one point, and tell their heights by the attribute alone.</summary>
    private static IEnumerable<(StepInstance Storey, double Height)> Heights(
        List<StepInstance> storeys, IfcModel model, Elevations elevations)
    {
        double? Placed(StepInstance storey) => model.Placements.Of(storey)?.Origin.Z * model.MetresPerUnit;
        double? Stated(StepInstance storey) =>
            elevations.ZeroInMetres(storey) + (storey["Elevation"].AsNumber() * model.MetresPerUnit);

        var arePlacedAlike = storeys.Count > 1 && storeys.Select(Placed).Distinct().Count() == 1;
        foreach (var storey in storeys)
        {
            if ((arePlacedAlike ? Stated(storey) : Placed(storey) ?? Stated(storey)) is { } height && double.IsFinite(height))
            {
                yield return (storey, height);
            }
        }
    }
}
