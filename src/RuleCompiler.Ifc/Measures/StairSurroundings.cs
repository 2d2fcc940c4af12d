using System.Collections.Concurrent;
using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Geometry.Stairs;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Ifc.Model;

namespace RuleCompiler.Ifc.Measures;

/// <summary>What is around a stair and no part of it: floors, walls, and landings that are slabs of their own.</summary>
internal sealed class StairSurroundings(Surroundings surroundings, Staircases stairs)
{
    /// <summary>Metres around a stair within which they are looked for.</summary>
    private const double Reach = 0.5;

    private readonly ConcurrentDictionary<IfcModel, double[]> _levels = new();

    public Floors FloorsOf(ModelElement stair, List<ModelElement> own)
    {
        List<Body> BodiesOf(params string[] classes) => [.. Near(stair, classes).Except(own).Select(surroundings.BodyOf)];

        var levels = _levels.GetOrAdd(stair.Model, model => [.. new Storeys(model).All.Select(storey => storey.Height)]);
        var terrain = Near(stair, "Site", "GeographicElement").Where(Grounds.IsTerrain).Select(surroundings.BodyOf);
        return new(BodiesOf("Slab", "Covering", "Ramp", "RampFlight"), levels)
        {
            Stairs = BodiesOf("Stair", "StairFlight"),
            Outdoors = [.. BodiesOf("Roof"), .. terrain],
        };
    }

    public List<Body> WallsOf(ModelElement stair) => [.. Near(stair, "Wall").Select(surroundings.BodyOf)];

    /// <summary>The small slabs and finishes at which one flight ends and the next starts. A larger one is a floor.</summary>
    public List<ModelElement> LooseLandingsOf(ModelElement element, Staircase stair)
    {
        const double LongestLanding = 2.5;
        const double ThickestFinish = 0.2;
        var whole = surroundings.ShapeOf(element)!.Bounds;
        var arrivals = stair.Ascent.SkipLast(1).Where(step => step.Surface is null).Select(step => step.Nosing.Middle).ToList();
        bool IsLanding(Box slab) => Boxes.Covers(whole, slab, LongestLanding) && arrivals.Exists(at =>
            Boxes.GapInPlan(slab, new(at, at)) <= Nosing.WidestGap && at.Z - slab.Max.Z is > -Body.Tolerance and < ThickestFinish);

        return [.. Near(element, "Slab", "Covering").Where(slab => IsLanding(surroundings.WhereIs(slab)))];
    }

    /// <summary>Why a stair that ends on a tread of its own may have one more rise; null if nothing suggests it.</summary>
    public string? WhyOneMoreRise(ModelElement element, Staircase stair, Floors floors)
    {
        const double HighestFloor = 1;
        var last = stair.Ascent[^1];
        var ahead = stair.Head + (last.Nosing.Forward * Nosing.WidestGap);
        if (last.Surface is null || floors.TopAt(ahead, ahead.Z - Runs.GreatestRise, ahead.Z + Runs.GreatestRise) is not null)
        {
            return null;
        }

        if (!last.IsLanding && floors.TopAt(ahead, ahead.Z, ahead.Z + HighestFloor) is { } floor)
        {
            return $"the floor ahead is {StepMeasures.Millimetres(floor - ahead.Z)} above its last tread";
        }

        var shapeless = surroundings.ShapelessNear(element.Model, Boxes.Grown(new(ahead, ahead), Reach), "Slab");
        return shapeless.Select(slab => $"{slab.Label} has no shape, and may be a step above it").FirstOrDefault();
    }

    private IEnumerable<ModelElement> Near(ModelElement stair, params string[] classes) =>
        surroundings.Near(stair.Model, Boxes.Grown(surroundings.ShapeOf(stair)!.Bounds, Reach), classes)
            .SelectMany(stairs.PiecesOf).Distinct()
            .Where(piece => surroundings.ShapeOf(piece) is not null)
            .Where(piece => Staircases.KindOfCovering(piece) is not ("CEILING" or "CLADDING"));
}
