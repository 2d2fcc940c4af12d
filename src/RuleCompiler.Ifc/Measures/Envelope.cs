using System.Collections.Concurrent;
using RuleCompiler.Geometry.Measuring;
using RuleCompiler.Geometry.Meshing;
using RuleCompiler.Geometry.Primitives;
using RuleCompiler.Ifc.Elements;
using RuleCompiler.Ifc.Model;
using RuleCompiler.Ifc.Step;

namespace RuleCompiler.Ifc.Measures;

/// <summary>Tells which elements have the open air or the ground on one side.</summary>
internal sealed class Envelope(Surroundings surroundings)
{
    /// <summary>Metres from a face at which its side is looked at, beyond finishes and the gap to a room.</summary>
    private const double StandOff = 0.3;

    /// <summary>Metres of further leaves that are looked through.</summary>
    private const double ThickestWall = 1.2;

    private const int FacesTried = 8;

    private static readonly string[] Classes = ["Wall", "CurtainWall", "Door", "Window", "Slab", "Roof"];

    private readonly OpenAir _air = OpenAir.In(surroundings);
    private readonly ConcurrentDictionary<IfcModel, ILookup<StepInstance?, StepInstance>> _boundaries = new();

    public IEnumerable<FactAlgorithm> Algorithms =>
    [
        new("shape.external", Classes, element => Measure(element, doubtsBoundaries: false)) { NeedsOwnShape = false },
        new("shape.exposed", Classes, element => Measure(element, doubtsBoundaries: true)) { NeedsOwnShape = false },
    ];

    private static string SideOf(StepInstance boundary) => boundary["InternalOrExternalBoundary"].AsText() ?? "";

    private static ILookup<StepInstance?, StepInstance> ReadBoundaries(IfcModel model) =>
        model.File.InstancesOf("IfcRelSpaceBoundary").ToLookup(boundary => boundary["RelatedBuildingElement"].AsInstance());

    private static bool IsLying(ModelElement element) => element.IsA("Slab") || element.IsA("Roof");

    private Measured Measure(ModelElement element, bool doubtsBoundaries)
    {
        var boundaries = _boundaries.GetOrAdd(element.Model, ReadBoundaries)[element.Instance].ToList();
        if (boundaries.Exists(boundary => SideOf(boundary).StartsWith("EXTERNAL", StringComparison.Ordinal)))
        {
            return doubtsBoundaries && !IsLying(element) && SpotsBeside(element) is var sides && IsShutIn(element.Model, sides)
                ? OfShutIn(element, sides)
                : Measured.Of(true, "a space boundary says that it is external");
        }

        // Internal boundaries come last, as exporters also write them for a terrace that is drawn as a space.
        if (SpotsBeside(element) is [_, ..] spots)
        {
            return ByShapes(element, spots);
        }

        var internals = boundaries.Where(boundary => SideOf(boundary) == "INTERNAL");
        return internals.Select(boundary => boundary["RelatingSpace"].AsInstance()).Distinct().Skip(1).Any()
            ? Measured.Of(false, "space boundaries put it between two rooms")
            : Measured.Unknown("it has no shape, and no space boundary tells");
    }

    /// <summary>Exporters call a boundary external wherever they find no space behind it, and some call them all so.</summary>
    private Measured OfShutIn(ModelElement element, List<Spot> spots)
    {
        // A wall may be external along a stretch that was not looked at.
        var isFilling = element.IsA("Door") || element.IsA("Window");
        return isFilling && spots.TrueForAll(spot => IsInRoom(element.Model, spot))
            ? Measured.Of(false, "it has a closed room on both sides")
            : Measured.Unknown("a space boundary says that it is external, but the building is on both sides of it");
    }

    private Measured ByShapes(ModelElement element, List<Spot> spots)
    {
        var model = element.Model;
        var inRooms = spots.ToLookup(spot => IsInRoom(model, spot));
        var hasRoof = spots.Exists(spot => _air.IsCovered(model, spot.Point));
        var isEnclosed = inRooms[true].Any() || hasRoof || surroundings.All(model, "Wall").Skip(1).Any();
        if (!isEnclosed && !IsLying(element))
        {
            return Measured.Unknown("no room, roof or wall around it tells inside from outside");
        }

        var outside = inRooms[false].FirstOrDefault(spot => IsOutdoors(model, spot, hasRoof));
        if (outside is null && !IsLying(element) && inRooms[true].Any(spot => _air.IsSealed(model, spot.Point)))
        {
            outside = inRooms[true].FirstOrDefault(spot => _air.IsOpenRoom(model, spot.Point));
        }

        if (outside is null && !IsLying(element) && hasRoof && inRooms[true].Any())
        {
            outside = inRooms[false].FirstOrDefault(spot => _air.IsInArcade(model, spot.Point));
        }

        if (outside is not null)
        {
            return Measured.Of(true, "it has the open air or the ground on one side", new Evidence("outside", [outside.Point]));
        }

        var roomless = inRooms[false].Where(spot => !inRooms[true].Any(spot.IsOnSideOf));
        return element.IsA("Wall") && roomless.Any(spot => IsBuried(model, spot))
            ? Measured.Unknown("one side has no room and no floor to stand on, so it may be against the ground or a roof")
            : Measured.Of(false, "the building is on both sides of it");
    }

    private bool IsBuried(IfcModel model, Spot spot) => !_air.IsOverFloor(model, spot.Point) || _air.IsInSlab(model, spot.Point);

    /// <summary>Whether both sides were looked at, and have a floor, a roof and no way to the sky.</summary>
    private bool IsShutIn(IfcModel model, List<Spot> spots) =>
        spots.Exists(spot => !spot.IsOnSideOf(spots[0]))
        && spots.TrueForAll(spot => !IsBuried(model, spot) && _air.IsIndoors(model, spot.Point));

    /// <summary>A spot may happen to lie over a partition, so it counts as indoors between two rooms too.</summary>
    private bool IsInRoom(IfcModel model, Spot spot)
    {
        var aside = spot.Outward.Cross(Frame.Identity.Z) * StandOff;
        return _air.IsInRoom(model, spot.Point)
            || (_air.IsInRoom(model, spot.Point + aside) && _air.IsInRoom(model, spot.Point - aside));
    }

    private bool IsOutdoors(IfcModel model, Spot spot, bool hasRoof) => spot.Outward.Z switch
    {
        < -0.5 when !_air.IsOverFloor(model, spot.Point) => true,
        < -0.5 or > 0.5 => _air.IsOutdoors(model, spot.Point, hasRoof: true),
        _ => _air.IsOutdoors(model, spot.Point, hasRoof),
    };

    private List<Spot> SpotsBeside(ModelElement element)
    {
        var opening = element.Model.Fillings.Inverse.First(element.Instance);
        var host = opening is { } cut ? element.Model.Openings.Inverse.First(cut) : null;
        var shape =
            surroundings.ShapeOf(element) ?? (opening is { } hole ? surroundings.Store.ShapeOf(element.Model, hole) : null);
        if (shape is null)
        {
            return [];
        }

        if (element.IsA("Door") || element.IsA("Window"))
        {
            var wall = host is { } whole ? surroundings.Store.ShapeOf(element.Model, whole) : null;
            return [.. SpotsBeforeAndBehind(element, shape, wall)];
        }

        var body = surroundings.GrossBodyOf(element);
        var faces =
            body.Facets.Where(facet => facet.Normal is { } normal && (Math.Abs(normal.Z) > 0.3) == IsLying(element)).ToList();
        var largest = faces.Select(facet => facet.AreaVector.Length()).DefaultIfEmpty().Max();

        // The small faces are the ends, where a partition meets the outer wall.
        var sides =
            faces.Where(facet => facet.AreaVector.Length() > largest / 3).OrderByDescending(facet => facet.AreaVector.Length());
        return [.. sides.Take(FacesTried).SelectMany(facet => SpotsBeside(element, body, facet))];
    }

    private IEnumerable<Spot> SpotsBeforeAndBehind(ModelElement filling, Shape shape, Shape? wall)
    {
        static double DepthOf(Shape shape, Vector3D normal) =>
            Extents.Along(shape, normal).High - Extents.Along(shape, normal).Low;

        // The largest face of a revolving door, or of an opening, need not lie along its wall.
        var normal = Extents.NormalOf(shape) ?? Frame.Identity.Z;
        if (DepthOf(shape, normal) > 2 * StandOff)
        {
            normal = (wall is null ? null : Extents.NormalOf(wall)) ?? shape.Frame.Y.Normalized ?? normal;
        }

        // High up, so as to look over the parapet of a balcony.
        var middle = Boxes.Middle(shape.Bounds) with { Z = double.Lerp(shape.Bounds.Min.Z, shape.Bounds.Max.Z, 0.7) };
        var toFace = Math.Max(0, (DepthOf(shape, normal) / 2) - (StandOff / 2));
        return ((Vector3D[])[normal, normal * -1]).Select(outward => Beyond(filling, middle + (outward * toFace), outward))
            .OfType<Spot>();
    }

    private IEnumerable<Spot> SpotsBeside(ModelElement element, Body body, Facet facet)
    {
        var centre = facet.Centre;
        var normal = facet.Normal!.Value;
        return ((Vector3D[])[normal, normal * -1]).Where(outward => !body.Contains(centre + (outward * Body.Tolerance)))
            .Select(outward => Beyond(element, centre, outward)).OfType<Spot>();
    }

    /// <summary>Null where the way out runs along inside another wall.</summary>
    private Spot? Beyond(ModelElement element, Vector3D start, Vector3D outward)
    {
        for (var metres = StandOff; metres <= ThickestWall; metres += StandOff / 2)
        {
            var point = start + (outward * metres);
            if (!_air.IsInWall(element.Model, point))
            {
                return new(point, outward);
            }

            if (IsLying(element))
            {
                break;
            }
        }

        return null;
    }

    private sealed record Spot(Vector3D Point, Vector3D Outward)
    {
        public bool IsOnSideOf(Spot other) => Outward.Dot(other.Outward) > 0;
    }
}
